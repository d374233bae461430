import { expect, test } from 'vitest';
import { amountText, formatAmount } from '../../../core/market/amount';
import { generateMarket } from '../../../core/market/generate';

test.each([
  [0, 0, '0', '0'],
  [1200, 0, '1200', '1,200'],
  [1995, 1, '199.5', '199.50'],
  [5, 3, '0.005', '0.005'],
  [-123400, 2, '-1234', '-1,234.00'],
  [Number.MAX_SAFE_INTEGER, 6, '9007199254.740991', '9,007,199,254.740991'],
])('%d ticks of %d places are written exactly', (ticks, decimals, text, formatted) => {
  expect([amountText(ticks, decimals), formatAmount(ticks, decimals)]).toEqual([text, formatted]);
});

const recipe = { buyers: 30, items: 20, min: 10, max: 15, width: 3, seed: 1 };

test('a generated market covers its family, and depends only on the seed', () => {
  const { low, high } = generateMarket(recipe);
  expect(new Set(low)).toEqual(new Set([10, 11, 12, 13, 14, 15]));
  expect(new Set(high.map((value, pair) => value - low[pair]))).toEqual(new Set([0, 1, 2, 3]));
  expect(generateMarket(recipe).high).toEqual(high);
  expect(generateMarket({ ...recipe, seed: 2 }).high).not.toEqual(high);
});

test.each([
  [{ buyers: 5001 }, 'number of buyers'],
  [{ buyers: 3000, items: 3000 }, 'Buyers times items'],
  [{ min: 16 }, 'least lower bound'],
  [{ width: 0.5 }, 'width'],
  [{ max: 2 ** 52 }, 'greatest lower bound'],
])('a recipe with %o is refused', (change, cause) => {
  expect(() => generateMarket({ ...recipe, ...change })).toThrow(cause);
});
