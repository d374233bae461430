import type { Model } from '../../core/market/market';
import type { Method } from '../../core/market/result';
import type { BoundsChart } from '../../core/report/bounds';
import type { ComparisonColumn } from '../../core/report/comparison';
import type { IntervalChart } from '../../core/report/intervals';
import type { Narrowing } from '../../core/report/narrowing';
import type { Report } from '../../core/report/report';
import type { Name } from '../../core/report/sentence';

/** From the extension host to the panel. Each replaces one part of the page. */
export type HostMessage =
  | { readonly type: 'status'; readonly status: StatusView }
  | { readonly type: 'result'; readonly result?: ResultView }
  | { readonly type: 'narrowing'; readonly narrowing?: StudyView<Narrowing> }
  | { readonly type: 'comparison'; readonly comparison?: StudyView<readonly ComparisonColumn[]> };

/** From the panel to the extension host. Nothing is sent to a panel until it is `ready`. */
export type PanelMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'solve'; readonly model?: Model; readonly method?: Method }
  | { readonly type: 'repeat' | 'evaluate' | 'compare' | 'narrow' | 'cancel' | 'write-prices' }
  | { readonly type: 'show-compared'; readonly subject: ComparisonColumn['subject'] }
  | { readonly type: 'export'; readonly what: Export }
  | { readonly type: 'reveal'; readonly name: Name };

/** The end of an export command's name. */
export type Export = 'Prices' | 'Report' | 'Result' | 'Valuations' | 'Lp';

/** What the editor keeps of a panel when its window is closed or reloaded: enough to work it out again. */
export interface PanelState {
  readonly uri: string;
  readonly request: 'solve' | 'evaluate' | 'compare';
  readonly model?: Model;
  readonly method?: Method;
}

export interface StatusView {
  readonly state: PanelState;
  readonly fileName: string;
  readonly model?: Model;
  readonly method: Method;
  /** The models that do not apply to the market, with the cause. */
  readonly obstacles: Partial<Record<Model, string>>;
  /** Whether the text has changed since what is shown was computed. */
  readonly stale: boolean;
  /** Why the latest run did not end as it should. */
  readonly notice?: string;
  readonly activity?: Activity;
}

/** A run that is under way. */
interface Activity {
  readonly kind: 'solve' | 'evaluate' | 'compare' | 'narrow';
  readonly text: string;
  readonly bounds?: BoundsChart;
}

export interface ResultView {
  readonly report: Report;
  /** One for each item. */
  readonly intervals: readonly IntervalChart[];
  readonly bounds?: BoundsChart;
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
