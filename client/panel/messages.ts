import type { Goal, Model } from '../../core/market/market';
import type { Method } from '../../core/market/result';
import type { ComparisonEntry } from '../../core/market/study';
import type { Section } from '../../core/report/blocks';
import type { Comparison } from '../../core/report/comparison';
import type { Offer } from '../../core/report/note';
import type { Report } from '../../core/report/report';
import type { Name } from '../../core/report/sentence';

/** From the extension host to the panel: the parts of its view that have changed. Null takes one away. */
export interface HostMessage {
  readonly status: StatusView;
  readonly result?: ResultView | null;
  /** The best prices of a long run, which stand in for the result until it ends. */
  readonly soFar: Report | null;
  readonly lists?: ListsView | null;
  readonly narrowing?: StudyView<Section> | null;
  readonly comparison?: StudyView<Comparison> | null;
}

/** From the panel to the extension host. Nothing is sent to a panel until it is `ready`. */
export type PanelMessage =
  | { readonly type: 'ready' }
  | ({ readonly type: 'solve' } & Chosen)
  | {
      readonly type: 'repeat' | 'evaluate' | 'compare' | 'narrow' | 'cancel' | 'show-report';
    }
  | { readonly type: 'show-compared'; readonly subject: ComparisonEntry['subject'] }
  /** `list` is the title of a price list; by default the one on show. */
  | { readonly type: 'export'; readonly what: Export; readonly list?: string }
  | { readonly type: 'write-prices'; readonly list?: string }
  | { readonly type: 'show-list' | 'discard-list'; readonly list: string }
  /** Locks or frees one price, or locks all that were changed, and solves for the rest. */
  | { readonly type: 'lock'; readonly item?: number }
  | { readonly type: 'reveal'; readonly name: Name }
  | { readonly type: 'accept'; readonly offer: Offer }
  | { readonly type: 'try'; readonly change: PriceChange }
  | { readonly type: 'go-back' };

/** A price as it was typed, a place on its curve in the file's own units, or some notches up or down. */
export type PriceChange = { readonly item: number } & (
  { readonly text: string } | { readonly near: number } | { readonly notches: number }
);

/** Items' names, each with its price as a file has it, or nothing if it is withheld. */
export type NamedPrices = readonly (readonly [name: string, price: string])[];

export interface Chosen {
  readonly model?: Model;
  readonly goal?: Goal;
  readonly method?: Method;
  /** Prices that an open solve must keep. */
  readonly locks?: NamedPrices;
}

/** The end of an export command's name. */
export type Export = 'Prices' | 'Report' | 'Result' | 'Valuations' | 'Lp';

/** What the editor keeps of a panel when its window is closed or reloaded: enough to work it out again. */
export interface PanelState extends Chosen {
  readonly uri: string;
  readonly request: 'solve' | 'evaluate' | 'compare';
}

export interface StatusView {
  readonly state: PanelState;
  readonly fileName: string;
  /** What Solve would use. */
  readonly chosen: Chosen;
  /** The models and goals that do not apply to the market, with the cause. */
  readonly obstacles: Partial<Record<Model | Goal, string>>;
  /** Whether the text has changed since what is shown was computed. */
  readonly stale: boolean;
  /** Whether a run for the changed text is about to start by itself. */
  readonly following: boolean;
  /** Why the latest run did not end as it should. */
  readonly notice?: string;
  /** Why the text last typed for a price is none. */
  readonly refusal?: { readonly item: number; readonly message: string };
  readonly activity?: Activity;
}

/** A run that is under way. */
interface Activity {
  readonly kind: 'solve' | 'evaluate' | 'compare' | 'narrow';
  readonly text: string;
}

export interface ResultView {
  readonly report: Report;
  /** Whether the prices shown are being tried in place of the result's. */
  readonly isTrial: boolean;
  /** Whether the prices shown differ from those in the file. */
  readonly hasNewPrices: boolean;
  /** Whether prices have been written since, so that the report's "today" is from before that. */
  readonly isRepriced: boolean;
  /** Whether the file has prices of its own that this result does not evaluate. */
  readonly canEvaluate: boolean;
  /** Whether any value is uncertain, so that there is something to narrow. */
  readonly canNarrow: boolean;
}

export interface ListsView {
  readonly section: Section;
  /** For each of its columns. */
  readonly lists: readonly {
    readonly title: string;
    readonly isShown: boolean;
    readonly isInFile: boolean;
    readonly isKept: boolean;
  }[];
}

export interface StudyView<Content> {
  readonly content: Content;
  /** False while the study runs, and if it was stopped. */
  readonly complete: boolean;
}
