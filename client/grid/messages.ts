import type { PackedSheet } from '../../core/grid/sheet';
import type { Action } from '../../core/language/edits/action';

/** A sheet as it is sent: `null` stands for a buyer whose row is as in the sheet before. */
export type SheetUpdate = Omit<PackedSheet, 'buyers'> & { readonly buyers: readonly (string | null)[] };

/** Leaves out the rows that the view already has. */
export function sheetUpdate(sheet: PackedSheet, sent: readonly string[]): SheetUpdate {
  return { ...sheet, buyers: sheet.buyers.map((row, index) => (row === sent[index] ? null : row)) };
}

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
