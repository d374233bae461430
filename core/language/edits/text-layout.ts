import { at } from '../diagnostics';
import { endOfLine, lineEndOf } from '../lines';
import { commentsIn } from '../scanner';
import type { Edit, Span } from '../span';

const SPACES = ' \t\u00a0';

export function insertion(offset: number, text: string): Edit {
  return { ...at(offset), text };
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function spacesBefore(text: string, offset: number): number {
  while (offset > 0 && SPACES.includes(text[offset - 1])) offset--;
  return offset;
}

/** The offset after any spaces, and any of the characters in `others`. */
export function spacesAfter(text: string, offset: number, others = ''): number {
  while (offset < text.length && (SPACES + others).includes(text[offset])) offset++;
  return offset;
}

/** The white space before `offset` if nothing else precedes it on its line, else undefined. */
export function indentAt(text: string, offset: number): string | undefined {
  const start = spacesBefore(text, offset);
  return start === 0 || '\r\n\ufeff'.includes(text[start - 1]) ? text.slice(start, offset) : undefined;
}

export function onOneLine(text: string, start: number, end: number): boolean {
  return !/[\r\n]/.test(text.slice(start, end));
}

/** The comments within a span, each as a line of its own. */
export function commentLines(text: string, span: Span, indent = ''): string {
  return commentsIn(text, span)
    .map(({ start, end }) => indent + text.slice(start, end) + lineEndOf(text))
    .join('');
}

/** Removes a span, with its lines if nothing else is on them. The comments within it stay. */
export function removal(text: string, span: Span): Edit {
  const indent = indentAt(text, span.start);
  const comments = commentLines(text, span, indent);
  const start = spacesBefore(text, span.start);
  if (indent === undefined) {
    // In `item A buyer B {}item C`, the space before the buyer is all that parts the items.
    const gap = /\p{L}/u.test(text.charAt(span.end)) ? ' ' : '';
    return { start, end: span.end, text: comments ? ` ${comments}` : gap };
  }
  const rest = spacesAfter(text, span.end);
  if (rest < endOfLine(text, rest)) return { start, end: rest, text: comments + indent };

  const end = nextLine(text, rest);
  const blankBefore = /(?:^|\n)(\r?\n)$/.exec(text.slice(Math.max(0, start - 3), start))?.[1];
  if (comments || (blankBefore === undefined && start > 0)) return { start, end, text: comments };
  // The blank lines on both sides would run together, so one of them goes too.
  if (end === text.length) return { start: start - (blankBefore?.length ?? 0), end, text: '' };
  return { start, end: nextLine(text, end), text: '' };
}

/** The offset after the line end at `offset`, if there is one. */
function nextLine(text: string, offset: number): number {
  return offset + (/^(?:\r\n?|\n)/.exec(text.slice(offset, offset + 2))?.[0].length ?? 0);
}

/** The same change in the order of the text, without edits that change nothing or touch each other. */
export function tidyEdits(text: string, edits: readonly Edit[]): Edit[] {
  const tidy: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.text === text.slice(edit.start, edit.end)) continue;
    const last = tidy.at(-1);
    if (last?.end !== edit.start) tidy.push(edit);
    else tidy[tidy.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
  }
  return tidy;
}
