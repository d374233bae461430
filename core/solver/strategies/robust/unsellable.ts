import { LIMITS } from '../../../market/limits';
import { hasAmpleStock, type Market } from '../../../market/market';
import { hasCounts, writeOutCounts } from '../../model/groups';
import { Deadline } from '../../support/deadline';
import { presolve } from '../../model/presolve';
import { robustProblem } from '../../model/problem';
import type { Domain } from '../../model/domain';
import { NEVER } from '../../model/domain';

const RIVALS_NAMED = 3;

/** An item that no robust plan sells. */
export interface UnsellableItem {
  readonly item: number;
  /** Its best bidder by lower bound, then the strongest rivals who might pay more than that. */
  readonly buyers: readonly number[];
}

/** The items that presolve proves unsellable within `seconds`. An item that nobody values is not one. */
export function unsellableItems(market: Market, seconds = Infinity): UnsellableItem[] {
  const { market: people, lineOf } =
    hasAmpleStock(market) || !hasCounts(market) ? { market, lineOf: undefined } : writeOutCounts(market);
  if (people.buyers.length > LIMITS.buyers) return [];
  const found = unsellableIn(people, presolve(robustProblem(people), new Deadline(seconds)));
  return found.map(({ item, buyers }) => ({ item, buyers: buyers.map((buyer) => lineOf?.[buyer] ?? buyer) }));
}

/** Leaves out an item whose lowest price is the cause. */
export function unsellableIn(market: Market, presolved: Domain): UnsellableItem[] {
  const everyone = market.buyers.map((_, buyer) => buyer);
  const { lowest } = presolved.problem.allowed;
  return market.items
    .map((_, item) => item)
    .filter((item) => presolved.offered[item] === NEVER)
    .map((item) => ({ item, buyers: topBidders(market, item, everyone) }))
    .filter(
      ({ item, buyers }) =>
        buyers.length > 1 && market.low[buyers[0] * market.items.length + item] >= lowest[item],
    );
}

/** The best bidder among `buyers`, then their strongest rivals. Empty if none of them values the item. */
export function topBidders({ items, low, high }: Market, item: number, buyers: readonly number[]): number[] {
  const at = (buyer: number): number => buyer * items.length + item;
  let best = -1;
  for (const buyer of buyers) {
    if (high[at(buyer)] > 0 && (best < 0 || low[at(buyer)] > low[at(best)])) best = buyer;
  }
  if (best < 0) return [];
  const rivals = buyers.filter((buyer) => buyer !== best && high[at(buyer)] > low[at(best)]);
  return [best, ...rivals.sort((a, b) => high[at(b)] - high[at(a)]).slice(0, RIVALS_NAMED)];
}
