import type { Ticks } from '../../market/amount';
import type { Deadline } from '../support/deadline';
import type { Pair, Problem, PricedAllocation } from './problem';
import { noSales } from './problem';
import { Bidders } from './bidders';

const NONE = -1;

/**
 * Finds the highest envy-free prices of an allocation, exactly. Prices start at what the holders would
 * pay and fall as far as envy and the rules force them to: a shortest-path computation over the items. With
 * a step each difference rounds down to a multiple of it, so the same holds.
 */
export class Pricer {
  private readonly bidders: readonly Bidders[];
  private readonly holds: Uint8Array;
  /** Where each buyer's pairs start in the allocation being priced. */
  private readonly start: Int32Array;
  private readonly surplus: Float64Array;
  /** For each item, the pair that holds its price down, and the item that makes it do so. */
  private readonly limit: Int32Array;
  private readonly cause: Int32Array;
  private readonly queued: Uint8Array;

  constructor(private readonly problem: Problem) {
    const { buyers, items, layers } = problem;
    this.bidders = layers.map(({ other }) => new Bidders(problem, other));
    this.holds = new Uint8Array(buyers * items);
    this.start = new Int32Array(buyers + 1);
    this.surplus = new Float64Array(layers.length * buyers);
    this.limit = new Int32Array(items);
    this.cause = new Int32Array(items);
    this.queued = new Uint8Array(items);
  }

  /** The allocation of `pairs` (ascending, within demand and stock), or undefined if no prices support it. */
  price(pairs: readonly Pair[]): PricedAllocation | undefined {
    const outcome = this.attempt(pairs);
    return typeof outcome === 'number' ? undefined : outcome;
  }

  /** Drops one offending pair at a time until the rest can be priced, and names the first. */
  repair(pairs: readonly Pair[], deadline: Deadline): { allocation: PricedAllocation; firstDropped?: Pair } {
    let firstDropped: Pair | undefined;
    for (;;) {
      const outcome = this.attempt(pairs);
      if (typeof outcome !== 'number') return { allocation: outcome, firstDropped };
      if (deadline.passed) return { allocation: noSales(this.problem), firstDropped };
      firstDropped ??= outcome;
      pairs = pairs.filter((pair) => pair !== outcome);
    }
  }

  /** The allocation, or a pair that takes part in making it impossible. */
  private attempt(pairs: readonly Pair[]): PricedAllocation | Pair {
    const { buyers, items, leastOwn, allowed, counts } = this.problem;
    const { holds, start, limit, queued } = this;
    const prices = new Float64Array(items).fill(Infinity);
    const queue: number[] = [];
    start.fill(0);
    queued.fill(0);
    this.surplus.fill(0);
    this.cause.fill(NONE);
    for (const pair of pairs) {
      const item = pair % items;
      holds[pair] = 1;
      start[(pair - item) / items + 1]++;
      if (!queued[item]) queue.push(item);
      queued[item] = 1;
      const most = Math.min(allowed.stepDown(leastOwn[pair]), allowed.highestOffered[item]);
      if (most < prices[item]) {
        prices[item] = most;
        limit[item] = pair;
      }
    }
    for (let buyer = 0; buyer < buyers; buyer++) start[buyer + 1] += start[buyer];

    const tooCheap = queue.find((item) => prices[item] < allowed.lowest[item]);
    let conflict = tooCheap === undefined ? NONE : limit[tooCheap];
    for (let next = 0; next < queue.length && conflict === NONE; next++) {
      conflict = this.spreadEnvy(queue[next], pairs, prices, queue);
      if (conflict === NONE) conflict = this.spreadRules(queue[next], prices, queue);
    }
    let profit = 0;
    for (const pair of pairs) {
      holds[pair] = 0;
      profit += counts[Math.floor(pair / items)] * (prices[pair % items] - allowed.costs[pair % items]);
    }
    return conflict === NONE ? { pairs, prices, profit } : conflict;
  }

  /** Lowers the prices paid by everyone who would rather have `item`. */
  private spreadEnvy(item: number, pairs: readonly Pair[], prices: Float64Array, queue: number[]): Pair {
    const { buyers, items, demand, layers, allowed } = this.problem;
    const { holds, start, surplus, limit, queued } = this;
    const price = prices[item];
    queued[item] = 0;
    for (let layer = 0; layer < layers.length; layer++) {
      const { own, other } = layers[layer];
      for (const buyer of this.bidders[layer].above(item, price)) {
        const gain = other[buyer * items + item] - price;
        if (gain <= 0) break;
        if (gain <= surplus[layer * buyers + buyer] || holds[buyer * items + item]) continue;
        if (start[buyer + 1] - start[buyer] < demand[buyer]) return limit[item];
        surplus[layer * buyers + buyer] = gain;
        for (let index = start[buyer]; index < start[buyer + 1]; index++) {
          const pair = pairs[index];
          const held = pair - buyer * items;
          const lowered = allowed.stepDown(own[pair] - gain);
          if (lowered >= prices[held]) continue;
          if (!this.lower(held, lowered, item, prices, queue)) return pair;
          limit[held] = pair;
        }
      }
    }
    return NONE;
  }

  /** Lowers the prices that rules keep below that of `item`. */
  private spreadRules(item: number, prices: Float64Array, queue: number[]): Pair {
    for (const { higher, lower, gap } of this.problem.allowed.rules) {
      if (higher !== item || prices[lower] === Infinity || prices[lower] <= prices[item] - gap) continue;
      if (!this.lower(lower, prices[item] - gap, item, prices, queue)) return this.limit[lower];
    }
    return NONE;
  }

  /** False if the price cannot fall that far. */
  private lower(item: number, price: Ticks, cause: number, prices: Float64Array, queue: number[]): boolean {
    if (price < this.problem.allowed.lowest[item] || this.followsFrom(cause, item)) return false;
    prices[item] = price;
    this.cause[item] = cause;
    if (!this.queued[item]) queue.push(item);
    this.queued[item] = 1;
    return true;
  }

  /** Whether `item` is cheap because `source` is. Lowering `source` for it would then never end. */
  private followsFrom(item: number, source: number): boolean {
    while (item !== NONE && item !== source) item = this.cause[item];
    return item === source;
  }
}
