// The regret where nothing sells out and ranges are wide: its cuts, their bounds, and the least regret.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../../core/language/analyze';
import type { Result } from '../../../../core/market/result';
import { Random } from '../../../../core/market/random';
import { LeastPayoff } from '../../../../core/solver/price-search/payoffs/least-payoff';
import { AllowedPrices } from '../../../../core/solver/model/allowed-prices';
import { CutBounder } from '../../../../core/solver/price-search/regret/cut-bounder';
import { FollowingList } from '../../../../core/solver/price-search/regret/following-list';
import { PairPicker } from '../../../../core/solver/price-search/regret/pair-picker';
import { cutPayoff, regretPayoff } from '../../../../core/solver/price-search/regret/regret-payoffs';
import { unitBuyersOf } from '../../../../core/solver/price-search/regret/unit-buyers';
import { evaluate, solve } from '../../../../core/solver/solve';
import { Budget } from '../../../../core/solver/support/budget';
import { Deadline } from '../../../../core/solver/support/deadline';
import { rangeSurvey } from '../../../fixtures/markets';
import { independentRegrets, priceLists } from '../product-lines/definitions';
import { FORMS, marketsWith, runs } from '../product-lines/forms';

const budget = new Budget(Infinity, new Deadline(Infinity));
const forms = FORMS.filter((form) => form !== 'scenarios' && form !== 'demand');
const sizes = { people: 6, intervals: 60, width: 3, stock: 'ample' } as const;
const seeds = fc.noBias(fc.nat()).map((seed) => new Random(seed));

describe.each([
  { items: 1, value: 60 },
  { items: 2, value: 10 },
  { items: 3, value: 4 },
])('with $items items', (size) => {
  const drawn = (some: readonly (typeof FORMS)[number][]) =>
    marketsWith(
      size.items > 1 ? some : some.filter((form) => form !== 'rule' && form !== 'competitor'),
      { ...sizes, ...size },
      true,
    ).filter(({ items }) => items.length <= size.items);

  test('the least regret is that of trying every pair of price lists', async () => {
    const property = fc.asyncProperty(drawn([...forms, 'demand']), async (market) => {
      const against = independentRegrets(market);
      const regretOf = (prices) => Math.max(0, ...against(prices));
      const least = Math.min(...priceLists(market, 'open').map(regretOf));
      const check = ({ plan, regret, regretFound, lowerBound }: Result) => {
        expect(regretFound).toBeLessThanOrEqual(regretOf(plan.prices));
        expect(regret).toBeGreaterThanOrEqual(regretOf(plan.prices));
        expect(lowerBound).toBeLessThanOrEqual(least);
      };
      const result = await solve(market, { model: 'open', goal: 'regret' }, check);
      check(result);
      if (market.buyers.every(({ demand }) => demand === 1 || demand >= market.items.length))
        expect(result).toMatchObject({ status: 'optimal', regret: least });
    });
    await fc.assert(property, runs(0.2));
  });

  test('each cut is the regret against an allowed list, and no node is bounded above it', () => {
    const property = fc.property(drawn(forms), seeds, (market, random) => {
      const allowed = new AllowedPrices(market, 'open');
      const prices = priceLists(market, 'open');
      const lists = prices.map((each) => allowed.nearest(each));
      const against = independentRegrets(market);
      const picker = new PairPicker(unitBuyersOf(market, allowed)!, allowed.costs);
      const [ours, theirs] = [0, 1].map(() => random.between(0, lists.length - 1));
      const regret = against(prices[ours])[theirs];
      const valueOf = (payoff, at) => new LeastPayoff(allowed, [payoff]).valueAt(lists[at], budget);
      expect(valueOf(regretPayoff(market, allowed, lists[ours]), theirs) - regret).toBe(0);
      expect(valueOf(cutPayoff(market, allowed, lists[ours], lists[theirs], []), ours) + regret).toBe(0);

      const list = new FollowingList(picker, allowed, lists[ours], lists[theirs], random.between(0, 1));
      const cutAt = (each) =>
        list.allows(list.at(each)) ? picker.sum(each, list.at(each), budget) : -Infinity;
      expect(cutAt(lists[ours])).toBeGreaterThanOrEqual(regret);
      const moved = random.between(0, lists.length - 1);
      if (cutAt(lists[moved]) > -Infinity) {
        const followed = `${allowed.toPrices(list.at(lists[moved]))}`;
        const same = lists.findIndex((each) => `${allowed.toPrices(each)}` === followed);
        expect(cutAt(lists[moved]) - against(prices[moved])[same]).toBe(0);
      }

      // Down a random path of the tree, with nothing but this cut to bound by.
      const bounder = new CutBounder({ bound: () => ({ bound: Infinity, atHighest: Infinity }) }, picker, [
        list,
      ]);
      const roots = [...allowed.roots()];
      for (let node = roots[random.between(0, roots.length - 1)], depth = 0; ; depth++) {
        const { size, most } = node;
        const inside = lists.filter((each) =>
          most.every((limit, at) => each[Math.floor(at / size)] - each[at % size] <= limit),
        );
        const atTop = cutAt(node.highestPrices());
        if (atTop === -Infinity) break;
        const found = bounder.bound(node, depth, -atTop, budget)!;
        expect(-found.bound).toBeLessThanOrEqual(Math.min(...inside.map(cutAt)));
        expect(found.atHighest + atTop).toBe(0);
        if (!found.branch) expect(found.bound + atTop).toBe(0);
        if (!found.branch) break;
        const sides = allowed.sidesOf(found.branch).map((side) => node.with(side));
        expect(sides).not.toContain(undefined);
        node = sides[random.between(0, 1)]!;
      }
    });
    fc.assert(property, runs(0.5));
  });
});

const fixture = (name: string) =>
  analyze(readFileSync(`test/fixtures/regret/${name}.pricing`, 'utf8')).market!;

test.each([
  ['off-step-competitor', 50],
  ['rationed-at-max', 9990],
  ['rationed-by-step', 2000],
])("today's prices in %s have a regret of %i", async (name, regret) => {
  expect(await evaluate(fixture(name))).toMatchObject({ regret, regretIsExact: true });
});

test.each([
  ['one-item-cents', 609_996, 13_793],
  ['one-item-thousands', 134_970, 5626],
])('%s has the least regret of a sweep over all prices', async (name, regret, price) => {
  const result = await solve(fixture(name), { timeLimit: Infinity });
  expect(result).toMatchObject({ status: 'optimal', regret, plan: { prices: [price] } });
});

test.each([
  ['two-items', 699_209],
  ['three-items', 918_948],
])('%s has a proven least regret of %i or less', async (name, most) => {
  const { status, regret } = await solve(fixture(name), { timeLimit: Infinity });
  expect(status).toBe('optimal');
  expect(regret).toBeLessThanOrEqual(most);
});

test.each([
  'item X stock unlimited\nbuyer A demand 2 { X: 6..9 }\nbuyer B { X: 9..12 }',
  'item X stock unlimited\nitem Y stock unlimited\nitem Z stock unlimited cost 5\nbuyer A demand 2 { X: 6..9, Z: 1..4 }\nbuyer B { X: 9..12 }',
])('a demand that cannot bind costs no exactness', async (text) => {
  const result = await solve(analyze(text).market!, { goal: 'regret' });
  expect([result.status, result.regret, result.plan.prices[0]]).toEqual(['optimal', 5, 7]);
});

test.each(['exact', 'heuristic'] as const)(
  'wherever the %s method is stopped, the proven regret is no worse than that of the prices it started from',
  async (method) => {
    for (const market of [rangeSurvey(40, 2, 1), rangeSurvey(12, 3, 2)]) {
      const shown: Result[] = [];
      shown.push(
        await solve(market, { goal: 'regret', method, timeLimit: Infinity }, (each) => shown.push(each)),
      );
      const regrets = shown
        .slice(shown.findIndex(({ regretFound }) => regretFound > 0))
        .map(({ regret }) => regret);
      expect(regrets).toEqual(regrets.toSorted((a, b) => b - a));
      expect(regrets.at(-1)).toBeLessThan((await solve(market)).regret);
    }
  },
);
