import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../../core/language/analyze';
import { hasAmpleStock, type Market } from '../../../../core/market/market';
import type { Result } from '../../../../core/market/result';
import { evaluate, solve } from '../../../../core/solver/solve';
import { openTruth, writtenOut } from './definitions';
import { FORMS, marketsWith, runs } from './forms';

type Truth = ReturnType<typeof openTruth>;

/** Every figure is true, and is exact where it says so. */
function expectTruthful(truth: Truth, result: Result) {
  const real = truth.of(result.plan.prices);
  expect(result.profit).toBeLessThanOrEqual(real.profit);
  expect(result.revenue).toBeLessThanOrEqual(real.revenue);
  expect(result.regret).toBeGreaterThanOrEqual(real.regret);
  expect(result.regretFound).toBeLessThanOrEqual(real.regret);
  if (result.profitIsExact) expect(result.profit).toBe(real.profit);
  if (result.revenueIsExact) expect(result.revenue).toBe(real.revenue);
  if (result.regretIsExact) expect(result.regret).toBe(real.regret);
  if (result.profitBound !== undefined)
    expect(result.profitBound).toBeGreaterThanOrEqual(truth.highestGuarantee());
  if (result.lowerBound > 0) expect(result.lowerBound).toBeLessThanOrEqual(truth.leastRegret());
  if (result.status === 'optimal' && result.goal === 'regret')
    expect(result.regret).toBe(truth.leastRegret());
  if (result.status === 'optimal' && result.goal === 'guarantee')
    expect(result.profit).toBe(truth.highestGuarantee());
  result.units.forEach(({ least, most }, item) => {
    expect(least).toBeLessThanOrEqual(real.units[item].least);
    expect(most).toBeGreaterThanOrEqual(real.units[item].most);
  });
  if (result.open!.simulation) expect(result.open!.simulation.least).toBeGreaterThanOrEqual(real.profit);
}

/** Even where there is nothing to regret, the worst case has hindsight's true profit at its values. */
function expectRealWorstCase(market: Market, truth: Truth, { worstCase, regretIsExact }: Result) {
  const { scenario, arrivals, bestProfit } = worstCase;
  const { length } = market.items;
  const low = scenario === undefined ? market.low : market.scenarios[scenario].values;
  const rows = arrivals!
    .toSorted((a, b) => a.buyer - b.buyer)
    .flatMap(({ buyer, count = 1, raised }) => {
      const row = [...low.slice(buyer * length, (buyer + 1) * length)];
      for (const [item, value] of raised) row[item] = value;
      return Array<number[]>(count).fill(row);
    });
  expect(bestProfit).toBeLessThanOrEqual(truth.hindsight(rows));
  if (regretIsExact) expect(bestProfit).toBe(truth.hindsight(rows));
}

async function expectAgreement(market: Market) {
  const truth = openTruth(market);
  const check = (result: Result) => (expectTruthful(truth, result), result);
  const ample = hasAmpleStock(market);
  const exactRegret =
    ample &&
    (market.scenarios.length > 0 ||
      market.buyers.every(({ demand }) => demand === 1 || demand >= market.items.length));
  const exact = { profitIsExact: true, revenueIsExact: true, ...(exactRegret && { regretIsExact: true }) };

  const best = check(await solve(market, { model: 'open' }, check));
  expect(best).toMatchObject({ ...exact, status: 'optimal' });
  expectRealWorstCase(market, truth, best);
  if (ample) expect(best.units).toEqual(truth.of(best.plan.prices).units);
  if (market.items.some(({ price, competitor }) => price !== undefined && !competitor)) {
    const today = check(await evaluate(market, {}, check));
    expect(today).toMatchObject(exact);
    expectRealWorstCase(market, truth, today);
  }
  if (!ample) return;
  const safest = check(await solve(market, { model: 'open', goal: 'regret' }, check));
  expect(safest).toMatchObject({ ...exact, ...(exactRegret && { status: 'optimal' }) });
  check(await solve(market, { model: 'open', goal: 'regret', method: 'heuristic' }));
}

describe.each(['ample', 'limited'] as const)('with %s stock', (stock) => {
  const sizes = { people: 4, items: 2, value: 6, intervals: 3, width: 2, stock };
  test.each(FORMS)('%s agrees with the definitions', async (form) => {
    await fc.assert(fc.asyncProperty(marketsWith([form], sizes), expectAgreement), runs(0.08));
  });

  test.each(FORMS.slice(1))('%s agrees with them beside each other form', async (form) => {
    for (const other of FORMS.slice(0, FORMS.indexOf(form)))
      await fc.assert(
        fc.asyncProperty(marketsWith([form, other], { ...sizes, people: 3 }), expectAgreement),
        runs(0.015),
      );
  });

  test('any mixture of forms agrees with the definitions', async () => {
    const mixtures = marketsWith(FORMS, { ...sizes, people: 3, items: 3, value: 5, intervals: 2 }, true);
    await fc.assert(fc.asyncProperty(mixtures, expectAgreement), runs(0.4));
  });

  test('a count equals writing the buyer out', async () => {
    const larger = marketsWith(FORMS, { ...sizes, people: 9, items: 3, value: 12, intervals: 30 }, true);
    const property = fc.asyncProperty(larger, async (market) => {
      const [counted, listed] = [
        await solve(market, { model: 'open' }),
        await solve(writtenOut(market), { model: 'open' }),
      ];
      expect([counted.status, counted.profit]).toEqual(['optimal', listed.profit]);
    });
    await fc.assert(property, runs(0.2));
  });
});

const ticket = (stock: string) =>
  analyze(`model open\nitem Ticket stock ${stock}\nbuyer A { Ticket: 4..10 }\nbuyer B { Ticket: 6..7 }`)
    .market!;

test('the highest guarantee and the least regret can lie at different prices', async () => {
  expect(await solve(ticket('unlimited'))).toMatchObject({
    plan: { prices: [4] },
    profit: 8,
    regret: 6,
    regretFound: 6,
  });
  // Price 5 has as little regret, but guarantees less.
  expect(await solve(ticket('unlimited'), { goal: 'regret' })).toMatchObject({
    plan: { prices: [6] },
    regret: 4,
    lowerBound: 4,
  });
});

test('the lower bound allows for prices of less regret than those of the highest guarantee', async () => {
  expect((await solve(ticket('2'))).lowerBound).toBeLessThanOrEqual(4);
});

test.each([
  [
    'a free item makes a demand bind',
    'scenarios S, T\nitem A stock 2 cost 3\nitem B stock 2 max 0\ncompetitor X price 5\nbuyer C demand 2 { A: 4 | 7, X: 4 | 5 }',
  ],
  ['a max makes hindsight ration', 'item A max 3 price 2\nbuyer B count 4 { A: 5..6 }'],
  [
    'a step makes it ration among buyers of two',
    'step 3\nitem A price 3\nitem B\nitem C\nbuyer D demand 2 { A: 7..8, B: 4 }\nbuyer E { A: 7, B: 5, C: 1 }',
  ],
  [
    'a rule leaves it no plan',
    'item A max 6 price 2\nitem B max 3\nrule A <= B\nbuyer C count 3 { A: 5..6 }',
  ],
  [
    'a rule spoils the plan that the search finds',
    'step 3\nitem A stock 2 price 5\ncompetitor X price 1\nitem B stock 2 max 3 price 5\nrule A <= B - 2\nbuyer C { A: 7, B: 6 }\nbuyer D {}\nbuyer E demand 2 { X: 3, B: 6 }',
  ],
  [
    'its last sale leaves the buyer nothing',
    'competitor X price 3\nitem A stock 2\nbuyer B demand 3 { X: 3, A: 3 }\nbuyer C { X: 5, A: 6 }\nbuyer D demand 3 { X: 1, A: 1 }',
  ],
  [
    'it must choose whom to ration',
    'item A max 3 price 0\nitem B stock 2 max 0 price 3\nbuyer C demand 2 { B: 5 }\nbuyer D { A: 4..5, B: 4..5 }\nbuyer E { A: 1, B: 3..4 }',
  ],
  [
    'a competitor is off the step',
    'step 4 ending 3\nitem A price 3\ncompetitor X price 5\nbuyer B { A: 7 }\nbuyer C demand 2 { X: 6 }',
  ],
])('where %s, the figures are true', async (_, text) => {
  await expectAgreement(analyze(`model open\n${text}`).market!);
});

test('the worst case is at least as bad as the scenario of the worst run', async () => {
  const tied = analyze(
    'item A price 30\nitem B price 5\nbuyer C { A: 40..41, B: 14..15 }\nbuyer D { B: 5..6 }',
  ).market!;
  const { regretFound, profit } = await evaluate(tied);
  expect([profit, regretFound]).toEqual([5, openTruth(tied).of([30, 5]).regret]);
});

test('the least regret needs ample stock', async () => {
  await expect(solve(ticket('1'), { goal: 'regret' })).rejects.toThrow('stock that cannot run out');
});

test('a billion people cost no more than one', async () => {
  const crowd = analyze('item A stock unlimited cost 1\nbuyer B count 1000000000 { A: 4..10 }').market!;
  const expected = {
    status: 'optimal',
    profit: 3e9,
    revenue: 4e9,
    regret: 6e9,
    units: [{ least: 1e9, most: 1e9 }],
  };
  expect(await solve(crowd)).toMatchObject(expected);
  expect(await solve(crowd, { model: 'fixed' })).toMatchObject(expected);
});
