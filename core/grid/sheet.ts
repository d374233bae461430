import type { Cell } from '../language/edits/action';
import type { AttributeKeyword } from '../market/attributes';
import type { SettingField } from '../market/settings';

/** A mistake or a warning, and the cell that it is about. Without a field it is about the name. */
export interface CellProblem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly buyer?: number;
  readonly item?: number;
  readonly field?: Cell['field'];
  /** In place of a cell: a rule's index, or a setting. */
  readonly rule?: number;
  readonly setting?: SettingField;
  readonly offset: number;
}

/** An item or a buyer, with the attributes that it states, as they are written. A competitor's stock says so. */
export interface SheetMember extends Readonly<Partial<Record<AttributeKeyword, string>>> {
  readonly name: string;
}

export interface SheetBuyer extends SheetMember {
  /** For each item, as written in the file; empty where the buyer leaves it out. */
  readonly values: readonly string[];
  /** For each item, a digit: how high the value is, from 0 to 9 for the market's highest. */
  readonly shades: string;
  /** For each item, a digit: how uncertain the value is, from 0 to 9 for the market's widest interval. */
  readonly widths: string;
}

interface SheetRule {
  /** As it is written, without its keyword. */
  readonly text: string;
  readonly items: readonly string[];
}

/** What the grid shows of a document. */
export interface Sheet {
  readonly settings: Readonly<Partial<Record<SettingField, string>>>;
  /** The models and other choices that do not suit this market. */
  readonly unusableChoices: readonly string[];
  /** The decimal places of the market's finest amount. */
  readonly decimals: number;
  readonly scenarios: readonly string[];
  readonly items: readonly SheetMember[];
  readonly rules: readonly SheetRule[];
  readonly buyers: readonly SheetBuyer[];
  /** Errors first. */
  readonly problems: readonly CellProblem[];
  /** Why nothing can be edited, if that is so. */
  readonly lock?: 'unreadable' | 'read-only';
  /** Set by the view: whether it shows even the attributes and settings that the market does not use. */
  readonly showsAll?: boolean;
}

/** A sheet with each buyer's row as JSON, since strings are much quicker to compare and to pass between threads. */
export type PackedSheet = Omit<Sheet, 'buyers'> & { readonly buyers: readonly string[] };

export function packSheet(sheet: Sheet): PackedSheet {
  return { ...sheet, buyers: sheet.buyers.map((buyer) => JSON.stringify(buyer)) };
}

export function unpackBuyer(row: string): SheetBuyer {
  return JSON.parse(row) as SheetBuyer;
}
