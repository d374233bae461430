import type { Pair } from '../../model/problem';
import type { Domain } from '../../model/domain';
import { NEVER } from '../../model/domain';

/**
 * A variable is something that a plan either leaves empty or fills at a price: a pair that is held, or an item
 * with several copies that is offered. The relaxation gives each a share from 0 to 1, and a payment of
 * share times price. Variables keep their numbers throughout a search tree.
 */
export class Variables {
  readonly count: number;
  /** An extra variable, whose share measures how far the objective falls below its first adjustment. */
  readonly shortfall: number;
  /** For the domain last loaded: whether each variable can be filled, and its range of prices. */
  readonly live: Uint8Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The relaxation's latest solution. */
  readonly share: Float64Array;
  readonly payment: Float64Array;
  private readonly byPair: Int32Array;

  constructor(root: Domain) {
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

  /** An item's variable is its own index. */
  ofPair(pair: Pair): number {
    return this.byPair[pair];
  }

  load(domain: Domain): void {
    const { live, least, most } = this;
    live.fill(0);
    live[this.shortfall] = 1;
    for (let item = 0; item < domain.problem.items; item++) {
      if (domain.problem.stock[item] === 1 || domain.offered[item] === NEVER) continue;
      live[item] = 1;
      least[item] = domain.priceLow[item];
      most[item] = domain.priceHigh[item];
    }
    for (let arc = 0; arc < domain.arcs; arc++) {
      if (domain.held[arc] === NEVER) continue;
      const variable = this.byPair[domain.pair(arc)];
      live[variable] = 1;
      least[variable] = domain.least[arc];
      most[variable] = domain.most[arc];
    }
  }

  /** The variable's share of `min(anchor - price, cap)`, along the chord between the ends of its range. */
  cappedGain(variable: number, anchor: number, cap: number): number {
    const [least, most, share] = [this.least[variable], this.most[variable], this.share[variable]];
    const atLeast = most > least ? (most * share - this.payment[variable]) / (most - least) : 0;
    return atLeast * Math.min(anchor - least, cap) + (share - atLeast) * Math.min(anchor - most, cap);
  }

  /** The variable's share of `anchor - price`. */
  gain(variable: number, anchor: number): number {
    return anchor * this.share[variable] - this.payment[variable];
  }
}
