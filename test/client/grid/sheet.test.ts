import { expect, test } from 'vitest';
import { outcomeOf } from '../../../client/grid/outcome';
import { sheetOf, sheetUpdate } from '../../../client/grid/sheet';
import { analyze } from '../../../core/language/analyze';
import { evaluate, solve } from '../../../core/solver/solve';

const sheet = (text: string) => sheetOf(analyze(text));

test('cells are shown as they are written, shaded by their place in the market', () => {
  const text =
    'MODEL Fixed\nbuyer A demand 2 { y: [0, 90], X: 1_0 }\nbuyer B { X: 40..50 }\nitem X price 5.50\nitem Y';
  expect(sheet(text)).toEqual({
    settings: { model: 'fixed' },
    unusableChoices: ['regret'],
    scenarios: [],
    items: [{ name: 'X', price: '5.50' }, { name: 'Y' }],
    rules: [],
    buyers: [
      { name: 'A', demand: '2', values: ['1_0', '[0, 90]'], shades: '19', widths: '09' },
      { name: 'B', values: ['40..50', ''], shades: '50', widths: '10' },
    ],
    problems: [],
  });
});

test('errors stand on their cells, and lock the grid only if they reach beyond one', () => {
  const confined = sheet('item X stock 0\nitem Y\nbuyer A {}\nbuyer B demand 1.5 { X: 1, Y: 9..3 }');
  expect(confined.lock).toBeUndefined();
  expect(confined.problems.map(({ buyer, item, field }) => [buyer, item, field])).toEqual([
    [undefined, 0, 'stock'],
    [1, undefined, 'demand'],
    [1, 1, 'value'],
  ]);
  expect(sheet('item X\nitem Y\nbuyer A { X: "1, Y: 2 }').lock).toBe('unreadable');
  expect(sheet('item X\nbuyer A { Z: 1 }')).toMatchObject({ lock: 'unreadable', problems: [{ buyer: 0 }] });
});

test('a market past the limit builds no cells', () => {
  const lines = Array.from({ length: 2001 }, (_, index) => `item I${index}\nbuyer B${index} {}`);
  const shown = sheet(lines.join('\n'));
  expect(shown).toMatchObject({ items: [], buyers: [], lock: 'unreadable' });
  expect(shown.problems[0].message).toContain('limit');
});

test('only the rows that have changed are sent again', () => {
  const market = (value: string) => sheet(`item X\nbuyer A { X: 9 }\nbuyer B { X: ${value} }`);
  expect(sheetUpdate(market('1.0'), market('1').buyers).buyers).toEqual([
    null,
    expect.objectContaining({ name: 'B', values: '1.0' }),
  ]);
});

test('an outcome gives prices as a cell would take them, and the winners', async () => {
  const { market } = analyze('item X\nitem Y\nbuyer A {}\nbuyer B { X: 1200.5 }');
  expect(outcomeOf(market!, await solve(market!)).items).toMatchObject([
    { price: '1200.5', label: '1,200.50', winners: [1] },
    { price: undefined, winners: [] },
  ]);
});

test("an evaluation shows its guarantee, but not the file's prices as solved ones", async () => {
  const { market } = analyze('item X price 4\nbuyer A { X: 5..6 }');
  expect(outcomeOf(market!, await evaluate(market!, {}))).toEqual({
    summary: expect.stringContaining('Guaranteed revenue 4'),
    items: [],
  });
});

test("a product line's errors stand on their cell, rule or setting, and the sheet survives JSON", () => {
  const shown = sheet('step 1 ending 2\nitem X stock unlimited min 3 max 2\ncompetitor Y\nrule x >= Y');
  expect(JSON.parse(JSON.stringify(shown))).toMatchObject({
    settings: { step: '1', ending: '2' },
    items: [{ stock: 'unlimited', min: '3', max: '2' }, { stock: 'competitor' }],
    rules: [{ text: 'x >= Y', items: ['X', 'Y'] }],
    problems: [{ setting: 'ending' }, { item: 0, field: 'max' }, { item: 1, field: 'price' }, { rule: 0 }],
  });
  expect(shown.lock).toBeUndefined();
});
