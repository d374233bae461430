import { Random } from '../../market/random';
import type { PricedAllocation } from '../model/problem';
import type { PlanIncumbent } from './plan-incumbent';
import type { Domain } from '../model/domain';
import { ALWAYS, NEVER } from '../model/domain';
import { Propagator } from '../model/propagator';
import { BranchAndCut } from './branch-and-cut';

/** The work that one neighbourhood may take. Neighbourhoods grow while they are solved within it. */
const WORK = 1_000_000;
const FIRST_SIZE = 4;
/** A walk picks among this many of the best, favouring the first. */
const SHORTLIST = 6;

/** Improves the incumbent by solving for a few competing items at a time, with the rest left as they are. */
export class Neighbourhoods {
  private readonly random = new Random(1);
  private readonly propagator: Propagator;
  private readonly byItem: number[][];
  private readonly byBuyer: number[][];
  private size = FIRST_SIZE;

  constructor(
    private readonly incumbent: PlanIncumbent,
    private readonly root: Domain,
  ) {
    const { buyers, items } = root.problem;
    // Prices that are held still are not the highest that an allocation allows.
    this.propagator = new Propagator(root.problem, 'any prices');
    this.byItem = Array.from({ length: items }, () => []);
    this.byBuyer = Array.from({ length: buyers }, () => []);
    for (let arc = 0; arc < root.arcs; arc++) {
      if (root.held[arc] === NEVER) continue;
      this.byItem[root.item[arc]].push(arc);
      this.byBuyer[root.buyer[arc]].push(arc);
    }
  }

  /** Searches one neighbourhood, and returns the work that it took. */
  advance(): number {
    const { incumbent, propagator } = this;
    const domain = this.around(incumbent.best, this.competingItems(incumbent.best));
    if (!propagator.propagate(domain)) return 10 * this.root.arcs;
    const tree = new BranchAndCut(incumbent, domain.copy(), propagator);
    const work = tree.advance(WORK);
    const solved = tree.bound <= incumbent.value;
    this.size = Math.min(Math.max(2, this.size * (solved ? 1.05 : 0.85)), domain.problem.items);
    return work + 10 * this.root.arcs;
  }

  /** A random walk: from an item to one of its best bidders, and on to one of their best buys. */
  private competingItems({ prices }: PricedAllocation): Set<number> {
    const { root, random } = this;
    const { leastOwn, items } = root.problem;
    const surplus = (arc: number): number => {
      const price = prices[root.item[arc]];
      return leastOwn[root.pair(arc)] - (price < Infinity ? price : root.priceHigh[root.item[arc]]);
    };
    const closeness = (arc: number): number =>
      root.problem.stock[root.item[arc]] > 1 ? random.fraction() : surplus(arc);
    const chosen = new Set([random.between(0, items - 1)]);
    for (let step = 1; chosen.size < Math.min(Math.floor(this.size), items); step++) {
      const bidders = this.byItem[[...chosen][random.between(0, chosen.size - 1)]];
      if (bidders.length === 0 || step % 20 === 0) chosen.add(random.between(0, items - 1));
      else
        chosen.add(
          root.item[this.oneOfBest(this.byBuyer[root.buyer[this.oneOfBest(bidders, closeness)]], surplus)],
        );
    }
    return chosen;
  }

  private oneOfBest(arcs: readonly number[], merit: (arc: number) => number): number {
    const ranked = arcs.map((arc) => ({ arc, merit: merit(arc) })).sort((a, b) => b.merit - a.merit);
    return ranked[Math.floor(this.random.fraction() ** 2 * Math.min(SHORTLIST, ranked.length))].arc;
  }

  /** Outside `free`, a single copy keeps its holder and an item with more copies keeps its price. */
  private around({ pairs, prices }: PricedAllocation, free: ReadonlySet<number>): Domain {
    const domain = this.root.copy();
    const { items, stock } = domain.problem;
    const held = new Set(pairs);
    for (let item = 0; item < items; item++) {
      if (free.has(item)) continue;
      if (prices[item] === Infinity) domain.offered[item] = NEVER;
      else if (stock[item] > 1) {
        domain.offered[item] = ALWAYS;
        domain.priceLow[item] = domain.priceHigh[item] = prices[item];
      } else {
        for (const arc of this.byItem[item]) domain.held[arc] = held.has(domain.pair(arc)) ? ALWAYS : NEVER;
      }
    }
    return domain;
  }
}
