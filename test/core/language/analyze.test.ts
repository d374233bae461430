import { describe, expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { Lines } from '../../../core/language/lines';
import { entriesOf } from '../../../core/language/parse-body';
import { commentsIn } from '../../../core/language/scanner';

const FLATS = `# Comments run to the end of the line.
market "Riverside flats"
currency EUR
model fixed

item Loft
item Studio stock 2
item "Garden flat" price 275 # today

buyer Ada {
  Loft: 310..340 # "sure" }
  Studio: 199.50
}
buyer Ben demand 2 { Loft: 280..300, "Garden flat": 250..290 }
`;

function read(text: string) {
  const { market, diagnostics } = analyze(text);
  expect(diagnostics).toEqual([]);
  return market!;
}

test('reads every part of a market', () => {
  expect(read(FLATS)).toStrictEqual({
    title: 'Riverside flats',
    currency: 'EUR',
    model: 'fixed',
    decimals: 1,
    items: [
      { name: 'Loft', stock: 1 },
      { name: 'Studio', stock: 2 },
      { name: 'Garden flat', stock: 1, price: 2750 },
    ],
    buyers: [
      { name: 'Ada', demand: 1 },
      { name: 'Ben', demand: 2 },
    ],
    low: Float64Array.of(3100, 1995, 0, 2800, 0, 2500),
    high: Float64Array.of(3400, 1995, 0, 3000, 0, 2900),
    scenarios: [],
  });
});

test('reads scenarios, with one value holding in all of them', () => {
  const market = read('buyer Ada { X: 340 | 310, Y: 5 }\nitem X\nitem Y\nscenarios Boom, # good\n  Bust,');
  expect(market.scenarios).toEqual([
    { name: 'Boom', values: Float64Array.of(340, 5) },
    { name: 'Bust', values: Float64Array.of(310, 5) },
  ]);
  expect([...market.low, ...market.high]).toEqual([310, 5, 340, 5]);
});

test('an empty text is an empty market', () => {
  expect(read('')).toMatchObject({ items: [], buyers: [], decimals: 0 });
});

test.for<[string, (text: string) => string]>([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR alone', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replaceAll(' ', '\t')],
  ['non-breaking spaces', (text) => text.replaceAll(' ', '\u00a0')],
  ['zero-width spaces', (text) => text.replaceAll(':', '\u200b:')],
  ['no last line end', (text) => text.trimEnd()],
  ['curly quotes', (text) => text.replace(/"(.*?)"/g, '“$1”')],
  ['German quotes', (text) => text.replace(/"(.*?)"/g, '„$1“')],
  ['brackets', (text) => text.replace(/(\d+)\.\.(\d+)/g, '[$1, $2]')],
  ['brackets without a space', (text) => text.replace(/(\d+)\.\.(\d+)/g, '[$1,$2]')],
  ['spaces round the marks', (text) => text.replace(/:|\.\.|,/g, ' $& ')],
  ['no spaces round the marks', (text) => text.replace(/ ?([:,{}]) ?/g, '$1')],
  [
    'keywords in capitals',
    (text) => text.replace(/item|buyer|stock|model fixed/g, (word) => word.toUpperCase()),
  ],
  ['names used in another case', (text) => text.replaceAll('Loft:', 'LOFT:')],
  ['needless quotes', (text) => text.replaceAll('Loft:', '"Loft":')],
  ['braces on the next line', (text) => text.replaceAll(' {', '\n{')],
  ['commas at line ends', (text) => text.replace('199.50', '199.50,').replace('290 }', '290, }')],
])('%s: the same market', ([, change]) => {
  expect(change(FLATS)).not.toBe(FLATS);
  expect(read(change(FLATS))).toEqual(read(FLATS));
});

test.for<[string, number, number]>([
  ['10.0', 10, 0],
  ['0.30', 3, 1],
  ['.5', 5, 1],
  ['007', 7, 0],
  ['1_200.000_001', 1_200_000_001, 6],
  ['1.50000000000', 15, 1],
  ['1.005', 1005, 3],
  ['9007199254740991', Number.MAX_SAFE_INTEGER, 0],
  ['9007199254.740991', Number.MAX_SAFE_INTEGER, 6],
])('the amount %s is exact', ([amount, ticks, decimals]) => {
  expect(read(`item X\nbuyer A { X: ${amount} }`)).toMatchObject({ low: Float64Array.of(ticks), decimals });
});

describe('names', () => {
  test.for([
    ['Café', 'CAFE\u0301', 'Café'],
    ['Straße', 'STRASSE', 'Straße'],
    ['ΟΔΟΣ', 'οδος', 'ΟΔΟΣ'],
    ['東京', '東京', '東京'],
    ['कमरा', 'कमरा', 'कमरा'],
    ['𠮷野家', '𠮷野家', '𠮷野家'],
    ['flat_2-b', 'Flat_2-B', 'flat_2-b'],
    ['item', 'item', 'item'],
    ['buyer', 'buyer', 'buyer'],
    ['stock stock 2', 'stock', 'stock'],
    ['constructor', 'constructor', 'constructor'],
    ['"12"" pizza"', '"12"" PIZZA"', '12" pizza'],
    ['"# {a}: \\"', '"# {a}: \\"', '# {a}: \\'],
    ['"the “Ritz”"', '"the “Ritz”"', 'the “Ritz”'],
  ])('item %s is used as %s', ([declared, used, name]) => {
    const market = read(`item ${declared}\nbuyer demand demand 2 {\n${used}: 5\n}`);
    expect([market.items[0].name, market.buyers[0].name, market.low[0]]).toEqual([name, 'demand', 5]);
  });

  test('a buyer, an item and a scenario may share a name', () => {
    expect(read('scenarios A\nitem A\nbuyer A { A: 1 }').low[0]).toBe(1);
  });

  test.for(['€', 'US$', '"Swiss francs"'])('the currency may be %s', (label) => {
    expect(read(`currency ${label}`).currency).toBe(label.replaceAll('"', ''));
  });
});

test('declarations may share a line', () => {
  const lines = [
    'market "Flats"',
    'scenarios Boom, Bust',
    'item A',
    'currency €',
    'item B stock 2',
    'model open',
    'item "C" price 3',
    'buyer Ada { A: 2 | 1 }',
    'item D',
    'buyer Ben {}',
  ];
  for (const order of [lines, lines.toReversed()])
    expect(read(order.join(' '))).toEqual(read(order.join('\n')));
});

test('the tree gives the place of each part', () => {
  const { tree } = analyze(FLATS);
  const textOf = (span) => FLATS.slice(span.start, span.end);
  const [, ben] = tree.buyers;
  const [, entry] = entriesOf(tree, ben);
  const parts = [
    tree.items[2],
    tree.items[2].price,
    ben.name,
    ben.demand,
    ben.body,
    entry,
    entry.value.amounts[1],
  ];
  expect(parts.map(textOf)).toEqual([
    'item "Garden flat" price 275',
    'price 275',
    'Ben',
    'demand 2',
    '{ Loft: 280..300, "Garden flat": 250..290 }',
    '"Garden flat": 250..290',
    '290',
  ]);
  expect(commentsIn(FLATS, tree.buyers[0]).map(textOf)).toEqual(['# "sure" }']);
});

test('offsets become positions under any line end', () => {
  const lines = new Lines(`a\r\nb\rc\n${'\n'.repeat(100)}de`);
  const positions = [0, 3, 5, 108].map((offset) => Object.values(lines.positionAt(offset)));
  expect(positions.join(' ')).toBe('0,0 1,0 2,0 103,1');
});
