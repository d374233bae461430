import { roundStep, type Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { stepDown, stepUp } from '../../../market/price-rules';
import { casesOf } from '../../model/scenarios';

/** The share of a survey's highest answers that a curve leaves out, so that a long tail does not squeeze it. */
const OUTLIERS = 0.01;

/**
 * The prices on the step, in rising order, on both sides of each point at which some buyer's possible choices
 * change, or the item's margin passes another's. Between two neighbours the same runs are possible, so the
 * guarantee cannot fall. Undefined if there are more than `most`.
 */
export function breakpoints(
  market: Market,
  prices: Prices,
  item: number,
  most = Infinity,
): Ticks[] | undefined {
  const { items } = market;
  const { cost = 0 } = items[item];
  const found = new Set<Ticks>();
  const changeAbove = (price: Ticks): void => {
    if (price >= 0) found.add(stepDown(market, price)).add(stepUp(market, price + 1));
  };
  const others = prices.flatMap((price, other) => (price === null || other === item ? [] : { other, price }));
  for (const { low, high } of casesOf(market)) {
    for (let row = 0; row < low.length; row += items.length) {
      if (found.size > most) return undefined;
      changeAbove(low[row + item]);
      changeAbove(high[row + item]);
      for (const { other, price } of high[row + item] > 0 ? others : []) {
        if (low[row + other] >= price) changeAbove(high[row + item] - (low[row + other] - price));
        if (high[row + other] >= price) changeAbove(low[row + item] - (high[row + other] - price) - 1);
      }
    }
  }
  for (const { other, price } of others) changeAbove(cost + price - (items[other].cost ?? 0) - 1);
  return [...found].filter((price) => price >= 0).sort((a, b) => a - b);
}

/** About `most` rising prices at which to draw an item's curve. They include its own, and those `marked`. */
export function curvePrices(
  market: Market,
  prices: Prices,
  item: number,
  { marked, most }: { marked: readonly Ticks[]; most: number },
): Ticks[] {
  const { step = 1, ending = 0 } = market;
  const own = prices[item] ?? [];
  const ends = [...curveSpan(market, item, marked), own].flat();
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const turns = (to - from) / step > most ? breakpoints(market, prices, item, most) : undefined;
  const stride = step * roundStep((to - from) / step / (turns ? most / 4 : most));
  const even: Ticks[] = [];
  for (let price = stepUp({ step: stride, ending }, from); price < to; price += stride) even.push(price);
  const within = [...even, ...(turns ?? [])].filter((price) => price > from && price < to);
  return [...new Set([from, to, ...within, ...marked, own].flat())].sort((a, b) => a - b);
}

/** A little beyond the values and the `marked` prices on each side. It stays put while prices are tried. */
export function curveSpan(market: Market, item: number, marked: readonly Ticks[]): [from: Ticks, to: Ticks] {
  const { low, high, items, buyers } = market;
  const { cost = 0 } = items[item];
  const tops = new Float64Array(buyers.length).map((_, buyer) => high[buyer * items.length + item]).sort();
  const greatest = Math.max(
    cost,
    tops.at(-1 - Math.floor(OUTLIERS * tops.filter(Boolean).length)) ?? 0,
    ...marked,
  );
  let least = Math.min(greatest, ...marked);
  for (let pair = item; pair < low.length; pair += items.length) {
    if (high[pair] > 0) least = Math.min(least, low[pair]);
  }
  const margin = Math.ceil(Math.max(greatest - least, greatest / 4, 1) / 12);
  const round = { step: roundStep(margin / 4) };
  const from = stepUp(market, Math.max(cost, stepDown(round, least - margin)));
  return [Math.min(from, ...marked), stepUp(market, stepUp(round, greatest + margin))];
}
