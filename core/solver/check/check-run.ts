import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { OpenRun } from '../../market/result';

/**
 * Replays a run from the definitions alone, in whole ticks, and returns the buyers' total surplus at their
 * lower bounds. Throws if the run could not happen, or does not earn what it says.
 */
export function checkRun(market: Market, prices: Prices, run: OpenRun): Ticks {
  const { items, buyers, scenarios } = market;
  const valid = (price: Ticks | null): boolean =>
    price === null || (Number.isSafeInteger(price) && price >= 0);
  if (prices.length !== items.length || !prices.every(valid)) fail('has a price that is not in whole ticks');
  const known = run.scenario === undefined ? scenarios.length === 0 : run.scenario in scenarios;
  if (!known) fail('is in no scenario of the market');
  const listed = run.scenario === undefined ? undefined : scenarios[run.scenario].values;
  const [low, high] = [listed ?? market.low, listed ?? market.high];
  const arrived = new Set(run.arrivals.map(({ buyer }) => buyer).filter((buyer) => buyer in buyers));
  if (arrived.size !== buyers.length || run.arrivals.length !== buyers.length) {
    fail('does not have each buyer arrive once');
  }

  const stock = items.map((item) => item.stock);
  let [revenue, welfare] = [0, 0];
  for (const { buyer, items: bundle } of run.arrivals) {
    const { name, demand } = buyers[buyer];
    const row = buyer * items.length;
    const taken = new Set(bundle);
    if (taken.size < bundle.length || bundle.length > demand) fail(`gives ${name} too much`);
    let leastSurplus = Infinity;
    for (const item of bundle) {
      const price = prices[item] ?? null;
      if (price === null || stock[item]-- === 0) fail(`gives ${name} an item that is not on allocation`);
      leastSurplus = Math.min(leastSurplus, high[row + item] - price);
      revenue += price;
      welfare += Math.max(0, low[row + item] - price);
    }
    if (leastSurplus < 0) fail(`has ${name} pay more than an item is worth`);
    // A buyer with room takes anything affordable; a full one, anything better.
    const tempting = bundle.length < demand ? 0 : leastSurplus + 1;
    prices.forEach((price, item) => {
      if (price === null || stock[item] === 0 || low[row + item] - price < tempting) return;
      if (!taken.has(item)) fail(`has ${name} pass over ${items[item].name}`);
    });
  }
  if (revenue !== run.revenue) fail(`earns ${revenue}, not ${run.revenue}`);
  return welfare;
}

function fail(fault: string): never {
  throw new Error(`Internal error: the run found ${fault}.`);
}
