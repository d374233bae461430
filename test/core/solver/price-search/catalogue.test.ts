// Items that nobody values change no figure, but make a small market a catalogue. Other tests hold the small one to brute force.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateCatalogue } from '../../../../core/market/generate-survey';
import type { Market } from '../../../../core/market/market';
import { Random } from '../../../../core/market/random';
import { outcomeAt } from '../../../../core/solver/evaluate/independent';
import { AllowedPrices } from '../../../../core/solver/model/allowed-prices';
import { robustProblem } from '../../../../core/solver/model/problem';
import { pointOn } from '../../../../core/solver/price-search/objective';
import {
  envyFreeObjective,
  guaranteeObjective,
} from '../../../../core/solver/price-search/payoffs/objectives';
import { evaluate, solve } from '../../../../core/solver/solve';
import { Budget } from '../../../../core/solver/support/budget';
import { Deadline } from '../../../../core/solver/support/deadline';
import { FORMS, marketsWith, runs } from '../product-lines/forms';

const budget = new Budget(Infinity, new Deadline(Infinity));
const sizes = { people: 12, items: 4, value: 20, intervals: 40, width: 4, stock: 'ample' } as const;
const drawn = marketsWith(FORMS, { ...sizes, items: 3, value: 9 }, true);

function padded(market: Market, extra: number): Market {
  const { length } = market.items;
  const widen = (values: Float64Array) =>
    Float64Array.from({ length: market.buyers.length * (length + extra) }, (_, pair) => {
      const [buyer, item] = [Math.floor(pair / (length + extra)), pair % (length + extra)];
      return item < length ? values[buyer * length + item] : 0;
    });
  return {
    ...market,
    items: [
      ...market.items,
      ...Array.from({ length: extra }, (_, at) => ({ name: `U${at}`, stock: Infinity })),
    ],
    low: widen(market.low),
    high: widen(market.high),
    scenarios: market.scenarios.map(({ name, values }) => ({ name, values: widen(values) })),
  };
}

test('a sparse payoff is exact from one price list to the next, free items included, and along lines', () => {
  const property = fc.property(drawn, fc.noShrink(fc.nat()), (small, seed) => {
    const [market, random] = [padded(small, 25), new Random(seed)];
    const [allowed, few] = [market, small].map((each) => new AllowedPrices(each, 'open'));
    const guarantee = guaranteeObjective(market, allowed);
    const plans = envyFreeObjective(market, allowed, robustProblem(market).layers);
    const densePlans = envyFreeObjective(small, few, robustProblem(small).layers);
    let prices = allowed.highest;
    for (let change = 0; change < 30; change++) {
      const item = random.between(0, small.items.length);
      prices = allowed.nearest(prices.with(item, random.between(0, item < small.items.length ? 12 : 2)));
      expect(guarantee.valueAt(prices, budget) + 0).toBe(
        outcomeAt(market, allowed.toPrices(prices)).profit + 0,
      );
      const own = few.highest.map((_, at) => (at < small.items.length ? prices[at] : 0));
      expect(plans.valueAt(prices, budget) + 0).toBe(densePlans.valueAt(own, budget) + 0);
      const [from, to] = allowed.shifts(prices, [item]);
      const line = {
        prices,
        group: [item],
        from,
        stride: allowed.step,
        count: (to - from) / allowed.step + 1,
      };
      if (from <= to)
        plans.valuesAlong?.(line, budget).forEach((value, at) => {
          expect(value + 0).toBe(plans.valueAt(pointOn(line, at), budget) + 0);
        });
    }
  });
  fc.assert(property, runs(0.5));
});

test.each([6, 25])(
  'with %d more items, the guarantee, the regret and the robust plan are proven the same',
  async (extra) => {
    const forms = FORMS.filter((form) => form !== 'demand' && form !== 'scenarios');
    const property = fc.asyncProperty(marketsWith(forms, sizes, true), async (small) => {
      const market = padded(small, extra);
      const { profit } = await solve(small, { model: 'open' });
      const open = await solve(market, { model: 'open' }, (step) => {
        expect(step.profitBound ?? Infinity).toBeGreaterThanOrEqual(profit);
      });
      expect(open).toMatchObject({ status: 'optimal', profit, profitBound: profit, regretIsExact: true });
      if (small.items.some(({ price, competitor }) => price !== undefined && !competitor)) {
        const { regret } = await evaluate(small);
        expect(await evaluate(market)).toMatchObject({ regret, regretIsExact: true });
      }
      if (small.items.some(({ competitor }) => competitor)) return;
      const fixed = await solve(small, { model: 'fixed' });
      expect(await solve(market, { model: 'fixed' })).toMatchObject({
        status: 'optimal',
        profit: fixed.profit,
        regret: fixed.regret,
      });
    });
    await fc.assert(property, runs(0.3));
  },
);

test('a generated catalogue of 30 items is proven, which no tree could take', async () => {
  const market = generateCatalogue({ buyers: 60, items: 30, seed: 1 });
  expect(await solve(market)).toMatchObject({ status: 'optimal', regretIsExact: true });
  expect(await solve(market, { model: 'fixed' })).toMatchObject({ status: 'optimal' });
});

test('the least regret of a catalogue is no worse than that of its best guarantee', async () => {
  const market = generateCatalogue({ buyers: 20, items: 26, seed: 1 });
  const [sure, least] = [await solve(market), await solve(market, { goal: 'regret' })];
  expect(least.regret).toBeLessThanOrEqual(sure.regret);
});
