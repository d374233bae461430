import type { Ticks } from '../../../market/amount';
import type { Values } from '../../../market/market';
import type { PriceList } from '../../model/allowed-prices';
import type { Ranges } from '../../model/ranges';

/**
 * One thing that a buyer with a demand of 1 may do: take `item`, or with the origin nothing. It is open to
 * them while `own` less its price is at least each other item's `other` value less that one's price, and
 * while its price exceeds that of `versus` by at most `lead`. It pays the item's price plus `offset`.
 */
export interface Option {
  readonly item: number;
  readonly own: Ticks;
  readonly offset: Ticks;
  readonly versus: number;
  readonly lead: Ticks;
}

/** An option that also needs the buyer to take `versus` at other prices, where it is worth `needed` or more. */
export interface PairedOption extends Option {
  readonly needed: Ticks;
}

/** A buyer's options at one price list. With `zeroSells` they pass only if every surplus is below 0. */
export function plainOptions(
  items: readonly number[],
  own: Values,
  costs: Float64Array,
  zeroSells: boolean,
): Option[] {
  const origin = costs.length - 1;
  return items.map((item) => ({
    item,
    own: item < origin ? own[item] : -Number(zeroSells),
    offset: -costs[item],
    versus: item,
    lead: Infinity,
  }));
}

/**
 * A buyer's options at one price list, for each choice `versus` that the same values may lead to at `fixed`
 * prices. An option pays the margin on its item less the margin on that choice. One of the two lists is
 * ours, where a surplus of zero is a sale, and the other is hindsight's.
 *
 * Every other value is best left at its low end. The value of `item` is then as high as it can be while
 * `versus` still wins at the fixed prices, and the value of `versus` as low. Undefined if there are over `most`.
 */
export function pairedOptions(
  items: readonly number[],
  { low, high }: Ranges,
  costs: Float64Array,
  fixed: PriceList,
  fixedList: 'ours' | 'hindsight',
  most: number,
): PairedOption[] | undefined {
  const origin = costs.length - 1;
  let bestItem = -Infinity;
  for (let item = 0; item < origin; item++) bestItem = Math.max(bestItem, low[item] - fixed[item]);
  const options: PairedOption[] = [];
  for (let versus = 0; versus <= origin; versus++) {
    const fixedEdge = Number(versus === origin && fixedList === 'ours');
    const needed = fixed[versus] + Math.max(0, bestItem + fixedEdge);
    const versusHigh = versus < origin ? high[versus] : 0;
    if (needed > versusHigh) continue;
    if (options.length + items.length - 1 > most) return undefined;
    const margin = fixed[versus] - costs[versus];
    for (const item of items) {
      const edge = Number(item === origin && fixedList === 'hindsight');
      const apart = item === versus ? Infinity : fixed[item] - fixed[versus] - fixedEdge;
      const own = Math.min(item < origin ? high[item] : 0, versusHigh + apart) - edge;
      const lead = item === versus ? Infinity : Math.min(own - needed, apart - edge);
      const implied = lead >= own - (versus < origin ? low[versus] : 0);
      options.push({
        item,
        own,
        offset: -costs[item] - margin,
        versus,
        lead: implied ? Infinity : lead,
        needed,
      });
    }
  }
  return options;
}
