import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../core/warnings/check';
import { printMarket } from '../../../core/language/print';
import { generateMarket } from '../../../core/market/generate';
import { solve } from '../../../core/solver/solve';
import { markets } from '../../fixtures/markets';

const RIVALS = 'item Loft\nbuyer Ada { Loft: 10..20 }\nbuyer Ben { Loft: 12..18.5 }\n';

const warnings = (text: string) =>
  check(text).diagnostics.map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);

test('warns of an item that nobody values and a buyer who values nothing', () => {
  const text = 'item X\nitem Y\nbuyer A { X: 1, Y: 0 }\nbuyer B {}';
  expect(warnings(text)).toEqual(['unvalued-item Y', 'idle-buyer B']);
  expect(check(text).market).toBeDefined();
});

test('names the buyers whose intervals make an item unsellable', () => {
  expect(warnings(RIVALS)).toEqual(['unsellable-item Loft']);
  expect(check(RIVALS).diagnostics[0].message).toContain(
    '"Ben" (12.00 to 18.50) and "Ada" (10.00 to 20.00) overlap',
  );
});

test("the people of one buyer may be each other's rivals", () => {
  const [{ message }] = check('item A buyer X count 2 { A: 5..9 }').diagnostics;
  expect(message).toContain('the values of the people of "X" (5 to 9) overlap');
});

test('says nothing under the open model, beside errors, or before there are buyers', () => {
  expect(warnings(`${RIVALS}model open`)).toEqual([]);
  expect(warnings(`${RIVALS}item Y stock 0`)).toEqual(['invalid-count 0']);
  expect(warnings('item X\nitem Y')).toEqual([]);
});

test('a market that is open by default has no unsellable items', () => {
  expect(warnings(RIVALS.replace('Loft', 'Loft stock unlimited'))).toEqual([]);
});

test.for<[string, string[]]>([
  ['item X cost 4 price 3', ['price-below-cost 3']],
  ['item X min 4 price 3 item Y max 4 price 5', ['price-out-of-range 3', 'price-out-of-range 5']],
  ['step 1 ending 0.99 item X price 5', ['price-off-step 5']],
  ['item X price 5 item Y price 7 rule Y >= X + 3', ['price-breaks-rule rule Y >= X + 3']],
  ['step 2 item X cost 4 min 4 max 4 price 4 item Y price 6 rule Y <= X + 2', []],
  ['step 2 item X price 4 item Y rule Y >= X + 3 competitor Z price 5', []],
])("today's prices in %j give %j", ([text, expected]) => {
  expect(warnings(text)).toEqual(expected);
  expect(check(text).market).toBeDefined();
});

test('does not flood a large market in which little sells', () => {
  const market = generateMarket({ buyers: 60, items: 60, min: 100, max: 500, width: 50, seed: 1 });
  const { diagnostics } = check(printMarket(market));
  expect(diagnostics).toHaveLength(10);
  expect(diagnostics[9].message).toMatch(/\d+ more like this/);
});

test('never warns of an item that the best plan sells', async () => {
  let warned = 0;
  const anyMarket = fc.oneof(
    markets({ width: 5 }),
    markets({ stock: 2, demand: 2 }),
    markets({ scenarios: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(anyMarket, async (market) => {
      const names = warnings(printMarket(market)).map((warning) => warning.split(' ')[1]);
      const { plan } = await solve(market);
      market.items.forEach(({ name }, item) => {
        if (!names.includes(name)) return;
        warned++;
        expect(plan.holders[item]).toEqual([]);
      });
    }),
  );
  expect(warned).toBeGreaterThan(0);
});
