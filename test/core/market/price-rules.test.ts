import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Market, Rule } from '../../../core/market/market';
import { differenceConstraints, isOnStep, keepsRule, priceRange } from '../../../core/market/price-rules';
import { findConflict } from '../../../core/market/rule-conflicts';

const optional = (most: number) => fc.option(fc.nat(most), { nil: undefined, freq: 2 });
const item = fc.record({
  cost: optional(4),
  min: optional(5),
  max: fc.option(fc.nat(12), { nil: undefined }),
});
const rule = fc
  .tuple(fc.nat(2), fc.nat(1), fc.constantFrom('>=', '<='), fc.integer({ min: -5, max: 5 }))
  .map(([item, skip, relation, amount]): Rule => ({ item, relation, other: (item + 1 + skip) % 3, amount }));
const ruledMarkets = fc
  .tuple(
    fc.tuple(item, item, item),
    fc.array(rule, { maxLength: 4 }),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(),
  )
  .map(([items, rules, step, ending]): Market => ({
    items: items.map((each, index) => ({ name: `I${index}`, stock: 1, ...each })),
    rules,
    step,
    ending: ending % step,
    decimals: 0,
    buyers: [],
    low: new Float64Array(),
    high: new Float64Array(),
    scenarios: [],
  }));

const ladder = ({ step, ending }: Market) => Array.from({ length: 14 }, (_, rung) => ending! + rung * step!);
const allowed = (market: Market, item: number) => {
  const { cost = 0, min = 0, max = Infinity } = market.items[item];
  return ladder(market).filter((price) => price >= cost && price >= min && price <= max);
};
const lists = <T>([first, second, third]: T[][]) =>
  first.flatMap((a) => second.flatMap((b) => third.map((c) => [a, b, c])));

test('a range holds exactly the prices on the step that cost, min and max allow', () => {
  fc.assert(
    fc.property(ruledMarkets, (market) => {
      const { least, greatest } = priceRange(market, 0);
      const ticks = Array.from({ length: ladder(market).at(-1)! + 1 }, (_, tick) => tick);
      const inRange = ticks.filter((price) => price >= least && price <= greatest && isOnStep(market, price));
      expect(inRange).toEqual(allowed(market, 0));
      if (inRange.length > 0) expect(least).toBe(inRange[0]);
      if (inRange.length > 0)
        expect(greatest).toBe(market.items[0].max === undefined ? Infinity : inRange.at(-1));
    }),
  );
});

test('prices on the step keep a rule exactly when they keep its difference constraint', () => {
  fc.assert(
    fc.property(ruledMarkets, fc.array(fc.nat(5), { minLength: 3, maxLength: 3 }), (market, rungs) => {
      const prices = rungs.map((rung) => ladder(market)[rung]);
      expect(
        differenceConstraints(market).map(({ higher, lower, gap }) => prices[higher] - prices[lower] >= gap),
      ).toEqual(market.rules!.map((each) => keepsRule(each, prices)));
    }),
  );
});

test('a conflict is found exactly when there is one, and its rules alone are one', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(ruledMarkets, (market) => {
      fc.pre(market.items.every((_, item) => allowed(market, item).length > 0));
      const free = lists(market.items.map(() => ladder(market)));
      const bound = lists<number | null>(
        market.items.map(({ max }, item) => (max === undefined ? [null] : allowed(market, item))),
      );
      const canHold = (rules: readonly Rule[], among: (number | null)[][]) =>
        among.some((prices) => rules.every((each) => keepsRule(each, prices)));
      const conflict = findConflict(market);
      seen.add(conflict ? (conflict.lifted ? 'chain' : 'cycle') : 'none');
      expect(conflict === undefined).toBe(canHold(market.rules!, free) && canHold(market.rules!, bound));
      const named = conflict?.rules.map((index) => market.rules![index]);
      if (named) expect(canHold(named, conflict!.lifted ? bound : free)).toBe(false);
    }),
    { numRuns: Math.max(400, fc.readConfigureGlobal().numRuns ?? 0) },
  );
  expect([...seen].sort()).toEqual(['chain', 'cycle', 'none']);
});
