/** Both count from 0; a character is a UTF-16 code unit, as in the editor. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** Turns offsets into positions. A line ends at LF, CRLF or CR. */
export class Lines {
  private starts = new Int32Array(64);
  private count = 1;

  constructor(text: string) {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 10 || (code === 13 && text.charCodeAt(index + 1) !== 10)) this.add(index + 1);
    }
  }

  positionAt(offset: number): Position {
    let [line, after] = [0, this.count];
    while (after - line > 1) {
      const middle = (line + after) >>> 1;
      if (this.starts[middle] <= offset) line = middle;
      else after = middle;
    }
    return { line, character: offset - this.starts[line] };
  }

  private add(start: number): void {
    if (this.count === this.starts.length) {
      const larger = new Int32Array(2 * this.count);
      larger.set(this.starts);
      this.starts = larger;
    }
    this.starts[this.count++] = start;
  }
}

/** The line end that the text uses first, or LF. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Where the line that holds `offset` ends, before its line end. */
export function endOfLine(text: string, offset: number): number {
  const length = text.slice(offset).search(/[\r\n]/);
  return length < 0 ? text.length : offset + length;
}
