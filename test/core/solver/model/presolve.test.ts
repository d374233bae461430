import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import { Deadline } from '../../../../core/solver/support/deadline';
import { matchByWeight } from '../../../../core/solver/model/matching';
import { presolve } from '../../../../core/solver/model/presolve';
import { robustProblem, shapeOf } from '../../../../core/solver/model/problem';
import { NEVER } from '../../../../core/solver/model/domain';
import { unsellableItems } from '../../../../core/solver/strategies/robust/unsellable';
import { marketOf, markets } from '../../../fixtures/markets';
import { allocations, highestPrices, worstScenarios } from '../brute-force';

const pairsOf = ({ items }: Market, bundles: number[][]) =>
  bundles.flatMap((bundle, buyer) => bundle.map((item) => buyer * items.length + item));

/** Close values far above zero make the descent long, so that presolve guesses a cap. */
const lifted = (market: Market): Market => ({
  ...market,
  low: market.low.map((value) => value && value + 1000),
  high: market.high.map((value) => value && value + 1000),
});

test.each([
  ['intervals', markets({ buyers: 4, items: 4, value: 20, width: 5 })],
  ['close, high values', markets({ buyers: 4, items: 4, value: 20, width: 9, demand: 2 }).map(lifted)],
  ['point values', markets({ buyers: 5, items: 3, value: 20, width: 0, stock: 2, demand: 2 })],
  ['scenarios', markets({ buyers: 4, items: 3, value: 20, width: 6, stock: 2, demand: 2, scenarios: 3 })],
])('with %s, presolve keeps every robust plan', (_, arbitrary) => {
  const property = fc.property(arbitrary, (market) => {
    const domain = presolve(robustProblem(market), new Deadline(Infinity));
    const live = domain.pairsWhere((arc) => domain.held[arc] !== NEVER);
    for (const bundles of allocations(market)) {
      const pairs = pairsOf(market, bundles);
      const prices = highestPrices(market, bundles, worstScenarios(market, bundles));
      if (!prices || pairs.some((pair) => market.high[pair] === 0)) continue;
      expect(live).toEqual(expect.arrayContaining(pairs));
      expect(prices.filter((price, item) => price < domain.priceLow[item])).toEqual([]);
    }
  });
  fc.assert(property);
});

test('a descent of a billion steps is not needed to see that twins block each other', () => {
  const cell = [1e9, 1e9 + 1];
  expect(
    unsellableItems(
      marketOf([
        [cell, cell],
        [cell, cell],
      ]),
    ).map(({ item }) => item),
  ).toEqual([0, 1]);
});

test('a matching has the greatest weight within demand and stock', () => {
  const property = fc.property(markets({ buyers: 4, items: 4, stock: 3, demand: 2 }), (market) => {
    const weightOf = (pairs: number[]) => pairs.reduce((sum, pair) => sum + market.low[pair], 0);
    const all = allocations(market).map((bundles) => pairsOf(market, bundles));
    const matching = matchByWeight(shapeOf(market), market.low, new Deadline(Infinity))!;
    expect(all.map(String)).toContain(String(matching.pairs));
    expect(matching.weight).toBe(Math.max(...all.map(weightOf)));
  });
  fc.assert(property);
});
