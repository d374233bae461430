import type { Cell } from '../../../core/language/edits/action';
import type { Problem, Sheet } from '../../grid/messages';

/** The frozen rows and columns. Buyers and items follow, and then a spare line in which to add one. */
export const ROW = { name: 0, stock: 1, price: 2, solved: 3, firstBuyer: 4 } as const;
export const COLUMN = { name: 0, demand: 1, firstItem: 2 } as const;

/** The captions of the frozen lines, by which a pasted table's lines are also recognised. */
export const LABELS = {
  corner: 'Buyer',
  demand: 'Demand',
  stock: 'Stock',
  price: 'Price',
  solved: 'Solved price',
};

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A place that holds a figure of the market. */
export type Figure =
  | { readonly kind: 'value'; readonly buyer: number; readonly item: number }
  | { readonly kind: 'demand'; readonly buyer: number }
  | { readonly kind: 'stock' | 'price'; readonly item: number };

/** What stands at a position. An index may lie past the last buyer or item. */
export type Place =
  | Figure
  | { readonly kind: 'label'; readonly text: string }
  | { readonly kind: 'buyer'; readonly buyer: number }
  | { readonly kind: 'item' | 'solved'; readonly item: number };

const ROW_KINDS = ['item', 'stock', 'price', 'solved'] as const;
const ROW_LABELS = [LABELS.corner, LABELS.stock, LABELS.price, LABELS.solved];

export function placeAt({ row, column }: Position): Place {
  const buyer = row - ROW.firstBuyer;
  const item = column - COLUMN.firstItem;
  if (buyer >= 0 && item >= 0) return { kind: 'value', buyer, item };
  if (buyer >= 0) return { kind: column === COLUMN.name ? 'buyer' : 'demand', buyer };
  if (item >= 0) return { kind: ROW_KINDS[row], item };
  if (column === COLUMN.name) return { kind: 'label', text: ROW_LABELS[row] };
  return { kind: 'label', text: row === ROW.name ? LABELS.demand : '' };
}

/** The spare row and column. */
export function lastPosition(sheet: Sheet): Position {
  return { row: ROW.firstBuyer + sheet.buyers.length, column: COLUMN.firstItem + sheet.items.length };
}

export function problemPosition({ buyer, item, field }: Problem): Position | undefined {
  if (buyer === undefined && item === undefined) return undefined;
  const itemRow = field === 'stock' || field === 'price' ? ROW[field] : ROW.name;
  const buyerColumn = field === 'demand' ? COLUMN.demand : COLUMN.name;
  return {
    row: buyer === undefined ? itemRow : ROW.firstBuyer + buyer,
    column: item === undefined ? buyerColumn : COLUMN.firstItem + item,
  };
}

/** The text at a place, as it is edited and copied. */
export function textAt(sheet: Sheet, place: Place): string {
  switch (place.kind) {
    case 'label':
      return place.text;
    case 'solved':
      return '';
    case 'buyer':
    case 'demand':
      return sheet.buyers.at(place.buyer)?.[place.kind === 'buyer' ? 'name' : 'demand'] ?? '';
    case 'value':
      return sheet.buyers.at(place.buyer)?.values.at(place.item) ?? '';
    default:
      return sheet.items.at(place.item)?.[place.kind === 'item' ? 'name' : place.kind] ?? '';
  }
}

/** A cell in words, for messages and screen readers. */
export function cellTitle(cell: Cell): string {
  if (cell.field === 'value') return `${cell.buyer}, ${cell.item}`;
  return `${LABELS[cell.field]} of ${cell.field === 'demand' ? cell.buyer : cell.item}`;
}

export function isFigure(place: Place): place is Figure {
  return (
    place.kind === 'value' || place.kind === 'demand' || place.kind === 'stock' || place.kind === 'price'
  );
}

/** Whether a place belongs to a buyer or an item that is yet to be added. */
export function isSpare(sheet: Sheet, place: Place): boolean {
  return (
    ('buyer' in place && place.buyer >= sheet.buyers.length) ||
    ('item' in place && place.item >= sheet.items.length)
  );
}
