import type { Ticks } from '../../market/amount';
import type { Market, Values } from '../../market/market';

/** One buyer's values. */
export interface Ranges {
  readonly low: Values;
  readonly high: Values;
}

/**
 * Narrows one buyer's ranges, in place, to values at which `bundle` stays a best choice at `prices`: its items
 * keep at least some surplus, and the others get no more. That surplus is the least possible, which suits
 * a buyer who then buys nothing at other prices, or the greatest, which lets them want other items.
 */
export function keepChoice(
  { low, high }: Ranges,
  prices: ArrayLike<Ticks>,
  bundle: readonly number[],
  demand: number,
  end: 'least' | 'greatest',
): void {
  const taken = new Set(bundle);
  let [least, greatest] = [0, bundle.length < demand ? 0 : Infinity];
  for (let item = 0; item < low.length; item++) {
    if (taken.has(item)) greatest = Math.min(greatest, high[item] - prices[item]);
    else least = Math.max(least, low[item] - prices[item]);
  }
  const surplus = end === 'least' ? least : greatest;
  for (let item = 0; item < low.length; item++) {
    if (taken.has(item)) low[item] = Math.max(low[item], prices[item] + surplus);
    else high[item] = Math.min(high[item], prices[item] + surplus);
  }
}

/** The values of a buyer with narrowed ranges who takes `items`, where they are above the low ends `floor`. */
export function raisedValues(
  { low, high }: Ranges,
  items: readonly number[],
  floor: Values,
): [item: number, value: Ticks][] {
  const raised: [number, Ticks][] = [];
  for (let item = 0; item < low.length; item++) {
    const value = high[item] > low[item] && items.includes(item) ? high[item] : low[item];
    if (value > floor[item]) raised.push([item, value]);
  }
  return raised;
}

/** A view of one buyer's ranges. */
export function rangesOf({ low, high, items: { length } }: Market, buyer: number): Ranges {
  const [from, to] = [buyer * length, (buyer + 1) * length];
  return { low: low.subarray(from, to), high: high.subarray(from, to) };
}
