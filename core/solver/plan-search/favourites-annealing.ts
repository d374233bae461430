import type { Ticks } from '../../market/amount';
import { Random } from '../../market/random';
import { isCertain, type Pair, type Problem } from '../model/problem';
import type { PlanIncumbent } from './plan-incumbent';

/** The loss accepted when a cooling starts, as a share of a typical price. Coolings take these in turn. */
const HEATS = [0.15, 0.3, 0.5];
/** Every item is repriced this many times in the first cooling. Later ones are longer. */
const SWEEPS = 100;
const SWEEPS_BETWEEN_PRICINGS = 4;
const LARGEST_GROUP = 30;
const NONE = -1;

/** A buyer's best choice among some items. */
interface Favourite {
  item: number;
  surplus: Ticks;
  margin: Ticks;
}

/** Whether buyers choose alone and by known values. */
export function suitsFavouritesAnnealing(problem: Problem): boolean {
  const { buyers, stock, demand, allowed } = problem;
  const ample = stock.every((copies) => copies >= buyers) && demand.every((wanted) => wanted === 1);
  return ample && allowed.unruled && isCertain(problem);
}

/**
 * Simulated annealing on prices, for many items that never sell out. An item moves together with those whose
 * prices it holds down, to a point at which some bidder would switch: the more profitable, the likelier.
 */
export class FavouritesAnnealing {
  private readonly random = new Random(1);
  private readonly bidders: number[][];
  private readonly wanted: number[][];
  private readonly prices: Float64Array;
  private readonly favourites: Favourite[];
  /** Each bidder's best choice within the group that moves. */
  private readonly within: Favourite[];
  /** The last move whose group had each item, and that looked at each buyer. */
  private readonly grouped: Int32Array;
  private readonly seen: Int32Array;
  private moves = 0;
  private coolings = 0;
  private work = 0;
  private cooling = this.cool();

  constructor(private readonly incumbent: PlanIncumbent) {
    const { buyers, items, leastOwn, allowed } = incumbent.workspace.problem;
    this.bidders = Array.from({ length: items }, () => []);
    this.wanted = Array.from({ length: buyers }, () => []);
    leastOwn.forEach((value, pair) => {
      if (value === 0 || value < allowed.lowest[pair % items]) return;
      this.bidders[pair % items].push(Math.floor(pair / items));
      this.wanted[Math.floor(pair / items)].push(pair % items);
    });
    [this.prices, this.grouped, this.seen] = [
      new Float64Array(items),
      new Int32Array(items),
      new Int32Array(buyers),
    ];
    [this.favourites, this.within] = [0, 1].map(() =>
      this.wanted.map(() => ({ item: NONE, surplus: 0, margin: 0 })),
    );
  }

  /** Goes on for about `budget` work, and returns the work. */
  advance(budget: number): number {
    for (this.work = 0; this.work < budget;) if (this.cooling.next().done) this.cooling = this.cool();
    return this.work;
  }

  /** Cools once from the incumbent, and pauses after each sweep. */
  private *cool(): Generator<void> {
    const allocation = this.incumbent.best;
    const heat =
      (HEATS[this.coolings % HEATS.length] * allocation.profit) / Math.max(1, allocation.pairs.length);
    const sweeps = SWEEPS * (1 + this.coolings++);
    this.setPrices(allocation.prices);
    for (let sweep = 1; sweep <= sweeps; sweep++) {
      this.work += 1 + this.prices.length;
      for (let item = 0; item < this.prices.length; item++)
        this.move(this.groupOf(item), heat * (1 - sweep / sweeps));
      if (sweep % SWEEPS_BETWEEN_PRICINGS === 0) this.priceExactly();
      yield;
    }
  }

  private setPrices(prices: Float64Array): void {
    this.prices.set(prices);
    this.moves++;
    this.favourites.forEach((_, buyer) => this.choose(buyer));
  }

  private priceExactly(): void {
    const { incumbent, favourites, prices } = this;
    const pairs: Pair[] = [];
    favourites.forEach(({ item }, buyer) => item !== NONE && pairs.push(buyer * prices.length + item));
    const allocation = incumbent.workspace.pricer.price(pairs);
    this.work += 50 * pairs.length;
    incumbent.consider(allocation);
    if (allocation) this.setPrices(allocation.prices);
  }

  /** The item, and a random share of those whose buyers would switch to a member if it were any cheaper. */
  private groupOf(first: number): number[] {
    const { leastOwn, items } = this.incumbent.workspace.problem;
    const { prices, favourites, grouped, random } = this;
    const move = (grouped[first] = ++this.moves);
    const group = [first];
    // About one item in seven moves alone, and one in three with all that it holds down.
    const share = 2 * random.fraction() - 0.3;
    for (let at = 0; share > 0 && at < group.length && group.length < LARGEST_GROUP; at++) {
      for (const buyer of this.bidders[group[at]]) {
        const { item, surplus } = favourites[buyer];
        if (item === NONE || grouped[item] === move) continue;
        if (leastOwn[buyer * items + group[at]] - prices[group[at]] < surplus || random.fraction() > share)
          continue;
        grouped[item] = move;
        group.push(item);
      }
    }
    return group;
  }

  private move(group: readonly number[], heat: Ticks): void {
    const { lowest } = this.incumbent.workspace.problem.allowed;
    const { prices, favourites, within, seen, moves } = this;
    if (prices[group[0]] === Infinity) prices[group[0]] = lowest[group[0]];
    const leastShift = group.reduce((most, item) => Math.max(most, lowest[item] - prices[item]), -Infinity);
    // The greatest shift at which a bidder stays with the group.
    const limitOf = (buyer: number): Ticks => within[buyer].surplus - favourites[buyer].surplus;
    const keen: number[] = [];
    for (const item of group) {
      for (const buyer of this.bidders[item]) {
        if (seen[buyer] === moves) continue;
        seen[buyer] = moves;
        this.choose(buyer);
        const limit = limitOf(buyer);
        if (limit < leastShift) continue;
        let at = keen.length;
        for (; at > 0 && limitOf(keen[at - 1]) < limit; at--) keen[at] = keen[at - 1];
        keen[at] = buyer;
      }
    }
    this.work += 20 * keen.length;

    // Withholding gains 0. Adding Gumbel noise and taking the best draws each shift by its Boltzmann weight.
    const noise = (): number => -heat * Math.log(Number.MIN_VALUE - Math.log(1 - this.random.fraction()));
    let [best, takers, gain] = [noise(), 0, 0];
    keen.forEach((buyer, at) => {
      gain += within[buyer].margin - favourites[buyer].margin;
      const total = gain + (at + 1) * limitOf(buyer);
      const drawn = total + 10 * heat < best ? total : total + noise();
      if (drawn > best) [best, takers] = [drawn, at + 1];
    });
    const shift = takers === 0 ? Infinity : limitOf(keen[takers - 1]);
    for (const item of group) prices[item] += shift;
    for (const buyer of keen.slice(0, takers)) {
      favourites[buyer].item = within[buyer].item;
      favourites[buyer].surplus = within[buyer].surplus - shift;
      favourites[buyer].margin = within[buyer].margin + shift;
    }
  }

  /** Finds a buyer's best choice within the group, and outside it. A tie goes to the higher margin. */
  private choose(buyer: number): void {
    const { leastOwn, items, allowed } = this.incumbent.workspace.problem;
    const { prices, grouped, moves } = this;
    const [inside, outside] = [this.within[buyer], this.favourites[buyer]];
    inside.surplus = -Infinity;
    outside.item = NONE;
    outside.surplus = outside.margin = 0;
    for (const item of this.wanted[buyer]) {
      const best = grouped[item] === moves ? inside : outside;
      const surplus = leastOwn[buyer * items + item] - prices[item];
      if (surplus < best.surplus) continue;
      const margin = prices[item] - allowed.costs[item];
      if (surplus === best.surplus && margin <= best.margin) continue;
      best.item = item;
      best.surplus = surplus;
      best.margin = margin;
    }
    this.work += 2 * this.wanted[buyer].length;
  }
}
