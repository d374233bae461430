import { meaningOf } from '../cells/headings';
import { labelAt } from '../cells/name-cells';
import type { ImportOptions } from '../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../sheet/limits';
import type { Notes } from '../sheet/notes';
import {
  address,
  cellText,
  columnIndex,
  filledColumns,
  isFilled,
  rowText,
  type Place,
  type Row,
  type Sheet,
} from '../sheet/sheet';
import { lineName, TableError } from '../sheet/table-error';
import { findHeader, isEndsRow } from './header';
import { readSetting, type Settings } from './settings';

export interface Heading {
  /** Empty over a column that has none. */
  readonly label: string;
  readonly place: Place;
}

/** A sheet, parted into its settings, its headings and the rows below them. */
export interface Table {
  readonly settings: Settings;
  /** One for each column, as far as the widest row reaches. */
  readonly headings: readonly Heading[];
  readonly body: readonly Row[];
  readonly separator?: string;
}

export function findTable(sheet: Sheet, options: ImportOptions, notes: Notes): Table {
  const ignored = new Set(options.ignore);
  const ignoredColumns = new Set([...ignored].filter((label) => !/^\d/.test(label)).map(columnIndex));
  if (ignored.size > 0) notes.add(`Left out ${[...ignored].map(lineName).join(', ')}, as asked.`);
  const rows = sheet.rows.filter((row) => {
    for (const column of ignoredColumns) if (column < row.cells.length) row.cells[column] = '';
    return !ignored.has(String(row.number)) && row.cells.some(isFilled);
  });
  if (rows.length === 0) throw new TableError('The table is empty.');

  const header = findHeader(rows, options.headerRow);
  const first = header > 0 && namesEnds(rows[header - 1], rows[header]) ? header - 1 : header;
  const last = first + 1 < rows.length && namesEnds(rows[first], rows[first + 1]) ? first + 1 : first;
  const body = rows.slice(last + 1);
  if (body.length === 0)
    throw new TableError(`There is nothing below the headings in row ${rows[last].number}.`);

  let settings: Settings = {};
  for (const row of rows.slice(0, first)) {
    const setting = readSetting(row);
    if (setting) settings = { ...settings, ...setting };
    else notes.addCase('titles', () => `Skipped row ${row.number} (${rowText(row)}) above the headings.`);
  }
  fillMerges(sheet, body, ignoredColumns, notes);
  if (sheet.separator) noteRaggedRows(rows[last], body, notes);
  const width = rows.slice(first).reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const headings = Array.from({ length: width }, (_, column) => headingOf(rows[first], rows[last], column));
  return { settings, headings, body, separator: sheet.separator };
}

/** Whether `upper` has a name over each pair of "Low" and "High" in `lower`. */
function namesEnds(upper: Row, lower: Row): boolean {
  if (!isEndsRow(lower) || isEndsRow(upper)) return false;
  const ends = filledColumns(lower).filter((column) => isEnd(cellText(lower.cells[column])));
  const name = cellText(upper.cells[ends[0]]);
  return (
    name !== '' && (ends.length > 2 || (filledColumns(lower).length <= 3 && meaningOf(name) !== 'value'))
  );
}

function isEnd(label: string): boolean {
  const meaning = meaningOf(label);
  return meaning === 'low' || meaning === 'high';
}

/** Joins two rows of headings. A name that spans two columns stands only in the first. */
function headingOf(upper: Row, lower: Row, column: number): Heading {
  const place = { row: lower, column };
  const label = labelAt(place);
  if (upper === lower) return { label, place };
  const above = labelAt({ row: upper, column });
  if (!isEnd(label)) return above ? { label: above, place: { row: upper, column } } : { label, place };
  return { label: `${above || labelAt({ row: upper, column: column - 1 })} ${label}`.trim(), place };
}

/** A merged block shows one value for all its cells, but stores it only in the first. */
function fillMerges(
  sheet: Sheet,
  body: readonly Row[],
  ignoredColumns: ReadonlySet<number>,
  notes: Notes,
): void {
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
      for (let column = left; column <= right; column++)
        if (!ignoredColumns.has(column)) cells[column] = cell;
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
