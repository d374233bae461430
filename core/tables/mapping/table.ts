import { holdsAmounts } from '../cells/cell-forms';
import { cluesOf } from '../cells/heading-clues';
import { statedHeadingRows, type ImportOptions } from '../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../sheet/limits';
import { isRow, linesText } from '../sheet/lines';
import type { Notes } from '../sheet/notes';
import {
  address,
  cellText,
  cellWithText,
  columnIndex,
  filledColumns,
  isFilled,
  rowText,
  type Cell,
  type Row,
  type Sheet,
} from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { findHeader } from './header';
import { headingsOf, headingSpan, qualtricsRows, type Heading } from './heading-rows';
import { readSetting, readSettings, type TableSettings } from './settings';

/** A sheet, parted into its settings, its headings and the rows below them. */
export interface Table {
  readonly settings: TableSettings;
  readonly headingRows: readonly number[];
  /** Whether the headings lack their corner, and have been moved one column to the right. */
  readonly isShifted: boolean;
  /** One for each column, as far as the widest row reaches. */
  readonly headings: readonly Heading[];
  /** Without the rows that the user left out, and without `trials`. */
  readonly body: readonly Row[];
  /** The numbers of the rows that a survey tool marks as trial runs or as spam. */
  readonly trials: readonly number[];
  /** The numbers of the rows that the workbook marks as totals. */
  readonly totalRows: readonly number[];
  readonly separator?: string;
}

const ROWS_LOOKED_AT = 100;

export function findTable(sheet: Sheet, options: ImportOptions, notes: Notes): Table {
  const ignored = new Set(options.ignore);
  if (ignored.size > 0) notes.add(`Left out ${linesText([...ignored])}, as asked.`);
  const ignoredColumns = new Set([...ignored].filter((label) => !isRow(label)).map(columnIndex));
  let rows = sheet.rows.filter(
    ({ number, cells }) =>
      !ignored.has(String(number)) &&
      cells.some((cell, column) => isFilled(cell) && !ignoredColumns.has(column)),
  );
  if (rows.length === 0) throw new TableError('The table is empty.');
  if (givesSize(rows) && !options.keep?.includes(String(rows[0].number))) {
    notes.add(`Skipped row ${rows[0].number} (${rowText(rows[0])}), which gives the size of the table.`);
    rows = rows.slice(1);
  }

  const [first, last] = findHeadings(sheet, rows, ignoredColumns, options);
  let body = rows.slice(last + 1);
  if (body.length === 0)
    throw new TableError(`There is nothing below the headings in row ${rows[last].number}.`);
  if (last < first) notes.add('The table has no headings, so its columns are numbered.');
  if (last > first) notes.add(`Read rows ${rows[first].number} to ${rows[last].number} as the headings.`);

  const { settings, others } = readSettings(rows.slice(0, first), (row) => without(row, ignoredColumns));
  for (const row of others) {
    notes.addCase('titles', () => `Skipped row ${row.number} (${rowText(row)}) above the headings.`);
  }
  fillMerges(sheet, body, notes);
  for (const label of options.fillDown?.filter((label) => !isRow(label)) ?? [])
    body = filledDown(body, columnIndex(label));
  const isShifted =
    options.shiftHeadings ?? (first === last && lacksCorner(rows[first], body, sheet, ignoredColumns));
  if (isShifted) notes.add('The headings lack their corner, so each is read over the column to its right.');
  const top = rows
    .slice(first, last + 1)
    .map((row) => (isShifted ? { ...row, cells: ['', ...row.cells] } : row));
  if (sheet.separator && top.length > 0) noteRaggedRows(top[0], body, notes);
  const width = [...top, ...body].reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const headings =
    top.length > 0
      ? headingsOf(top, width, body)
      : Array.from({ length: width }, (_, column) => ({ label: '', place: { row: body[0], column } }));
  const trials = new Set(trialRuns(headings, body).filter((row) => !options.keep?.includes(String(row))));
  for (const row of trials)
    notes.addCase('trials', () => `Skipped row ${row}, which the survey tool marks as a trial or as spam.`);
  if (trials.size === body.length)
    throw new TableError('The survey tool marks every row as a trial or as spam.');
  return {
    settings,
    headingRows: top.map(({ number }) => number),
    isShifted,
    headings,
    body: body.filter(({ number }) => !trials.has(number)),
    trials: [...trials],
    totalRows: sheet.tables.filter(({ hasTotals }) => hasTotals).map(({ bottom }) => bottom),
    separator: sheet.separator,
  };
}

/** The indexes in `rows` of the first and the last row of headings. Without any, the last is before the first. */
function findHeadings(
  sheet: Sheet,
  rows: readonly Row[],
  ignoredColumns: ReadonlySet<number>,
  options: ImportOptions,
): [first: number, last: number] {
  const stated = statedHeadingRows(options);
  if (stated?.length === 0) {
    const first = Math.max(
      0,
      rows.findIndex(({ cells }) => cells.some(holdsAmounts)),
    );
    return [first, first - 1];
  }
  if (!stated) {
    const top = rows.slice(0, ROWS_LOOKED_AT).map((row) => without(row, ignoredColumns));
    const marked = sheet.tables.length === 1 && sheet.tables[0].hasHeadings ? sheet.tables[0].top : undefined;
    const layout = top.findIndex((row) => readSetting(row)?.kind === 'layout');
    if (layout >= 0 && layout + 1 < rows.length) return [layout + 1, layout + 1];
    const qualtrics = qualtricsRows(top);
    if (qualtrics) return qualtrics;
    const { index, isValues } = findHeader(top, marked);
    return isValues ? [index, index - 1] : headingSpan(rows, index);
  }
  const [first, last] = [stated[0], stated[stated.length - 1]].map((number) => {
    const index = rows.findIndex((row) => row.number === number);
    if (index < 0) throw new TableError(`Row ${number} is empty, so it cannot hold the headings.`);
    return index;
  });
  return first === last ? headingSpan(rows, first) : [first, last];
}

function without(row: Row, columns: ReadonlySet<number>): Row {
  return { ...row, cells: row.cells.map((cell, column) => (columns.has(column) ? '' : cell)) };
}

/** R writes no heading over the names of its rows, so every row has one cell more than the headings. */
function lacksCorner(
  header: Row,
  body: readonly Row[],
  { separator }: Sheet,
  ignored: ReadonlySet<number>,
): boolean {
  const last = header.cells.length;
  if (!separator || ignored.has(last) || !isFilled(header.cells[0]) || !isFilled(header.cells.at(-1)))
    return false;
  if (!body.every(({ cells }) => cells.length === last + 1)) return false;
  const rows = body.slice(0, ROWS_LOOKED_AT).map(({ cells }) => cells.map(cellText));
  // A comma in an amount, as in 1,200 or 12,5, also makes one cell more.
  const isSplit = rows.every((cells) => /\d$/.test(cells[last - 1]) && /^\d{3}$/.test(cells[last]));
  if (separator === ',' && isSplit) return false;
  const isEmpty = rows.every((cells) => cells[last] === '');
  if (!isEmpty && rows.length > 1 && rows.every(([name], index) => name === String(index + 1))) return true;
  const { key, isId, isName, leaning } = cluesOf(cellText(header.cells[0]));
  const namesTheRows = (key ?? leaning) !== undefined || isId || isName;
  if (namesTheRows || rows.some(([name]) => holdsAmounts(name))) return false;
  if (!isEmpty) return rows.some((cells) => holdsAmounts(cells[last]));
  throw new TableError(
    `Each row has one cell more than the headings, and it is empty. So ${cellWithText({ row: header, column: 0 })} may head the names, or the first values.`,
    [
      { label: 'Move the headings one column to the right', options: { shiftHeadings: true } },
      { label: 'Leave the headings where they are', options: { shiftHeadings: false } },
    ],
  );
}

function filledDown(body: readonly Row[], column: number): Row[] {
  let above: Cell = '';
  return body.map((row) => {
    const cell = row.cells.at(column);
    if (cell !== undefined && !isFilled(cell)) return { ...row, cells: row.cells.with(column, above) };
    above = cell ?? '';
    return row;
  });
}

/** Files of test instances often start with the numbers of their rows and columns, or one number if those are equal. */
function givesSize(rows: readonly Row[]): boolean {
  const sizes = filledColumns(rows[0]).map((column) => cellText(rows[0].cells[column]));
  if (
    sizes.length > 2 ||
    rows.length < 3 ||
    !rows[1].cells.every((cell) => !isFilled(cell) || holdsAmounts(cell))
  )
    return false;
  const [height, width] = [rows.length - 1, filledColumns(rows[1]).length].map(String);
  const [first, second = first] = sizes;
  return (first === height && second === width) || (first === width && second === height);
}

/** Qualtrics exports its author's own trials, and spam, among the responses. In numbers they are the bits 1, 2 and 8. */
function trialRuns(headings: readonly Heading[], body: readonly Row[]): number[] {
  const isTrial = (text: string, { label, isBookkeeping }: Heading): boolean =>
    /^\d+$/.test(text)
      ? (isBookkeeping === true || label === 'Response Type') && (Number(text) & 0b1011) !== 0
      : /^(?:(?:survey|offline) )?(?:preview|test)$|^(?:\w+ )?spam$/i.test(text);
  const marks = [...headings.entries()].filter(([, { code = '' }]) =>
    /^(?:status|distributionchannel)$/i.test(code),
  );
  return body
    .filter(({ cells }) => marks.some(([column, heading]) => isTrial(cellText(cells[column]), heading)))
    .map(({ number }) => number);
}

/** A merged block shows one value for all its cells, but stores it only in the first. */
function fillMerges(sheet: Sheet, body: readonly Row[], notes: Notes): void {
  if (sheet.merges.length === 0) return;
  const indexes = new Map(body.map((row, index) => [row.number, index]));
  let filled = 0;
  for (const { top, bottom, left, right } of sheet.merges) {
    const start = indexes.get(top);
    const cell = start === undefined ? '' : body[start].cells[left];
    if (start === undefined || !isFilled(cell)) continue;
    checkCount(right + 1, TABLE_LIMITS.columns, 'columns');
    for (let index = start; index < body.length && body[index].number <= bottom; index++) {
      const { cells } = body[index];
      filled += 1 + Math.max(0, right - Math.min(left, cells.length));
      checkCount(filled, TABLE_LIMITS.cells, 'cells');
      while (cells.length <= right) cells.push('');
      cells.fill(cell, left, right + 1);
    }
    const first = address({ row: body[start], column: left });
    notes.addCase('merges', () => `Read cell ${first} into each cell that is merged with it.`);
  }
}

/** A missing or extra separator shifts the rest of its row, which no reader can tell for sure. */
function noteRaggedRows(header: Row, body: readonly Row[], notes: Notes): void {
  const width = (filledColumns(header).at(-1) ?? 0) + 1;
  const usual = body.reduce((least, { cells }) => Math.min(least, Math.max(cells.length, width)), Infinity);
  for (const { number, cells } of body) {
    if (cells.length >= width && cells.length <= Math.max(usual, header.cells.length)) continue;
    notes.addCase('ragged', () => {
      const comparison = cells.length < width ? 'fewer' : 'more';
      return `Row ${number} has ${comparison} cells than there are headings; check that its values are in the right columns.`;
    });
  }
}
