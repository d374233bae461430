import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Deadline } from '../support/deadline';
import { matchByWeight } from '../model/matching';
import { shapeOf, type Pair } from '../model/problem';

/**
 * Matches buyers to items at their lowest values; `pairs` is empty if time runs out. Nobody pays more than
 * their value, so no prices guarantee more than the best matching of any one scenario: the upper bound.
 */
export function matchLowValues(
  market: Market,
  deadline: Deadline,
): { pairs: readonly Pair[]; upperBound: Ticks } {
  const shape = shapeOf(market);
  const lowest = matchByWeight(shape, market.low, deadline);
  const matchings =
    market.scenarios.length > 0
      ? market.scenarios.map(({ values }) => matchByWeight(shape, values, deadline))
      : [lowest];
  const upperBound = matchings.reduce(
    (least, matching) => Math.min(least, matching?.weight ?? Infinity),
    Infinity,
  );
  return { pairs: lowest?.pairs ?? [], upperBound };
}
