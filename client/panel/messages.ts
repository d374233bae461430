import type { Goal, Model } from '../../core/market/market';
import type { Method } from '../../core/market/result';
import type { ComparisonEntry } from '../../core/market/study';
import type { Plot, Section } from '../../core/report/blocks';
import type { Comparison } from '../../core/report/comparison';
import type { Offer } from '../../core/report/note';
import type { Report } from '../../core/report/report';
import type { Name } from '../../core/report/sentence';

/** From the extension host to the panel: the parts of its view that have changed. Null takes one away. */
export interface HostMessage {
  readonly status: StatusView;
  readonly result?: ResultView | null;
  readonly narrowing?: StudyView<Section> | null;
  readonly comparison?: StudyView<Comparison> | null;
}

/** From the panel to the extension host. Nothing is sent to a panel until it is `ready`. */
export type PanelMessage =
  | { readonly type: 'ready' }
  | ({ readonly type: 'solve' } & Chosen)
  | {
      readonly type: 'repeat' | 'evaluate' | 'compare' | 'narrow' | 'cancel' | 'write-prices' | 'show-report';
    }
  | { readonly type: 'show-compared'; readonly subject: ComparisonEntry['subject'] }
  | { readonly type: 'export'; readonly what: Export }
  | { readonly type: 'reveal'; readonly name: Name }
  | { readonly type: 'accept'; readonly offer: Offer['kind'] }
  | { readonly type: 'try'; readonly change: PriceChange }
  | { readonly type: 'go-back' };

/** A price as it was typed, a place on its curve in the file's own units, or some notches up or down. */
export type PriceChange = { readonly item: number } & (
  { readonly text: string } | { readonly near: number } | { readonly notches: number }
);

export interface Chosen {
  readonly model?: Model;
  readonly goal?: Goal;
  readonly method?: Method;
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
  readonly bounds?: Plot;
}

export interface ResultView {
  readonly report: Report;
  /** Whether the prices shown are being tried in place of the result's. */
  readonly isTrial: boolean;
  /** Whether the prices shown differ from those in the file. */
  readonly hasNewPrices: boolean;
  /** Whether the file has prices of its own that this result does not evaluate. */
  readonly canEvaluate: boolean;
  /** Whether any value is uncertain, so that there is something to narrow. */
  readonly canNarrow: boolean;
}

export interface StudyView<Content> {
  readonly content: Content;
  /** False while the study runs, and if it was stopped. */
  readonly complete: boolean;
}
