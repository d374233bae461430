import type { CellProblem, Sheet, SheetMember } from '../../../core/grid/sheet';
import { shownText } from '../../../core/grid/shown-text';
import { belongsTo, type Cell, COMPETITOR } from '../../../core/language/edits/action';
import { attributesFor } from '../../../core/language/keywords';
import {
  type Attribute,
  ATTRIBUTE,
  type AttributeKeyword,
  ATTRIBUTES,
  type Owner,
} from '../../../core/market/attributes';

/** The first row, and the first column, hold the names. */
export const NAMES = 0;

/** Captions, by which a pasted table's lines are also recognised. */
export const LABELS = { corner: 'Buyer', solved: 'Solved price' };

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** What a row or a column holds. A number is the index of a buyer or an item. */
export type Line = 'name' | 'solved' | AttributeKeyword | number;

/** The frozen rows and columns. Buyers and items follow, and then a spare line in which to add one. */
export interface Layout {
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  readonly firstBuyer: number;
  readonly firstItem: number;
}

/** A place that holds a figure of the market. */
export type Figure =
  | { readonly kind: 'value'; readonly buyer: number; readonly item: number }
  | { readonly kind: 'attribute'; readonly attribute: Attribute; readonly buyer: number }
  | { readonly kind: 'attribute'; readonly attribute: Attribute; readonly item: number };

/** What stands at a position. An index may lie past the last buyer or item. */
export type Place =
  | Figure
  | { readonly kind: 'label'; readonly text: string }
  | { readonly kind: 'buyer'; readonly buyer: number }
  | { readonly kind: 'item' | 'solved'; readonly item: number };

const layouts = new WeakMap<Sheet, Layout>();

export function layoutOf(sheet: Sheet): Layout {
  const known = layouts.get(sheet);
  if (known) return known;
  const shown = (owner: Owner, members: readonly SheetMember[]): Line[] =>
    ATTRIBUTES[owner]
      .filter(
        ({ keyword, isBasic = false }) =>
          isBasic || sheet.showsAll === true || members.some((each) => keyword in each),
      )
      .map(({ keyword }) => keyword);
  const rows: Line[] = ['name', ...shown('item', sheet.items), 'solved'];
  const columns: Line[] = ['name', ...shown('buyer', sheet.buyers)];
  const layout = { rows, columns, firstBuyer: rows.length, firstItem: columns.length };
  layouts.set(sheet, layout);
  return layout;
}

/** What the row or column with this number holds, given the frozen ones. */
export function lineAt(frozen: readonly Line[], number: number): Line {
  return number < frozen.length ? frozen[number] : number - frozen.length;
}

/** The number of a row or column, or -1 if it is not shown. */
export function numberOfLine(frozen: readonly Line[], line: Line): number {
  return typeof line === 'number' ? frozen.length + line : frozen.indexOf(line);
}

export function placeAt(sheet: Sheet, { row, column }: Position): Place {
  const { rows, columns } = layoutOf(sheet);
  return placeOf(lineAt(rows, row), lineAt(columns, column));
}

/** Where a row and a column cross. */
export function placeOf(row: Line, column: Line): Place {
  if (typeof row === 'number') {
    if (typeof column === 'number') return { kind: 'value', buyer: row, item: column };
    if (column === 'name' || column === 'solved') return { kind: 'buyer', buyer: row };
    return { kind: 'attribute', attribute: ATTRIBUTE[column], buyer: row };
  }
  if (typeof column === 'number') {
    if (row === 'name' || row === 'solved') return { kind: row === 'name' ? 'item' : row, item: column };
    return { kind: 'attribute', attribute: ATTRIBUTE[row], item: column };
  }
  return { kind: 'label', text: column === 'name' ? caption(row) : row === 'name' ? caption(column) : '' };
}

function caption(line: Exclude<Line, number>): string {
  return line === 'name' ? LABELS.corner : line === 'solved' ? LABELS.solved : ATTRIBUTE[line].label;
}

/** The spare row and column. */
export function lastPosition(sheet: Sheet): Position {
  const { firstBuyer, firstItem } = layoutOf(sheet);
  return { row: firstBuyer + sheet.buyers.length, column: firstItem + sheet.items.length };
}

export function problemPosition(sheet: Sheet, { buyer, item, field }: CellProblem): Position | undefined {
  if (buyer === undefined && item === undefined) return undefined;
  const { rows, columns } = layoutOf(sheet);
  const line = field === undefined || field === 'value' ? 'name' : field;
  return { row: numberOfLine(rows, buyer ?? line), column: numberOfLine(columns, item ?? line) };
}

/** The text at a place, as it stands in the file. */
export function textAt(sheet: Sheet, place: Place): string {
  if (place.kind === 'label') return place.text;
  if (place.kind === 'solved') return '';
  if (place.kind === 'value') return sheet.buyers.at(place.buyer)?.values.at(place.item) ?? '';
  const member = 'buyer' in place ? sheet.buyers.at(place.buyer) : sheet.items.at(place.item);
  return member?.[place.kind === 'attribute' ? place.attribute.keyword : 'name'] ?? '';
}

/** The text at a place, as it is shown and edited. */
export function shownAt(sheet: Sheet, place: Place): string {
  const text = textAt(sheet, place);
  return isFigure(place) ? shownText(fieldOf(place), text, sheet.decimals) : text;
}

export function fieldOf(figure: Figure): Cell['field'] {
  return figure.kind === 'value' ? figure.kind : figure.attribute.keyword;
}

/** A cell in words, for messages and screen readers. */
export function cellTitle(cell: Cell): string {
  if (cell.field === 'value') return `${cell.buyer}, ${cell.item}`;
  return `${ATTRIBUTE[cell.field].label} of ${belongsTo('buyer', cell) ? cell.buyer : cell.item}`;
}

export function isFigure(place: Place): place is Figure {
  return place.kind === 'value' || place.kind === 'attribute';
}

/** Whether a place is for an attribute such as a segment, which is no number. */
export function holdsName(place: Place): boolean {
  return place.kind === 'attribute' && !place.attribute.kind;
}

/** Whether a place belongs to a buyer or an item that is yet to be added. */
export function isSpare(sheet: Sheet, place: Place): boolean {
  return (
    ('buyer' in place && place.buyer >= sheet.buyers.length) ||
    ('item' in place && place.item >= sheet.items.length)
  );
}

/** Whether a place is in a competitor's column. */
export function isCompetitor(sheet: Sheet, place: Place): boolean {
  return 'item' in place && sheet.items.at(place.item)?.stock === COMPETITOR;
}

/** Whether a place is for an attribute that its competitor cannot have. Its stock cell says what it is. */
export function isVoid(sheet: Sheet, place: Place): boolean {
  if (place.kind !== 'attribute' || place.attribute.keyword === 'stock') return false;
  return isCompetitor(sheet, place) && !attributesFor('competitor').includes(place.attribute);
}
