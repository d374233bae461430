import type { Ticks } from '../../market/amount';
import { type Domain, NEVER } from '../model/domain';
import { Heap } from '../support/heap';

const ROUNDS = 400;
/** The step is halved after this many rounds without a lower bound. */
const PATIENCE = 20;

/**
 * Ever lower bounds on profit that respect one price for all copies of an item, and ignore envy. It is a
 * Lagrangian relaxation of demand: each sale pays a toll for its buyer, and each item then finds its best
 * price alone. Subgradient steps aim the tolls at `found`. Tolls are whole ticks, so each bound is exact.
 */
export function* onePriceBounds(domain: Domain, found: Ticks): Generator<Ticks> {
  const { buyers, items, demand } = domain.problem;
  const bids = Array.from({ length: items }, (): number[] => []);
  for (let arc = 0; arc < domain.arcs; arc++)
    if (domain.held[arc] !== NEVER) bids[domain.item[arc]].push(arc);
  for (const arcs of bids) arcs.sort((a, b) => domain.most[b] - domain.most[a]);
  const [exact, tolls, excess] = [0, 0, 0].map(() => new Float64Array(buyers));
  const heap = new Heap();

  for (let round = 0, least = Infinity, idle = 0, step = 1; round < ROUNDS; round++) {
    let bound = 0;
    demand.forEach((wanted, buyer) => {
      bound += wanted * (tolls[buyer] = Math.round(exact[buyer]));
      excess[buyer] = -wanted;
    });
    bids.forEach((arcs, item) => {
      const best = bestOnePrice(domain, item, arcs, tolls, heap);
      bound += best.profit;
      bestOnePrice(domain, item, arcs.slice(0, best.bidders), tolls, heap);
      while (heap.size > 0) excess[heap.pop()]++;
    });
    if (bound < least) [least, idle] = [bound, 0];
    else if (++idle % PATIENCE === 0) step /= 2;
    if (Number.isSafeInteger(least)) yield least;
    const length = excess.reduce(
      (sum, sales, buyer) => sum + (sales > 0 || exact[buyer] > 0 ? sales * sales : 0),
      0,
    );
    if (length === 0) return;
    excess.forEach(
      (sales, buyer) =>
        (exact[buyer] = Math.max(0, exact[buyer] + (step * sales * (bound - found)) / length)),
    );
  }
}

/** Lowers an item's price through `arcs`, with its buyers of least toll in the heap, and returns the best stop. */
function bestOnePrice(
  { most, buyer, problem }: Domain,
  item: number,
  arcs: readonly number[],
  tolls: Float64Array,
  heap: Heap,
): { profit: Ticks; bidders: number } {
  const best = { profit: 0, bidders: 0 };
  let paid = 0;
  heap.size = 0;
  for (let at = 0; at < arcs.length; at++) {
    const margin = most[arcs[at]] - problem.allowed.costs[item];
    paid += tolls[buyer[arcs[at]]];
    heap.push(-tolls[buyer[arcs[at]]], buyer[arcs[at]]);
    while (heap.size > problem.stock[item] || -heap.leastKey > margin) paid -= tolls[heap.pop()];
    const profit = heap.size * margin - paid;
    if (profit > best.profit) [best.profit, best.bidders] = [profit, at + 1];
  }
  return best;
}
