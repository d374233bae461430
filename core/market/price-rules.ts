import type { Ticks } from './amount';
import type { Market, Rule } from './market';
import type { Prices } from './plan';

type Stepped = Pick<Market, 'step' | 'ending'>;

/** Both ends are included and on the step. `greatest` may be Infinity, and is below `least` if there is no price. */
export interface PriceRange {
  readonly least: Ticks;
  readonly greatest: Ticks;
}

/** price(higher) - price(lower) >= gap, whenever both items are on offer. The gap may be negative. */
export interface Difference {
  readonly higher: number;
  readonly lower: number;
  readonly gap: Ticks;
}

/** The prices that a solver may choose for an item. A competitor has just its own, on the step or not. */
export function priceRange(market: Stepped & Pick<Market, 'items'>, item: number): PriceRange {
  const { cost = 0, min = 0, max = Infinity, price = 0, competitor } = market.items[item];
  if (competitor) return { least: price, greatest: price };
  return { least: stepUp(market, Math.max(cost, min)), greatest: stepDown(market, max) };
}

/** The prices that a solver may choose for an item, while the others stay at `prices`. */
export function rangeAmong(market: Market, prices: Prices, item: number): PriceRange {
  let { least, greatest } = priceRange(market, item);
  for (const { higher, lower, gap } of differenceConstraints({ rules: market.rules })) {
    if (higher === item) least = Math.max(least, stepUp(market, (prices[lower] ?? -Infinity) + gap));
    if (lower === item) greatest = Math.min(greatest, stepDown(market, (prices[higher] ?? Infinity) - gap));
  }
  return { least, greatest };
}

/** The least price on the step that is at least `amount`. */
export function stepUp({ step = 1, ending = 0 }: Stepped, amount: Ticks): Ticks {
  return amount <= ending ? ending : ending + roundUp(amount - ending, step);
}

/** The greatest price on the step that is at most `amount`. It is negative if there is none. */
export function stepDown({ step = 1, ending = 0 }: Stepped, amount: Ticks): Ticks {
  return amount === Infinity ? amount : ending - roundUp(ending - amount, step);
}

export function isOnStep({ step = 1, ending = 0 }: Stepped, price: Ticks): boolean {
  return (price - ending) % step === 0;
}

/**
 * The rules, in their order, as difference constraints for prices on the step. Two such prices differ by a
 * multiple of the step, so each gap is rounded up to one. For other prices, such as today's, use `keepsRule`.
 */
export function differenceConstraints({
  rules = [],
  step = 1,
}: Pick<Market, 'rules' | 'step'>): Difference[] {
  return rules.map(({ item, relation, other, amount }) =>
    relation === '>='
      ? { higher: item, lower: other, gap: roundUp(amount, step) }
      : { higher: other, lower: item, gap: roundUp(0 - amount, step) },
  );
}

/** A rule says nothing unless both of its items are on offer. */
export function keepsRule({ item, relation, other, amount }: Rule, prices: Prices): boolean {
  const [price, otherPrice] = [prices[item], prices[other]];
  if (price === null || otherPrice === null) return true;
  return relation === '>=' ? price - otherPrice >= amount : price - otherPrice <= amount;
}

/** To a multiple of `step`. A remainder is exact, where a quotient might not be. */
function roundUp(amount: Ticks, step: Ticks): Ticks {
  const remainder = amount % step;
  return amount - remainder + (remainder > 0 ? step : 0);
}
