import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountColumn, textColumn } from '../../../core/report/blocks';
import { resultJson } from '../../../core/report/json';
import { terminalComparison, terminalReport } from '../../../core/report/terminal';
import { paragraph, tableLines } from '../../../core/report/terminal-text';
import { solve } from '../../../core/solver/solve';
import { marketOf, markets } from '../../fixtures/markets';
import { explained, marketIn, surveyText } from './priced-lines';

const plain = { width: 80, bold: false };

test('aligns columns by what a terminal shows', () => {
  const rows = ['東京', 'Cafe\u0301', 'Loft'].map((name, row) => [[name], [String(10 ** row)]]);
  expect(tableLines({ columns: [textColumn('Item'), amountColumn('At')], rows })).toEqual([
    '  Item   At',
    '  ----  ---',
    '  東京    1',
    '  Cafe\u0301   10',
    '  Loft  100',
  ]);
});

test.each([2, 5, 15])("a survey's report on %d products fits in 80 lines of 80 columns", async (items) => {
  const market = marketIn(surveyText(300, items, (item) => ` stock unlimited cost 3 price ${20 + 5 * item}`));
  const result = explained(market, await solve(market, { timeLimit: 1 }));
  const lines = terminalReport(market, result, plain).trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(80);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines.join('\n')).toMatch(/Guaranteed profit[^]*Why these prices[^]*█/);
});

test('wraps between words', () => {
  expect(paragraph('one two three unbreakable', 9, '  ')).toEqual(['  one two', '  three', '  unbreakable']);
});

test("lets no control character in a user's text reach the terminal", async () => {
  const name = 'a\x1b[2J\x07\x9b\r\u202eb';
  const named = (list) => list.map((entry) => ({ ...entry, name }));
  const base = marketOf([[[3, 4], 2]], { scenarios: 2 });
  const { items, buyers, scenarios } = base;
  const market = {
    ...base,
    title: name,
    currency: name,
    items: named(items),
    buyers: named(buyers),
    scenarios: named(scenarios),
  };
  const result = await solve(market);
  const comparison = [
    { subject: 'indexed', obstacle: name },
    { subject: 'fixed', result },
  ] as const;
  for (const text of [terminalReport(market, result, plain), terminalComparison(market, comparison, plain)]) {
    expect(text).toContain('a\\u001b[2J\\u0007\\u009b\\u000d\\u202eb');
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  const json = resultJson(market, result);
  expect(json.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(json).items[0].name).toBe(name);
});

test('writes any result, in JSON with its own figures and in words without a hole', async () => {
  const anyMarket = fc.oneof(markets({ stock: 2, demand: 2 }), markets({ scenarios: 2 }));
  await fc.assert(
    fc.asyncProperty(anyMarket, fc.constantFrom(undefined, 'open' as const), async (whole, model) => {
      const market = { ...whole, decimals: 2 };
      const result = await solve(market, { model });
      const json = JSON.parse(resultJson(market, result));
      expect([json.regret, json.revenue]).toEqual([result.regret / 100, result.revenue / 100]);
      expect(json.items.map(({ price }) => price)).toEqual(
        result.plan.prices.map((price) => price && price / 100),
      );
      expect(terminalReport(market, explained(market, result), { ...plain, details: true })).not.toMatch(
        /undefined|NaN|\[object/,
      );
    }),
  );
});
