import type { Ticks } from './amount';
import type { Prices } from './plan';

export const CONFIDENCE = 0.9;
/** With fewer, nothing shows how respondents differ. */
export const FEWEST_RESPONDENTS = 2;

export interface Range {
  readonly low: Ticks;
  readonly high: Ticks;
}

/** An estimate, and its interval at `CONFIDENCE`. Unlike every other figure, it is neither exact nor a bound. */
export interface Interval extends Range {
  readonly estimate: Ticks;
}

/** The prices that are chosen on each resample of `size` respondents. */
export interface Refits {
  readonly size: number;
  readonly prices: readonly Prices[];
}

/** What prices would guarantee from as many new customers as a sample stands for. */
export interface Estimate {
  readonly profit: Interval;
  /** Over the prices to compare with. */
  readonly gain?: Interval;
  /** Absent for prices that were given. */
  readonly refits?: Refits;
  /** Of solved prices: where each mostly lies over the resamples, or null if its item is never sold. */
  readonly ranges?: readonly (Range | null)[];
}

/** An estimate, or why there is none yet, or none at all. */
export type Estimated = Estimate | 'pending' | 'out of time';

/** An estimate's prices, in ticks that are `factor` times finer. */
export function finerEstimate(
  { refits, ranges }: Estimate,
  factor: number,
): Pick<Estimate, 'refits' | 'ranges'> {
  return {
    refits: refits && {
      ...refits,
      prices: refits.prices.map((each) => each.map((price) => price && price * factor)),
    },
    ranges: ranges?.map((range) => range && { low: range.low * factor, high: range.high * factor }),
  };
}
