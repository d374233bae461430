import type { Guaranteed, TieBreak } from '../../../market/insight';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { stepDown } from '../../../market/price-rules';
import type { Deadline } from '../../support/deadline';
import { casesOf } from '../../model/scenarios';

type Tie = Pick<TieBreak, 'buyer' | 'item' | 'other'>;

/** A smaller gain, as a share of the mended guarantee, surprises nobody. */
const NOTABLE_GAIN = 0.01;

/** Cuts of a few steps that settle the buyers' ties, if the guarantee is then notably higher. */
export function breakTies(
  market: Market,
  { prices, worstProfit }: Guaranteed & { readonly prices: Prices },
  guaranteeAt: (prices: Prices) => Guaranteed,
  deadline: Deadline,
): TieBreak | undefined {
  const ties = tiesAt(market, prices);
  const tied = [...new Set(ties.map(({ item }) => item))];
  const gains = ({ profit }: Guaranteed): boolean => profit - worstProfit > NOTABLE_GAIN * Math.abs(profit);
  const cutBy = (cuts: readonly number[], grid: Pick<Market, 'step' | 'ending'>): Prices =>
    prices.map((price, item) =>
      price === null || cuts[item] === 0
        ? price
        : Math.max(0, stepDown(grid, price - 1) - (cuts[item] - 1) * (grid.step ?? 1)),
    );

  // Cuts of single ticks change nothing but the ties, so they show whether ties are the cause.
  let best = { cuts: prices.map(() => 0), profit: worstProfit };
  const consider = (cuts: number[]): void => {
    if (deadline.passed) return;
    const { profit } = guaranteeAt(cutBy(cuts, {}));
    if (profit > best.profit) best = { cuts, profit };
  };
  if (ties.length > 0) consider(chainLengths(market, prices, ties));
  for (const item of tied) consider(best.cuts.with(item, best.cuts[item] > 0 ? 0 : 1));

  const tie = ties.find(({ item, other }) => best.cuts[item] > best.cuts[other]);
  if (!tie || !gains({ ...best, worstProfit })) return undefined;
  const mended = cutBy(best.cuts, market);
  const guarantee = guaranteeAt(mended);
  return gains(guarantee)
    ? { ...tie, prices: mended, profit: guarantee.profit, worstProfit: guarantee.worstProfit }
    : undefined;
}

/** One tie for each pair of items that has any: the least that a buyer gains from one is the most from the other. */
function tiesAt(market: Market, prices: Prices): Tie[] {
  const { items, buyers } = market;
  const ties = new Map<number, Tie>();
  const asked = prices.map((price) => price ?? Infinity);
  for (const { low, high } of casesOf(market)) {
    for (let buyer = 0, row = 0; buyer < buyers.length; buyer++, row += items.length) {
      for (let item = 0; item < items.length; item++) {
        const surplus = low[row + item] - asked[item];
        if (surplus < 0 || items[item].competitor) continue;
        for (let other = 0; other < items.length; other++) {
          const pair = item * items.length + other;
          if (other === item || high[row + other] - asked[other] !== surplus || ties.has(pair)) continue;
          ties.set(pair, { buyer, item, other });
        }
      }
    }
  }
  return [...ties.values()];
}

/** Each item is cut by one step more than any that it is tied with. In a circle of ties, the higher margin wins. */
function chainLengths({ items }: Market, prices: Prices, ties: readonly Tie[]): number[] {
  const margin = (item: number): number => (prices[item] ?? 0) - (items[item].cost ?? 0);
  const others = prices.map((): number[] => []);
  for (const { item, other } of ties) others[item].push(other);
  const lengths = new Map<number, number>();
  const lengthOf = (item: number): number => {
    if (!lengths.has(item)) {
      lengths.set(item, -1);
      lengths.set(item, Math.max(0, ...others[item].map((other) => lengthOf(other) + 1)));
    }
    return lengths.get(item) ?? 0;
  };
  for (const item of [...prices.keys()].sort((a, b) => margin(b) - margin(a))) lengthOf(item);
  return prices.map((_, item) => lengthOf(item));
}
