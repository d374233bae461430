import type { Ticks } from '../../../market/amount';
import type { Guarantee } from '../guarantee/guarantee';

/** The incumbent that every search for open prices tries to beat. */
export interface BestPrices {
  readonly best: Guarantee;
  /** Proven: no prices guarantee more. */
  upperBound: Ticks;
  /** Keeps a guarantee that is better, or closer for the same prices. */
  consider(guarantee: Guarantee): void;
}
