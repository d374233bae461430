// Price cells are tested alone and step by step, so that no rounding or local search can hide prices that they lose.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import { Random } from '../../../../core/market/random';
import { AllowedPrices, type PriceList } from '../../../../core/solver/model/allowed-prices';
import { hindsightProblem, robustProblem } from '../../../../core/solver/model/problem';
import { nodeOf } from '../../../../core/solver/price-search/cells/cell-node';
import { CellSearch } from '../../../../core/solver/price-search/cell-search';
import { allPrices, type Cells, recut } from '../../../../core/solver/price-search/cells/cells';
import { Decomposition } from '../../../../core/solver/price-search/cells/decomposition';
import { regrid } from '../../../../core/solver/price-search/cells/regrid';
import type { LocalSearch } from '../../../../core/solver/price-search/local-search';
import { catalogueOf } from '../../../../core/solver/price-search/payoffs/catalogue-of';
import { LeastPayoff } from '../../../../core/solver/price-search/payoffs/least-payoff';
import {
  envyFreeObjective,
  guaranteeObjective,
} from '../../../../core/solver/price-search/payoffs/objectives';
import { PriceIncumbent } from '../../../../core/solver/price-search/price-incumbent';
import { regretPayoff } from '../../../../core/solver/price-search/regret/regret-payoffs';
import { Budget } from '../../../../core/solver/support/budget';
import { Deadline } from '../../../../core/solver/support/deadline';
import { priceLists } from '../product-lines/definitions';
import { FORMS, marketsWith, runs } from '../product-lines/forms';

const budget = new Budget(Infinity, new Deadline(Infinity));
const forms = FORMS.filter((form) => form !== 'demand' && form !== 'scenarios');
const drawn = marketsWith(
  forms,
  { people: 12, items: 3, value: 9, intervals: 40, width: 3, stock: 'ample' },
  true,
);
const seeds = fc.noShrink(fc.noBias(fc.nat()));

const OBJECTIVES: [string, (market: Market, allowed: AllowedPrices, ours: PriceList) => LeastPayoff][] = [
  ['the guarantee', (market, allowed) => guaranteeObjective(market, allowed)],
  ['robust plans', (market, allowed) => envyFreeObjective(market, allowed, robustProblem(market).layers)],
  ['hindsight', (market, allowed) => envyFreeObjective(market, allowed, hindsightProblem(market).layers)],
  ['regret', (market, allowed, ours) => new LeastPayoff(allowed, [regretPayoff(market, allowed, ours)])],
];

/** The same market in a unit so small that its sums come near 2^53. It allows as many price lists. */
function scaled(market: Market, scale: number): Market {
  const times = (amount?: number) => amount && amount * scale;
  return {
    ...market,
    step: times(market.step ?? 1),
    ending: times(market.ending),
    rules: market.rules?.map((rule) => ({ ...rule, amount: rule.amount * scale })),
    items: market.items.map((item) => {
      const [cost, min, max, price] = [item.cost, item.min, item.max, item.price].map(times);
      return { ...item, cost, min, max, price };
    }),
    low: market.low.map((value) => value * scale),
    high: market.high.map((value) => value * scale),
  };
}

const cellOf = ({ bottom, top }: Cells, price: number) =>
  top.findIndex((end, cell) => bottom[cell] <= price && price <= end);

describe.each(OBJECTIVES)('for %s', (_, build) => {
  function setUp(small: Market, seed: number, scale: number) {
    const [market, random] = [scaled(small, scale), new Random(seed)];
    const allowed = new AllowedPrices(market, 'open');
    const lists = priceLists(small, 'open').map((prices) =>
      allowed.nearest(prices.map((price) => price && price * scale)),
    );
    const objective = build(market, allowed, lists[random.between(0, lists.length - 1)]);
    const values = lists.map((prices) => objective.valueAt(prices, budget));
    return { allowed, lists, objective, values, random, catalogue: catalogueOf(objective.payoffs[0])! };
  }

  describe.each([1, 13_333_333_333_331])('in units of %d', (scale) => {
    test('any multipliers bound every price list and its cells, and new cells keep all that may be better', () => {
      const property = fc.property(drawn, seeds, (market, seed) => {
        const { allowed, lists, values, random, catalogue } = setUp(market, seed, scale);
        const somePrice = () => random.between(0, 12) * scale;
        const cells = market.items.map((_, item) =>
          recut(allowed, allPrices(allowed, item), Array.from({ length: random.between(0, 12) }, somePrice)),
        );
        const node = nodeOf(catalogue, cells);
        node.multipliers.set(node.multipliers.map(() => (random.fraction() - 0.5) * 9 * scale));
        const decomposition = new Decomposition(catalogue, node, 500 * scale, budget);
        for (const heat of [0, scale, 0, 0]) {
          const { bound, losses } = decomposition.measure();
          const least = values[random.between(0, values.length - 1)];
          const next = regrid(catalogue, cells, losses, bound - least, [lists[0]]);
          const wrong = lists.filter((prices, at) =>
            cells.some(
              (own, item) =>
                values[at] > bound - losses[item][cellOf(own, prices[item])] ||
                (values[at] >= least && least > -Infinity && cellOf(next[item], prices[item]) < 0),
            ),
          );
          expect(wrong).toEqual([]);
          decomposition.reset(heat);
          for (let sweep = 0; sweep < 5; sweep++) decomposition.sweep();
        }
      });
      fc.assert(property, runs(0.5));
    });

    test('without local search, the bound stays true and comes down to the best', () => {
      const idle = { polish: () => [] } as unknown as LocalSearch;
      const property = fc.property(drawn, seeds, (market, seed) => {
        const { lists, values, objective, catalogue } = setUp(market, seed, scale);
        const best = Math.max(...values);
        fc.pre(best > -Infinity);
        const start = lists[values.findIndex((value) => value > -Infinity)];
        const incumbent = new PriceIncumbent(objective, start, budget);
        const search = new CellSearch(catalogue, incumbent, idle);
        const steps = [search.root(), search.finish(function* () {})];
        for (const each of steps)
          while (!each.next().done) if (incumbent.bound < best) expect.fail('lost the best');
        expect([incumbent.value, incumbent.bound]).toEqual([best, best]);
      });
      fc.assert(property, runs(0.3));
    });
  });
});
