// The definitions, by enumeration: every allocation, every whole price and every whole-number scenario.
import type { Market } from '../../../core/market/market';

function* product<T>(choices: T[][]): Generator<T[]> {
  if (choices.length === 0) yield [];
  else for (const rest of product(choices.slice(1))) for (const first of choices[0]) yield [first, ...rest];
}

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, step) => from + step);

const knownSubsets: number[][][][] = [];
const subsets = (size: number, most: number) =>
  ((knownSubsets[size] ??= [])[most] ??= range(0, 2 ** size - 1)
    .map((mask) => range(0, size - 1).filter((member) => mask & (1 << member)))
    .filter((subset) => subset.length <= most));

/** Each allocation, as the bundle of each buyer. */
export function allocations({ buyers, items }: Market) {
  const fits = (bundles: number[][], bundle: number[]) =>
    bundle.every((item) => bundles.filter((taken) => taken.includes(item)).length < items[item].stock);
  let all: number[][][] = [[]];
  for (const { demand } of buyers) {
    const choices = subsets(items.length, demand);
    all = all.flatMap((bundles) =>
      choices.filter((bundle) => fits(bundles, bundle)).map((bundle) => [...bundles, bundle]),
    );
  }
  return all;
}

/** The listed scenarios, or every scenario of whole numbers; with `corners`, only the intervals' ends. */
function scenariosOf({ scenarios, low, high }: Market, corners = false) {
  if (scenarios.length > 0) return scenarios.map(({ values }) => [...values]);
  const choices = [...low].map((least, pair) =>
    corners ? [...new Set([least, high[pair]])] : range(least, high[pair]),
  );
  return [...product(choices)];
}

/** Whether no buyer prefers any other bundle of the offered items. */
export function isEnvyFree(
  market: Market,
  bundles: number[][],
  prices: readonly (number | null)[],
  values: number[],
) {
  return market.buyers.every(({ demand }, buyer) => {
    const surplus = (bundle: number[]) =>
      bundle.reduce(
        (sum, item) => sum + values[buyer * market.items.length + item] - (prices[item] ?? Infinity),
        0,
      );
    const own = surplus(bundles[buyer]);
    return subsets(market.items.length, demand).every((other) => surplus(other) <= own);
  });
}

/** The highest prices at which an allocation is envy-free in all `scenarios`: lowered until nobody objects. */
export function highestPrices(market: Market, bundles: number[][], scenarios: number[][]) {
  const count = market.items.length;
  const prices = market.items.map(() => Infinity);
  for (let round = 0; round <= count; round++) {
    for (const values of scenarios) {
      bundles.forEach((bundle, buyer) => {
        const value = (item: number) => values[buyer * count + item];
        let outside = 0;
        for (let item = 0; item < count; item++)
          if (!bundle.includes(item)) outside = Math.max(outside, value(item) - prices[item]);
        for (const item of bundle) prices[item] = Math.min(prices[item], value(item) - outside);
      });
    }
  }
  const supported =
    prices.every((price) => price >= 0) &&
    scenarios.every((values) => isEnvyFree(market, bundles, prices, values));
  return supported ? prices : undefined;
}

const revenueOf = (bundles: number[][], prices: readonly (number | null)[]) =>
  bundles.reduce((all, bundle) => bundle.reduce((sum, item) => sum + prices[item]!, all), 0);

/** The highest envy-free revenue at known values. */
export function optimumAt(market: Market, values: number[], all = allocations(market)) {
  const revenues = all.map((bundles) => {
    const prices = highestPrices(market, bundles, [values]);
    return prices ? revenueOf(bundles, prices) : 0;
  });
  return Math.max(...revenues);
}

/** The same, trying every whole price; it vouches for `highestPrices` on tiny markets. */
export function optimumByEveryPrice(market: Market, values: number[]) {
  const lists = [...product(market.items.map(() => range(0, Math.max(0, ...values))))];
  const revenues = allocations(market).flatMap((bundles) =>
    lists
      .map((list) => list.map((price, item) => (bundles.flat().includes(item) ? price : null)))
      .filter((prices) => isEnvyFree(market, bundles, prices, values))
      .map((prices) => revenueOf(bundles, prices)),
  );
  return revenues.reduce((most, revenue) => Math.max(most, revenue), 0);
}

export function bundlesOf(market: Market, holders: readonly (readonly number[])[]) {
  return market.buyers.map((_, buyer) =>
    holders.flatMap((list, item) => (list.includes(buyer) ? [item] : [])),
  );
}

/** Every robust plan, the worst-case regret of any plan, and the least such regret. */
export function bruteForce(market: Market, corners = false) {
  const all = allocations(market);
  const scenarios = scenariosOf(market, corners);
  const optima = scenarios.map((values) => optimumAt(market, values, all));
  const plans = all.flatMap((bundles) => {
    const prices = highestPrices(market, bundles, scenarios);
    return prices ? [{ bundles, prices }] : [];
  });
  const regretOf = (model: string, bundles: number[][], prices: readonly (number | null)[]) => {
    const pairs = bundles.flatMap((bundle, buyer) =>
      bundle.map((item) => buyer * market.items.length + item),
    );
    const extra = (values: number[]) => pairs.reduce((sum, pair) => sum + values[pair] - market.low[pair], 0);
    const earned = (values: number[]) =>
      revenueOf(bundles, prices) + (model === 'indexed' ? extra(values) : 0);
    return Math.max(...scenarios.map((values, index) => optima[index] - earned(values)));
  };
  const least = {};
  const leastRegret = (model: string): number =>
    (least[model] ??= Math.min(...plans.map(({ bundles, prices }) => regretOf(model, bundles, prices))));
  return { scenarios, plans, regretOf, leastRegret };
}

/** The scenarios that test an allocation hardest: the listed ones, or low on it and high elsewhere. */
export function worstScenarios({ scenarios, items, low, high }: Market, bundles: number[][]) {
  if (scenarios.length > 0) return scenarios.map(({ values }) => [...values]);
  const held = (pair: number) => bundles[Math.floor(pair / items.length)].includes(pair % items.length);
  return [[...low].map((value, pair) => (held(pair) ? value : high[pair]))];
}
