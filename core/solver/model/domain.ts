import type { Pair, Problem } from './problem';

/** Whether a buyer holds an item, or an item is offered, in the plans of a domain. */
export const NEVER = 0;
export const MAYBE = 1;
export const ALWAYS = 2;

/**
 * A set of plans, each at its highest prices, described by what is decided and by ranges for the rest.
 * An arc is a pair that may be held or may cause envy; arcs are in pair order. Other pairs do neither.
 */
export class Domain {
  arcs: number;
  readonly buyer: Int32Array;
  readonly item: Uint16Array;
  readonly held: Uint8Array;
  /** The range of the price if the arc is held. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly offered: Uint8Array;
  /** The range of each item's price if it is offered. */
  readonly priceLow: Float64Array;
  readonly priceHigh: Float64Array;
  /** The range of the copies that each item sells if it is offered. */
  readonly copiesLow: Int32Array;
  readonly copiesHigh: Int32Array;
  /** The range of each buyer's surplus, at `layer * buyers + buyer`. */
  readonly surplusLow: Float64Array;
  readonly surplusHigh: Float64Array;
  /** The range of the number of copies sold. */
  soldLow = 0;
  soldHigh = Infinity;

  /** Room for `arcs` arcs, with nothing decided. */
  constructor(
    readonly problem: Problem,
    arcs: number,
  ) {
    const { buyers, items, layers } = problem;
    const surpluses = buyers * layers.length;
    // One buffer: domains are copied at every branch, and each allocation is slow.
    const buffer = new ArrayBuffer(8 * 2 * (arcs + items + surpluses) + 7 * arcs + 9 * items);
    let offset = 0;
    const take = <View extends ArrayBufferView>(
      Kind: new (buffer: ArrayBuffer, offset: number, length: number) => View,
      length: number,
    ): View => {
      const view = new Kind(buffer, offset, length);
      offset += view.byteLength;
      return view;
    };
    this.arcs = arcs;
    this.least = take(Float64Array, arcs);
    this.most = take(Float64Array, arcs);
    this.priceLow = take(Float64Array, items);
    this.priceHigh = take(Float64Array, items).fill(Infinity);
    this.surplusLow = take(Float64Array, surpluses);
    this.surplusHigh = take(Float64Array, surpluses).fill(Infinity);
    this.buyer = take(Int32Array, arcs);
    this.copiesLow = take(Int32Array, items).fill(1);
    this.copiesHigh = take(Int32Array, items);
    this.copiesHigh.set(problem.stock);
    this.item = take(Uint16Array, arcs);
    this.held = take(Uint8Array, arcs).fill(MAYBE);
    this.offered = take(Uint8Array, items).fill(MAYBE);
  }

  /** Every plan, but those that hand someone an item that is surely worthless to them. */
  static whole(problem: Problem): Domain {
    const { buyers, items, layers, leastOwn, allowed } = problem;
    const matters = new Uint8Array(buyers * items);
    let arcs = 0;
    for (const { own, other } of layers) {
      for (let pair = 0; pair < matters.length; pair++) {
        if (matters[pair] || (own[pair] === 0 && other[pair] === 0)) continue;
        matters[pair] = 1;
        arcs++;
      }
    }
    const domain = new Domain(problem, arcs);
    for (let buyer = 0, pair = 0, arc = 0; buyer < buyers; buyer++) {
      for (let item = 0; item < items; item++, pair++) {
        if (!matters[pair]) continue;
        domain.buyer[arc] = buyer;
        domain.item[arc] = item;
        domain.least[arc] = allowed.lowest[item];
        domain.most[arc] = Math.min(allowed.stepDown(leastOwn[pair]), allowed.highestOffered[item]);
        if (domain.most[arc] < domain.least[arc]) domain.held[arc] = NEVER;
        arc++;
      }
    }
    domain.priceLow.set(allowed.lowest.subarray(0, items));
    return domain;
  }

  copy(): Domain {
    const copy = new Domain(this.problem, this.arcs);
    for (const field of ['buyer', 'item', 'held', 'least', 'most'] as const) {
      copy[field].set(this[field].subarray(0, this.arcs));
    }
    for (const field of [
      'offered',
      'priceLow',
      'priceHigh',
      'copiesLow',
      'copiesHigh',
      'surplusLow',
      'surplusHigh',
    ] as const) {
      copy[field].set(this[field]);
    }
    copy.soldLow = this.soldLow;
    copy.soldHigh = this.soldHigh;
    return copy;
  }

  pair(arc: number): Pair {
    return this.buyer[arc] * this.problem.items + this.item[arc];
  }

  /** The pairs of the arcs that pass `test`, in ascending order. */
  pairsWhere(test: (arc: number) => boolean): Pair[] {
    const pairs: Pair[] = [];
    for (let arc = 0; arc < this.arcs; arc++) if (test(arc)) pairs.push(this.pair(arc));
    return pairs;
  }

  /** How many arcs are still undecided. */
  get undecided(): number {
    let count = 0;
    for (let arc = 0; arc < this.arcs; arc++) if (this.held[arc] === MAYBE) count++;
    return count;
  }

  /** Forgets arcs that are never held and whose envy the ranges already rule out. */
  compact(): void {
    const { buyer, item, held, least, most } = this;
    let kept = 0;
    for (let arc = 0; arc < this.arcs; arc++) {
      if (held[arc] === NEVER && !this.mayEnvy(arc)) continue;
      buyer[kept] = buyer[arc];
      item[kept] = item[arc];
      held[kept] = held[arc];
      least[kept] = least[arc];
      most[kept++] = most[arc];
    }
    this.arcs = kept;
  }

  private mayEnvy(arc: number): boolean {
    const { buyers, layers } = this.problem;
    if (this.offered[this.item[arc]] === NEVER) return false;
    for (let layer = 0; layer < layers.length; layer++) {
      const gain = layers[layer].other[this.pair(arc)] - this.priceLow[this.item[arc]];
      if (gain > this.surplusLow[layer * buyers + this.buyer[arc]]) return true;
    }
    return false;
  }
}
