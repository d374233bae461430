import { expect, test } from 'vitest';
import { withLocks } from '../../../client/solving/locks';
import { TrialPrices } from '../../../client/solving/trial-prices';
import { priceEdits } from '../../../core/language/edits/prices';
import { applyEdits } from '../../../core/language/tree';
import { withPrices } from '../../../core/solver/studies/explain/trial-prices';
import { marketIn } from '../../core/report/priced-lines';

const TEXT = `step 5
item X stock unlimited cost 2 min 3 max 900
item Y stock unlimited
competitor Z price 7
rule Y >= X + 1
buyer A count 3 { X: 10..20, Y: 30..1_400, Z: 9 }
`;
const start = new TrialPrices(marketIn(TEXT), [10, 30, 7]);

test.each([
  ['1,250', 1250],
  [' 1_250 ', 1250],
  ['12.', 12],
  ['12.00', 12],
  ['', null],
])('takes "%s" as typed', (text, price) => {
  expect(start.changed({ item: 1, text }).prices).toEqual([10, price, 7]);
});

test.each(['12,5', '-3', '1e3', '10..20', '0,250', '9'.repeat(20)])('refuses "%s"', (text) => {
  expect(() => start.changed({ item: 1, text })).toThrow('is not a price');
});

test('a price with cents gives the market that its text would, and the tick goes back with it', () => {
  const tried = start.changed({ item: 0, text: '19.99' });
  expect([tried.prices, tried.original]).toEqual([
    [1999, 3000, 700],
    [1000, 3000, 700],
  ]);
  const written = applyEdits(TEXT, priceEdits(TEXT, tried.market, tried.prices));
  expect(withPrices(tried.market, tried.prices)).toEqual(marketIn(written));
  expect(tried.changed({ item: 0, text: '10' })).toMatchObject({
    areOriginal: true,
    market: { decimals: 0 },
  });
});

test('keys and drags keep to the step, and never go below zero', () => {
  const after = (change, from = start) => from.changed({ item: 0, ...change }).prices[0];
  expect([1, -1, 10, -10].map((notches) => after({ notches }))).toEqual([15, 5, 60, 0]);
  expect([12.4, 12.6, -3].map((near) => after({ near }))).toEqual([10, 15, 0]);
  const between = start.changed({ item: 0, text: '14.5' });
  expect([1, -1].map((notches) => after({ notches }, between))).toEqual([15, 10]);
});

test('a wide range moves in round notches', () => {
  const flat = new TrialPrices(marketIn('item X\nbuyer A { X: 335_000..350_000 }'), [339_998]);
  expect(flat.changed({ item: 0, notches: 1 }).prices).toEqual([340_000]);
  expect(flat.changed({ item: 0, near: 345_012.3 }).prices).toEqual([345_000]);
});

test('something must stay on offer', () => {
  expect(() => start.changed({ item: 0, text: '' }).changed({ item: 1, text: '' })).toThrow('needs a price');
});

test.each([
  ['', '$52', 52],
  ['currency USD', '$52', 52],
  ['currency $', '52 usd', 52],
  ['currency credits', '1,200 credits', 1200],
  ['currency EUR', '$52', 'are in EUR, not in $'],
])('with %j, %j is %j', (currency, text, expected) => {
  const typed = () =>
    new TrialPrices(marketIn(`${currency}\n${TEXT}`), [10, 30, 7]).changed({ item: 1, text }).prices[1];
  if (typeof expected === 'string') expect(typed).toThrow(expected);
  else expect(typed()).toBe(expected);
});

test('a lock is a min and a max, and moves a competitor', () => {
  const { items } = withLocks(marketIn(TEXT), [
    ['Y', '25'],
    ['Z', '8.5'],
    ['Gone', '1'],
  ]);
  expect(items.map(({ min, max, price }) => [min, max, price])).toEqual([
    [30, 9000, undefined],
    [250, 250, undefined],
    [undefined, undefined, 85],
  ]);
});

test.each([
  [[['X', '12']], 'is not on the step'],
  [[['X', '905']], 'is above its max of 900'],
  [[['X', '']], 'no price to lock'],
  [
    [
      ['X', '10'],
      ['Y', '10'],
    ],
    'breaks the rule',
  ],
  [[['Y', '5']], 'No prices keep both'],
])('the locks %j are refused', (locks, cause) => {
  expect(() => withLocks(marketIn(TEXT), locks)).toThrow(cause);
});
