// The tree is the only source of proofs, so it is tested alone: no local search may hide prices that it loses.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import { LeastPayoff } from '../../../../core/solver/price-search/payoffs/least-payoff';
import {
  envyFreeObjective,
  guaranteeObjective,
} from '../../../../core/solver/price-search/payoffs/objectives';
import { AllowedPrices, type PriceList } from '../../../../core/solver/model/allowed-prices';
import type { DifferenceBounds } from '../../../../core/solver/model/difference-bounds';
import { hindsightProblem, robustProblem } from '../../../../core/solver/model/problem';
import { Cuts } from '../../../../core/solver/price-search/regret/cuts';
import {
  cutPayoff,
  regretPayoff,
  worstChoices,
} from '../../../../core/solver/price-search/regret/regret-payoffs';
import { PriceIncumbent } from '../../../../core/solver/price-search/price-incumbent';
import { type Bounder, pointOn, type PriceObjective } from '../../../../core/solver/price-search/objective';
import { searchTree } from '../../../../core/solver/price-search/price-tree';
import { StockedPlans } from '../../../../core/solver/price-search/stocked-plans';
import { Budget } from '../../../../core/solver/support/budget';
import { Deadline } from '../../../../core/solver/support/deadline';
import { finish } from '../../../../core/solver/support/steps';
import { priceLists } from '../product-lines/definitions';
import { FORMS, marketsWith, runs } from '../product-lines/forms';

const budget = new Budget(Infinity, new Deadline(Infinity));
const sizes = { people: 12, items: 3, value: 9, intervals: 40, width: 3, stock: 'ample' } as const;
const without = (...left: string[]) => FORMS.filter((form) => !left.includes(form));
type Build = (market: Market, allowed: AllowedPrices, some: PriceList[]) => PriceObjective;

const OBJECTIVES: [string, fc.Arbitrary<Market>, Build][] = [
  ['the guarantee', marketsWith(FORMS, sizes, true), guaranteeObjective],
  [
    'robust plans',
    marketsWith(FORMS, { ...sizes, people: 4 }, true),
    (market, allowed) => envyFreeObjective(market, allowed, robustProblem(market).layers),
  ],
  [
    'hindsight',
    marketsWith(FORMS, sizes, true),
    (market, allowed) => envyFreeObjective(market, allowed, hindsightProblem(market).layers),
  ],
  [
    'regret',
    marketsWith(without('scenarios'), sizes, true),
    (market, allowed, [ours]) => new LeastPayoff(allowed, [regretPayoff(market, allowed, ours)]),
  ],
  [
    'cuts',
    marketsWith(without('scenarios'), sizes, true),
    (market, allowed, some) =>
      new LeastPayoff(
        allowed,
        some.map((theirs) =>
          cutPayoff(market, allowed, some[0], theirs, worstChoices(market, allowed, some[0], theirs)),
        ),
      ),
  ],
  [
    'cuts that follow our prices',
    marketsWith(without('scenarios'), sizes, true),
    (market, allowed, some) => {
      const [first, ...others] = some.map((prices, at) => {
        const hindsight = at === 0 ? allowed.nearest(prices.map((price) => price - 1)) : some[at - 1];
        return { prices, hindsight, choices: worstChoices(market, allowed, prices, hindsight) };
      });
      const cuts = new Cuts(market, allowed, first);
      for (const other of others) cuts.add(other);
      return cuts;
    },
  ],
  [
    'rationed plans',
    marketsWith(without('demand', 'scenarios'), { ...sizes, people: 6, stock: 'limited' }, true),
    (market, allowed) => new StockedPlans(market, allowed, hindsightProblem(market).layers, true),
  ],
  [
    'plans with limited stock',
    marketsWith(without('demand'), { ...sizes, people: 6, stock: 'limited' }, true),
    (market, allowed) =>
      new StockedPlans(
        market,
        allowed,
        (market.scenarios.length ? robustProblem : hindsightProblem)(market).layers,
      ),
  ],
];

const holds = ({ size, most }: DifferenceBounds, prices: PriceList) =>
  most.every((limit, at) => prices[Math.floor(at / size)] - prices[at % size] <= limit);

function setUp(market: Market, picks: number[]) {
  const allowed = new AllowedPrices(market, 'open');
  const lists = priceLists(market, 'open').map((prices) => allowed.nearest(prices));
  return { allowed, lists, some: picks.map((pick) => lists[pick % lists.length]) };
}
const picks = fc.array(fc.noBias(fc.nat()), { minLength: 3, maxLength: 3 });

describe.each(OBJECTIVES)('for %s', (_, arbitrary, build) => {
  test('no node is bounded below one of its price lists, and the tree finds the best', () => {
    const property = fc.property(arbitrary, picks, (market, picked) => {
      const { allowed, lists, some } = setUp(market, picked);
      const objective = build(market, allowed, some);
      const values = lists.map((prices) => objective.valueAt(prices, budget));
      const bounder = objective.bounder()!;
      const watched: Bounder = {
        bound(node, depth, target) {
          const found = bounder.bound(node, depth, target, budget);
          const best = Math.max(...values.filter((_, at) => holds(node, lists[at])));
          expect(best).toBeLessThanOrEqual(found?.bound ?? target - 1);
          return found;
        },
      };
      const incumbent = new PriceIncumbent(objective, some[0], budget);
      const bound = finish(searchTree(allowed, watched, incumbent, -Infinity, budget));
      expect([incumbent.value, bound]).toEqual([Math.max(...values), Math.max(...values)]);
      expect(objective.looseBound).toBeGreaterThanOrEqual(incumbent.value);
    });
    fc.assert(property, runs(0.4));
  });
});

test.each(OBJECTIVES.slice(0, -3))(
  'for %s, a sweep along a line gives the value at each point',
  (_, arbitrary, build) => {
    const property = fc.property(arbitrary, picks, (market, picked) => {
      const { allowed, some } = setUp(market, picked);
      const objective = build(market, allowed, some);
      fc.pre(objective.valuesAlong !== undefined);
      const group = allowed.movable.filter(
        (item) => (picked[1] >> item) & 1 && !allowed.withholds(some[2], item),
      );
      const [from, to] = allowed.shifts(some[2], group);
      fc.pre(group.length > 0);
      const stride = allowed.step * (1 + (picked[0] % 2));
      const line = { prices: some[2], group, from, stride, count: Math.floor((to - from) / stride) + 1 };
      const values = [...objective.valuesAlong!(line, budget)];
      expect(values.map((value) => value + 0)).toEqual(
        values.map((_, at) => objective.valueAt(pointOn(line, at), budget) + 0),
      );
    });
    fc.assert(property, runs(0.4));
  },
);
