import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Plan } from '../../../market/plan';
import type { Reason } from '../../../market/result';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { Layer } from '../../model/problem';
import { robustProblem } from '../../model/problem';
import type { UnsellableItem } from './unsellable';
import { topBidders } from './unsellable';

/** What holds each price of a robust plan down, and why each other item is withheld. */
export function reasonsFor(
  market: Market,
  plan: Plan,
  unsellable: readonly UnsellableItem[],
  optimal: boolean,
): Reason[] {
  const explainer = new Explainer(market, plan);
  const proven = new Map(unsellable.map(({ item, buyers }) => [item, buyers]));
  return plan.prices.map((price, item) => {
    const buyers = proven.get(item);
    if (buyers) return { kind: 'unsellable', buyers };
    if (price !== null) return explainer.whyNotHigher(item, price);
    return explainer.whyWithheld(item) ?? { kind: optimal ? 'house-rules' : 'not-placed' };
  });
}

class Explainer {
  private readonly layers: readonly Layer[];
  private readonly allowed: AllowedPrices;
  private readonly bundles: readonly number[][];
  /** Buyers who would take one more item. */
  private readonly remaining: readonly number[];

  constructor(
    private readonly market: Market,
    private readonly plan: Plan,
  ) {
    ({ layers: this.layers, allowed: this.allowed } = robustProblem(market));
    this.bundles = market.buyers.map(() => []);
    plan.holders.forEach((holders, item) => holders.forEach((buyer) => this.bundles[buyer].push(item)));
    this.remaining = market.buyers.flatMap(({ demand }, buyer) =>
      this.bundles[buyer].length < demand ? buyer : [],
    );
  }

  whyNotHigher(item: number, price: Ticks): Reason {
    const { holders, prices } = this.plan;
    const raised = price + this.allowed.step;
    const atLimit = holders[item].find((buyer) => this.market.low[this.pair(buyer, item)] < raised);
    if (atLimit !== undefined) return { kind: 'lower-bound', buyer: atLimit };
    if (raised > (this.market.items[item].max ?? Infinity)) return { kind: 'max' };
    for (const buyer of holders[item]) {
      for (const { own, other } of this.layers) {
        const surplus = own[this.pair(buyer, item)] - raised;
        const better = prices.findIndex(
          (otherPrice, otherItem) =>
            otherPrice !== null &&
            other[this.pair(buyer, otherItem)] - otherPrice > surplus &&
            !this.bundles[buyer].includes(otherItem),
        );
        if (better >= 0) return { kind: 'switch', buyer, item: better };
      }
    }
    const rule = this.allowed.rules.find(
      ({ higher, lower, gap }) => lower === item && (prices[higher] ?? Infinity) < raised + gap,
    );
    if (rule) return { kind: 'rule', item: rule.higher };
    throw new Error(`Nothing holds down the price of ${this.market.items[item].name}.`);
  }

  whyWithheld(item: number): Reason | undefined {
    const { market } = this;
    const low = (buyer: number): Ticks => market.low[this.pair(buyer, item)];
    if (market.buyers.every((_, buyer) => low(buyer) === 0)) return { kind: 'unvalued' };
    const lowest = this.allowed.lowest[item];
    if (market.buyers.every((_, buyer) => low(buyer) < lowest)) return { kind: 'below-min' };
    const buyers = topBidders(market, item, this.remaining);
    if (buyers.length === 0 || low(buyers[0]) === 0) return { kind: 'no-buyer-left' };
    if (low(buyers[0]) < lowest) return undefined;
    if (buyers.length > 1 && !this.canServeRivals(item, low(buyers[0]))) return { kind: 'contested', buyers };
    return this.whoWouldLeave(item, low(buyers[0]));
  }

  /** Whether a lower price sells a copy to every remaining buyer who might want one, and disturbs nobody. */
  private canServeRivals(item: number, price: Ticks): boolean {
    const { low, high, items } = this.market;
    if (items[item].stock === 1) return false;
    const pairs = this.remaining.map((buyer) => this.pair(buyer, item));
    const start = price;
    let takers = 0;
    for (const pair of pairs.sort((a, b) => high[b] - high[a])) {
      if (high[pair] <= price && low[pair] < start) continue;
      price = Math.min(price, low[pair]);
      takers++;
    }
    return takers <= items[item].stock && price > 0 && !this.whoWouldLeave(item, price);
  }

  /** The holder who might gain most by switching to `item` at `price`, if anyone might. */
  private whoWouldLeave(item: number, price: Ticks): Reason | undefined {
    let reason: Reason | undefined;
    let greatestGain = 0;
    for (const [buyer, bundle] of this.bundles.entries()) {
      if (bundle.length < this.market.buyers[buyer].demand) continue;
      for (const { own, other } of this.layers) {
        const offered = other[this.pair(buyer, item)] - price;
        for (const held of offered > greatestGain ? bundle : []) {
          const gain = offered - (own[this.pair(buyer, held)] - (this.plan.prices[held] ?? 0));
          if (gain <= greatestGain) continue;
          greatestGain = gain;
          reason = { kind: 'protects', buyer, item: held };
        }
      }
    }
    return reason;
  }

  private pair(buyer: number, item: number): number {
    return buyer * this.market.items.length + item;
  }
}
