import { expect, test } from 'vitest';
import type { MarkupContent } from 'vscode-languageserver';
import { hover } from '../../server/hover';
import { MARKDOWN, PLAIN_TEXT } from '../../server/markup';
import { check } from './check';

const hoverText = (text: string, markup = MARKDOWN) =>
  check(text, ({ source, position }) => (hover(source, position, markup)?.contents as MarkupContent)?.value);

test("shows an item's range and its top bidders", () => {
  const text =
    'currency EUR\nitem Loft price 1200\nbuyer Ada { Lo▮ft: 10..40 }\nbuyer Ben { Loft: 20 }\nbuyer Cy {}';
  expect(hoverText(text).split('\n\n')).toEqual([
    "**Loft**: item, stock 1, today's price 1,200",
    'Valued by 2 of 3 buyers, at 10 to 40.',
    '| Top bidders&emsp; | Value \\(EUR\\) |\n| :-- | --: |\n| Ben | 20 |\n| Ada | 10 to 40 |',
  ]);
});

test('says the same in plain text, with nothing escaped', () => {
  const text = 'currency "$"\nitem "*Lo▮ft*"\nbuyer "A & B" { "*Loft*": 10..40 }\nbuyer Ben { "*Loft*": 20 }';
  expect(hoverText(text, PLAIN_TEXT).split('\n\n')).toEqual([
    '*Loft*: item, stock 1',
    'Valued by 2 of 2 buyers, at 10 to 40.',
    'Top bidders  Value ($)\nBen          20\nA & B        10 to 40',
  ]);
});

test('lists five bidders at most', () => {
  const buyers = Array.from({ length: 9 }, (_, buyer) => `buyer B${buyer} { X: ${buyer + 1} }`);
  expect(hoverText(`item X▮\n${buyers.join('\n')}`).match(/B\d/g)).toEqual(['B8', 'B7', 'B6', 'B5', 'B4']);
});

test.for([
  ['item X\nitem Y\nbuyer ▮A demand 2 { X: 1 }', 'buyer, demand 2\n\nValues 1 of 2 items.'],
  ['item ▮X', 'Nobody values it.'],
  ['item ▮X\nbuyer A { X: 1,5 }', 'Values with errors are left out.'],
  ['scenarios Boom, Bust\nitem X\nbuyer A { X: 3 | ▮2 }', '2 in the scenario **Bust**'],
  ['item X st▮ock 2', 'How many copies'],
  ['item ▮X stock unlimited cost 4 max 1200', 'item, stock unlimited, cost 4, highest price 1,200'],
  ['item X stock unl▮imited', 'never sells out'],
  [
    'competitor X price 4\nbuyer A count 30 { ▮X: 1 }\nbuyer B {}',
    'competitor, price 4\n\nValued by 30 of 31 buyers',
  ],
  ['goal re▮gret', 'hindsight'],
  ['step 1 en▮ding 0.5', 'Where the steps start'],
  ['item X item Y rule X <▮= Y - 2.5', 'the price of X is at most that of Y minus 2.50'],
  ['item X item Y cost 2 rule X <= ▮Y', '**Y**: item, stock 1, cost 2'],
  ['model op▮en', 'Buyers come in any order'],
  ['item ▮"<img> [a](b) | *c*"', '**\\<img\\> \\[a\\]\\(b\\) \\| \\*c\\***'],
  ['item ▮X\nbuyer "WWW.example.com" { X: 1 }', '| WWW\\.example.com |'],
  ['item ▮"ada@example.com or https://example.com"', 'ada\\@example.com or https\\://example.com'],
])('in %j says %j', ([text, expected]) => {
  expect(hoverText(text)).toContain(expected);
});

test.for(['# it▮em X', 'buyer A { ▮Unknown: 1 }'])('says nothing in %j', (text) => {
  expect(hoverText(text)).toBeUndefined();
});
