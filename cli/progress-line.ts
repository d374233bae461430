import { NO_PROGRESS } from '../core/report/status';
import { harmless } from '../core/report/terminal-text';

const CLEAR_LINE = '\r\x1b[K';

/** Progress on standard error, once a second: one line redrawn in a terminal, else a new line for each change. */
export class ProgressLine {
  private readonly started = performance.now();
  private readonly timer = setInterval(() => this.draw(), 1000);
  private latest = NO_PROGRESS;
  private drawn?: string;

  update(text: string): void {
    this.latest = harmless(text);
  }

  close(): void {
    clearInterval(this.timer);
    if (this.drawn && process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }

  private draw(): void {
    const { stderr } = process;
    const line = `${Math.round((performance.now() - this.started) / 1000)} s: ${this.latest}`;
    // A line that wrapped could not be redrawn.
    const fitted = `${line} (Ctrl+C keeps the best so far)`.slice(0, (stderr.columns || 80) - 1);
    if (stderr.isTTY) stderr.write(CLEAR_LINE + fitted);
    else if (this.latest !== this.drawn) stderr.write(`${line}\n`);
    this.drawn = this.latest;
  }
}
