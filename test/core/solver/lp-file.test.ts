import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { generateMarket } from '../../../core/market/generate';
import type { Market } from '../../../core/market/market';
import { writeLp } from '../../../core/solver/lp-file';
import { solve } from '../../../core/solver/solve';
import { marketOf, markets } from '../../fixtures/markets';

const highs = await loadHighs();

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

test('names stay inside comments', async () => {
  const names = ['a\nEnd', 'b\r*\\ Subject To', 'Zoë'.repeat(500)];
  const market = { ...marketOf([[5, 6, 7]]), items: names.map((name) => ({ name, stock: 1 })) };
  const lines = writeLp(market).split(/\r|\n/);
  expect(lines).toContain('\\ item 1: "a<U+A>End"');
  expect(lines.filter((line) => !/^[ -~]{0,255}$/.test(line))).toEqual([]);
  await expectSameRevenue(market);
});
