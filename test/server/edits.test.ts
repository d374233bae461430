import { expect, test } from 'vitest';
import { formatting } from '../../server/formatting';
import { quickFixes } from '../../server/quick-fixes';
import { prepareRename, rename } from '../../server/rename';
import { check, URI } from './check';

const renamed = (text: string, name: string) =>
  check(text, ({ source, position, edited }) => edited(rename(source, position, name).changes![URI]));

test.for([
  ['item X # X\nbuyer X { ▮x: 1 }', 'Loft', 'item Loft # X\nbuyer X { Loft: 1 }'],
  ['item ▮X\nbuyer A { X: 1 }', ' Top floor ', 'item "Top floor"\nbuyer A { "Top floor": 1 }'],
  ['item "a ▮b"', 'Loft', 'item Loft'],
  ['item ▮X', '"a b"', 'item "a b"'],
  ['item ▮X', '12" pizza', 'item "12"" pizza"'],
  ['item ▮X', 'stock', 'item "stock"'],
  ['item ▮X', 'x', 'item x'],
  ['item X\nbuyer ▮X { X: 1 }', 'Ada', 'item X\nbuyer Ada { X: 1 }'],
  ['scenarios S, ▮T', 'Bust', 'scenarios S, Bust'],
  ['item X\nitem ▮X\nbuyer A { X: 1 }', 'Y', 'item X\nitem Y\nbuyer A { X: 1 }'],
])('renames %j to %j', ([before, name, after]) => {
  expect(renamed(before, name)).toBe(after);
});

test.for([
  ['item ▮X\nitem Loft', 'LOFT', 'Another item is already named "Loft".'],
  ['item ▮X', '" "', 'A name cannot be blank.'],
  ['it▮em X', 'Y', 'Only a declared item, buyer or scenario can be renamed.'],
])('refuses to rename %j to %j', ([text, name, message]) => {
  expect(() => renamed(text, name)).toThrow(message);
});

test('offers the name without its quotes for renaming', () => {
  check('item "a ▮b"', ({ source, position, marked }) => {
    const { range, placeholder } = prepareRename(source, position);
    expect([marked([range]), placeholder]).toEqual(['item ‹"a b"›', 'a b']);
  });
});

test.for<[string, Record<string, string>]>([
  [
    '{ Lof▮: 1 }',
    {
      'Change to "Loft"': 'item Loft\nbuyer A { Loft: 1 }',
      'Declare the item "Lof"': 'item Loft\nitem Lof\nbuyer A { Lof: 1 }',
    },
  ],
  ['{ Loft: 20▮..10 }', { 'Swap the bounds': 'item Loft\nbuyer A { Loft: 10..20 }' }],
  ['{ Loft: ▮12,50 }', { 'Change to 12.50': 'item Loft\nbuyer A { Loft: 12.50 }' }],
  ['{ Loft: 10-20▮ }', { 'Change to 10..20': 'item Loft\nbuyer A { Loft: 10..20 }' }],
  ['▮{ Loft: 10-20 }', {}],
])('offers quick fixes in %s', ([body, expected]) => {
  check(`item Loft\nbuyer A ${body}`, ({ source, position, edited }) => {
    const fixes = quickFixes(source, { start: position, end: position });
    expect(Object.fromEntries(fixes.map(({ title, edit }) => [title, edited(edit!.changes![URI])]))).toEqual(
      expected,
    );
  });
});

test('formats a document, and makes no edit to one that is tidy', () => {
  expect(check('item   X # a\r\n', ({ source, edited }) => edited(formatting(source)))).toBe(
    'item X # a\r\n',
  );
  expect(check('item X\n', ({ source }) => formatting(source))).toEqual([]);
});
