import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import type { Market, Model } from '../../../../core/market/market';
import { METHODS, type Result } from '../../../../core/market/result';
import { writeLp } from '../../../../core/solver/lp-file';
import { solve } from '../../../../core/solver/solve';
import { robustTruth, writtenOut } from './definitions';
import { FORMS, marketsWith, runs } from './forms';

const highs = await loadHighs();
const FIXED_FORMS = FORMS.filter((form) => form !== 'competitor');

async function expectAgreement(market: Market, model: Model) {
  const { highestProfit, richestHindsight, leastRegret } = robustTruth(market, model);
  const check = (result: Result) => {
    expect(result.profit).toBeLessThanOrEqual(highestProfit);
    expect(result.lowerBound).toBeLessThanOrEqual(leastRegret);
    expect(result.regret).toBeGreaterThanOrEqual(leastRegret);
    expect(result.postedRegret).toBeGreaterThanOrEqual(richestHindsight - result.profit);
    expect(result.worstCase.bestProfit).toBeLessThanOrEqual(richestHindsight);
    return result;
  };
  for (const method of METHODS) {
    const result = check(await solve(market, { model, method }, check));
    if (method === 'exact')
      expect(result).toMatchObject({ status: 'optimal', regret: leastRegret, regretFound: leastRegret });
  }
}

describe.each(['ample', 'limited'] as const)('under fixed, with %s stock', (stock) => {
  const sizes = { people: 4, items: 2, value: 6, intervals: 3, width: 2, stock };
  const agrees = (market: Market) => expectAgreement(market, 'fixed');
  test.each(FIXED_FORMS)('%s agrees with the definitions', async (form) => {
    await fc.assert(fc.asyncProperty(marketsWith([form], sizes), agrees), runs(0.1));
  });

  test('any mixture of forms agrees with the definitions', async () => {
    await fc.assert(
      fc.asyncProperty(marketsWith(FIXED_FORMS, { ...sizes, items: 3, intervals: 2 }, true), agrees),
      runs(0.6),
    );
  });

  const larger = marketsWith(FIXED_FORMS, { ...sizes, people: 8, items: 4, value: 9, intervals: 8 }, true);
  test('a count equals writing the buyer out', async () => {
    const property = fc.asyncProperty(larger, async (market) => {
      const { profit, regret } = await solve(writtenOut(market), { model: 'fixed' });
      expect(await solve(market, { model: 'fixed' })).toMatchObject({ status: 'optimal', profit, regret });
    });
    await fc.assert(property, runs(0.2));
  });

  test('HiGHS finds the same profit in the LP file', async () => {
    const property = fc.asyncProperty(larger, async (market) => {
      const { profit } = await solve(market, { model: 'fixed' });
      expect(highs.solve(writeLp(market), { mip_rel_gap: 0 }).ObjectiveValue).toBeCloseTo(profit, 3);
    });
    await fc.assert(property, runs(0.3));
  });
});

test('under indexed, any mixture of its forms agrees with the definitions', async () => {
  const sizes = { people: 3, items: 3, value: 6, intervals: 3, width: 2, stock: 'single' } as const;
  const mixtures = marketsWith(['count', 'cost', 'min', 'demand'], sizes, true);
  await fc.assert(
    fc.asyncProperty(mixtures, (market) => expectAgreement(market, 'indexed')),
    runs(0.3),
  );
});

test('a step that is fine beside the amounts does not keep a small market from its proof', async () => {
  const sizes = { people: 4, items: 3, value: 9, intervals: 9, width: 2, stock: 'limited' } as const;
  const property = fc.asyncProperty(marketsWith(['rule', 'demand'], sizes), async (small) => {
    const scaled = (values: Float64Array) => values.map((value, pair) => value * 1e9 + pair * 7919);
    const rules = small.rules!.map((rule) => ({ ...rule, amount: rule.amount * 1e9 }));
    const market = { ...small, low: scaled(small.low), high: scaled(small.high), rules, step: 1000 };
    expect((await solve(market, { model: 'fixed', timeLimit: Infinity })).status).toBe('optimal');
  });
  await fc.assert(property, runs(0.2));
});

test('an LP file refuses a competitor by name', () => {
  const sizes = { people: 2, items: 2, value: 6, intervals: 1, width: 1, stock: 'ample' } as const;
  expect(() => writeLp(fc.sample(marketsWith(['competitor'], sizes), 1)[0])).toThrow('"X" is one');
});
