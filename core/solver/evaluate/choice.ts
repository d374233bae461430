// A buyer's choice. They take the items of greatest surplus that are in stock, up to their demand, and none with a surplus
// below 0. Ties go the seller's way in a plan. At posted prices they go against the seller, but a surplus of 0 sells.
// `takenAt` is that rule, and the rest is what follows from it for ranges of values and of prices.
import type { Ticks } from '../../market/amount';
import type { Layer } from '../model/problem';
import type { Ranges } from '../model/ranges';

/** What a buyer takes of `items` at known values, best first. Of equals, the one that is listed first wins. */
export function takenAt(
  items: readonly number[],
  surplus: (item: number) => Ticks,
  demand: number,
): number[] {
  if (demand > 1) {
    return items
      .filter((item) => surplus(item) >= 0)
      .sort((a, b) => surplus(b) - surplus(a))
      .slice(0, demand);
  }
  let best = -1;
  let toBeat = -1;
  for (const item of items) {
    if (surplus(item) <= toBeat) continue;
    best = item;
    toBeat = surplus(item);
  }
  return best < 0 ? [] : [best];
}

/**
 * For a buyer whose values start at `row`: the most by which the price of an item that they take may exceed
 * that of one that they pass over, at `taken * size + passed`. The origin stands for taking nothing, which
 * with `zeroSells` loses a tie.
 */
export function leadsOf(
  layers: readonly Layer[],
  row: number,
  size: number,
  zeroSells: boolean,
): Float64Array {
  const origin = size - 1;
  const leads = new Float64Array(size * size).fill(Infinity);
  for (const { own, other } of layers) {
    for (let taken = 0; taken < size; taken++) {
      const value = taken < origin ? own[row + taken] : -Number(zeroSells);
      for (let passed = 0; passed < size; passed++) {
        const lead = value - (passed < origin ? other[row + passed] : 0);
        if (passed !== taken) leads[taken * size + passed] = Math.min(leads[taken * size + passed], lead);
      }
    }
  }
  return leads;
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

/** Given ranges of surplus: a buyer may take an item unless `demand` others surely beat it, and must unless that many may match it. */
export function forEachPossible(
  { own: high, other: low }: Layer,
  demand: number,
  visit: (item: number, always: boolean) => void,
): void {
  const [toMatch, toBeat] = [greatest(low, demand), greatest(high, demand + 1)];
  for (let item = 0; item < high.length; item++) {
    if (high[item] >= Math.max(0, toMatch)) visit(item, low[item] >= 0 && low[item] > toBeat);
  }
}

/** The `rank`-th greatest, or -Infinity. */
function greatest(list: Float64Array, rank: number): number {
  if (rank > 2) return list.toSorted().at(-rank) ?? -Infinity;
  let first = -Infinity;
  let second = -Infinity;
  for (let at = 0; at < list.length; at++) {
    if (list[at] > second) second = list[at] > first ? first : list[at];
    if (list[at] > first) first = list[at];
  }
  return rank === 1 ? first : second;
}
