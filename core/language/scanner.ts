import type { Span } from './span';

const PUNCTUATION = ['{', '}', '[', ']', ':', ',', '|', ';', '='] as const;

export type TokenKind =
  | (typeof PUNCTUATION)[number]
  | '..'
  | 'word'
  | 'quoted'
  | 'unclosed'
  | 'number'
  | 'comment'
  | 'newline'
  | 'other'
  | 'end';

const ASCII_KINDS = Array.from({ length: 128 }, (_, code): TokenKind => {
  const character = String.fromCharCode(code);
  if (/[a-z]/i.test(character)) return 'word';
  if (/\d/.test(character)) return 'number';
  if (/[\r\n]/.test(character)) return 'newline';
  if (character === '"') return 'quoted';
  if (character === '#') return 'comment';
  return PUNCTUATION.find((mark) => mark === character) ?? 'other';
});

const LETTER = /\p{L}/uy;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}\u200c\u200d]/uy;
const INVISIBLE = /[\s\u200b\u200e\u200f\u2060]/;
const LINE_END = /[\r\n]|$/g;
const STRAIGHT_CLOSE = /["\r\n]|$/g;
const CURLY_CLOSE = /["“”„\r\n]|$/g;
const UNCLOSED_END = /[:,{}#\r\n]|$/g;

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, HYPHEN, DOT, UNDERSCORE] = Array.from('\t\n\r "-._', (each) =>
  each.charCodeAt(0),
);

/** A cursor over the tokens of a text. It allocates nothing, and a token never depends on those before it. */
export class Scanner implements Span {
  kind: TokenKind = 'end';
  start = 0;
  end = 0;
  /** Where the last token ended, not counting comments and line ends. */
  previousEnd = 0;

  constructor(
    readonly text: string,
    offset = 0,
  ) {
    this.moveTo(offset);
  }

  moveTo(offset: number): void {
    this.end = this.previousEnd = offset;
    this.scan();
  }

  next(): this {
    if (this.kind !== 'newline' && this.kind !== 'comment') this.previousEnd = this.end;
    this.scan();
    return this;
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  isAnyOf(...kinds: TokenKind[]): boolean {
    return kinds.includes(this.kind);
  }

  atLineEnd(): boolean {
    return this.kind === 'newline' || this.kind === 'comment' || this.kind === 'end';
  }

  atName(): boolean {
    return this.kind === 'word' || this.kind === 'quoted';
  }

  skipLineEnds(): this {
    while (this.kind === 'newline' || this.kind === 'comment') this.scan();
    return this;
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  /** The text of a span, or of the current token. */
  slice(span: Span = this): string {
    return this.text.slice(span.start, span.end);
  }

  private scan(): void {
    const { text } = this;
    let start = this.end;
    while (start < text.length && isSpace(text.charCodeAt(start))) start++;
    this.start = start;
    if (start >= text.length) {
      this.kind = 'end';
      this.end = start;
      return;
    }
    const code = text.charCodeAt(start);
    this.kind = code < 128 ? ASCII_KINDS[code] : this.kindBeyondAscii();
    this.end = start + 1;
    if (this.kind === 'word') this.scanWord();
    else if (this.kind === 'number') this.scanNumber();
    else if (code === DOT) this.scanDots();
    else if (this.kind === 'quoted') this.scanQuoted(code === QUOTE);
    else if (this.kind === 'comment') this.end = this.find(LINE_END, start);
    else if (code === RETURN && text.charCodeAt(this.end) === LINE_FEED) this.end++;
    else if (code >= 0xd800 && (text.codePointAt(start) ?? 0) > 0xffff) this.end++;
  }

  private kindBeyondAscii(): TokenKind {
    if ('“”„'.includes(this.text[this.start])) return 'quoted';
    LETTER.lastIndex = this.start;
    return LETTER.test(this.text) ? 'word' : 'other';
  }

  private scanWord(): void {
    const { text } = this;
    let end = this.start;
    while (end < text.length) {
      const code = text.charCodeAt(end);
      if (code < 128) {
        const kind = ASCII_KINDS[code];
        if (kind !== 'word' && kind !== 'number' && code !== UNDERSCORE && code !== HYPHEN) break;
        end++;
      } else {
        WORD_CHARACTER.lastIndex = end;
        if (!WORD_CHARACTER.test(text)) break;
        end = WORD_CHARACTER.lastIndex;
      }
    }
    this.end = end;
  }

  /** Digits, with any `_` or `.` that has a digit after it. */
  private scanNumber(): void {
    const { text } = this;
    let { end } = this;
    while (end < text.length) {
      const code = text.charCodeAt(end);
      if (isDigit(code)) end++;
      else if ((code === DOT || code === UNDERSCORE) && isDigit(text.charCodeAt(end + 1))) end += 2;
      else break;
    }
    this.end = end;
  }

  /** All the dots in a row are one token, so that `0...5` is never read as `0..0.5`. */
  private scanDots(): void {
    while (this.text.charCodeAt(this.end) === DOT) this.end++;
    const dots = this.end - this.start;
    if (dots === 2) this.kind = '..';
    else if (dots === 1 && isDigit(this.text.charCodeAt(this.end))) {
      this.kind = 'number';
      this.scanNumber();
    }
  }

  private scanQuoted(straight: boolean): void {
    const { text, start } = this;
    let close = this.find(straight ? STRAIGHT_CLOSE : CURLY_CLOSE, start + 1);
    while (straight && text.startsWith('""', close)) close = this.find(STRAIGHT_CLOSE, close + 2);
    if (close < text.length && text[close] !== '\r' && text[close] !== '\n') {
      this.end = close + 1;
      return;
    }
    // Stop where the quote was probably meant to close, so that the rest of the line can be read.
    this.kind = 'unclosed';
    this.end = start + text.slice(start, this.find(UNCLOSED_END, start)).trimEnd().length;
  }

  private find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.index ?? this.text.length;
  }
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isSpace(code: number): boolean {
  if (code < 128) return code === SPACE || code === TAB || code === 0x0b || code === 0x0c;
  return INVISIBLE.test(String.fromCharCode(code));
}

/** The comments in a span that starts between tokens, each from its `#` to the end of its line. */
export function commentsIn(text: string, { start, end }: Span = { start: 0, end: text.length }): Span[] {
  const comments: Span[] = [];
  if (!text.slice(start, end).includes('#')) return comments;
  for (const scanner = new Scanner(text, start); scanner.start < end; scanner.next()) {
    if (scanner.is('comment')) comments.push(scanner.span());
  }
  return comments;
}
