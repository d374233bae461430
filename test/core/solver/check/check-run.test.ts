import { expect, test } from 'vitest';
import { checkRun } from '../../../../core/solver/check/check-run';
import { marketOf } from '../../../fixtures/markets';

const market = marketOf([
  [[10, 12], [7, 8], 3],
  [9, [2, 6], 0],
]);
const prices = [6, 5, null];
const run = (revenue: number, ...arrivals: number[][]) => ({
  revenue,
  arrivals: arrivals.map(([buyer, ...items]) => ({ buyer, items })),
});

test('a real run passes, and gives the surplus at the lower bounds', () => {
  expect(checkRun(market, prices, run(6, [0, 0], [1]))).toBe(4);
  expect(checkRun(market, prices, run(11, [0, 0], [1, 1]))).toBe(4);
  expect(checkRun(market, prices, run(11, [1, 0], [0, 1]))).toBe(5);
});

test.each([
  ['earns 6, not 5', run(5, [0, 0], [1])],
  ['each buyer arrive once', run(6, [0, 0])],
  ['each buyer arrive once', run(6, [0, 0], [0])],
  ['each buyer arrive once', run(6, [0, 0], [2])],
  ['has B2 pass over I1', run(6, [1], [0, 0])],
  ['has B1 pass over I1', run(11, [0, 1], [1, 0])],
  ['gives B1 too much', run(11, [0, 0, 1], [1])],
  ['not on allocation', run(12, [0, 0], [1, 0])],
  ['not on allocation', run(6, [1, 0], [0, 2])],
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
  expect(checkRun(listed, [5], { ...run(5, [1], [0, 0]), scenario: 0 })).toBe(4);
  expect(() => checkRun(listed, [5], { ...run(0, [1], [0]), scenario: 1 })).toThrow('pass over');
  expect(() => checkRun(listed, [5], run(0, [1], [0]))).toThrow('no scenario');
});
