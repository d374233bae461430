import type { Market } from '../../market/market';
import { Deadline } from '../support/deadline';
import { presolve } from '../model/presolve';
import { robustProblem } from '../model/problem';
import type { Domain } from '../model/domain';
import { NEVER } from '../model/domain';

const RIVALS_NAMED = 3;

/** An item that no robust plan sells. */
export interface UnsellableItem {
  readonly item: number;
  /** Its best bidder by lower bound, then the strongest rivals who might pay more than that. */
  readonly buyers: readonly number[];
}

/** The items that presolve proves unsellable within `seconds`. An item that nobody values is not one. */
export function unsellableItems(market: Market, seconds = Infinity): UnsellableItem[] {
  return unsellableIn(market, presolve(robustProblem(market), new Deadline(seconds)));
}

export function unsellableIn(market: Market, presolved: Domain): UnsellableItem[] {
  const everyone = market.buyers.map((_, buyer) => buyer);
  return market.items
    .map((_, item) => item)
    .filter((item) => presolved.offered[item] === NEVER)
    .map((item) => ({ item, buyers: topBidders(market, item, everyone) }))
    .filter(({ buyers }) => buyers.length > 1);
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
