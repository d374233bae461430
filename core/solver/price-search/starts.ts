import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { AllowedPrices, PriceList } from '../model/allowed-prices';

/** At most this many buyers are looked at. */
const SAMPLE = 2000;

/** Prices to climb from: each item's best if it were sold alone, and today's. */
export function startingPrices(market: Market, allowed: AllowedPrices): PriceList[] {
  const { items, buyers, low } = market;
  const stride = Math.ceil(buyers.length / SAMPLE);
  const sample = [...buyers.keys()].filter((buyer) => buyer % stride === 0);
  const alone = items.map(({ stock }, item) => {
    const value = (buyer: number): number => low[buyer * items.length + item];
    let [best, bestProfit, people] = [Infinity, 0, 0];
    for (const buyer of sample.toSorted((a, b) => value(b) - value(a))) {
      people += stride * (buyers[buyer].count ?? 1);
      const profit = Math.min(people, stock) * (value(buyer) - allowed.costs[item]);
      if (profit > bestProfit) [best, bestProfit] = [value(buyer), profit];
    }
    return best;
  });
  const today = todaysPrices(market);
  return (today ? [alone, today] : [alone]).map((prices) => allowed.nearest(prices));
}

/** Today's prices, unless none of the seller's items has one. */
export function todaysPrices({ items }: Market): Prices | undefined {
  const priced = items.some(({ price, competitor }) => price !== undefined && !competitor);
  return priced ? items.map(({ price }) => price ?? null) : undefined;
}
