import type { Ticks } from '../../market/amount';
import { type Market, people } from '../../market/market';
import type { Prices } from '../../market/plan';
import { Random } from '../../market/random';
import type { Simulation } from '../../market/result';
import { costsOf, marginsAt } from '../model/allowed-prices';
import { takenAt } from '../evaluate/choice';
import type { Run } from '../evaluate/run';
import { valuesIn } from '../model/scenarios';
import { Deadline } from '../support/deadline';

const SEED = 1;
const MOST_RUNS = 2000;
/** A large market gets fewer runs, so that it draws about this many values at most, but no fewer than this. */
const MOST_VALUES = 12_000_000;
const FEWEST_RUNS = 20;
const MOST_BINS = 24;
/** Seconds that a simulation may take even when time is up. */
const GRACE = 0.3;

/**
 * Sales with uniform values (or a random listed scenario) and a random order, and the worst of them. Undefined
 * if there are too many people to draw one by one.
 */
export function simulate(
  market: Market,
  prices: Prices,
  deadline: Deadline,
): { simulation: Simulation; worst: Run } | undefined {
  const everyone = people(market);
  if (everyone * 20 * FEWEST_RUNS > MOST_VALUES) return undefined;
  const until = new Deadline(deadline.secondsLeft / 4 + GRACE);
  const wanted = Math.min(MOST_RUNS, Math.ceil(MOST_VALUES / (everyone * (market.items.length + 20))));
  const randomRun = randomRuns(market, prices);
  let worst = randomRun();
  const profits = [worst.profit];
  while (profits.length < wanted && !until.passed) {
    const run = randomRun();
    profits.push(run.profit);
    if (run.profit < worst.profit) worst = run;
  }
  profits.sort((a, b) => a - b);
  const runs = profits.length;
  const [least, median, most] = [profits[0], profits[(runs - 1) >> 1], profits[runs - 1]];
  return { simulation: { seed: SEED, runs, least, median, most, bins: binsOf(profits) }, worst };
}

function randomRuns(market: Market, prices: Prices): () => Run {
  const random = new Random(SEED);
  const people = market.buyers.flatMap(({ count = 1 }, buyer) => new Array<number>(count).fill(buyer));
  const units = market.items.map((item) => item.stock);
  const price = prices.map((amount) => amount ?? Infinity);
  const margin = marginsAt(costsOf(market), prices);
  const surplus = price.map(() => 0);
  const surplusOf = (item: number): Ticks => surplus[item];
  const poorestFirst = [...price.keys()].sort((a, b) => margin[a] - margin[b]);
  return () => {
    const scenario = market.scenarios.length > 0 ? random.between(0, market.scenarios.length - 1) : undefined;
    const { low, high } = valuesIn(market, scenario);
    const [stock, order] = [units.slice(), people.slice()];
    random.shuffle(order);
    let profit = 0;
    const arrivals = order.map((buyer) => {
      for (let item = 0, pair = buyer * price.length; item < price.length; item++, pair++) {
        const onSale = high[pair] >= price[item] && stock[item] > 0;
        surplus[item] = onSale ? random.between(low[pair], high[pair]) - price[item] : -1;
      }
      const items = takenAt(poorestFirst, surplusOf, market.buyers[buyer].demand);
      for (const item of items) {
        stock[item]--;
        profit += margin[item];
      }
      return { buyer, items };
    });
    return scenario === undefined ? { profit, arrivals } : { profit, arrivals, scenario };
  };
}

/** Bins of one round width: 1, 2 or 5 times a power of ten. */
function binsOf(sorted: readonly Ticks[]): Simulation['bins'] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  let width = 1;
  for (let step = 0; Math.floor(most / width) - Math.floor(least / width) >= MOST_BINS; step++) {
    width *= step % 3 === 1 ? 2.5 : 2;
  }
  const bins = [];
  for (let from = Math.floor(least / width) * width; from <= most; from += width) {
    const to = from + width;
    bins.push({ from, to, count: sorted.filter((profit) => profit >= from && profit < to).length });
  }
  return bins;
}
