import type { Ticks } from '../../market/amount';
import type { Market, Values } from '../../market/market';
import type { Plan } from '../../market/plan';
import { AllowedPrices } from './allowed-prices';

/** A buyer and an item, as an index into `Values`. */
export type Pair = number;

/** How many items each buyer takes at most, and how many copies each item has. */
export interface Shape {
  readonly buyers: number;
  readonly items: number;
  readonly demand: Int32Array;
  readonly stock: Int32Array;
}

/** What a buyer is taken to value an item at if they hold it (`own`), and if they do not (`other`). */
export interface Layer {
  readonly own: Values;
  readonly other: Values;
}

/**
 * Envy-free pricing, the one shape of every problem here. In each layer, with prices and surpluses >= 0:
 *
 *     price(item) + surplus(buyer) <= own(buyer, item)      if the buyer holds the item
 *     price(item) + surplus(buyer) >= other(buyer, item)    if it is offered and they do not
 *     surplus(buyer) = 0                                    if they hold less than their demand
 */
export interface Problem extends Shape {
  readonly layers: readonly Layer[];
  /** The house rules, and each item's cost. */
  readonly allowed: AllowedPrices;
  /** The people that each buyer stands for. Only a search over prices, with ample stock, takes more than 1. */
  readonly counts: readonly number[];
  /** The least `own` over the layers: no holder pays more. */
  readonly leastOwn: Values;
  /** The greatest `other` over the layers: no higher price tempts anyone. */
  readonly greatestOther: Values;
  /** Whether `own <= other` throughout, so that every plan is an equilibrium of its offered items. */
  readonly ownAtMostOther: boolean;
}

/** A `Plan` as the searches hold it: pairs at their highest prices, with Infinity for a withheld item. */
export interface PricedAllocation {
  /** In ascending order. */
  readonly pairs: readonly Pair[];
  readonly prices: Float64Array;
  readonly profit: Ticks;
}

export function shapeOf(market: Market): Shape {
  return {
    buyers: market.buyers.length,
    items: market.items.length,
    demand: Int32Array.from(market.buyers, ({ demand }) => Math.min(demand, market.items.length + 1)),
    stock: Int32Array.from(market.items, ({ stock }) => Math.min(stock, market.buyers.length)),
  };
}

type Base = Shape & Pick<Problem, 'allowed' | 'counts'>;

/** A market may have thousands of scenarios, and a problem for each. */
const bases = new WeakMap<Market, Base>();

function baseOf(market: Market): Base {
  const base = bases.get(market) ?? {
    ...shapeOf(market),
    allowed: new AllowedPrices(market, 'robust'),
    counts: market.buyers.map(({ count = 1 }) => count),
  };
  bases.set(market, base);
  return base;
}

/** Plans that are envy-free in every scenario. */
export function robustProblem(market: Market): Problem {
  const layers =
    market.scenarios.length > 0
      ? market.scenarios.map(({ values }) => ({ own: values, other: values }))
      : [{ own: market.low, other: market.high }];
  return {
    ...baseOf(market),
    layers,
    leastOwn: market.low,
    greatestOther: market.high,
    ownAtMostOther: true,
  };
}

/**
 * Plans that are envy-free in some scenario within the intervals. Raising a holder's value, or lowering
 * anyone else's, only loosens the constraints. So a plan is envy-free somewhere just if it is in the
 * scenario that is high on its own pairs and low elsewhere, and its prices are highest there.
 */
export function hindsightProblem(market: Market): Problem {
  const layers = [{ own: market.high, other: market.low }];
  return {
    ...baseOf(market),
    layers,
    leastOwn: market.high,
    greatestOther: market.low,
    ownAtMostOther: false,
  };
}

/** Plans that are envy-free at known values. */
export function deterministicProblem(market: Market, values: Values): Problem {
  return {
    ...baseOf(market),
    layers: [{ own: values, other: values }],
    leastOwn: values,
    greatestOther: values,
    ownAtMostOther: true,
  };
}

/**
 * What `held` is worth to its buyer on the scale where `tempting` is worth `greatestOther`, in the layer that
 * favours `tempting` most. They keep to `held` in all layers just if this less its price is at least
 * `greatestOther` less the other price.
 */
export function ownAgainst({ layers, greatestOther }: Problem, held: Pair, tempting: Pair): Ticks {
  let value = Infinity;
  for (const { own, other } of layers)
    value = Math.min(value, own[held] + (greatestOther[tempting] - other[tempting]));
  return value;
}

/** Whether every value is known. */
export function isCertain({ leastOwn, greatestOther }: Problem): boolean {
  return leastOwn.every((value, pair) => value === greatestOther[pair]);
}

export function noSales({ items }: Shape): PricedAllocation {
  return { pairs: [], prices: new Float64Array(items).fill(Infinity), profit: 0 };
}

export function planOf({ pairs, prices }: PricedAllocation): Plan {
  const holders = Array.from(prices, (): number[] => []);
  for (const pair of pairs) holders[pair % prices.length].push(Math.floor(pair / prices.length));
  return { holders, prices: Array.from(prices, (price) => (price === Infinity ? null : price)) };
}
