import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { generateMarket } from '../../../core/market/generate';
import type { Market } from '../../../core/market/market';
import { writeLp } from '../../../core/solver/lp-file';
import { loadGlpk } from '../../../core/solver/plan-search/milp/glpk';
import { solve } from '../../../core/solver/solve';
import { Deadline } from '../../../core/solver/support/deadline';
import { marketOf, markets } from '../../fixtures/markets';
import { FORMS, marketsWith, runs } from './product-lines/forms';
import { readLp } from './read-lp';

const highs = await loadHighs();
const glpk = await loadGlpk();

async function expectSameRevenue(market: Market) {
  const solution = highs.solve(writeLp(market), { mip_rel_gap: 0 });
  const { revenue } = await solve(market, { model: 'fixed' });
  expect(solution.Status).toBe('Optimal');
  expect(solution.ObjectiveValue).toBeCloseTo(revenue / 10 ** market.decimals, 3);
}

test.each([
  ['intervals', markets({ buyers: 6, items: 6, value: 40, width: 6 })],
  ['stock and demand', markets({ buyers: 5, items: 4, value: 40, width: 6, stock: 3, demand: 3 })],
  ['scenarios', markets({ buyers: 5, items: 4, value: 40, width: 9, stock: 2, demand: 2, scenarios: 3 })],
])('HiGHS finds the fixed revenue in the LP file of a market with %s', async (_, arbitrary) => {
  await fc.assert(fc.asyncProperty(arbitrary, expectSameRevenue), { numRuns: 40 });
});

test('amounts are in the units of the file', async () => {
  const market = generateMarket({ buyers: 12, items: 12, min: 1000, max: 50_000, width: 2000, seed: 1 });
  await expectSameRevenue({ ...market, decimals: 2 });
});

/** Both solvers must find `optimum`, in the market's units, to within their tolerances. */
function expectOptimum(market: Market, optimum: number) {
  const text = writeLp(market);
  const model = readLp(text);
  const { values } = glpk(model, new Deadline(Infinity))!;
  const byGlpk = model.objective.reduce(
    (sum, [factor, variable]) => sum + factor * (values[variable] ?? 0),
    0,
  );
  const byHighs = highs.solve(text, { mip_rel_gap: 0, mip_abs_gap: 0 }).ObjectiveValue;
  const tolerance = (1e-6 * Math.max(...market.low, 1)) / 10 ** market.decimals;
  for (const found of [byGlpk, byHighs]) expect(Math.abs(found - optimum)).toBeLessThan(tolerance);
}

const billions = (seed: number) =>
  generateMarket({ buyers: 5, items: 5, min: 1e8, max: 5e9, width: 3e8, stock: 2, demand: 2, seed });

test('GLPK and HiGHS find the revenue of markets in billions', async () => {
  expectOptimum(billions(1), 33_236_411_650);
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    expectOptimum(billions(seed), (await solve(billions(seed), { model: 'fixed' })).revenue);
  });
  await fc.assert(property, runs(0.1));
});

/** Every amount times `factor`, which multiplies the profit alike. */
function magnified(market: Market, factor: number, decimals: number): Market {
  const times = (amount?: number) => amount && amount * factor;
  return {
    ...market,
    decimals,
    step: times(market.step),
    ending: times(market.ending),
    items: market.items.map(({ name, stock, cost, min, max }) => ({
      name,
      stock,
      cost: times(cost),
      min: times(min),
      max: times(max),
    })),
    rules: market.rules?.map((rule) => ({ ...rule, amount: rule.amount * factor })),
    low: market.low.map(times),
    high: market.high.map(times),
    scenarios: market.scenarios.map(({ name, values }) => ({ name, values: values.map(times) })),
  };
}

test.each([
  ['trillions', 123_456_789_012, 0],
  ['millions, with cents', 98_765_431, 2],
  ['millionths', 7, 6],
])('counts, costs, price ranges, steps and rules hold in %s', async (_, factor, decimals) => {
  const forms = FORMS.filter((form) => form !== 'competitor');
  const lines = fc
    .constantFrom('ample', 'limited')
    .chain((stock) =>
      marketsWith(forms, { people: 8, items: 4, value: 9, intervals: 8, width: 2, stock }, true),
    );
  const property = fc.asyncProperty(lines, async (market) => {
    const { profit } = await solve(market, { model: 'fixed' });
    expectOptimum(magnified(market, factor, decimals), (profit * factor) / 10 ** decimals);
  });
  await fc.assert(property, runs(0.2));
});

test('a scaled model still gives its prices in the units of the file', () => {
  const { Columns } = highs.solve(writeLp({ ...marketOf([[123_456_789_012]]), decimals: 2 }));
  expect(Columns.price_1.Primal).toBeCloseTo(1_234_567_890.12, 2);
});

test('a step too fine for a solver is refused by name', () => {
  expect(() => writeLp({ ...billions(1), step: 2 })).toThrow(/"step 2" gives "I1" more/);
  expect(writeLp({ ...billions(1), step: 1000 })).toContain('steps_1');
});

test('names stay inside comments', async () => {
  const names = ['a\nEnd', 'b\r*\\ Subject To', 'Zoë'.repeat(500)];
  const market = { ...marketOf([[5, 6, 7]]), items: names.map((name) => ({ name, stock: 1 })) };
  const lines = writeLp(market).split(/\r|\n/);
  expect(lines).toContain('\\ item 1: "a<U+A>End"');
  expect(lines.filter((line) => !/^[ -~]{0,255}$/.test(line))).toEqual([]);
  await expectSameRevenue(market);
});
