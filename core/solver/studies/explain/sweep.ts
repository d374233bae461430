import type { Ticks } from '../../../market/amount';
import type { CurvePoint } from '../../../market/insight';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { costsOf, listOf, marginsAt } from '../../model/allowed-prices';
import type { Ranges } from '../../model/ranges';
import { casesOf } from '../../model/scenarios';

/** Sums over the buyers, for each price tried. */
type Totals = Record<'profit' | 'bestProfit' | 'least' | 'most', Float64Array>;

/**
 * One item's curve at the rising prices `tried`, exactly, in one pass over the buyers.
 * It needs ample stock and a demand of 1.
 */
export function sweep(market: Market, prices: Prices, item: number, tried: readonly Ticks[]): CurvePoint[] {
  const { profit, bestProfit, least, most } = casesOf(market)
    .map((ranges) => totalsIn(market, ranges, prices, item, tried))
    .reduce((all, next) => ({
      profit: all.profit.map((sum, at) => Math.min(sum, next.profit[at])),
      bestProfit: all.bestProfit.map((sum, at) => Math.max(sum, next.bestProfit[at])),
      least: all.least.map((sum, at) => Math.min(sum, next.least[at])),
      most: all.most.map((sum, at) => Math.max(sum, next.most[at])),
    }));
  return tried.map((price, at) => ({
    price,
    profit: profit[at],
    worstProfit: profit[at],
    bestProfit: bestProfit[at],
    units: { least: least[at], most: most[at] },
  }));
}

/** As the price rises, a buyer's other choices open one by one and stay open, and at some point the item drops out. */
function totalsIn(
  market: Market,
  { low, high }: Ranges,
  prices: Prices,
  item: number,
  tried: readonly Ticks[],
): Totals {
  const { items, buyers } = market;
  const points = tried.length;
  const [profit, bestProfit, least, most] = [0, 0, 0, 0].map(() => new Float64Array(points));
  const others = [...prices.keys()].filter((other) => other !== item && prices[other] !== null);
  const [asked, margins] = [listOf(prices), marginsAt(costsOf(market), prices)];
  const ownMargins = Float64Array.from(tried, (price) => price - (items[item].cost ?? 0));
  // The least and the greatest margin of the choices that open at each point.
  const leastOpening = new Float64Array(points + 1).fill(Infinity);
  const greatestOpening = new Float64Array(points + 1).fill(-Infinity);
  const open = (fromPrice: Ticks, margin: Ticks): void => {
    const at = firstAtLeast(tried, fromPrice);
    leastOpening[at] = Math.min(leastOpening[at], margin);
    greatestOpening[at] = Math.max(greatestOpening[at], margin);
  };

  for (let buyer = 0, row = 0; buyer < buyers.length; buyer++, row += items.length) {
    const people = buyers[buyer].count ?? 1;
    let sureSurplus = -Infinity;
    for (const other of others) sureSurplus = Math.max(sureSurplus, low[row + other] - asked[other]);
    const toBeat = Math.max(0, sureSurplus);
    if (sureSurplus < 0) open(low[row + item] + 1, 0);
    for (const other of others) {
      const surplus = high[row + other] - asked[other];
      if (surplus >= toBeat) open(low[row + item] - surplus, margins[other]);
    }

    const dropsOutAt = firstAtLeast(tried, high[row + item] - toBeat + 1);
    let worst = Infinity;
    let best = -Infinity;
    for (let at = 0; at < points; at++) {
      if (leastOpening[at] !== Infinity) {
        worst = Math.min(worst, leastOpening[at]);
        best = Math.max(best, greatestOpening[at]);
        leastOpening[at] = Infinity;
        greatestOpening[at] = -Infinity;
      }
      if (at < dropsOutAt) {
        const margin = ownMargins[at];
        profit[at] += people * (margin < worst ? margin : worst);
        bestProfit[at] += people * (margin > best ? margin : best);
        most[at] += people;
        if (worst === Infinity) least[at] += people;
      } else {
        profit[at] += people * worst;
        bestProfit[at] += people * best;
      }
    }
  }
  return { profit, bestProfit, least, most };
}

function firstAtLeast(sorted: readonly Ticks[], price: Ticks): number {
  let from = 0;
  let to = sorted.length;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (sorted[middle] < price) from = middle + 1;
    else to = middle;
  }
  return from;
}
