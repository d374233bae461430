import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solve } from '../../../core/solver/solve';
import { marketOf, referenceMarket } from '../../fixtures/markets';

// The optima come from a separate HiGHS model.
const expected = readFileSync('test/fixtures/reference/expected.tsv', 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split('\t'));

test.each(expected)('%s is proven optimal under both models', async (file, indexed, fixed, revenue) => {
  const market = referenceMarket(file);
  const proven = { status: 'optimal', regretIsExact: true, postedRegretIsExact: true };
  expect(await solve(market, { model: 'indexed' })).toMatchObject({ ...proven, regret: Number(indexed) });
  expect(await solve(market, { model: 'fixed' })).toMatchObject({
    ...proven,
    regret: Number(fixed),
    revenue: Number(revenue),
  });
});

test.each(expected)('the heuristic brackets the optimum of %s', async (file, indexed) => {
  const { lowerBound, regret } = await solve(referenceMarket(file), { method: 'heuristic' });
  expect(lowerBound).toBeLessThanOrEqual(Number(indexed));
  expect(regret).toBeGreaterThanOrEqual(Number(indexed));
});

test('equal input gives an equal result, whoever listens and however long the limit', async () => {
  const market = referenceMarket('k30-100-1000-50.pricing');
  const [first, second] = [await solve(market), await solve(market, { timeLimit: 1000 }, () => {})];
  expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
});

test.each(['exact', 'heuristic', 'paper'] as const)(
  'with no time, method %s still gives a real plan and true bounds',
  async (method) => {
    const result = await solve(referenceMarket('k50-10-500-30.pricing'), { method, timeLimit: 0 });
    expect(result).toMatchObject({ status: 'time-limit', regretIsExact: false });
    expect(result.revenue).toBeGreaterThan(0);
    expect(result.lowerBound).toBeLessThanOrEqual(19616);
    expect(result.regret).toBeGreaterThanOrEqual(19616);
  },
);

test("the paper's step 4 can understate the regret and choose a worse plan", async () => {
  const market = marketOf([
    [2, [4, 6]],
    [
      [7, 9],
      [6, 9],
    ],
  ]);
  expect(await solve(market, { method: 'paper' })).toMatchObject({
    plan: { prices: [7, null], holders: [[1], []] },
    reportedRegret: 3,
    regret: 6,
    lowerBound: 5,
    status: 'feasible',
  });
  expect(await solve(market)).toMatchObject({ plan: { prices: [2, 4], holders: [[1], [0]] }, regret: 5 });
  expect(await solve(market, { model: 'fixed' })).toMatchObject({ plan: { prices: [7, null] }, regret: 8 });
});
