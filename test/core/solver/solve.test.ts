import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Market } from '../../../core/market/market';
import type { Plan } from '../../../core/market/plan';
import type { Result } from '../../../core/market/result';
import { METHODS } from '../../../core/market/result';
import { solve } from '../../../core/solver/solve';
import { marketOf, markets } from '../../fixtures/markets';
import { bruteForce, bundlesOf, isEnvyFree, optimumAt, optimumByEveryPrice } from './brute-force';

/** Keeps only the first few intervals, so that every scenario can be enumerated. */
function fewIntervals(market: Market, count: number): Market {
  if (market.scenarios.length > 0) return market;
  const wide = [...market.low.keys()].filter((pair) => market.high[pair] > market.low[pair]);
  const step = Math.ceil(wide.length / count);
  const kept = new Set(wide.filter((_, index) => index % step === 0));
  return { ...market, high: market.high.map((value, pair) => (kept.has(pair) ? value : market.low[pair])) };
}

const KINDS = {
  intervals: { arbitrary: markets({ value: 6 }), models: ['indexed', 'fixed'] },
  'point values': { arbitrary: markets({ buyers: 4, items: 4, width: 0 }), models: ['indexed', 'fixed'] },
  demand: { arbitrary: markets({ demand: 3 }), models: ['indexed', 'fixed'] },
  stock: { arbitrary: markets({ buyers: 4, items: 2, stock: 3 }), models: ['fixed'] },
  'stock and demand': { arbitrary: markets({ stock: 3, demand: 2 }), models: ['fixed'] },
  scenarios: {
    arbitrary: markets({ buyers: 4, scenarios: 3, width: 4, stock: 2, demand: 2 }),
    models: ['fixed'],
  },
  'millions with cents': {
    arbitrary: markets({ value: 900_000_000, width: 200_000_000, demand: 2 }),
    models: ['indexed', 'fixed'],
  },
} as const;

/** The worst scenario really yields the regret. */
function expectWorstCase(market: Market, { model, plan, revenue, regret, worstCase }: Result) {
  const pairsOf = ({ holders }: Plan) =>
    holders.flatMap((list, item) => list.map((buyer) => buyer * holders.length + item));
  const raised = pairsOf(worstCase.plan);
  const values = [
    ...(market.scenarios[worstCase.scenario!]?.values ??
      market.low.map((low, pair) => (raised.includes(pair) ? market.high[pair] : low))),
  ];
  const extra = pairsOf(plan).reduce((sum, pair) => sum + values[pair] - market.low[pair], 0);
  expect(optimumAt(market, values) - revenue - (model === 'indexed' ? extra : 0)).toBe(regret);
}

/** Every figure of a result is true, whatever its status. */
function expectTruthful(market: Market, truth: ReturnType<typeof bruteForce>, result: Result) {
  const bundles = bundlesOf(market, result.plan.holders);
  const regret = truth.regretOf(result.model, bundles, result.plan.prices);
  const posted = truth.regretOf('fixed', bundles, result.plan.prices);
  expect(truth.scenarios.every((values) => isEnvyFree(market, bundles, result.plan.prices, values))).toBe(
    true,
  );
  expect(result.regret).toBeGreaterThanOrEqual(regret);
  expect(result.postedRegret).toBeGreaterThanOrEqual(posted);
  expect(result.lowerBound).toBeLessThanOrEqual(truth.leastRegret(result.model));
  if (result.regretIsExact) expectWorstCase(market, result);
  if (result.regretIsExact) expect(result.regret).toBe(regret);
  if (result.postedRegretIsExact) expect(result.postedRegret).toBe(posted);
  if (result.status === 'optimal') expect(result.regretIsExact).toBe(true);
  if (result.status === 'optimal') expect(result.regret).toBe(truth.leastRegret(result.model));
}

describe.each(Object.entries(KINDS))('with %s', (kind, { arbitrary, models }) => {
  test('every method tells the truth at every step, and the exact one proves the optimum', async () => {
    const property = fc.asyncProperty(arbitrary, async (drawn) => {
      const market = fewIntervals(drawn, 4);
      const truth = bruteForce(market, kind === 'millions with cents');
      for (const model of models) {
        for (const method of METHODS) {
          const result = await solve(market, { model, method }, (step) =>
            expectTruthful(market, truth, step),
          );
          expectTruthful(market, truth, result);
          if (method === 'paper') expect(result.reportedRegret).toBeLessThanOrEqual(result.regret);
          if (method === 'exact')
            expect(result).toMatchObject({ status: 'optimal', postedRegretIsExact: true });
        }
      }
    });
    await fc.assert(property);
  });
});

test('the brute force prices an allocation as well as trying every price does', () => {
  const property = fc.property(markets({ buyers: 3, items: 2, value: 5, stock: 2, demand: 2 }), (market) => {
    expect(optimumAt(market, [...market.low])).toBe(optimumByEveryPrice(market, [...market.low]));
  });
  fc.assert(property);
});

test('one buyer with 10..20 has no indexed regret, but a posted regret of 10', async () => {
  const result = await solve(marketOf([[[10, 20]]]));
  expect(result).toMatchObject({ model: 'indexed', regret: 0, postedRegret: 10, revenue: 10 });
});

test('a model that does not apply is refused with its cause', async () => {
  const stocked = marketOf([[5], [5]], { stock: [2] });
  await expect(solve(stocked, { model: 'indexed' })).rejects.toThrow(/needs a stock of 1, but "I1" has 2/);
  expect(await solve(stocked)).toMatchObject({ model: 'fixed', revenue: 10 });
});
