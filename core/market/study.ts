import type { Ticks } from './amount';
import type { Model } from './market';
import type { Result } from './result';

/** One column of a comparison: a selling model's result, or today's prices in an open market. */
export type ComparisonEntry = { readonly subject: Model | 'today' } & (
  { readonly result: Result } | { readonly obstacle: string }
);

/** The figures of a market whose intervals have all shrunk towards their midpoints. */
export interface NarrowingPoint {
  /** The share of each interval's width that is left, from 100 down to 0. */
  readonly widthPercent: number;
  readonly revenue: Ticks;
  readonly regret: Ticks;
  readonly regretIsExact: boolean;
  readonly proven: boolean;
}
