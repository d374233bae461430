import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { PriceList } from '../../model/allowed-prices';
import type { Ranges } from '../../model/ranges';
import { scenariosOf, valuesIn } from '../../model/scenarios';
import type { Budget } from '../../support/budget';
import { Transport } from './transport';

export interface WorstSale {
  readonly total: Ticks;
  readonly scenario?: number;
  readonly transport: Transport;
}

/**
 * The end of an open sale with the least sum of `amounts` over the units sold, exactly, where every demand
 * is 1. It tries each set of items that may have stock left. The others sell out, and everyone holds something
 * that might be as good as the best leftover that they can surely afford. Any such end is that of a real run.
 */
export function worstSale(
  market: Market,
  prices: PriceList,
  amounts: readonly Ticks[],
  budget: Budget,
): WorstSale {
  const { items, buyers } = market;
  const origin = items.length;
  const counts = buyers.map(({ count = 1 }) => count);
  const capacities = [...items.map(({ stock }) => stock), Infinity];
  const byAmount = [...capacities.keys()].sort((a, b) => (amounts.at(a) ?? 0) - (amounts.at(b) ?? 0));
  let worst: WorstSale | undefined;

  for (const scenario of scenariosOf(market)) {
    const values = valuesIn(market, scenario);
    const interested = items.map((_, item) =>
      counts.reduce(
        (sum, count, buyer) => sum + (values.high[buyer * origin + item] >= prices[item] ? count : 0),
        0,
      ),
    );
    const scarce = interested.reduce(
      (mask, people, item) => mask | (Number(people >= capacities[item]) << item),
      0,
    );
    for (const soldOut of subsetsOf(scarce)) {
      const isSoldOut = (place: number): boolean => (soldOut & (1 << place)) !== 0;
      const least = amounts.reduce((sum, amount, item) => {
        return (
          sum + (isSoldOut(item) || amount < 0 ? amount * Math.min(capacities[item], interested[item]) : 0)
        );
      }, 0);
      budget.spend(10 * origin);
      if (worst && least >= worst.total) continue;
      budget.spend(2 * market.low.length);
      const transport = new Transport(
        placesOf(values, buyers.length, prices, soldOut),
        counts,
        origin + 1,
        budget,
      );
      const [first, rest] = [byAmount.filter(isSoldOut), byAmount.filter((place) => !isSoldOut(place))];
      transport.fill(first, capacities);
      if (
        first.some((item) => transport.filled[item] < capacities[item]) ||
        !transport.fill(rest, capacities)
      )
        continue;
      const total = amounts.reduce((sum, amount, item) => sum + amount * transport.filled[item], 0);
      if (!worst || total < worst.total) worst = { total, scenario, transport };
    }
  }
  if (!worst) throw new Error('Internal error: a sale has no possible end.');
  return worst;
}

/** For each buyer, a mask of where they may end up if the items outside `soldOut` have stock left. */
function placesOf({ low, high }: Ranges, buyers: number, prices: PriceList, soldOut: number): Int32Array {
  const origin = prices.length - 1;
  const masks = new Int32Array(buyers);
  for (let buyer = 0, row = 0; buyer < buyers; buyer++, row += origin) {
    let sure = -1;
    for (let item = 0; item < origin; item++) {
      if (!(soldOut & (1 << item))) sure = Math.max(sure, low[row + item] - prices[item]);
    }
    if (sure < 0) masks[buyer] = 1 << origin;
    for (let item = 0; item < origin; item++) {
      if (high[row + item] - prices[item] >= Math.max(0, sure)) masks[buyer] |= 1 << item;
    }
  }
  return masks;
}

/** The empty one comes first. */
function subsetsOf(mask: number): number[] {
  const subsets = [0];
  for (let subset = 0; subset !== mask;) subsets.push((subset = (subset - mask) & mask));
  return subsets;
}
