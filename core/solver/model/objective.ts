import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Pair, PricedAllocation } from './problem';

/** An amount that depends on the allocation: a constant, plus a bonus for each listed pair in it. */
export interface Adjustment {
  readonly constant: Ticks;
  readonly bonus: ReadonlyMap<Pair, Ticks>;
}

/** What a search maximises: profit plus the least of one or more adjustments. */
export type Objective = readonly Adjustment[];

export const PROFIT: Objective = [{ constant: 0, bonus: new Map() }];

function adjustmentAt({ constant, bonus }: Adjustment, pairs: readonly Pair[]): Ticks {
  return bonus.size === 0 ? constant : pairs.reduce((sum, pair) => sum + (bonus.get(pair) ?? 0), constant);
}

export function valueOf(objective: Objective, allocation: PricedAllocation): Ticks {
  return (
    allocation.profit + Math.min(...objective.map((adjustment) => adjustmentAt(adjustment, allocation.pairs)))
  );
}

/** Each uncertain pair's width: what its holder may pay above the listed price under `indexed`. */
export function widthsOf({ low, high }: Market, pairs: readonly Pair[], sign: 1 | -1): Map<Pair, Ticks> {
  const uncertain = pairs.filter((pair) => high[pair] > low[pair]);
  return new Map(uncertain.map((pair) => [pair, sign * (high[pair] - low[pair])]));
}
