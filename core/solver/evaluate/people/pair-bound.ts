import type { Ticks } from '../../../market/amount';
import type { PostedPrices } from './posted-prices';
import type { Component } from './components';

/**
 * A guarantee that needs no search. Pair buyers with copies that they can surely afford. In each pair the
 * copy is sold, or the buyer has bought something that might be as good; a sale serves at most two pairs.
 */
export function pairBound(offer: PostedPrices, { buyers }: Component): Ticks {
  const paired = new Map<number, number>();
  let twice = 0;
  let dearest = 0;
  for (const buyer of buyers.toSorted((a, b) => offer.sureItems[a].length - offer.sureItems[b].length)) {
    const options = offer.possibleItems[buyer];
    let wanted = offer.market.buyers[buyer].demand;
    let cheapest = Infinity;
    let rank = 0;
    for (const item of offer.sureItems[buyer]) {
      const threshold = offer.lowSurplus(buyer, item);
      while (rank < options.length && offer.highSurplus(buyer, options[rank]) >= threshold) {
        cheapest = Math.min(cheapest, offer.margin[options[rank++]]);
      }
      const copies = paired.get(item) ?? 0;
      if (copies === offer.market.items[item].stock) continue;
      paired.set(item, copies + 1);
      twice += cheapest;
      dearest = Math.max(dearest, cheapest);
      if (--wanted === 0) break;
    }
  }
  return Math.max(dearest, Math.ceil(twice / 2));
}
