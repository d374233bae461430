import { expect, test } from 'vitest';
import { editGrid, placeWarning, readGrid } from '../../../core/grid/reading';
import { sheetOf } from '../../../core/grid/sheet-of';
import { analyze } from '../../../core/language/analyze';
import { applyEdits } from '../../../core/language/tree';

const sheet = (text: string) => sheetOf(analyze(text));

test('cells are shown as they are written, shaded by their place in the market', () => {
  const text =
    'MODEL Fixed\nbuyer A demand 2 { y: [0, 90], X: 1_0 }\nbuyer B { X: 40..50 }\nitem X price 5.50\nitem Y';
  expect(sheet(text)).toEqual({
    settings: { model: 'fixed' },
    unusableChoices: ['regret'],
    decimals: 1,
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

test('a warning stands on its name, price or rule, and one from an earlier text nowhere', () => {
  const text = 'item X\nitem Y price 5\nrule X >= Y\nbuyer A {}\nbuyer B {}';
  const placed = (part: string, read = text) => placeWarning(readGrid(read), text.indexOf(part), 'Mind.');
  expect(['Y', '5', 'rule', 'B'].map((part) => placed(part))).toMatchObject([
    { item: 1 },
    { item: 1, field: 'price' },
    { rule: 0 },
    { buyer: 1 },
  ]);
  expect([placed('price'), placed('Y', `${text}}`)]).toEqual([undefined, undefined]);
});

test.each([
  [2, 3],
  [1500, 1],
])('renaming an item of %i buyers takes %i edits, and gives the reading of the new text', (buyers, edits) => {
  const lines = Array.from({ length: buyers }, (_, index) => `buyer B${index} { X: 1 }`);
  const text = `item X\n${lines.join('\n')}`;
  const edited = editGrid(text, { kind: 'rename', list: 'item', name: 'X', to: 'Loft' });
  expect(edited.edits).toHaveLength(edits);
  expect(applyEdits(text, edited.edits)).toBe(text.replaceAll('X', 'Loft'));
  expect(edited.after).toEqual(readGrid(text.replaceAll('X', 'Loft')));
});
