import { cite, count } from '../wording';
import type { Ticks } from './amount';

export const MODELS = ['indexed', 'fixed', 'open'] as const;
export type Model = (typeof MODELS)[number];

/** What the open model's prices are chosen for: the highest guarantee, or the least worst-case regret. */
export const GOALS = ['guarantee', 'regret'] as const;
export type Goal = (typeof GOALS)[number];

export interface Item {
  readonly name: string;
  /** Copies for sale at one price; at least 1, and Infinity if unlimited, which JSON cannot hold. */
  readonly stock: number;
  /** Paid for each unit sold. */
  readonly cost?: Ticks;
  /** The lowest price that may be chosen. */
  readonly min?: Ticks;
  /** The highest price that may be chosen. Under `open`, the item is then always on offer. */
  readonly max?: Ticks;
  /** Today's price, for comparison; or a competitor's price. */
  readonly price?: Ticks;
  /**
   * Someone else's product: always on offer at its `price`, and earning nothing. Its stock is unlimited, it has
   * no cost, min or max, and neither the step nor any rule binds it.
   */
  readonly competitor?: true;
}

export interface Buyer {
  readonly name: string;
  /** How many different items the buyer takes at most; at least 1. */
  readonly demand: number;
  /** How many separate people have these values; absent means 1. */
  readonly count?: number;
  /** A label for reports. The solver ignores it. */
  readonly segment?: string;
}

/** price(item) relation price(other) + amount, whenever both are on offer. The amount may be negative. */
export interface Rule {
  readonly item: number;
  readonly relation: '>=' | '<=';
  readonly other: number;
  readonly amount: Ticks;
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
  /** The goal that the file asks for, if any. */
  readonly goal?: Goal;
  /** Each buyer is one respondent, drawn at random, who stands for `count` customers. It changes no price. */
  readonly sample?: true;
  /** The prices that may be chosen are `ending + n * step`, for n from 0. Without a step, every tick may be. */
  readonly step?: Ticks;
  /** Only with a step, and below it. */
  readonly ending?: Ticks;
  /** Absent if there are none. */
  readonly rules?: readonly Rule[];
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

/** How many people there are, with every count written out. */
export function people({ buyers }: Pick<Market, 'buyers'>): number {
  return buyers.reduce((sum, { count = 1 }) => sum + count, 0);
}

/** Whether no item can sell out, so that the buyers are independent of each other. */
export function hasAmpleStock(market: Pick<Market, 'items' | 'buyers'>): boolean {
  return scarceItem(market) === undefined;
}

/** The first item that has fewer copies than there are people. */
export function scarceItem(market: Pick<Market, 'items' | 'buyers'>): Item | undefined {
  const everyone = people(market);
  return market.items.find(({ stock }) => stock < everyone);
}

/** Why `model` cannot price this market, or undefined if it can. */
export function modelObstacle(market: Market, model: Model): string | undefined {
  if (model === 'open') return undefined;
  const competitor = market.items.find((item) => item.competitor);
  if (competitor) {
    return `The ${model} model has no competitors, but ${cite(competitor.name)} is one. Use the open model.`;
  }
  if (market.goal === 'regret') return goalObstacle(market, model, market.goal);
  const cause = model === 'indexed' && indexedObstacle(market);
  return cause ? `The indexed model ${cause}. Use the fixed or the open model.` : undefined;
}

function indexedObstacle({ items, scenarios, step, rules = [] }: Market): string | undefined {
  if (scenarios.length > 0) return 'needs intervals, but this market lists scenarios';
  const stocked = items.find(({ stock }) => stock > 1);
  if (stocked) {
    const stock = stocked.stock === Infinity ? 'unlimited stock' : stocked.stock;
    return `needs a stock of 1, but ${cite(stocked.name)} has ${stock}`;
  }
  const capped = items.find(({ max }) => max !== undefined);
  if (capped) return `takes no highest price, but ${cite(capped.name)} has a max`;
  if (step !== undefined) return 'takes no step for its prices, but this market has one';
  return rules.length > 0 ? 'takes no rules, but this market has some' : undefined;
}

/** Why `goal` cannot be sought for this market under `model`, or undefined if it can. */
export function goalObstacle(market: Market, model: Model, goal: Goal): string | undefined {
  if (goal === 'guarantee') return undefined;
  if (model !== 'open') {
    return `The goal "regret" belongs to the open model, not the ${model} one. Use the open model, or the goal "guarantee".`;
  }
  const scarce = scarceItem(market);
  return (
    scarce &&
    `The goal "regret" needs stock that cannot run out, but ${cite(scarce.name)} has ${count(scarce.stock)} for ` +
      `${count(people(market))} people. Give it "stock unlimited", or use the goal "guarantee".`
  );
}

/** The file's model; else `open` if some stock is unlimited; else the first that fits. */
export function defaultModel(market: Market): Model {
  if (market.model) return market.model;
  if (market.items.some(({ stock }) => stock === Infinity)) return 'open';
  return MODELS.find((model) => !modelObstacle(market, model)) ?? 'open';
}
