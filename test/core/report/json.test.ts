import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparisonJson, resultJson } from '../../../core/report/json';
import { solve } from '../../../core/solver/solve';
import { compare } from '../../../core/solver/studies/compare';
import { marketIn, pricedLines } from './priced-lines';

const jsonOf = async (market, options = {}) => JSON.parse(resultJson(market, await solve(market, options)));

test("lists competitors apart from the seller's items, and gives the profit beside the revenue", async () => {
  const market = marketIn(
    `competitor Rival price 5\nitem X stock unlimited cost 1\nbuyer A count 7 { X: 9, Rival: 7 }`,
  );
  expect(await jsonOf(market)).toMatchObject({
    goal: 'guarantee',
    revenue: 42,
    profit: 35,
    profitIsExact: true,
    regretFound: 7,
    items: [{ name: 'X', price: 6, units: { least: 7, most: 7 } }],
    competitors: [{ name: 'Rival', price: 5, units: { least: 0, most: 0 } }],
    worstCase: { items: [{ name: 'X', price: 7, buyers: ['A'], counts: [7], values: [9] }] },
    open: { worstRun: { profit: 35, arrivals: [{ buyer: 'A', count: 7, items: ['X'] }] } },
  });
});

test('names a buyer once in a plan, with the count beside it', async () => {
  const { items } = await jsonOf(marketIn('item X stock 3\nbuyer A count 2 { X: 9 }\nbuyer B { X: 8 }'));
  expect(items).toMatchObject([{ buyers: ['A', 'B'], counts: [2, 1], units: { least: 3, most: 3 } }]);
});

test.each([
  ['ample stock', pricedLines()],
  ['limited stock', pricedLines({ ample: false })],
  ['scenarios', pricedLines({ scenarios: 2 })],
])('with %s, a script can replay the open worst case from the JSON alone', (_, arbitrary) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (market) => {
      const { items, competitors, worstCase, regretFound } = await jsonOf(market, { model: 'open' });
      const left = Object.fromEntries(market.items.map(({ name, stock }) => [name, stock]));
      const rationedBy = ({ name, price }) => {
        const { stock, max = Infinity } = market.items.find((item) => item.name === name);
        const { step = 1 } = market;
        const sold = worstCase.arrivals.reduce(
          (sum, { count = 1, hindsight }) => sum + count * Number(hindsight[0] === name),
          0,
        );
        return sold < stock ? 0 : price + step > max ? Infinity : step - 1;
      };
      const replay = (own, field: string, sellsOut: boolean) => {
        const offered = [...own, ...competitors].filter(({ price }) => price !== null);
        let profit = 0;
        for (const { count = 1, values, [field]: taken } of worstCase.arrivals) {
          const surplus = ({ name, price }) => (values[name] ?? 0) - price;
          const chosen = offered.find(({ name }) => name === taken[0]);
          const passed = offered.filter((each) => each !== chosen && (!sellsOut || left[each.name] > 0));
          const best = Math.max(
            0,
            ...passed.map((each) => surplus(each) - (sellsOut ? 0 : rationedBy(each))),
          );
          expect(chosen ? surplus(chosen) : 0).toBeGreaterThanOrEqual(best);
          if (!chosen || competitors.includes(chosen)) continue;
          if (sellsOut) left[chosen.name] -= count;
          profit +=
            count * (chosen.price - (market.items.find(({ name }) => name === chosen.name).cost ?? 0));
        }
        return profit;
      };
      expect(replay(items, 'items', true)).toBe(worstCase.earned);
      if (regretFound > 0)
        expect(replay(worstCase.items, 'hindsight', false) - worstCase.earned).toBe(regretFound);
    }),
  ),
);

test('a comparison keeps one entry for each model, with the other goal beside them', async () => {
  const market = marketIn('goal regret\nitem X stock unlimited\nbuyer A { X: 4..10 }\nbuyer B { X: 6..7 }');
  const { comparison, otherGoal } = JSON.parse(comparisonJson(market, await compare(market, {})));
  expect(comparison.map(({ subject, result }) => [subject, result?.goal, result?.regret])).toEqual([
    ['indexed', undefined, undefined],
    ['fixed', undefined, 6],
    ['open', 'regret', 4],
  ]);
  expect(otherGoal).toMatchObject({ goal: 'guarantee', profit: 8, regret: 6 });
});
