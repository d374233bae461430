import type { Ticks } from '../../../market/amount';
import type { Difference } from '../../../market/price-rules';
import type { AllowedPrices } from '../../model/allowed-prices';

/** The slot of taking nothing, whose price is 0. */
export const NOTHING = -1;

/** One way for a buyer to pay: for the item in `slot`, its price plus `offset`. */
export interface Way {
  readonly slot: number;
  readonly offset: Ticks;
  /** The most that the price may be, and for each slot, by how much it may exceed that item's. */
  readonly cap: Ticks;
  readonly leads: Float64Array;
  /** For the guarantee: the smaller leads at which the buyer cannot prefer each other item. */
  readonly safeLeads?: Float64Array;
}

/** A buyer with the items that they consider, each in a slot. A house rule is a buyer of no people. */
export interface Factor {
  readonly count: number;
  readonly items: readonly number[];
  readonly ways: readonly Way[];
}

/**
 * A payoff as a graph, in which a link joins a buyer to an item that they consider. Each buyer pays in their richest
 * way that the prices allow. For the guarantee a way is the favourite at the low ends of the ranges, and it pays
 * only as much as the poorest item that the buyer might prefer.
 */
export class Catalogue {
  readonly factors: readonly Factor[];
  /** Links are numbered by factor, then by slot. Where each factor's start, and each link's factor and item. */
  readonly firstLink: number[] = [0];
  readonly factorOf: number[] = [];
  readonly itemOf: number[] = [];
  /** For each item, its links and the people who consider it. */
  readonly linksOf: readonly number[][];
  readonly people: readonly number[];
  /** For each item, the others that share a buyer with it and have more than one price. */
  readonly neighbours: readonly number[][];

  constructor(
    readonly allowed: AllowedPrices,
    readonly constant: Ticks,
    buyers: readonly Factor[],
  ) {
    this.factors = [...buyers, ...allowed.rules.map((rule) => ruleFactor(allowed, rule))];
    this.linksOf = Array.from({ length: allowed.size - 1 }, () => []);
    this.factors.forEach(({ items }, factor) => {
      for (const item of items) {
        this.linksOf[item].push(this.itemOf.push(item) - 1);
        this.factorOf.push(factor);
      }
      this.firstLink.push(this.itemOf.length);
    });
    this.people = this.linksOf.map((links) =>
      links.reduce((sum, link) => sum + this.factors[this.factorOf[link]].count, 0),
    );
    this.neighbours = this.linksOf.map((links, item) =>
      [...new Set(links.flatMap((link) => this.factors[this.factorOf[link]].items))].filter(
        (other) => other !== item && allowed.lowest[other] < allowed.highest[other],
      ),
    );
  }
}

/** Either the lower item is far enough below the higher, which is so if that is withheld, or it is withheld itself. */
function ruleFactor(allowed: AllowedPrices, { higher, lower, gap }: Difference): Factor {
  const { highest, highestOffered } = allowed;
  const ways = [{ slot: 0, offset: 0, cap: highestOffered[lower], leads: Float64Array.of(Infinity, -gap) }];
  if (allowed.withholds(highest, lower))
    ways.push({ slot: NOTHING, offset: 0, cap: 0, leads: Float64Array.of(-highest[lower], Infinity) });
  return { count: 0, items: [lower, higher], ways };
}
