import type { Deadline } from '../support/deadline';
import type { Pair, Problem, PricedAllocation } from './problem';
import { noSales } from './problem';
import { Bidders } from './bidders';

const NONE = -1;

/**
 * Finds the highest envy-free prices of an allocation, exactly. Prices start at what the holders would
 * pay and fall as far as envy forces them to: a shortest-path computation over the items.
 */
export class Pricer {
  private readonly bidders: readonly Bidders[];
  private readonly holds: Uint8Array;
  /** Where each buyer's pairs start in the allocation being priced. */
  private readonly start: Int32Array;
  private readonly surplus: Float64Array;
  /** For each item, the pair that holds its price down, and the item that tempts that buyer. */
  private readonly limit: Int32Array;
  private readonly temptation: Int32Array;
  private readonly queued: Uint8Array;

  constructor(private readonly problem: Problem) {
    const { buyers, items, layers } = problem;
    this.bidders = layers.map(({ other }) => new Bidders(problem, other));
    this.holds = new Uint8Array(buyers * items);
    this.start = new Int32Array(buyers + 1);
    this.surplus = new Float64Array(layers.length * buyers);
    this.limit = new Int32Array(items);
    this.temptation = new Int32Array(items);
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
    const { buyers, items, leastOwn } = this.problem;
    const { holds, start, limit, queued } = this;
    const prices = new Float64Array(items).fill(Infinity);
    const queue: number[] = [];
    start.fill(0);
    queued.fill(0);
    this.surplus.fill(0);
    this.temptation.fill(NONE);
    for (const pair of pairs) {
      const item = pair % items;
      holds[pair] = 1;
      start[(pair - item) / items + 1]++;
      if (!queued[item]) queue.push(item);
      queued[item] = 1;
      if (leastOwn[pair] < prices[item]) {
        prices[item] = leastOwn[pair];
        limit[item] = pair;
      }
    }
    for (let buyer = 0; buyer < buyers; buyer++) start[buyer + 1] += start[buyer];

    let conflict = NONE;
    for (let next = 0; next < queue.length && conflict === NONE; next++) {
      conflict = this.spreadEnvy(queue[next], pairs, prices, queue);
    }
    let revenue = 0;
    for (const pair of pairs) {
      holds[pair] = 0;
      revenue += prices[pair % items];
    }
    return conflict === NONE ? { pairs, prices, revenue } : conflict;
  }

  /** Lowers the prices paid by everyone who would rather have `item`. */
  private spreadEnvy(item: number, pairs: readonly Pair[], prices: Float64Array, queue: number[]): Pair {
    const { buyers, items, demand, layers } = this.problem;
    const { holds, start, surplus, limit, temptation, queued } = this;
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
          const lowered = own[pair] - gain;
          if (lowered >= prices[held]) continue;
          if (lowered < 0 || this.followsFrom(item, held)) return pair;
          prices[held] = lowered;
          limit[held] = pair;
          temptation[held] = item;
          if (!queued[held]) queue.push(held);
          queued[held] = 1;
        }
      }
    }
    return NONE;
  }

  /** Whether `item` is cheap because `cause` is. Lowering `cause` for it would then never end. */
  private followsFrom(item: number, cause: number): boolean {
    while (item !== NONE && item !== cause) item = this.temptation[item];
    return item === cause;
  }
}
