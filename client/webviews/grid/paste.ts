import Papa from 'papaparse';
import type { Sheet } from '../../../core/grid/sheet';
import { InputError } from '../../../core/market/input-error';
import { LIMITS } from '../../../core/market/limits';
import { nameOf } from '../../../core/tables/cells/name-cells';
import { cite, count } from '../../../core/wording';
import { Block } from './block';
import {
  cellTitle,
  holdsName,
  isFigure,
  lastPosition,
  type Layout,
  layoutOf,
  type Line,
  lineAt,
  NAMES,
  placeOf,
  type Position,
} from './layout';
import { areWords, findHeaders, type Headers, isTurned, linesNamed, type Table } from './pasted-names';
import { boundsOf, samePosition, type Selection } from './selection';
import { type Change, changeOf, fill, typeInto } from './typing';

const CSV_ADVICE =
  'Its cells are parted by commas or semicolons, not tabs. Copy them from a spreadsheet, or use "Import Valuations from a Spreadsheet".';

/**
 * What pasting text at the selection does. Rows and columns with names go to those names; the rest go by
 * position. The grid grows to hold them all, or else an InputError says why nothing is pasted.
 */
export function paste(sheet: Sheet, selection: Selection, text: string): Change | undefined {
  const layout = layoutOf(sheet);
  let table = readTable(text, layout);
  if (table.length === 0) return undefined;
  const { top, left } = boundsOf(selection);
  const origin = { row: top, column: left };
  if (table.length === 1 && table[0].length === 1) {
    const [[only]] = table;
    const single = samePosition(selection.active, selection.corner);
    return single ? typeInto(sheet, origin, nameOf(only)) : fill(sheet, selection, only);
  }

  if (looksLikeCsv(table)) throw new InputError(CSV_ADVICE);
  if (isCrosswiseList(sheet, table, origin)) table = transposed(table);
  const headers = findHeaders(table, origin, new Block(sheet), layout);
  const block = new Block(sheet, bodyOf(table, headers));
  const turned = headers.items && headers.buyers && isTurned(table, block);
  if (turned) table = transposed(table);
  checkSecondColumn(sheet, table, origin, headers);
  putTable(block, layout, table, origin, headers, turned);
  if (block.buyers.length * block.items.length > LIMITS.values) throw tooManyValues();

  const { cells } = block;
  const ends =
    cells.length > 1 ? `, from ${cellTitle(cells[0])} to ${cellTitle(cells[cells.length - 1])}` : '';
  const how = headers.items || headers.buyers ? ` by name${turned ? ', with rows as items' : ''}` : '';
  return changeOf(
    block,
    cells.length > 0 ? `Pasted ${count(cells.length, 'cell')}${how}${ends}.` : 'Pasted names.',
  );
}

/** Whether clipboard text is more than one cell. */
export function isTable(text: string): boolean {
  return /[\t\r\n]/.test(text.trim());
}

/** Only tabs part cells, as in every spreadsheet's clipboard: a comma may be inside a number. */
function readTable(text: string, layout: Layout): Table {
  if (text.length > LIMITS.textBytes) throw tooManyValues();
  const lines = text.replace(/\r\n?/g, '\n');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  if (errors.length > 0) {
    throw new InputError(`Row ${(errors[0].row ?? 0) + 1} of the pasted text has a stray double quote.`);
  }
  if (lines.endsWith('\n')) data.pop();
  const width = data.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const [names, frozen] = [layout.firstBuyer, layout.firstItem];
  if ((data.length - names) * (width - frozen) > LIMITS.values) throw tooManyValues();
  return data.map((cells) => Array.from({ length: width }, (_, column) => cells.at(column)?.trim() ?? ''));
}

function tooManyValues(): InputError {
  return new InputError(`The pasted table passes the limit of ${count(LIMITS.values, 'value')}.`);
}

/** Lines such as `Ada,310,200`, which would otherwise pass for names. */
function looksLikeCsv(table: Table): boolean {
  const lines = table[0].length === 1 ? table.flat().filter(Boolean) : [];
  return (
    lines.every((line) => /[,;]/.test(line)) && lines.some((line) => /\p{L}"?[,;]+"?\p{Sc}?\d/u.test(line))
  );
}

/** Names that lie across the line in which they are added, such as a column of them on "Add item". */
function isCrosswiseList(sheet: Sheet, table: Table, { row, column }: Position): boolean {
  const spare = lastPosition(sheet);
  const isAcross =
    (row === NAMES && column === spare.column && table[0].length === 1) ||
    (column === NAMES && row === spare.row && table.length === 1);
  return isAcross && areWords(table.flat()) && table.flat().filter(Boolean).length > 1;
}

function* bodyOf(table: Table, headers: Headers): Generator<string> {
  for (const cells of table.slice(Number(headers.items))) yield* cells.slice(Number(headers.buyers));
}

function transposed(table: Table): Table {
  return table[0].map((_, column) => table.map((cells) => cells[column]));
}

/** Named rows that are just as wide as the grid may hold attributes, or values for more items. */
function checkSecondColumn(sheet: Sheet, table: Table, origin: Position, headers: Headers): void {
  const layout = layoutOf(sheet);
  const asWide = sheet.items.length > 0 && table[0].length === layout.firstItem + sheet.items.length;
  if (!headers.buyers || headers.items || origin.column >= layout.firstItem || !asWide) return;
  if (layout.columns.length === 1) return;
  if (table.every((cells) => /^\d*$/.test(cells[1]))) {
    throw new InputError(
      `The second column may hold ${layout.columns[1]}s or values. Copy the row of headings too.`,
    );
  }
}

function putTable(
  block: Block,
  layout: Layout,
  table: Table,
  origin: Position,
  headers: Headers,
  turned: boolean,
): void {
  const [firstRow, firstColumn] = [Number(headers.items), Number(headers.buyers)];
  const onCaptions = origin.row < layout.firstBuyer && origin.column < layout.firstItem;
  const top = onCaptions || (headers.items && origin.row === NAMES) ? layout.firstBuyer : origin.row;
  const left = onCaptions || origin.column === NAMES ? layout.firstItem : origin.column;
  const [side, heads] = [table.slice(firstRow).map((cells) => cells[0]), table[0].slice(firstColumn)];
  const rows = headers.buyers
    ? linesNamed(side, block.buyers)
    : side.map((_, index) => lineAt(layout.rows, top + index));
  const columns = headers.items
    ? linesNamed(heads, block.items)
    : heads.map((_, index) => lineAt(layout.columns, left + index));

  rows.forEach((row, rowIndex) => {
    columns.forEach((column, columnIndex) => {
      const text = table[firstRow + rowIndex][firstColumn + columnIndex];
      try {
        putCell(block, row, column, text, headers.buyers);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const numbers = [firstRow + rowIndex + 1, firstColumn + columnIndex + 1];
        const place = `Row ${(turned ? numbers.reverse() : numbers).join(', column ')}`;
        throw new InputError(`${place} of the pasted table: ${error.message}`);
      }
    });
  });
}

function putCell(
  block: Block,
  row: Line | undefined,
  column: Line | undefined,
  text: string,
  named: boolean,
): void {
  const place = row === undefined || column === undefined ? undefined : placeOf(row, column);
  if (place && isFigure(place)) {
    block.put(place, holdsName(place) ? nameOf(text) : text);
    return;
  }
  // The solved prices of a copied grid are a result, and no part of its market.
  if (text === '' || (named && place?.kind === 'solved')) return;
  const cause = place ? 'would land on a cell that cannot be edited' : 'has no name beside or above it';
  throw new InputError(`${cite(text)} ${cause}.`);
}
