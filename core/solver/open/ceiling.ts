import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Deadline } from '../deadline';
import { matchByWeight } from '../matching';
import { shapeOf, type Pair } from '../problem';

/**
 * Matches buyers to items at their lowest values; `pairs` is empty if time runs out. Nobody pays more than
 * their value, so no prices guarantee more than the best matching of any one scenario: the `ceiling`.
 */
export function matchLowValues(
  market: Market,
  deadline: Deadline,
): { pairs: readonly Pair[]; ceiling: Ticks } {
  const shape = shapeOf(market);
  const lowest = matchByWeight(shape, market.low, deadline);
  const matchings =
    market.scenarios.length > 0
      ? market.scenarios.map(({ values }) => matchByWeight(shape, values, deadline))
      : [lowest];
  const ceiling = matchings.reduce(
    (least, matching) => Math.min(least, matching?.weight ?? Infinity),
    Infinity,
  );
  return { pairs: lowest?.pairs ?? [], ceiling };
}
