import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Difference } from '../../../market/price-rules';
import type { AllowedPrices } from '../../model/allowed-prices';
import { isConsidered, type Payoff, TREE_ITEMS } from './payoff';

/** At least so many items, of which buyers consider at most this share. Each adds their number squared to the size. */
const SUITED = { items: 7, density: 0.6, size: 1e6 };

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
  readonly allowed: AllowedPrices;
  readonly constant: Ticks;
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

  /** A payoff `against` the seller must have plain options. */
  constructor(payoff: Payoff) {
    const { allowed, constant, count } = payoff;
    [this.allowed, this.constant] = [allowed, constant];
    this.factors = [
      ...count.map((_, buyer) => buyerFactor(payoff, buyer)),
      ...allowed.rules.map((rule) => ruleFactor(allowed, rule)),
    ];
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

/** Whether the price cells suit a market: many items, of which each buyer takes one and considers a few. */
export function isCatalogue(market: Market, allowed: AllowedPrices): boolean {
  const { buyers, items, high } = market;
  const suitsTree = allowed.movable.length < SUITED.items && items.length <= TREE_ITEMS;
  if (suitsTree || buyers.some(({ demand }) => demand > 1)) return false;
  let [links, size] = [0, 0];
  for (let pair = 0; pair < high.length;) {
    let own = 0;
    for (let item = 0; item < items.length; item++) if (isConsidered(allowed, item, high[pair++])) own++;
    [links, size] = [links + own, size + own * own];
  }
  return links <= SUITED.density * high.length && size <= SUITED.size;
}

function buyerFactor(payoff: Payoff, buyer: number): Factor {
  const { allowed, start, row, rival, other, item, own, offset, versus, lead, sense } = payoff;
  const origin = allowed.size - 1;
  const options = Array.from({ length: start[buyer + 1] - start[buyer] }, (_, at) => start[buyer] + at);
  const mostOwn = new Map<number, Ticks>();
  for (const option of options)
    mostOwn.set(item[option], Math.max(own[option], mostOwn.get(item[option]) ?? -1));
  const [items, values]: number[][] = [[], []];
  for (let at = row[buyer]; at < row[buyer + 1] - 1; at++) {
    if (!isConsidered(allowed, rival[at], Math.max(other[at], mostOwn.get(rival[at]) ?? -1))) continue;
    items.push(rival[at]);
    values.push(other[at]);
  }
  const ways = options.flatMap((option): Way[] => {
    const slot = items.indexOf(item[option]);
    if (slot === NOTHING && item[option] < origin) return [];
    const value = sense < 0 && slot !== NOTHING ? values[slot] : own[option];
    const leads = Float64Array.from(values, (rivalValue, at) =>
      at === slot ? Infinity : value - rivalValue,
    );
    let cap = slot === NOTHING ? 0 : Math.min(value, allowed.highestOffered[item[option]]);
    const paired = items.indexOf(versus[option]);
    if (paired !== NOTHING) leads[paired] = Math.min(leads[paired], lead[option]);
    else if (versus[option] === origin) cap = Math.min(cap, lead[option]);
    // A surplus of 0 sells, so nothing is safe from an item only where its surplus is below 0.
    const surplusAtZero = slot === NOTHING ? 0 : value;
    const safeLeads =
      sense > 0
        ? undefined
        : Float64Array.from(items, (each, at) =>
            at === slot ? Infinity : surplusAtZero - (mostOwn.get(each) ?? 0) - 1,
          );
    return [{ slot, offset: offset[option], cap, leads, safeLeads }];
  });
  return { count: payoff.count[buyer], items, ways };
}

/** Either the lower item is far enough below the higher, which is so if that is withheld, or it is withheld itself. */
function ruleFactor(allowed: AllowedPrices, { higher, lower, gap }: Difference): Factor {
  const { highest, highestOffered } = allowed;
  const ways = [{ slot: 0, offset: 0, cap: highestOffered[lower], leads: Float64Array.of(Infinity, -gap) }];
  if (allowed.withholds(highest, lower))
    ways.push({ slot: NOTHING, offset: 0, cap: 0, leads: Float64Array.of(-highest[lower], Infinity) });
  return { count: 0, items: [lower, higher], ways };
}
