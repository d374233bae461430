import type { Action, Cell } from '../../core/language/edits/action';
import type { AttributeKeyword } from '../../core/market/attributes';
import type { SettingField } from '../../core/market/settings';

/** A mistake or a warning, and the cell that it is about. Without a field it is about the name. */
export interface Problem {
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
  readonly scenarios: readonly string[];
  readonly items: readonly SheetMember[];
  readonly rules: readonly SheetRule[];
  readonly buyers: readonly SheetBuyer[];
  /** Errors first. */
  readonly problems: readonly Problem[];
  /** Why nothing can be edited, if that is so. */
  readonly lock?: 'unreadable' | 'read-only';
  /** Set by the view: whether it shows even the attributes and settings that the market does not use. */
  readonly showsAll?: boolean;
}

/** A row's values travel as the lines of one string, which is much quicker to copy than a long list. */
type SentBuyer = Omit<SheetBuyer, 'values'> & { readonly values: string };

/** A sheet as it is sent: `null` stands for a buyer whose row is as in the sheet before. */
export type SheetUpdate = Omit<Sheet, 'buyers'> & { readonly buyers: readonly (SentBuyer | null)[] };

/** The latest result, while it still belongs to the market shown. */
export interface Outcome {
  readonly summary: string;
  readonly items: readonly {
    /** As a cell would take it, for copying. Absent if the item is withheld. */
    readonly price?: string;
    /** The price as people read it. */
    readonly label: string;
    readonly reason: string;
    readonly winners: readonly number[];
    /** In a market with counts: how many people of each winner get a copy. */
    readonly counts?: readonly number[];
  }[];
}

/** Requests are carried out one at a time, in order. Each gets one `reply`. */
export type Request =
  | { readonly kind: 'edit'; readonly action: Action }
  | { readonly kind: 'undo' | 'redo' | 'solve' }
  | { readonly kind: 'show-text'; readonly offset: number };

export type ViewMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'request'; readonly request: Request }
  /** Answers `commit`, after the request that holds the draft. */
  | { readonly kind: 'committed' };

export type HostMessage =
  /** With `reply`, the sheet is the answer to the oldest open request. */
  | {
      readonly kind: 'sheet';
      readonly sheet: SheetUpdate;
      readonly outcome?: Outcome;
      readonly reply?: { readonly refusal?: string };
    }
  /** The document is about to be saved: send the cell being edited. */
  | { readonly kind: 'commit' }
  | { readonly kind: 'delete-selected'; readonly list: 'buyer' | 'item' };
