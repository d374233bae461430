import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import type { Reason, Result } from '../../../../core/market/result';
import { solve } from '../../../../core/solver/solve';
import { marketOf, markets } from '../../../fixtures/markets';
import { allocations, bundlesOf, highestPrices, isEnvyFree, worstScenarios } from '../brute-force';

function expectBinding(market: Market, { plan, status }: Result, item: number, reason: Reason) {
  const bundles = bundlesOf(market, plan.holders);
  const at = (buyer: number, what = item) => buyer * market.items.length + what;
  const remaining = market.buyers.flatMap(({ demand }, buyer) =>
    bundles[buyer].length < demand ? [buyer] : [],
  );
  const scenarios = worstScenarios(market, bundles);
  const mightPrefer = (buyer: number, wanted: number, held: number, prices: readonly (number | null)[]) =>
    scenarios.some(
      (values) => values[at(buyer, wanted)] - prices[wanted]! > values[at(buyer, held)] - prices[held]!,
    );
  const robust = (candidate: number[][]) =>
    highestPrices(market, candidate, worstScenarios(market, candidate));

  if (plan.prices[item] !== null) {
    const raised = plan.prices.with(item, plan.prices[item] + 1);
    expect(scenarios.every((values) => isEnvyFree(market, bundles, raised, values))).toBe(false);
    expect(plan.holders[item]).toContain(reason.buyer);
    if (reason.kind === 'lower-bound') return expect(market.low[at(reason.buyer)]).toBe(plan.prices[item]);
    return expect(reason.kind === 'switch' && mightPrefer(reason.buyer, reason.item, item, raised)).toBe(
      true,
    );
  }
  if (reason.kind === 'unsellable' || reason.kind === 'contested') {
    const [best, ...rivals] = reason.buyers;
    expect(rivals.map((rival) => market.high[at(rival)] > market.low[at(best)])).toEqual(
      rivals.map(() => true),
    );
    expect(rivals).not.toEqual([]);
  }
  const selling = allocations(market).filter((candidate) => candidate.flat().includes(item));
  const sureToPay = Math.max(0, ...remaining.map((buyer) => market.low[at(buyer)]));
  switch (reason.kind) {
    case 'unvalued':
      return expect(market.buyers.map((_, buyer) => market.low[at(buyer)])).toEqual(
        market.buyers.map(() => 0),
      );
    case 'unsellable':
      return expect(selling.filter(robust)).toEqual([]);
    case 'contested': {
      // Added to the plan, it is unsafe, earns nothing, or lowers another price.
      const added = selling.filter(
        (candidate) =>
          String(candidate.map((bundle) => `[${bundle.filter((held) => held !== item)}]`)) ===
          String(bundles.map((bundle) => `[${bundle}]`)),
      );
      const harmless = added
        .map(robust)
        .filter((prices) =>
          prices?.every((price, other) => price >= (other === item ? 1 : (plan.prices[other] ?? 0))),
        );
      return expect(harmless).toEqual([]);
    }
    case 'protects':
      expect(bundles[reason.buyer]).toContain(reason.item);
      return expect(mightPrefer(reason.buyer, item, reason.item, plan.prices.with(item, sureToPay))).toBe(
        true,
      );
    case 'no-buyer-left':
      return expect(sureToPay).toBe(0);
    default:
      return expect([reason.kind, status === 'optimal']).toEqual(['not-placed', false]);
  }
}

test.each([
  ['intervals', markets({ buyers: 4, items: 4, value: 20, width: 5 })],
  ['stock and demand', markets({ buyers: 4, items: 3, value: 20, width: 5, stock: 3, demand: 2 })],
  ['scenarios', markets({ buyers: 4, items: 3, value: 20, width: 6, stock: 2, scenarios: 2 })],
])('with %s, each stated reason really binds', async (_, arbitrary) => {
  const property = fc.asyncProperty(
    arbitrary,
    fc.constantFrom('exact', 'heuristic'),
    async (market, method) => {
      const result = await solve(market, { method });
      result.reasons.forEach((reason, item) => expectBinding(market, result, item, reason));
    },
  );
  await fc.assert(property);
});

test.each([
  ['a rival interval', [[[10, 20]], [[10, 20]]], [{ kind: 'unsellable', buyers: [0, 1] }]],
  [
    'a cheap substitute',
    [
      [100, 90],
      [0, 10],
    ],
    [
      { kind: 'lower-bound', buyer: 0 },
      { kind: 'protects', buyer: 0, item: 0 },
    ],
  ],
  [
    'a mild substitute',
    [
      [100, 70],
      [0, 60],
    ],
    [
      { kind: 'switch', buyer: 0, item: 1 },
      { kind: 'lower-bound', buyer: 1 },
    ],
  ],
  [
    'spare items',
    [[9, 5, 0]],
    [{ kind: 'lower-bound', buyer: 0 }, { kind: 'no-buyer-left' }, { kind: 'unvalued' }],
  ],
])('the reasons for %s', async (_, rows, reasons) => {
  expect((await solve(marketOf(rows))).reasons).toEqual(reasons);
});
