import { holdsAmounts, isNoValue } from '../cells/cell-forms';
import { cornerMeaning, looksLikeRemark, meaningOf } from '../cells/headings';
import { cellText, cellWithText, filledColumns, type Row } from '../sheet/sheet';
import { TableError, useAsHeadings } from '../sheet/table-error';
import { readSetting } from './settings';

const ROWS_SEARCHED = 60;

/** The index in `rows` of the row that holds the headings. */
export function findHeader(rows: readonly Row[], chosenNumber: number | undefined): number {
  if (chosenNumber !== undefined) {
    const index = rows.findIndex((row) => row.number === chosenNumber);
    if (index < 0) throw new TableError(`Row ${chosenNumber} is empty, so it cannot hold the headings.`);
    return index;
  }
  const first = rows.slice(0, ROWS_SEARCHED).map(outline);
  const labelled = labelledHeader(first);
  return labelled ? first.indexOf(labelled) : unlabelledHeader(first);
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
    const isLabelled =
      columns.length > 1 && columns.some((column) => cornerMeaning(cellText(row.cells[column])));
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
function unlabelledHeader(rows: readonly Outline[]): number {
  const wide = rows.filter(({ columns }) => columns.length > 1);
  if (wide.length === 0) {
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
  if (columns[0] === left && amounts.length > 0) {
    throw new TableError(
      `Row ${row.number} should hold the headings, but cell ${cellWithText({ row, column: amounts[0] })} is an amount. ` +
        'Put a row such as "Buyer, Loft, Studio" above the values.',
      [useAsHeadings(row.number)],
    );
  }
  return index;
}

/** Whether `row` is the lower half of two rows of headings, with "Low" and "High" under each name. */
export function isEndsRow(row: Row): boolean {
  const meanings = row.cells.map((cell) => meaningOf(cellText(cell)));
  const isList = meanings.includes('buyer') && meanings.includes('item');
  return meanings.includes('low') && meanings.includes('high') && !isList;
}
