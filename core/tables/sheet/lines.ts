import { InputError } from '../../market/input-error';
import { cite, count, listText } from '../../wording';
import { columnIndex, columnLetters } from './sheet';

// A line is a row or a column. Its label is the row's number or the column's letters.

const LINES =
  /^(?:([1-9]\d{0,5}|10[0-4]\d{4})(?:[-:]([1-9]\d{0,5}|10[0-4]\d{4}))?|([A-Z]{1,3})(?:[-:]([A-Z]{1,3}))?)$/;
const MOST_NAMED = 6;

export function isRow(label: string): boolean {
  return /^\d/.test(label);
}

/** The label of each line in entries such as `7`, `f` and `A-C`. */
export function expandLines(entries: readonly string[]): string[] {
  const labels = entries.flatMap((entry) => {
    const ends = LINES.exec(entry.trim().toUpperCase())?.slice(1).filter(Boolean);
    if (!ends)
      throw new InputError(
        `${cite(entry)} is neither the number of a row nor the letter of a column, nor a range such as A-F.`,
      );
    const [first, last = first] = ends.map(positionOf);
    if (last < first) throw new InputError(`The range ${cite(entry)} is reversed.`);
    const labelOf = isRow(ends[0]) ? String : columnLetters;
    return Array.from({ length: last - first + 1 }, (_, step) => labelOf(first + step));
  });
  return [...new Set(labels)];
}

/** The reverse of `expandLines`: columns and then rows, in order, with each run as a range. */
export function lineRanges(labels: readonly string[]): string[] {
  return [false, true].flatMap((rows) => {
    const labelOf = rows ? String : columnLetters;
    const positions = labels.filter((label) => isRow(label) === rows).map(positionOf);
    const runs: [first: number, last: number][] = [];
    for (const position of positions.sort((one, other) => one - other)) {
      const run = runs.at(-1);
      if (run && position <= run[1] + 1) run[1] = position;
      else runs.push([position, position]);
    }
    return runs.map(([first, last]) =>
      first === last ? labelOf(first) : `${labelOf(first)}-${labelOf(last)}`,
    );
  });
}

/** `row 7`, or `columns B-D and F, and row 7`. */
export function linesText(labels: readonly string[]): string {
  const parts = (['column', 'row'] as const).flatMap((noun) => {
    const own = labels.filter((label) => isRow(label) === (noun === 'row'));
    const ranges = lineRanges(own);
    if (ranges.length > MOST_NAMED)
      return `${count(own.length, noun)}, from ${noun} ${ranges[0].split('-')[0]} on`;
    return own.length === 0 ? [] : `${noun}${own.length > 1 ? 's' : ''} ${listText(ranges, 'and')}`;
  });
  return parts.join(' and ');
}

function positionOf(label: string): number {
  return isRow(label) ? Number(label) : columnIndex(label);
}

/** The cells, such as `B2`, and the lines that a message names. The user's own text is always cited in quotes. */
export function linesNamedIn(message: string): string[] {
  const ours = message.replace(/"[^"]*"/g, '"');
  return (
    ours.match(
      /\b[A-Z]{1,3}\d+\b|\b(?:[A-Z]{1,3}|\d+)(?= \(")|(?<=\b(?:[Rr]ow|[Cc]olumn) )(?:[A-Z]{1,3}|\d+)\b/g,
    ) ?? []
  );
}
