import type { Ticks } from '../../market/amount';
import type { Values } from '../../market/market';
import type { Layer } from '../model/problem';

/** Who settles what the values leave open: +1 picks the richest bundle that a buyer may take, -1 the poorest. */
export type Sense = 1 | -1;

/**
 * The richest or poorest bundle that one buyer may take, where nothing sells out. They may take a bundle if
 * there is a threshold of surplus that each of its items can reach, and no other item must exceed. The
 * threshold is 0 unless they are full. With surpluses of 1..4 for A and 2..3 for B and a demand of 1, either may be taken;
 * with 0..1 for A, only B.
 */
export class BundlePicker {
  /** Each item's surplus if the buyer takes it, and if they do not. */
  readonly own: Float64Array;
  readonly other: Float64Array;
  /** The items of the last pick. */
  bundle: number[] = [];
  private readonly order: readonly number[];

  /** `prices` may hold Infinity. With `zeroSells`, a buyer with room takes an item of no surplus. */
  constructor(
    private readonly prices: ArrayLike<Ticks>,
    private readonly margins: readonly Ticks[],
    private readonly sense: Sense,
    private readonly zeroSells: boolean,
  ) {
    this.own = new Float64Array(margins.length);
    this.other = new Float64Array(margins.length);
    this.order = [...margins.keys()].sort((a, b) => sense * (margins[b] - margins[a]));
  }

  /** Takes a buyer's values from `row` on. */
  load(own: Values, other: Values, row: number): this {
    const { prices, order } = this;
    for (let item = 0; item < order.length; item++) {
      this.own[item] = own[row + item] - prices[item];
      this.other[item] = other[row + item] - prices[item];
    }
    return this;
  }

  /**
   * Loads surpluses under which just those bundles are best that are best in every scenario: they hold each
   * item that some scenario forces, and only items that all allow. False if there is no such bundle.
   */
  loadAll(layers: readonly Layer[], row: number, demand: number): boolean {
    this.load(layers[0].own, layers[0].other, row);
    if (layers.length === 1) return true;
    const items = [...this.own.keys()];
    const [forced, barred] = [new Set<number>(), new Set<number>()];
    let full = false;
    for (const { own } of layers) {
      const surpluses = this.load(own, own, row).own;
      const threshold = Math.max(0, surpluses.toSorted((a, b) => b - a).at(demand - 1) ?? 0);
      full ||= threshold > 0;
      for (const item of items) {
        if (surpluses[item] !== threshold) (surpluses[item] > threshold ? forced : barred).add(item);
      }
    }
    for (const item of items) {
      this.own[item] = this.other[item] = barred.has(item) ? -1 : forced.has(item) ? 2 : Number(full);
    }
    const fits = forced.size <= demand && !(full && items.length - barred.size < demand);
    return fits && ![...forced].some((item) => barred.has(item));
  }

  /** The margin of the pick; `-sense * Infinity` if the buyer may take no bundle, not even the empty one. */
  pick(demand: number): Ticks {
    if (demand === 1) return this.pickOne();
    const { other, sense } = this;
    const thresholds = [...other].filter((surplus) => surplus > 0).sort((a, b) => b - a);
    let best = this.fill(demand, 0, false);
    for (const threshold of new Set([...thresholds.slice(0, demand + 1), 0])) {
      const found = demand <= other.length ? this.fill(demand, threshold, true) : undefined;
      if (found && !(best && sense * best.margin >= sense * found.margin)) best = found;
    }
    this.bundle = best?.bundle ?? [];
    return best?.margin ?? -sense * Infinity;
  }

  private pickOne(): Ticks {
    const { own, other, order, margins, sense } = this;
    let first = -Infinity;
    let second = -Infinity;
    for (let item = 0; item < other.length; item++) {
      const surplus = other[item];
      second = Math.max(second, Math.min(first, surplus));
      first = Math.max(first, surplus);
    }
    const mayPass = first < (this.zeroSells ? 0 : 1);
    for (const item of order) {
      if (mayPass && sense * margins[item] < 0) break;
      if (own[item] < Math.max(0, other[item] === first ? second : first)) continue;
      this.bundle = [item];
      return margins[item];
    }
    this.bundle = [];
    return mayPass ? 0 : -sense * Infinity;
  }

  /** All that the threshold forces on the buyer, then the pick of what it allows. */
  private fill(
    demand: number,
    threshold: Ticks,
    full: boolean,
  ): { bundle: number[]; margin: Ticks } | undefined {
    const { own, other, order, margins, sense } = this;
    const forcing = !full && this.zeroSells ? 0 : threshold + 1;
    const bundle = order.filter((item) => other[item] >= forcing);
    if (bundle.length > demand || bundle.some((item) => own[item] < threshold)) return undefined;
    for (const item of order) {
      if (bundle.length === demand || (!full && sense * margins[item] <= 0)) break;
      if (other[item] < forcing && own[item] >= threshold) bundle.push(item);
    }
    if (full && bundle.length < demand) return undefined;
    return {
      bundle: bundle.sort((a, b) => a - b),
      margin: bundle.reduce((sum, item) => sum + margins[item], 0),
    };
  }
}
