import type { Attribute } from '../../market/attributes';
import { holdsAmounts, isNoValue } from '../cells/cell-forms';
import { cornerMeaning } from '../cells/headings';
import type { ImportOptions } from '../sheet/import-options';
import { cellAt, cellWithText, columnLetters, type Place, type Row } from '../sheet/sheet';
import { leaveOut, lineName, TableError, type Remedy } from '../sheet/table-error';
import type { Table } from './table';

const ROWS_SAMPLED = 1000;

/** Where one buyer's value for one item stands. */
export interface Entry {
  readonly buyer: number;
  readonly item: number;
  /** Without one, the value holds in every scenario. */
  readonly scenario?: number;
  /** The value, or the low end of its interval if there is a `high`. */
  readonly place: Place;
  readonly high?: Place;
}

/** Where an attribute of one buyer or item stands. */
export interface AttributeCell {
  readonly attribute: Attribute;
  readonly index: number;
  readonly place: Place;
}

/** Which cell means what. A layout knows the names, but has read no amount. */
export interface Layout {
  /** Completes the sentence "Read 2 buyers and 3 items, ...". */
  readonly description: string;
  readonly transposed: boolean;
  readonly buyers: readonly string[];
  readonly items: readonly string[];
  /** Those that the rows name, if they do. */
  readonly scenarios: readonly string[];
  /** Currencies that headings name. */
  readonly currencies: readonly { readonly text: string; readonly place: Place }[];
  entries(): Iterable<Entry>;
  attributes(): Iterable<AttributeCell>;
}

/** Refuses values that have no heading, rather than drop them. */
export function checkUnheadedColumns(table: Table, nameColumn?: number): void {
  for (const row of table.body) {
    const column = row.cells.findIndex(
      (cell, column) => table.headings[column].label === '' && column !== nameColumn && !isNoValue(cell),
    );
    if (column < 0) continue;
    const message = `Cell ${cellWithText({ row, column })} is in a column without a heading.`;
    const hint =
      table.separator === ',' ? ' If a cell holds a comma, as 1,200 does, put it in double quotes.' : '';
    // R writes no heading over the names, so each heading stands one column too far to the left.
    const isShifted =
      table.body.every(({ cells }) => cells.length === column + 1) &&
      nameColumn === 0 &&
      !cornerMeaning(table.headings[0].label);
    const shift = isShifted ? ' If the names lack a heading, put "Buyer" before the others.' : '';
    throw new TableError(message + shift + hint, [leaveOut(columnLetters(column))]);
  }
}

export function hasContent(places: readonly Place[]): boolean {
  return places.some((place) => !isNoValue(cellAt(place)));
}

/** Whether most of what a column holds is no amount. */
export function holdsNames(rows: readonly Row[], column: number): boolean {
  const cells = rows
    .slice(0, ROWS_SAMPLED)
    .map((row) => cellAt({ row, column }))
    .filter((cell) => !isNoValue(cell));
  return 2 * cells.filter(holdsAmounts).length < cells.length;
}

/** Has the user say whether a row or column that `looksLike` something else is a buyer or an item. */
export function confirmLine(
  line: { readonly label: string; readonly place: Place; readonly role: 'buyer' | 'item' },
  looksLike: string,
  options: ImportOptions,
  remedies: readonly Remedy[] = [],
): void {
  if (options.keep?.includes(line.label)) return;
  const role = roleText(line.role);
  throw new TableError(`Cell ${cellWithText(line.place)} looks like ${looksLike}, not ${role}.`, [
    ...remedies,
    leaveOut(line.label),
    { label: `Keep ${lineName(line.label)} as ${role}`, options: { keep: [line.label] } },
  ]);
}

export function roleText(role: 'buyer' | 'item'): string {
  return role === 'buyer' ? 'a buyer' : 'an item';
}
