import type { Ticks } from '../../market/amount';
import { type Market, people } from '../../market/market';

/**
 * Under `open`, hindsight may ration an item that sells out, since a step or a `max` may keep its price from clearing
 * it. Those who go without are content if they would no longer take it one step higher, or if it can go no higher.
 * This is by how much they may prefer it to what they hold.
 */
export function envyAllowed({ items, step = 1 }: Market, item: number, price: Ticks): Ticks {
  return price + step > (items[item].max ?? Infinity) ? Infinity : step - 1;
}

/** The items that hindsight may ration at some price. */
export function rationedItems(market: Market): number[] {
  const everyone = people(market);
  return market.items.flatMap(({ stock, max = 0 }, item) =>
    stock < everyone && envyAllowed(market, item, max) > 0 ? [item] : [],
  );
}

/** The prices as they count for someone who goes without, once so many `units` are sold. */
export function pricesIfPassed(market: Market, prices: Float64Array, units: readonly number[]): Float64Array {
  return prices.map((price, item) =>
    item < units.length && units[item] >= market.items[item].stock
      ? price + envyAllowed(market, item, price)
      : price,
  );
}
