/** Offsets in the text, in UTF-16 code units. The end is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span with `text`. */
export interface Edit extends Span {
  readonly text: string;
}
