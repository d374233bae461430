import type { Ticks } from '../../market/amount';
import type { Market, Values } from '../../market/market';

/**
 * The market with every value moved towards the midpoint of its range, until a whole `percent` of the
 * distance is left. Values stay whole ticks, and a narrower market lies within each wider one.
 */
export function shrinkMarket(market: Market, percent: number): Market {
  const shrink = (values: Values): Values =>
    values.map((value, pair) => {
      const midpoint = market.low[pair] + Math.floor((market.high[pair] - market.low[pair]) / 2);
      return value < midpoint
        ? midpoint - percentOf(midpoint - value, percent)
        : midpoint + percentOf(value - midpoint, percent);
    });
  return {
    ...market,
    low: shrink(market.low),
    high: shrink(market.high),
    scenarios: market.scenarios.map(({ name, values }) => ({ name, values: shrink(values) })),
  };
}

/** To the nearest tick. The hundreds are split off so that no product passes 2^53. */
function percentOf(amount: Ticks, percent: number): Ticks {
  const rest = amount % 100;
  return ((amount - rest) / 100) * percent + Math.round((rest * percent) / 100);
}
