/** Checking a large result takes a while, so progress reports get at most this share of the time. */
const PROGRESS_SHARE = 0.1;
/** Milliseconds that they may take regardless. */
const FREE = 30;

/** Times a solve, and keeps its progress reports from slowing it. */
export class Pace {
  private readonly started = performance.now();
  private spent = 0;

  get seconds(): number {
    return Math.round(performance.now() - this.started) / 1000;
  }

  /** Calls `report` if it is `urgent`, or if reports have been cheap so far. */
  offer(report: () => void, urgent: boolean): void {
    const now = performance.now();
    if (!urgent && this.spent > FREE + PROGRESS_SHARE * (now - this.started)) return;
    report();
    this.spent += performance.now() - now;
  }
}
