import { ATTRIBUTE, type AttributeKeyword, type Owner } from '../../market/attributes';
import type { SettingField } from '../../market/settings';

/** The things that a market declares by name. */
export type List = 'buyer' | 'item' | 'scenario';

/** One figure of a market. Names, unlike positions, still mean the same after the text has changed. */
export type Cell =
  | { readonly field: 'value'; readonly buyer: string; readonly item: string }
  | { readonly field: AttributeKeyword<'buyer'>; readonly buyer: string }
  | { readonly field: AttributeKeyword<'item'>; readonly item: string };

/** Whether a cell holds an attribute of a buyer, or of an item. */
export function belongsTo<Of extends Owner>(
  owner: Of,
  cell: Cell,
): cell is Extract<Cell, { field: AttributeKeyword<Of> }> {
  return cell.field !== 'value' && ATTRIBUTE[cell.field].owner === owner;
}

/** In an item's stock cell, this word makes it a competitor; anything else makes it an item again. */
export const COMPETITOR = 'competitor';

/** A cell and what was typed into it. Empty text clears the cell. */
export type CellWrite = Cell & { readonly text: string };

export interface Write {
  readonly kind: 'write';
  /** Declared after the last of their kind; `cells` may refer to them. */
  readonly newBuyers?: readonly string[];
  readonly newItems?: readonly string[];
  readonly cells: readonly CellWrite[];
}

/** One thing that a user does to a market, and so one undo step. */
export type Action =
  | Write
  | { readonly kind: 'rename'; readonly list: List; readonly name: string; readonly to: string }
  | { readonly kind: 'remove'; readonly list: 'buyer' | 'item'; readonly names: readonly string[] }
  | { readonly kind: 'add-scenario' | 'remove-scenario'; readonly name: string }
  /** `rule` is as it is written, or empty for a new one. Empty `text` removes it. */
  | { readonly kind: 'set-rule'; readonly rule: string; readonly text: string }
  | { readonly kind: 'set'; readonly setting: SettingField; readonly text: string };
