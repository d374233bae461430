import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import { takenAt } from '../../evaluate/choice';
import { pricesIfPassed } from '../../evaluate/rationing';
import { AllowedPrices, marginsAt } from '../../model/allowed-prices';
import { unitsOf } from '../../results/witness';
import type { HindsightPlan } from './engine';

const MOST_LISTED = 2000;

/** Hindsight's best plan for each allocation, if those are few enough to list. */
export function allPlans(market: Market): (HindsightPlan | undefined)[] | undefined {
  const { items, buyers, low } = market;
  const allowed = new AllowedPrices(market, 'open');
  let allocations: number[][] = [[]];
  for (const pair of low.keys()) {
    const [buyer, item] = [Math.floor(pair / items.length), pair % items.length];
    const hasRoom = (pairs: number[]): boolean =>
      pairs.filter((other) => other >= buyer * items.length).length < buyers[buyer].demand &&
      pairs.filter((other) => other % items.length === item).length < items[item].stock;
    if (market.high[pair] < allowed.lowest[item]) continue;
    allocations = allocations.flatMap((pairs) => (hasRoom(pairs) ? [pairs, [...pairs, pair]] : [pairs]));
    if (allocations.length > MOST_LISTED) return undefined;
  }
  return allocations.map((pairs) => settled(market, greatestPrices(market, allowed, pairs), pairs));
}

/** Each price has a limit that rises with the others, so lowering them from the top finds the greatest, if any exist. */
function greatestPrices(market: Market, allowed: AllowedPrices, pairs: readonly number[]): Float64Array {
  const { items, low, high } = market;
  const units = unitsOf(market, [{ items: pairs.map((pair) => pair % items.length) }]);
  let prices: Float64Array = allowed.highest.slice();
  // A limit passes through each item at most once, and starts again when an item leaves its `max`.
  for (let round = 0; round < allowed.size ** 2; round++) {
    const [before, ifPassed] = [prices.slice(), pricesIfPassed(market, prices, units)];
    for (const pair of pairs) {
      const row = pair - (pair % items.length);
      const others = items.map((_, other) =>
        pairs.includes(row + other) ? 0 : low[row + other] - ifPassed[other],
      );
      prices[pair - row] = Math.min(prices[pair - row], high[pair] - Math.max(0, ...others));
    }
    prices = allowed.nearest(prices);
    if (prices.every((price, item) => price === before[item])) break;
  }
  return prices;
}

/**
 * The plan with every item on offer that must be, after all have moved to what they prefer of the stock that is left.
 * Undefined if someone then has more envy than rationing allows.
 */
export function settled(
  market: Market,
  wanted: ArrayLike<Ticks | null>,
  pairs: Iterable<number>,
): HindsightPlan | undefined {
  const { items, buyers, low, high } = market;
  const allowed = new AllowedPrices(market, 'open');
  const prices = allowed.nearest(wanted);
  const sales = buyers.map((_, buyer) => ({ buyer, items: [] as number[] }));
  const values = low.slice();
  for (const pair of pairs) {
    sales[Math.floor(pair / items.length)].items.push(pair % items.length);
    values[pair] = high[pair];
  }
  const units = unitsOf(market, sales);

  const margins = marginsAt(allowed.costs, prices);
  const byMargin = [...items.keys()].sort((a, b) => margins[b] - margins[a]);

  /** A better bundle, if the buyer has one where what they do not hold costs `others`. With `ties`, also for the seller. */
  const improved = (buyer: number, others: Float64Array, ties = false): number[] | undefined => {
    const held = sales[buyer].items;
    const surplus = (item: number): Ticks =>
      values[buyer * items.length + item] - (held.includes(item) ? prices : others)[item];
    const best = takenAt(byMargin, surplus, buyers[buyer].demand);
    const gain = (of: (item: number) => Ticks): Ticks =>
      best.reduce((sum, item) => sum + of(item), 0) - held.reduce((sum, item) => sum + of(item), 0);
    const isBetter = gain(surplus) > 0 || (ties && gain(surplus) === 0 && gain((item) => margins[item]) > 0);
    return isBetter ? best.sort((a, b) => a - b) : undefined;
  };

  const inStock = prices.slice();
  const sell = (bundle: readonly number[], copies: number): void => {
    for (const item of bundle)
      inStock[item] = (units[item] += copies) < items[item].stock ? prices[item] : Infinity;
  };
  sell([...items.keys()], 0);
  // Those who want an item come before those who do not mind.
  for (const ties of [false, true]) {
    for (let moved = true; moved;) {
      moved = false;
      for (const sale of sales) {
        for (let next; (next = improved(sale.buyer, inStock, ties)); moved = true) {
          sell(sale.items, -1);
          sell((sale.items = next), 1);
        }
      }
    }
  }
  const ifPassed = pricesIfPassed(market, prices, units);
  return sales.some(({ buyer }) => improved(buyer, ifPassed))
    ? undefined
    : { prices: allowed.toPrices(prices), sales };
}
