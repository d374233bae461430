import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../../core/solver/solve';
import { narrow } from '../../../../core/solver/studies/narrow';
import { shrinkMarket } from '../../../../core/solver/studies/shrink';
import { marketOf, markets } from '../../../fixtures/markets';

const wide = { value: 2 ** 51, width: 2 ** 51 };
const anyMarket = fc.oneof(markets({ width: 9 }), markets(wide), markets({ ...wide, scenarios: 3 }));

test('shrinks an interval from both ends, and scenario values towards the middle of their range', () => {
  const { low, high } = shrinkMarket(marketOf([[[100, 200], 7]]), 40);
  expect([...low, ...high]).toEqual([130, 7, 170, 7]);
  const { scenarios } = shrinkMarket(marketOf([[[200, 100, 160]]], { scenarios: 3 }), 40);
  expect(scenarios.map(({ values }) => values[0])).toEqual([170, 130, 154]);
});

test('leaves a market as it is at 100%, and certain at 0%', () => {
  fc.assert(
    fc.property(anyMarket, (market) => {
      expect(shrinkMarket(market, 100)).toEqual(market);
      const certain = shrinkMarket(market, 0);
      for (const { values } of [...certain.scenarios, { values: certain.high }]) {
        expect(values).toEqual(certain.low);
      }
    }),
  );
});

test('gives whole ticks, nested ranges, and widths within a tick of the share asked for', () => {
  fc.assert(
    fc.property(anyMarket, fc.nat(99), (market, percent) => {
      const [inner, outer] = [shrinkMarket(market, percent), shrinkMarket(market, percent + 1)];
      inner.low.forEach((low, pair) => {
        const high = inner.high[pair];
        const ends = [outer.low[pair], low, high, outer.high[pair]];
        expect(ends).toEqual(ends.toSorted((a, b) => a - b));
        const width = BigInt(market.high[pair] - market.low[pair]);
        const error = 100n * (BigInt(high) - BigInt(low)) - BigInt(percent) * width;
        expect(Math.abs(Number(error))).toBeLessThanOrEqual(100);
        const listed = inner.scenarios.map(({ values }) => values[pair]);
        if (listed.length > 0) expect([Math.min(...listed), Math.max(...listed)]).toEqual([low, high]);
      });
    }),
  );
});

test('shows the width at which two rivals stop blocking a sale', async () => {
  const seen = [];
  const points = await narrow(marketOf([[[100, 200]], [[70, 170]]]), { model: 'fixed' }, (sofar) =>
    seen.push(sofar.length),
  );
  expect(points.map(({ widthPercent, revenue, regret }) => [widthPercent, revenue, regret])).toEqual([
    [100, 0, 200],
    [80, 0, 190],
    [60, 0, 180],
    [40, 0, 170],
    [20, 140, 20],
    [0, 150, 0],
  ]);
  expect(seen).toEqual([1, 2, 3, 4, 5, 6]);
});

test('works in profit, and keeps to the goal', async () => {
  const base = marketOf([[[5, 11]], [[7, 8]]]);
  const market = { ...base, items: [{ name: 'X', stock: Infinity, cost: 1 }] };
  expect((await narrow(market, {}))[0]).toMatchObject({ revenue: 10, profit: 8 });
  const [{ regret }] = await narrow(market, { goal: 'regret' });
  expect(regret).toBe((await solve(market, { goal: 'regret' })).regret);
  expect(regret).toBeLessThan((await solve(market)).regret);
});

test('starts from the solved figures, and under fixed prices only improves on them', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(markets({ width: 9, stock: 2 }), markets({ scenarios: 2 })), async (market) => {
      const points = await narrow(market, { model: 'fixed' });
      const { revenue, regret } = await solve(market, { model: 'fixed' });
      expect(points[0]).toMatchObject({
        widthPercent: 100,
        revenue,
        profit: revenue,
        regret,
        regretIsExact: true,
        proven: true,
      });
      expect(points.at(-1).regret).toBe(0);
      if (market.scenarios.length > 0) return;
      const revenues = points.map((point) => point.revenue);
      expect(revenues).toEqual(revenues.toSorted((a, b) => a - b));
    }),
  );
});
