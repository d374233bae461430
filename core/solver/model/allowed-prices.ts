import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import {
  type Difference,
  differenceConstraints,
  priceRange,
  stepDown,
  stepUp,
} from '../../market/price-rules';
import { DifferenceBounds, type PriceLimit } from './difference-bounds';

/** A price for each item, then 0 for the origin. A withheld item has a price above every value. */
export type PriceList = Float64Array;

/** The price lists that the house rules allow. Each array has an entry for each item, then one for the origin. */
export class AllowedPrices {
  readonly size: number;
  readonly step: Ticks;
  /** A competitor's cost is its price, since it earns nothing. */
  readonly costs: Float64Array;
  readonly lowest: Float64Array;
  /** The highest price at which an item is offered. It is below `lowest` if nobody could buy the item. */
  readonly highestOffered: Float64Array;
  /** The price that stands for withholding an item, or its highest if it is always on offer. */
  readonly highest: Float64Array;
  readonly rules: readonly Difference[];
  /** The items that have more than one price. */
  readonly movable: readonly number[];
  /** Whether only the buyers limit prices from above: there is no `max`, `step` or rule. */
  readonly unruled: boolean;

  /** Under `open`, an item with a `max` is always on offer. */
  constructor(
    private readonly market: Market,
    model: 'open' | 'robust',
  ) {
    const { items, high } = market;
    const list = (): Float64Array => new Float64Array(items.length + 1);
    const topValues = list();
    for (let pair = 0; pair < high.length;) {
      for (let item = 0; item < items.length; item++, pair++) {
        if (high[pair] > topValues[item]) topValues[item] = high[pair];
      }
    }
    [this.size, this.step] = [items.length + 1, market.step ?? 1];
    [this.costs, this.lowest, this.highestOffered, this.highest] = [costsOf(market), list(), list(), list()];
    items.forEach(({ max, competitor }, item) => {
      const { least, greatest } = priceRange(market, item);
      const always = competitor === true || (model === 'open' && max !== undefined);
      this.lowest[item] = least;
      this.highestOffered[item] = always ? greatest : Math.min(greatest, stepDown(market, topValues[item]));
      this.highest[item] = always ? greatest : Math.max(least, stepUp(market, topValues[item] + 1));
    });
    this.rules = differenceConstraints(market);
    this.movable = [...items.keys()].filter((item) => this.lowest[item] < this.highest[item]);
    this.unruled = this.step === 1 && this.rules.length === 0 && items.every(({ max }) => max === undefined);
  }

  withholds(prices: PriceList, item: number): boolean {
    return prices[item] > this.highestOffered[item];
  }

  /** Undefined if the item is always on offer. */
  without(prices: PriceList, item: number): PriceList | undefined {
    return this.withholds(this.highest, item) ? prices.with(item, this.highest[item]) : undefined;
  }

  toPrices(prices: PriceList): Prices {
    return this.market.items.map((_, item) => (this.withholds(prices, item) ? null : prices[item]));
  }

  nearestPrices(wanted: Prices): Prices {
    return this.toPrices(this.nearest(wanted));
  }

  allows(prices: Prices): boolean {
    return this.nearestPrices(prices).every((price, item) => price === prices[item]);
  }

  /** The greatest price on the step that is at most `amount`, and the least that is at least `amount`. */
  stepDown(amount: Ticks): Ticks {
    return this.step === 1 ? amount : stepDown(this.market, amount);
  }

  stepUp(amount: Ticks): Ticks {
    return this.step === 1 ? amount : stepUp(this.market, amount);
  }

  /** The least and the greatest amount by which all of `group` may move together, and be on offer. */
  shifts(prices: PriceList, group: readonly number[]): [Ticks, Ticks] {
    let [from, to] = [-Infinity, Infinity];
    for (const item of group) {
      from = Math.max(from, this.lowest[item] - prices[item]);
      to = Math.min(to, this.highestOffered[item] - prices[item]);
    }
    for (const { higher, lower, gap } of this.rules) {
      const spare = prices[higher] - prices[lower] - gap;
      const [raises, lowers] = [group.includes(higher), group.includes(lower)];
      if (raises && !lowers && !this.withholds(prices, lower)) from = Math.max(from, -spare);
      if (lowers && !raises && !this.withholds(prices, higher)) to = Math.min(to, spare);
    }
    return [from, to];
  }

  /** Allowed prices near `wanted`, and below them where possible. Null withholds an item. */
  nearest(wanted: ArrayLike<Ticks | null>): PriceList {
    const prices = this.highest.slice();
    for (const item of this.movable) {
      const price = Math.max(this.lowest[item], this.stepDown(Math.floor(wanted[item] ?? Infinity)));
      if (price < prices[item]) prices[item] = Math.min(price, this.highestOffered[item]);
    }
    for (;;) {
      const rules = this.rules.filter(
        ({ higher, lower }) => !this.withholds(prices, higher) && !this.withholds(prices, lower),
      );
      const floors = this.floorsUnder(rules);
      if (floors)
        return loweredTo(
          rules,
          prices.map((price, item) => Math.max(price, floors[item])),
        );
      const spared = rules
        .flatMap(({ higher, lower }) => [higher, lower])
        .findLast((item) => this.withholds(this.highest, item));
      if (spared === undefined) throw new Error('Internal error: the rules allow no prices.');
      prices[spared] = this.highest[spared];
    }
  }

  /** Matrices that hold just the allowed lists: one for each way of withholding items that rules or a `max` bind. */
  *roots(): Generator<DifferenceBounds> {
    const { highest, highestOffered, rules, size } = this;
    const bound = this.movable.filter(
      (item) =>
        this.withholds(highest, item) &&
        (highestOffered[item] + this.step < highest[item] ||
          rules.some(({ higher, lower }) => higher === item || lower === item)),
    );
    const waiting: [DifferenceBounds | undefined, number][] = [
      [DifferenceBounds.between(this.lowest, highest), 0],
    ];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      let [node] = next;
      const item = bound.at(next[1]);
      if (!node) continue;
      if (item !== undefined) {
        waiting.push([node.with({ item: size - 1, other: item, most: -highest[item] }), next[1] + 1]);
        waiting.push([node.with({ item, other: size - 1, most: highestOffered[item] }), next[1] + 1]);
        continue;
      }
      const top = node.highestPrices();
      for (const { higher, lower, gap } of rules) {
        if (this.withholds(top, higher) || this.withholds(top, lower)) continue;
        node = node?.with({ item: lower, other: higher, most: -gap });
      }
      if (node) yield node;
    }
  }

  /** Two limits that share out all prices on the step: those that keep to `limit`, and those that do not. */
  sidesOf({ item, other, most }: PriceLimit): [PriceLimit, PriceLimit] {
    const { step, lowest } = this;
    const excess = ((((most % step) - ((lowest[item] - lowest[other]) % step)) % step) + step) % step;
    return [
      { item, other, most: most - excess },
      { item: other, other: item, most: excess - most - step },
    ];
  }

  /** The lowest prices that keep to `rules`; undefined if they are too high to offer. */
  private floorsUnder(rules: readonly Difference[]): PriceList | undefined {
    const floors = this.lowest.slice();
    for (let round = 0; round <= rules.length; round++) {
      const broken = rules.filter(({ higher, lower, gap }) => floors[higher] < floors[lower] + gap);
      if (broken.length === 0) return floors;
      for (const { higher, lower, gap } of broken) {
        floors[higher] = Math.max(floors[higher], floors[lower] + gap);
        if (this.withholds(floors, higher)) return undefined;
      }
    }
    return undefined;
  }
}

/** What each sale costs the seller, then 0 for the origin. A competitor's sale takes its whole price. */
export function costsOf({ items }: Market): Float64Array {
  return Float64Array.from([
    ...items.map(({ cost, price, competitor }) => (competitor ? price : cost) ?? 0),
    0,
  ]);
}

/** What each item earns at a price list, and 0 where it is withheld. */
export function marginsAt(costs: Float64Array, prices: ArrayLike<Ticks | null>): Ticks[] {
  return Array.from(costs.subarray(0, -1), (cost, item) => {
    const price = prices[item] ?? Infinity;
    return price === Infinity ? 0 : price - cost;
  });
}

/** Any prices as a list, allowed or not, with Infinity for a withheld item. */
export function listOf(prices: Prices): PriceList {
  return Float64Array.from([...prices, 0], (price) => price ?? Infinity);
}

function loweredTo(rules: readonly Difference[], prices: PriceList): PriceList {
  for (let changed = true; changed;) {
    changed = false;
    for (const { higher, lower, gap } of rules) {
      if (prices[lower] > prices[higher] - gap) [prices[lower], changed] = [prices[higher] - gap, true];
    }
  }
  return prices;
}
