import type { Ticks } from '../../market/amount';
import type { Market, Values } from '../../market/market';

/** One buyer's values. */
export interface Ranges {
  readonly low: Values;
  readonly high: Values;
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
