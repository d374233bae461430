import { lineEndOf } from './lines';
import { Scanner } from './scanner';

/** A comment after a longer line does not push its neighbours to the right. */
const WIDEST_ALIGNED = 60;
const LINES_PER_CHUNK = 4096;

/** The formatter's output. It carries comments over from the source, and lines up those on adjacent lines. */
export class Layout {
  private readonly lineEnd: string;
  private readonly chunks: string[] = [];
  private lines: string[] = [];
  /** Adjacent lines with comments after them, waiting to be lined up. */
  private commented: { code: string; comment: string }[] = [];
  private code: string | undefined;
  private comment: string | undefined;
  private blankWanted = false;
  private blankAllowed = false;

  constructor(private readonly source: string) {
    this.lineEnd = lineEndOf(source);
  }

  startLine(code: string): void {
    this.endLine();
    if (this.blankWanted && this.blankAllowed) this.write('');
    this.code = code;
    this.blankWanted = false;
    this.blankAllowed = true;
  }

  append(code: string): void {
    this.code = (this.code ?? '') + code;
  }

  /** Leaves out a blank line that the source has just shown, or shows before the next line. */
  dropBlankLine(which: 'last' | 'next'): void {
    if (which === 'last') this.blankWanted = false;
    else this.blankAllowed = false;
  }

  /** Copies the comments and at most one blank line at a time from between two offsets. True if a line ends there. */
  keepComments(start: number, end: number, indent: string): boolean {
    let lineEnds = 0;
    let lineEndsInRow = 0;
    for (const token = new Scanner(this.source, start); token.start < end; token.next()) {
      lineEndsInRow = token.is('newline') ? lineEndsInRow + 1 : 0;
      if (lineEndsInRow > 0) lineEnds++;
      if (lineEndsInRow > 1) this.blankWanted = true;
      if (!token.is('comment')) continue;
      const comment = token.slice().trimEnd();
      const follows = lineEnds === 0 && this.code !== undefined;
      if (follows) this.comment = comment;
      else this.startLine(indent + comment);
    }
    return lineEnds > 0;
  }

  finish(): string {
    this.endLine();
    this.alignComments();
    this.closeChunk();
    return this.chunks.join('');
  }

  private endLine(): void {
    const { code, comment } = this;
    if (code === undefined) return;
    if (comment === undefined) this.write(code);
    else if (code.length > WIDEST_ALIGNED) this.write(`${code} ${comment}`);
    else this.commented.push({ code, comment });
    this.code = this.comment = undefined;
  }

  private write(line: string): void {
    this.alignComments();
    if (this.lines.push(line) >= LINES_PER_CHUNK) this.closeChunk();
  }

  private alignComments(): void {
    if (this.commented.length === 0) return;
    const width = this.commented.reduce((widest, { code }) => Math.max(widest, code.length), 0);
    for (const { code, comment } of this.commented) this.lines.push(`${code.padEnd(width)} ${comment}`);
    this.commented = [];
  }

  /** One long string takes far less memory than its lines. */
  private closeChunk(): void {
    this.chunks.push([...this.lines, ''].join(this.lineEnd));
    this.lines = [];
  }
}
