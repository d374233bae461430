import type { Random } from '../../../market/random';
import type { PriceList } from '../../model/allowed-prices';
import { type Catalogue, NOTHING, type Way } from './catalogue';
import type { Decomposition } from './decomposition';

/** Ways that contradict each other would lower prices for ever. */
const MOST_PASSES = 40;

/**
 * Two price lists from the multipliers. One item after another is fixed to its best cell, given those before. The first
 * list has the tops of those cells, and the second the highest prices at which the buyers keep the ways that they then choose.
 */
export function roundedPrices(decomposition: Decomposition, random: Random): PriceList[] {
  const { catalogue, node, options } = decomposition;
  const tops = catalogue.allowed.highest.slice();
  const ways = decomposition.tentatively(() => {
    for (const item of breadthFirst(catalogue, random)) {
      const { top } = node.cells[item];
      const total = decomposition.curvesOf(item);
      const best = top.reduce((most, _, cell) => (total[cell] >= total[most] ? cell : most), 0);
      decomposition.fix(item, best);
      tops[item] = top[best];
    }
    return catalogue.factors.map(({ ways }, factor) =>
      ways.at(options.way[decomposition.bestOption(factor)]),
    );
  });
  decomposition.spend(3);
  return [tops, highestFor(catalogue, ways)].map((prices) => catalogue.allowed.nearest(prices));
}

/** Fixing neighbours in turn keeps their cells in agreement. */
function breadthFirst({ neighbours }: Catalogue, random: Random): Set<number> {
  const starts = [...neighbours.keys()];
  random.shuffle(starts);
  const order = new Set<number>();
  for (const start of starts) {
    const queue = order.has(start) ? [] : [start];
    order.add(start);
    for (const item of queue) {
      for (const other of neighbours[item].filter((each) => !order.has(each))) {
        order.add(other);
        queue.push(other);
      }
    }
  }
  return order;
}

/** Shortest paths: every price starts at its highest, and falls as far as the ways need. */
function highestFor({ allowed, factors }: Catalogue, ways: readonly (Way | undefined)[]): PriceList {
  const prices = allowed.highest.map((price, item) =>
    allowed.withholds(allowed.highest, item) ? Infinity : price,
  );
  for (let pass = 0, fell = true; fell && pass < MOST_PASSES; pass++) {
    fell = false;
    for (let factor = 0; factor < ways.length; factor++) {
      const [way, { items, count }] = [ways[factor], factors[factor]];
      // A rule holds of an item that nobody takes, once it is withheld.
      if (!way || way.slot === NOTHING || (count === 0 && prices[items[way.slot]] === Infinity)) continue;
      const item = items[way.slot];
      const most = items.reduce(
        (least, other, at) => Math.min(least, prices[other] + way.leads[at]),
        way.cap,
      );
      const price = Math.max(allowed.lowest[item], allowed.stepDown(most));
      if (price < prices[item]) [prices[item], fell] = [price, true];
    }
  }
  return prices;
}
