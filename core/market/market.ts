import type { Ticks } from './amount';

export const MODELS = ['indexed', 'fixed', 'open'] as const;
export type Model = (typeof MODELS)[number];

export interface Item {
  readonly name: string;
  /** Copies for sale at one price; at least 1. */
  readonly stock: number;
  /** Today's price, for comparison. */
  readonly price?: Ticks;
}

export interface Buyer {
  readonly name: string;
  /** How many different items the buyer takes at most; at least 1. */
  readonly demand: number;
}

/** One amount for each buyer and item, at `buyer * items.length + item`. */
export type Values = Float64Array;

interface Scenario {
  readonly name: string;
  readonly values: Values;
}

/** Plain data, so it can be sent to a worker as it is. */
export interface Market {
  readonly title?: string;
  readonly currency?: string;
  /** The model that the file asks for, if any. */
  readonly model?: Model;
  /** A tick is 10^-decimals: the fewest places that hold every amount in the file. */
  readonly decimals: number;
  readonly items: readonly Item[];
  readonly buyers: readonly Buyer[];
  /** The ends of each interval. With scenarios, the least and the greatest value over them. */
  readonly low: Values;
  readonly high: Values;
  /** Empty in a market of intervals. */
  readonly scenarios: readonly Scenario[];
}

/** Why `model` cannot price this market, or undefined if it can. */
export function modelObstacle(market: Pick<Market, 'items' | 'scenarios'>, model: Model): string | undefined {
  if (model !== 'indexed') return undefined;
  const advice = 'Use the fixed or the open model.';
  if (market.scenarios.length > 0) {
    return `The indexed model needs intervals, but this market lists scenarios. ${advice}`;
  }
  const stocked = market.items.find((item) => item.stock > 1);
  return (
    stocked && `The indexed model needs a stock of 1, but "${stocked.name}" has ${stocked.stock}. ${advice}`
  );
}

/** The file's model, else `indexed` wherever it applies, else `fixed`. */
export function defaultModel(market: Market): Model {
  return market.model ?? (modelObstacle(market, 'indexed') ? 'fixed' : 'indexed');
}
