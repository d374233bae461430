import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Plan, Prices } from '../../../market/plan';
import type { Budget } from '../../support/budget';
import { casesOf } from '../../model/scenarios';

/** Rounds of breaking ties; each can set off others. */
const ROUNDS = 12;

/** Price lists that fall as `depth` goes from 0 to 1. */
export type PriceFamily = (depth: number) => Prices;

/** Each item at the most that some buyer is sure to pay: a first answer that is quick at any size. */
export function topPrices({ items, low }: Market): Prices {
  const top = items.map(() => 0);
  for (let pair = 0; pair < low.length; pair++)
    top[pair % top.length] = Math.max(top[pair % top.length], low[pair]);
  return top.map((price) => price || null);
}

/** Families that look at each item's buyers alone: one flat price, and one number of sure buyers a copy. */
export function rankFamilies(market: Market): PriceFamily[] {
  const { items, buyers, low } = market;
  const columns = items.map((_, item) => {
    const column = new Float64Array(buyers.length);
    for (let buyer = 0; buyer < column.length; buyer++) column[buyer] = low[buyer * items.length + item];
    return falling(column);
  });
  // Every few values are enough to place a flat price.
  const stride = Math.ceil(low.length / 100_000);
  const all = falling(
    Float64Array.from(columns.flatMap((column) => [...column.filter((_, rank) => rank % stride === 0)])),
  );
  const fewest = Math.min(items.length, buyers.length);
  const flat: PriceFamily = (depth) => {
    const first = Math.min(all.length, Math.ceil(fewest / stride));
    const price = all[Math.round(first * (all.length / first) ** depth) - 1];
    // Up to the next lower bound, a rise loses no sure buyer.
    return columns.map((column) => column.findLast((value) => value >= price) ?? null);
  };
  const ranked: PriceFamily = (depth) =>
    columns.map((column, item) => {
      const first = Math.min(column.length, items[item].stock, Math.ceil(buyers.length / items.length));
      return first === 0 ? null : column[Math.round(first * (column.length / first) ** depth) - 1];
    });
  return [flat, ranked];
}

/**
 * A robust plan's prices, lowered until each holder prefers their item by a tick, since in an open sale
 * ties go against the seller.
 */
export function strictlyPreferred(market: Market, { holders, prices: start }: Plan, budget: Budget): Prices {
  const prices = start.map((price) => price ?? Infinity);
  const bundles = market.buyers.map((): number[] => []);
  holders.forEach((buyers, item) => buyers.forEach((buyer) => bundles[buyer].push(item)));
  const scenarios = casesOf(market);
  for (let round = 0, changed = true; round < ROUNDS && changed && !budget.exhausted; round++) {
    changed = false;
    for (const { low, high } of scenarios) {
      bundles.forEach((bundle, buyer) => {
        if (bundle.length === 0) return;
        const row = buyer * prices.length;
        const own = new Set(bundle);
        let temptation = -1;
        for (let item = 0; item < prices.length; item++) {
          const surplus = high[row + item] - prices[item];
          if (surplus > temptation && !own.has(item)) temptation = surplus;
        }
        if (bundle.length < market.buyers[buyer].demand && temptation >= 0) temptation = -1;
        for (const item of bundle) {
          const price: Ticks = Math.max(1, low[row + item] - temptation - 1);
          if (price < prices[item]) [prices[item], changed] = [price, true];
        }
      });
    }
    budget.spend(market.low.length * scenarios.length);
  }
  return prices.map((price) => (price === Infinity ? null : price));
}

/** The positive entries, greatest first. */
function falling(values: Float64Array): Float64Array {
  values.sort().reverse();
  return values.subarray(0, values.findLastIndex((value) => value > 0) + 1);
}
