import { expect, test } from 'vitest';
import { analyze } from '../../../../core/language/analyze';
import { checkOpenResult, checkRun } from '../../../../core/solver/check/check-open';
import { solve } from '../../../../core/solver/solve';
import { marketOf } from '../../../fixtures/markets';

const market = marketOf([
  [[10, 12], [7, 8], 3],
  [9, [2, 6], 0],
]);
const prices = [6, 5, null];
const run = (revenue: number, ...arrivals: number[][]) => ({
  revenue,
  profit: revenue,
  arrivals: arrivals.map(([buyer, ...items]) => ({ buyer, items })),
});

test('a real run passes, and gives the units sold', () => {
  expect(checkRun(market, prices, run(6, [0, 0], [1]))).toEqual([1, 0, 0]);
  expect(checkRun(market, prices, run(11, [0, 0], [1, 1]))).toEqual([1, 1, 0]);
  expect(checkRun(market, prices, run(11, [1, 0], [0, 1]))).toEqual([1, 1, 0]);
});

test.each([
  ['earns 6, not 5', run(5, [0, 0], [1])],
  ['each buyer arrive once', run(6, [0, 0])],
  ['each buyer arrive once', run(6, [0, 0], [0])],
  ['each buyer arrive once', run(6, [0, 0], [2])],
  ['has B2 pass over I1', run(6, [1], [0, 0])],
  ['has B1 pass over I1', run(11, [0, 1], [1, 0])],
  ['gives B1 too much', run(11, [0, 0, 1], [1])],
  ['not on sale', run(12, [0, 0], [1, 0])],
  ['not on sale', run(6, [1, 0], [0, 2])],
  ['no scenario', { ...run(6, [0, 0], [1]), scenario: 0 }],
])('a false run is rejected: %s', (fault, falseRun) => {
  expect(() => checkRun(market, prices, falseRun)).toThrow(fault);
});

test('prices must be whole, and within what the buyer might pay', () => {
  expect(() => checkRun(market, [6.5, 5, null], run(6.5, [0, 0], [1]))).toThrow('whole ticks');
  expect(() => checkRun(market, [6, 7, null], run(13, [0, 0], [1, 1]))).toThrow('more than an item is worth');
});

test('a run keeps to one listed scenario', () => {
  const listed = marketOf([[[9, 1]], [[1, 9]]], { scenarios: 2 });
  expect(checkRun(listed, [5], { ...run(5, [1], [0, 0]), scenario: 0 })).toEqual([1]);
  expect(() => checkRun(listed, [5], { ...run(0, [1], [0]), scenario: 1 })).toThrow('pass over');
  expect(() => checkRun(listed, [5], run(0, [1], [0]))).toThrow('no scenario');
});

const line = analyze(`step 2
item Basic stock unlimited cost 1 max 20
item Pro stock unlimited cost 2
rule Pro >= Basic + 4
competitor Other price 9
buyer Many count 30 { Basic: 8..11, Pro: 9..12, Other: 0..9 }
buyer Few count 10 { Basic: 6..8, Pro: 20..26 }`).market!;
const result = await solve(line);
const { worstCase, open } = result;
const priced = (...prices: (number | null)[]) => ({ plan: { ...result.plan, prices } });
const firstArrival = (change: object) => ({
  worstCase: {
    ...worstCase,
    arrivals: worstCase.arrivals!.with(0, { ...worstCase.arrivals![0], ...change }),
  },
});

test('a true result passes', () => {
  expect(result.plan.prices).toEqual([6, 16, 9]);
  expect(() => checkOpenResult(line, result)).not.toThrow();
});

test.each([
  ['off the step', priced(7, 16, 9)],
  ['outside its range', priced(0, 16, 9)],
  ['Basic must be on offer', priced(null, 16, 9)],
  ['breaks its rule', priced(6, 8, 9)],
  ["the competitor's price", priced(6, 16, 10)],
  ['contradicts the profit', { profit: result.profit - 1 }],
  ['contradicts the revenue', { revenue: result.revenue + 1 }],
  ["the run's profit", { open: { ...open!, worstRun: { ...open!.worstRun, profit: 1 } } }],
  ['contradicts the units', { units: result.units.map(() => ({ least: 0, most: 1 })) }],
  ['shows another regret', { regretFound: result.regretFound - 1 }],
  ['contradicts the regret', { regret: result.regret + 1 }],
  ['out of order', { lowerBound: result.regret + 1 }],
  ['optimal with a gap', { goal: 'regret' as const }],
  ['out of its range', firstArrival({ raised: [[0, 12]] })],
  ['arrive once', firstArrival({ count: 29 })],
  ['pay more than', firstArrival({ hindsight: [1] })],
  ['pass over', firstArrival({ items: [] })],
  ['hindsight earns another', { worstCase: { ...worstCase, bestProfit: worstCase.bestProfit + 1 } }],
  ['prices earn another', { worstCase: { ...worstCase, earned: worstCase.earned - 1 } }],
  ['off the step', { worstCase: { ...worstCase, plan: { ...worstCase.plan, prices: [9, 25, 9] } } }],
])('a false result is caught: %s', (fault, change) => {
  expect(() => checkOpenResult(line, { ...result, ...change })).toThrow(fault);
});

test('hindsight may ration only what sells out, and only as far as a step or a max excuses', async () => {
  const seats = (settings: string) =>
    analyze(`model open\n${settings}\nbuyer Fans count 5 { Seat: 31..39 }`).market!;
  const rationed = await solve(seats('step 10\nitem Seat stock 2'));
  expect(rationed.worstCase).toMatchObject({ bestProfit: 60, plan: { prices: [30] } });
  expect(() => checkOpenResult(seats('item Seat stock 2 max 30'), rationed)).not.toThrow();
  for (const settings of ['item Seat stock 2', 'item Seat stock 2 max 31'])
    expect(() => checkOpenResult(seats(settings), rationed)).toThrow('pass over Seat');

  const arrivals = rationed.worstCase.arrivals!.map((arrival) => ({ ...arrival, hindsight: [] }));
  const unsold = { ...rationed, worstCase: { ...rationed.worstCase, arrivals } };
  expect(() => checkOpenResult(seats('step 10\nitem Seat stock 2'), unsold)).toThrow('pass over Seat');
});
