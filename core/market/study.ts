import type { Model } from './market';
import type { Result } from './result';

/** One column of a comparison: a selling model, today's prices, or the open model with the goal not asked for. */
export type ComparisonEntry = { readonly subject: Model | 'today' | 'other-goal' } & (
  { readonly result: Result } | { readonly obstacle: string }
);

/** The figures of a market whose intervals have all shrunk towards their midpoints. */
export interface NarrowingPoint extends Pick<
  Result,
  'revenue' | 'profit' | 'profitIsExact' | 'regret' | 'regretIsExact' | 'regretFound'
> {
  /** The share of each interval's width that is left, from 100 down to 0. */
  readonly widthPercent: number;
  readonly proven: boolean;
}
