import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { Units } from '../../market/result';
import { outcomeAt } from './independent';
import { costsOf, marginsAt } from '../model/allowed-prices';

/**
 * An item sells at most to all who might pay. It sells at least to all who would surely choose it from the full
 * range, and enough to make up what the other items cannot earn of the guaranteed `profit`.
 */
export function unitBounds(market: Market, prices: Prices, profit: Ticks): Units[] {
  const { units } = outcomeAt(market, prices);
  const most = market.items.map(({ stock }, item) => {
    const price = prices[item] ?? Infinity;
    const possible = market.buyers.reduce((sum, { count = 1 }, buyer) => {
      return sum + (market.high[buyer * prices.length + item] >= price ? count : 0);
    }, 0);
    return Math.min(stock, possible);
  });
  const margins = marginsAt(costsOf(market), prices);
  const slack = most.reduce((sum, sold, item) => sum + sold * Math.max(0, margins[item]), 0) - profit;
  return market.items.map(({ stock }, item) => {
    const margin = margins[item];
    const needed = margin > 0 ? most[item] - (slack - (slack % margin)) / margin : 0;
    return { least: Math.max(needed, Math.min(stock, units[item].least)), most: most[item] };
  });
}
