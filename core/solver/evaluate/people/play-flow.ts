import { takenAt } from '../choice';
import type { Run } from '../run';
import type { PostedPrices } from './posted-prices';
import type { SalesFlow } from './sales-flow';

/**
 * A real run in which `buyers` get, as nearly as they can, the bundles that the flow reserves for them.
 * A buyer who prefers a reserved copy lets its holder go first; buyers who wait for each other trade.
 * When every demand is 1, the run earns no more than the flow.
 */
export function playFlow({ offer, holders, bundles }: SalesFlow, buyers: readonly number[]): Run {
  const stock = offer.market.items.map((item) => item.stock);
  const reserved = holders.map((list) => list.length);
  const called = new Set<number>();
  /** For each item, how many of its holders are known to have been called. */
  const passed = stock.map(() => 0);
  const arrivals: Run['arrivals'][number][] = [];
  let profit = 0;

  const holderToWaitFor = (item: number): number | undefined => {
    if (reserved[item] < stock[item]) return undefined;
    while (called.has(holders[item][passed[item]])) passed[item]++;
    return holders[item].at(passed[item]);
  };
  for (const first of buyers) {
    if (called.has(first)) continue;
    called.add(first);
    for (const waiting = [first]; waiting.length > 0;) {
      const buyer = waiting[waiting.length - 1];
      const own = new Set(bundles[buyer]);
      const items = choose(offer, buyer, own, stock);
      let holder: number | undefined;
      for (const item of items) if (!own.has(item)) holder ??= holderToWaitFor(item);
      if (holder !== undefined) {
        called.add(holder);
        waiting.push(holder);
        continue;
      }
      for (const item of own) reserved[item]--;
      for (const item of items) [stock[item], profit] = [stock[item] - 1, profit + offer.margin[item]];
      arrivals.push({ buyer, items });
      waiting.pop();
    }
  }
  return { profit, arrivals };
}

/** What a buyer takes who values `own` high and all else low. Ties go to `own`. */
function choose(
  offer: PostedPrices,
  buyer: number,
  own: ReadonlySet<number>,
  stock: readonly number[],
): number[] {
  const { demand } = offer.market.buyers[buyer];
  const surplus = (item: number): number =>
    own.has(item) ? offer.highSurplus(buyer, item) : offer.lowSurplus(buyer, item);
  const options = [...own].filter((item) => stock[item] > 0);
  let others = 0;
  for (const item of offer.sureItems[buyer]) {
    if (stock[item] === 0 || own.has(item)) continue;
    options.push(item);
    if (++others === demand) break;
  }
  return takenAt(options, surplus, demand);
}
