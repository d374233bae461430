import type { Ticks } from '../../../market/amount';
import type { Market, Values } from '../../../market/market';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import { type Ranges, rangesOf } from '../../model/ranges';

/** Below every price, so the item is never taken. */
const UNWANTED = -1;
/** Values that splitting buyers may add up to. */
const MOST_VALUES = 8_000_000;

/** Buyers with a demand of 1. Values lie at `buyer * size + item`, with 0 for the origin. */
export interface UnitBuyers {
  readonly counts: readonly number[];
  readonly size: number;
  readonly low: Values;
  readonly high: Values;
}

/**
 * A buyer as buyers with a demand of 1. One who has room for all that they may want decides on each item alone.
 * An item that earns nothing from them at any allowed price counts only if `ours` may sell it to them.
 * Undefined if their demand may bind.
 */
export function partsOf(
  market: Market,
  { lowest }: AllowedPrices,
  buyer: number,
  ours?: PriceList,
): Ranges[] | undefined {
  const { demand } = market.buyers[buyer];
  const { low, high } = rangesOf(market, buyer);
  if (demand === 1) return [{ low, high }];
  const wanted = [...high.keys()].filter(
    (item) => high[item] >= Math.min(Math.max(1, lowest[item]), ours?.[item] ?? Infinity),
  );
  if (wanted.length > demand || wanted.length * market.low.length > MOST_VALUES) return undefined;
  const alone = (values: Values, item: number): Values =>
    values.map((value, at): Ticks => (at === item ? value : UNWANTED));
  return wanted.map((item) => ({ low: alone(low, item), high: alone(high, item) }));
}

/** Undefined if some buyer's demand may bind. */
export function unitBuyersOf(market: Market, allowed: AllowedPrices): UnitBuyers | undefined {
  const size = market.items.length + 1;
  const parts: Ranges[] = [];
  const counts: number[] = [];
  for (const [buyer, { count = 1 }] of market.buyers.entries()) {
    const own = partsOf(market, allowed, buyer);
    if (!own) return undefined;
    for (const part of own) counts[parts.push(part) - 1] = count;
  }
  const [low, high] = [new Float64Array(parts.length * size), new Float64Array(parts.length * size)];
  parts.forEach((part, at) => {
    low.set(part.low, at * size);
    high.set(part.high, at * size);
  });
  return { counts, size, low, high };
}
