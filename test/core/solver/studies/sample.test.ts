import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateSurvey } from '../../../../core/market/generate-survey';
import { GOALS } from '../../../../core/market/market';
import { isOnStep } from '../../../../core/market/price-rules';
import { evaluate, solve } from '../../../../core/solver/solve';
import { estimate, inquiryOf } from '../../../../core/solver/studies/sample/estimate';
import { refit, SIDES } from '../../../../core/solver/studies/sample/refit';
import { type Design, trials } from '../../../fixtures/populations';
import { marketIn, pricedLines } from '../../report/priced-lines';

const survey = { ...generateSurvey({ buyers: 80, items: 3, seed: 1 }), sample: true as const };
const inquiry = async (market, options = {}) => inquiryOf(market, await solve(market, options), Infinity);

// With 100 surveys, a share of 90% is seen to within about 3 points, and a mean error to within about 1.
test.each<Design>([
  { respondents: 60, products: 3 },
  { respondents: 60, products: 2, kind: 'weighted' },
  { respondents: 120, products: 1, kind: 'wide' },
])('estimates are near the truth, and their intervals cover it: %j', (design) => {
  const found = trials(design, 100, 1);
  expect(found.guaranteeError).toBeGreaterThan(found.error + 0.03);
  expect(Math.max(Math.abs(found.error), Math.abs(found.gainError))).toBeLessThan(0.04);
  expect(Math.min(found.covers, found.gainCovers)).toBeGreaterThanOrEqual(0.85);
  expect(found.width).toBeLessThan(1.25 * found.plainWidth);
});

test("given prices get Student's interval around their guarantee", async () => {
  const buyers = [4, 9, 12, 15, 20, 11].map((value, at) => `buyer R${at} count 100 { A: ${value} }`);
  const market = marketIn(['sample', 'item A stock unlimited price 10', ...buyers].join('\n'));
  const { profit, gain, ranges } = estimate(market, inquiryOf(market, await evaluate(market, {}), 1));
  // Four of six pay 10. The standard error of the mean is 2.108, and t is 2.015.
  expect(profit.estimate).toBe(4000);
  expect((profit.high - profit.low) / 2 / 600 / 2.108).toBeCloseTo(2.015, 1);
  expect([gain, ranges]).toEqual([{ estimate: 0, low: 0, high: 0 }, undefined]);
});

test('any sample gets ordered intervals, below its guarantee, and ranges that hold its prices', async () => {
  const samples = fc
    .oneof(pricedLines({ demand: 2 }), pricedLines({ scenarios: 2 }))
    .filter(({ buyers }) => buyers.length > 1);
  await fc.assert(
    fc.asyncProperty(samples, fc.constantFrom(...GOALS), async (plain, goal) => {
      const market = {
        ...plain,
        sample: true,
        buyers: plain.buyers.map((buyer, at) => ({ ...buyer, segment: `S${at}` })),
      };
      const result = await solve(market, { model: 'open', goal });
      expect(result.plan).toEqual((await solve(plain, { model: 'open', goal })).plan);
      const { profit, gain = profit, ranges } = estimate(market, inquiryOf(market, result, Infinity));
      for (const { low, estimate, high } of [profit, gain]) {
        expect([low, estimate, high].every(Number.isSafeInteger) && low <= estimate && estimate <= high).toBe(
          true,
        );
      }
      expect(profit.estimate).toBeLessThanOrEqual(result.profit);
      result.plan.prices.forEach((price, item) => {
        if (price === null || market.items[item].competitor) return;
        const { low, high } = ranges[item];
        expect(low <= price && price <= high && isOnStep(market, low) && isOnStep(market, high)).toBe(true);
      });
    }),
    { numRuns: 40 },
  );
});

test.each(GOALS)('one thread or two give the same estimate for the %s', async (goal) => {
  const asked = await inquiry(survey, { goal });
  const sides = SIDES.toReversed().map((side) => refit(survey, goal, side, Infinity));
  expect(estimate(survey, asked, sides.reverse())).toEqual(estimate(survey, asked));
});

test('a price that is tried keeps the correction of the solved one, so a tick is no gain', async () => {
  const asked = await inquiry(survey);
  const solved = estimate(survey, asked);
  const tried = (prices) =>
    estimate(survey, {
      prices,
      baseline: asked.prices,
      fit: { prices: asked.prices, refits: solved.refits },
      timeLimit: 0,
    });
  expect(tried(asked.prices).profit).toEqual(solved.profit);
  const lower = asked.prices.map((price) => price && price - 1);
  const uncorrected = estimate(survey, { prices: lower, timeLimit: 0 }).profit.estimate;
  expect(tried(lower).profit.estimate).toBeLessThan(0.98 * uncorrected);
  expect(tried(lower).gain.low).toBeLessThan(0);
});

test('a resampling that runs out of time gives no figure', async () => {
  expect(estimate(survey, { ...(await inquiry(survey)), timeLimit: 0 })).toBe('out of time');
});
