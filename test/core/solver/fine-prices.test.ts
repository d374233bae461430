// Searches branch where a buyer's choice changes, so amounts in cents must cost little more than whole ones.
import { afterAll, expect, test } from 'vitest';
import type { Market } from '../../../core/market/market';
import { Random } from '../../../core/market/random';
import { BranchAndCut } from '../../../core/solver/plan-search/branch-and-cut';
import { solve } from '../../../core/solver/solve';
import { Budget } from '../../../core/solver/support/budget';
import { rangeSurvey } from '../../fixtures/markets';

let work = 0;

/** Adds up the work of each call of a method. A spy would keep millions of calls. */
function meter(prototype: object, name: string, workOf: (given: number, returned: number) => number) {
  const method = prototype[name];
  prototype[name] = function (given: number) {
    const returned = method.call(this, given);
    work += workOf(given, returned);
    return returned;
  };
  afterAll(() => void (prototype[name] = method));
}
meter(Budget.prototype, 'spend', (steps) => steps);
meter(BranchAndCut.prototype, 'advance', (_, done) => done);

const stocked = (market: Market, stock: number, count = 1): Market => ({
  ...market,
  items: market.items.map((item) => ({ ...item, stock })),
  buyers: market.buyers.map((buyer) => ({ ...buyer, count })),
});
const narrow = (market: Market): Market => ({
  ...market,
  high: market.low.map((low, pair) => Math.round(low + (market.high[pair] - low) / 20)),
});
/** Each buyer considers about a quarter of the items, whatever the scale. */
function sparse(market: Market): Market {
  const random = new Random(1);
  const considered = market.low.map(() => Number(random.fraction() < 0.25));
  const [low, high] = [market.low, market.high].map((values) =>
    values.map((value, pair) => value * considered[pair]),
  );
  return { ...market, low, high };
}
const same = (market: Market) => market;

test.each([
  ['the least regret of one item', 300, 1, same, { goal: 'regret' }],
  ['the least regret of two items', 60, 2, same, { goal: 'regret' }],
  ['the least regret of three items', 20, 3, same, { goal: 'regret' }],
  ['the least regret in narrow ranges', 60, 2, narrow, { goal: 'regret' }],
  ['the guarantee and its regret', 100, 3, same, {}],
  ['price cells', 30, 12, (market) => sparse(narrow(market)), {}],
  ['flows of people', 5, 3, (market) => stocked(market, 100, 80), {}],
  ['the search person by person', 6, 3, (market) => stocked(market, 1), {}],
  ['robust plans with ample stock', 100, 3, narrow, { model: 'fixed' }],
  ['robust plans with limited stock', 12, 5, (market) => stocked(narrow(market), 2), { model: 'fixed' }],
  ['indexed plans', 10, 10, (market) => stocked(narrow(market), 1), { model: 'indexed' }],
] as const)('amounts a hundred times finer cost %s little more', async (_, buyers, items, shape, options) => {
  const workAt = async (scale: number) => {
    work = 0;
    for (const seed of [1, 2, 3]) {
      const result = await solve(shape(rangeSurvey(buyers, items, seed, scale)), {
        ...options,
        timeLimit: Infinity,
      });
      expect(result.status).toBe('optimal');
    }
    return work;
  };
  const [coarse, fine] = [await workAt(1000), await workAt(100_000)];
  expect(coarse).toBeGreaterThan(0);
  expect(fine / coarse).toBeLessThan(3);
});
