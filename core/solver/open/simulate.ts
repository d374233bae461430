import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import { Random } from '../../market/random';
import type { OpenRun, Simulation } from '../../market/result';
import type { Deadline } from '../support/deadline';
import { valuesIn } from './guarantee/offer';

const SEED = 1;
const MOST_RUNS = 2000;
/** A large market gets fewer runs, so that it draws about this many values at most. */
const MOST_VALUES = 12_000_000;
const MOST_BINS = 24;

/** Sales with uniform values (or a random listed scenario) and a random order, and the worst of them. */
export function simulate(
  market: Market,
  prices: Prices,
  deadline: Deadline,
): { simulation: Simulation; worst: OpenRun } {
  const random = new Random(SEED);
  const valuesPerRun = market.buyers.length * (market.items.length + 20);
  const wanted = Math.min(MOST_RUNS, Math.ceil(MOST_VALUES / valuesPerRun));
  let worst = randomRun(market, prices, random);
  const revenues = [worst.revenue];
  while (revenues.length < wanted && !deadline.passed) {
    const run = randomRun(market, prices, random);
    revenues.push(run.revenue);
    if (run.revenue < worst.revenue) worst = run;
  }
  revenues.sort((a, b) => a - b);
  const runs = revenues.length;
  const [least, median, most] = [revenues[0], revenues[(runs - 1) >> 1], revenues[runs - 1]];
  return { simulation: { seed: SEED, runs, least, median, most, bins: binsOf(revenues) }, worst };
}

function randomRun(market: Market, prices: Prices, random: Random): OpenRun {
  const scenario = market.scenarios.length > 0 ? random.between(0, market.scenarios.length - 1) : undefined;
  const { low, high } = valuesIn(market, scenario);
  const stock = market.items.map((item) => item.stock);
  const price = prices.map((amount) => amount ?? Infinity);
  const surplus = price.map(() => 0);
  const order = [...market.buyers.keys()];
  random.shuffle(order);
  let revenue = 0;
  const arrivals = order.map((buyer) => {
    const affordable: number[] = [];
    for (let item = 0, pair = buyer * price.length; item < price.length; item++, pair++) {
      if (high[pair] < price[item] || stock[item] === 0) continue;
      surplus[item] = random.between(low[pair], high[pair]) - price[item];
      if (surplus[item] >= 0) affordable.push(item);
    }
    const preference = (a: number, b: number): number => surplus[b] - surplus[a] || price[a] - price[b];
    const { demand } = market.buyers[buyer];
    const items =
      demand === 1 && affordable.length > 0
        ? [affordable.reduce((best, item) => (preference(best, item) > 0 ? item : best))]
        : affordable.sort(preference).slice(0, demand);
    for (const item of items) {
      stock[item]--;
      revenue += price[item];
    }
    return { buyer, items };
  });
  return { revenue, profit: revenue, arrivals, ...(scenario === undefined ? {} : { scenario }) };
}

/** Bins of one round width: 1, 2 or 5 times a power of ten. */
function binsOf(sorted: readonly Ticks[]): Simulation['bins'] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  let width = 1;
  for (let step = 0; Math.floor(most / width) - Math.floor(least / width) >= MOST_BINS; step++) {
    width *= step % 3 === 1 ? 2.5 : 2;
  }
  const bins = [];
  for (let from = least - (least % width); from <= most; from += width) {
    const to = from + width;
    bins.push({ from, to, count: sorted.filter((revenue) => revenue >= from && revenue < to).length });
  }
  return bins;
}
