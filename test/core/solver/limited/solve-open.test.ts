import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateMarket } from '../../../../core/market/generate';
import type { Result } from '../../../../core/market/result';
import { solve } from '../../../../core/solver/solve';
import { marketOf } from '../../../fixtures/markets';
import { bruteGuarantee, bruteOptimum } from './brute-force';
import { KINDS, pricedMarkets } from './priced-markets';

const solveOpen: typeof solve = (market, options, onProgress) =>
  solve(market, { ...options, model: 'open' }, onProgress);

const family = { min: 100, max: 500, width: 50 };
const seeds = fc.noBias(fc.nat());
const fewRuns = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 10) };
const sizes = (buyers: number, items: number) =>
  fc.noBias(
    fc.record({
      buyers: fc.integer({ min: 2, max: buyers }),
      items: fc.integer({ min: 2, max: items }),
      seed: seeds,
    }),
  );

describe.each(KINDS)('with $name', (kind) => {
  test('the prices are the best of all, and every result on the way is true', async () => {
    const small = pricedMarkets({ ...kind, buyers: 4, items: 3, value: 5, width: kind.scenarios ? 3 : 1 });
    await fc.assert(
      fc.asyncProperty(small, async ({ market }) => {
        const steps: Result[] = [];
        const result = await solveOpen(market, {}, (step) => steps.push(step));
        const optimum = bruteOptimum(market);
        expect(result).toMatchObject({ status: 'optimal', revenue: optimum });
        expect(steps.at(-1)?.revenue).toBe(optimum);
        for (const step of steps) {
          expect(step.revenue).toBeLessThanOrEqual(bruteGuarantee(market, step.plan.prices));
        }
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 5) },
    );
  });
});

test('two like buyers, whom no robust plan can serve, are a sure sale', async () => {
  expect(await solveOpen(marketOf([[[10, 20]], [[10, 20]]]))).toMatchObject({
    plan: { prices: [10], holders: [[]] },
    reasons: [{ kind: 'posted', sure: 2, possible: 2 }],
    revenue: 10,
    regret: 10,
    open: { source: 'solved' },
  });
});

test('the size of the amounts does not keep a small market from its proof', async () => {
  const property = fc.asyncProperty(seeds, async (seed) => {
    const market = generateMarket({ buyers: 4, items: 3, min: 1e9, max: 5e9, width: 1e9, stock: 2, seed });
    expect((await solveOpen(market)).status).toBe('optimal');
  });
  await fc.assert(property, fewRuns);
});

test('the full search ends no lower than its starts, the same way each time', async () => {
  const property = fc.asyncProperty(sizes(5, 7), async (size) => {
    const market = generateMarket({ ...family, ...size });
    const quick = await solveOpen(market, { method: 'heuristic' });
    const [first, second] = [await solveOpen(market), await solveOpen(market)];
    expect(first.revenue).toBeGreaterThanOrEqual(quick.revenue);
    expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  });
  await fc.assert(property, fewRuns);
});

test('with no time at all there is still a sure sale', async () => {
  const property = fc.asyncProperty(seeds, async (seed) => {
    const market = generateMarket({ ...family, buyers: 40, items: 40, seed });
    const result = await solveOpen(market, { timeLimit: 0 });
    expect(result.status).toBe('time-limit');
    expect(result.revenue).toBeGreaterThan(0);
  });
  await fc.assert(property, fewRuns);
});

test('exact or not, the guarantees on the way are whole ticks, rise, and stay below the worst run', async () => {
  const property = fc.asyncProperty(sizes(60, 20), async (size) => {
    const market = generateMarket({ ...family, ...size, stock: Math.ceil(size.buyers / 20) });
    const steps: Result[] = [];
    await solveOpen(market, { method: 'heuristic' }, (step) => steps.push(step));
    const guarantees = steps.map(({ revenue }) => revenue);
    expect(guarantees).toEqual(guarantees.map(Math.floor).toSorted((a, b) => a - b));
    for (const { revenue, open } of steps) expect(revenue).toBeLessThanOrEqual(open!.worstRun.revenue);
  });
  await fc.assert(property, { ...fewRuns, examples: [[{ buyers: 200, items: 50, seed: 1 }]] });
});
