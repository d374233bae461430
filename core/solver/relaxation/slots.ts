import type { Pair } from '../problem';
import type { Region } from '../search/region';
import { NEVER } from '../search/region';

/**
 * A slot is something that a plan either leaves empty or fills at a price: a pair that is held, or an item
 * with several copies that is offered. The relaxation gives each a share from 0 to 1, and a payment of
 * share times price. Slots keep their numbers throughout a search tree.
 */
export class Slots {
  readonly count: number;
  /** An extra slot, whose share measures how far the objective falls below its first adjustment. */
  readonly shortfall: number;
  /** For the region last loaded: whether each slot can be filled, and its range of prices. */
  readonly live: Uint8Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The relaxation's latest solution. */
  readonly share: Float64Array;
  readonly payment: Float64Array;
  private readonly byPair: Int32Array;

  constructor(root: Region) {
    const { buyers, items } = root.problem;
    this.byPair = new Int32Array(buyers * items);
    for (let arc = 0; arc < root.arcs; arc++) this.byPair[root.pair(arc)] = items + arc;
    this.shortfall = items + root.arcs;
    this.count = this.shortfall + 1;
    this.live = new Uint8Array(this.count);
    this.least = new Float64Array(this.count);
    this.most = new Float64Array(this.count);
    this.share = new Float64Array(this.count);
    this.payment = new Float64Array(this.count);
  }

  /** An item's slot is its own index. */
  ofPair(pair: Pair): number {
    return this.byPair[pair];
  }

  load(region: Region): void {
    const { live, least, most } = this;
    live.fill(0);
    live[this.shortfall] = 1;
    for (let item = 0; item < region.problem.items; item++) {
      if (region.problem.stock[item] === 1 || region.offered[item] === NEVER) continue;
      live[item] = 1;
      least[item] = region.priceLow[item];
      most[item] = region.priceHigh[item];
    }
    for (let arc = 0; arc < region.arcs; arc++) {
      if (region.held[arc] === NEVER) continue;
      const slot = this.byPair[region.pair(arc)];
      live[slot] = 1;
      least[slot] = region.least[arc];
      most[slot] = region.most[arc];
    }
  }

  /** The slot's share of `anchor - price`. */
  gain(slot: number, anchor: number): number {
    return anchor * this.share[slot] - this.payment[slot];
  }
}
