import { holdsAmounts } from '../cells/cell-forms';
import { TableError } from '../sheet/table-error';

const LINES_SAMPLED = 200;
/** Where columns are aligned, a single space is part of its cell. */
const CELL_PATTERNS = [/"(?:[^"]|"")*"|[^ ]+(?: [^ ]+)*/g, /"(?:[^"]|"")*"|[^ ]+/g];

/** `text` with tabs between its cells, if runs of spaces part it into even columns. `isStated` takes any spaces. */
export function spacesAsTabs(text: string, isStated: boolean): string | undefined {
  const lines = text.split('\n', LINES_SAMPLED).filter((line) => line.trim() !== '');
  const pattern =
    CELL_PATTERNS.find((cell) => isEven(lines, cell)) ?? (isStated ? CELL_PATTERNS[1] : undefined);
  if (!pattern) return undefined;
  if (!isStated && lines.slice(1).every(holdsAmounts)) {
    throw new TableError(`The spaces in "${lines[1].trim()}" could part columns, or belong to one amount.`, [
      { label: 'Part the columns at spaces', options: { separator: 'space' } },
      { label: 'Read each line as one cell', options: { separator: 'tab' } },
    ]);
  }
  return text
    .split('\n')
    .map((line) => line.match(pattern)?.join('\t') ?? '')
    .join('\n');
}

/** The first line may lack its corner, or give the table's size. */
function isEven(lines: readonly string[], cell: RegExp): boolean {
  const [first, ...widths] = lines.map((line) =>
    line.length > 100_000 ? 0 : (line.match(cell)?.length ?? 0),
  );
  const [width = 0] = widths;
  return (
    width > 1 &&
    widths.every((other) => other === width) &&
    (/^\s*\d+(?: +\d+)?\s*$/.test(lines[0]) || (first > 1 && (first === width || first === width - 1)))
  );
}
