import { count } from '../wording';
import { InputError } from './input-error';
import { LIMITS } from './limits';
import type { Market } from './market';
import { Random } from './random';

/** Lower bounds are uniform in `min..max`, and widths uniform in `0..width`. */
export interface Family {
  readonly min: number;
  readonly max: number;
  readonly width: number;
}

export interface Recipe extends Family {
  readonly buyers: number;
  readonly items: number;
  readonly seed: number;
  readonly stock?: number;
  readonly demand?: number;
}

/** The four families of the paper's Table 1. */
export const PAPER_FAMILIES: readonly Family[] = [
  { min: 10, max: 500, width: 30 },
  { min: 10, max: 500, width: 50 },
  { min: 100, max: 500, width: 50 },
  { min: 100, max: 1000, width: 50 },
];

/** A random market in whole units, drawn as in the paper's experiments. */
export function generateMarket(recipe: Recipe): Market {
  const { buyers, items, min, max, width, seed, stock = 1, demand = 1 } = recipe;
  requireWhole('The number of buyers', buyers, 0, LIMITS.buyers);
  requireWhole('The number of items', items, 0, LIMITS.items);
  requireWhole('Buyers times items', buyers * items, 0, LIMITS.values);
  requireWhole('The stock', stock, 1, LIMITS.buyers);
  requireWhole('The demand', demand, 1, LIMITS.items);
  requireWhole('The seed', seed, 0, Number.MAX_SAFE_INTEGER);
  const largest = Math.floor(LIMITS.revenueTicks / Math.max(1, items * Math.min(stock, buyers)));
  requireWhole('The greatest lower bound', max, 0, largest);
  requireWhole('The least lower bound', min, 0, max);
  requireWhole('The width', width, 0, largest - max);

  const random = new Random(seed);
  const low = new Float64Array(buyers * items);
  const high = new Float64Array(buyers * items);
  for (let pair = 0; pair < low.length; pair++) {
    low[pair] = random.between(min, max);
    high[pair] = low[pair] + random.between(0, width);
  }
  return {
    decimals: 0,
    items: Array.from({ length: items }, (_, item) => ({ name: `I${item + 1}`, stock })),
    buyers: Array.from({ length: buyers }, (_, buyer) => ({ name: `B${buyer + 1}`, demand })),
    low,
    high,
    scenarios: [],
  };
}

export function requireWhole(what: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(
    `${what} must be a whole number from ${count(least)} to ${count(most)}, not ${value}.`,
  );
}
