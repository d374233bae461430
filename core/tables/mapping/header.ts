import { ROWS_SEARCHED } from '../cells/cell-faults';
import { holdsAmounts, isNoValue } from '../cells/cell-forms';
import { cluesOf } from '../cells/heading-clues';
import { cornerMeaning, looksLikeRemark, meaningOf } from '../cells/headings';
import { answerIn, takeBand } from '../cells/survey-answers';
import { cellText, cellWithText, filledColumns, type Cell, type Row } from '../sheet/sheet';
import { TableError, useAsHeadings } from '../sheet/table-error';
import { readSetting } from './settings';

/** Where a table starts: at its headings, or else at its values. */
interface Start {
  readonly index: number;
  readonly isValues?: boolean;
}

/** `marked` is the number of the row that the workbook marks as a table's headings. */
export function findHeader(rows: readonly Row[], marked: number | undefined): Start {
  const first = rows.slice(0, ROWS_SEARCHED).map(outline);
  const known = labelledHeader(first) ?? first.find(({ row }) => row.number === marked);
  return known ? { index: first.indexOf(known) } : unlabelledHeader(first);
}

interface Outline {
  readonly row: Row;
  readonly columns: readonly number[];
  /** The cells after the first that hold amounts. */
  readonly amounts: readonly number[];
  /** Whether any cell after the first holds other text. */
  readonly hasWords: boolean;
  readonly isRemark: boolean;
}

function outline(row: Row): Outline {
  const columns = filledColumns(row);
  const amounts = columns.slice(1).filter((column) => holdsAmounts(row.cells[column]));
  const words = columns.slice(1).filter((column) => !isNoValue(row.cells[column])).length - amounts.length;
  const isRemark = looksLikeRemark(cellText(row.cells[columns[0]]));
  return { row, columns, amounts, hasWords: words > 0, isRemark };
}

/** The widest row with a heading such as "Buyer", before the values begin. */
function labelledHeader(rows: readonly Outline[]): Outline | undefined {
  let best: Outline | undefined;
  const above: Outline[] = [];
  for (const next of rows) {
    const { row, columns, amounts, hasWords } = next;
    if (!best && readSetting(row)) continue;
    const texts = columns.map((column) => cellText(row.cells[column]));
    // In a narrow row, or beside a number, "Customer ID" more likely labels a fact above the table.
    const isWide = columns.length > 2 && amounts.length === 0;
    const isLabelled =
      columns.length > 1 && texts.some((text) => (isWide ? cluesOf(text).key : cornerMeaning(text)));
    // No headings come after values. "Client,310,340" counts only if nothing above it could be headings.
    const isRival = (other: Outline, index: number): boolean =>
      hasWords
        ? index > 0 && other.amounts.length > 0 && !other.hasWords && other.columns.length >= columns.length
        : (other.columns.at(-1) ?? 0) >= (columns.at(-1) ?? 0);
    if (best && amounts.length > 0 && next.columns.length >= best.columns.length) break;
    if (isLabelled && !above.some(isRival) && columns.length > (best?.columns.length ?? 0)) best = next;
    if (best && amounts.length > 0) break;
    if (!next.isRemark) above.push(next);
  }
  return best;
}

/** The first row that is not a title, a remark, or narrower than a row of words below it. */
function unlabelledHeader(rows: readonly Outline[]): Start {
  const wide = rows.filter(({ columns }) => columns.length > 1);
  if (wide.length === 0) {
    const index = rows.findIndex(
      ({ row, columns }) => holdsAmounts(row.cells[columns[0]]) || takeBand(cellText(row.cells[columns[0]])),
    );
    if (index >= 0) return index > 0 ? { index: index - 1 } : { index, isValues: true };
    throw new TableError(
      'The table has only one column. It needs names in one column and values in others, ' +
        'with commas, semicolons or tabs between them.',
    );
  }
  const left = wide.reduce((least, { columns }) => Math.min(least, columns[0]), Infinity);
  const index = rows.findIndex(({ row, columns, isRemark }) => {
    if (columns.length === 1 && columns[0] <= left) return false;
    const below = wide.find((other) => other.row.number > row.number);
    const belowIsWords = below?.hasWords && below.amounts.length === 0 && !isEndsRow(below.row);
    return !(belowIsWords && (isRemark || (below.columns.at(-1) ?? 0) > (columns.at(-1) ?? 0)));
  });
  const { row, columns, amounts } = rows[index];
  if (columns[0] !== left || amounts.length === 0) return { index };
  const { isId, isName, key, leaning, meaning } = cluesOf(cellText(row.cells[left]));
  if (isId || isName || (key ?? leaning)) return { index };
  // The prices of a ladder stand over answers, in words or in code.
  const below = rows
    .slice(index + 1)
    .flatMap((other) => amounts.map((column) => other.row.cells[column] ?? ''));
  const isCode = (cell: Cell): boolean => /^[012]?$/.test(cellText(cell));
  const isAnswer = (cell: Cell): boolean => isCode(cell) || answerIn(cell) !== undefined;
  if (below.length > 1 && below.every(isAnswer) && !amounts.some((column) => isCode(row.cells[column])))
    return { index };
  if (meaning === 'price')
    throw new TableError(
      `Row ${row.number} holds prices, not headings. A demand table needs them down a column.`,
    );
  // Headings that are numbers count up, as 101, 102 and 103 do.
  const numbers = columns.map((column) => Number(cellText(row.cells[column])));
  const countsUp =
    numbers.length > 2 && numbers.slice(2).every((number, step) => number === numbers[step + 1] + 1);
  if (columns.every((column) => holdsAmounts(row.cells[column])) && !countsUp)
    return { index, isValues: true };
  throw new TableError(
    `Row ${row.number} should hold the headings, but cell ${cellWithText({ row, column: amounts[0] })} is an amount.`,
    [{ label: 'The table has no headings', options: { headerRow: 'none' } }, useAsHeadings(row.number)],
  );
}

/** Whether `row` is the lower half of two rows of headings, with "Low" and "High" under each name. */
export function isEndsRow(row: Row): boolean {
  const meanings = row.cells.map((cell) => meaningOf(cellText(cell)));
  const isList = meanings.includes('buyer') && meanings.includes('item');
  return meanings.includes('low') && meanings.includes('high') && !isList;
}
