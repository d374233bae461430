import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { followingHints } from './expect-import';
import { imported, marketFrom, rangesIn, sheetXml, STYLE, styled, workbook } from './helpers';

const TWIN = marketFrom(`
  item Loft
  item Café
  buyer Ada { Loft: 1310..1340, Café: 199.5 }
  buyer Ben { Café: 250..290 }`);
const CLEAN = 'Buyer,Loft,Café\nAda,1310..1340,199.5\nBen,,250..290\n';
const LIST = 'Ada,Loft,1310,1340\nAda,Café,199.5,199.5\nBen,Café,250,290\n';
const PAIRS = 'Ada,1310,1340,199.5,199.5\nBen,,,250,290\n';

describe('each layout gives the same market', () => {
  test.each(
    Object.entries({
      'buyers by items': CLEAN,
      'an empty corner': CLEAN.replace('Buyer', ''),
      'an unknown corner': CLEAN.replace('Buyer', 'Who'),
      'names in the last column': 'Loft,Café,Buyer\n1310..1340,199.5,Ada\n,250..290,Ben',
      'a table that starts in C3': '\n\n,,Who,Loft,Café\n,,Ada,1310..1340,199.5\n,,Ben,,250..290',
      'items by buyers': 'Item,Ada,Ben\nLoft,1310..1340,\nCafé,199.5,250..290',
      'low and high columns': `Buyer,Loft low,Loft high,Café low,Café high\n${PAIRS}`,
      'min and max columns': `BUYER,Loft_MIN,LOFT_MAX,Café (min),Café (max)\n${PAIRS}`,
      'ends before names': `Buyer,Min Loft,Max Loft,low: Café,high: Café\n${PAIRS}`,
      'ends joined to names': `Buyer,LoftLow,LoftHigh,CaféMin,CaféMax\n${PAIRS}`,
      'lows, then highs':
        'Buyer,Loft low,Café low,Loft high,Café high\nAda,1310,199.5,1340,199.5\nBen,,250,,290',
      'a pair and a single column': 'Buyer,Loft max,Loft min,Café\nAda,1340,1310,199.5\nBen,-,-,250-290',
      'two rows of headings': `Buyer,Loft,,Café,\n,Low,High,Low,High\n${PAIRS}`,
      'two rows of headings, the corner below': `,Loft,,Café,\nBuyer,Min,Max,Min,Max\n${PAIRS}`,
      'two rows of headings, no corner': `,Loft,,Café,\n,Min,Max,Min,Max\n${PAIRS}`,
      'paired buyers':
        'Product,Ada low,Ada high,Ben low,Ben high\nLoft,1310,1340,,\nCafé,199.5,199.5,250,290',
      'a list of lows and highs': `buyer,item,low,high\n${LIST}`,
      'a list with other words': `Customer name,PRODUCT,Min value (EUR),max_value\n${LIST}`,
      'a list with unknown words': `Who,Flat,Low,High\n${LIST}`,
      'a list of ids': `buyer_id,item_id,low,high\n${LIST}`,
      'a list under group headings': `Details,,Values,\nBuyer,Item,Low,High\n${LIST}`,
      'a list of values': 'Item,Value,Buyer\nLoft,1310-1340,Ada\nCafé,199.5,ADA\ncafé,250 to 290,Ben',
      'a list of values under another word':
        'Buyer,Item,Town,Offer\nAda,Loft,Ely,1310-1340\nAda,Café,Ely,199.5\nBen,Café,Rye,250-290',
      'a list of prices':
        'Buyer,Item,Price\nAda,Loft,1310-1340\nAda,Café,199.5\nBen,Café,250-290\nBen,Loft,-',
      'a list of either':
        'Buyer,Item,Value,Low,High\nAda,Loft,,1310,1340\nAda,Café,199.5,,\nBen,Café,270,250,290',
    }),
  )('%s', (_, file) => expect(imported(file).market).toEqual(TWIN));

  test.each([
    ',Ada,Ben\nLoft,1310..1340,\nCafé,199.5,250..290',
    'Item,Ada,Ben\nLoft,1310..1340,\nCafé,199.5,250..290',
    'Survey\n\nBuyer,Ada,Ben\nLoft low,1310,\nLoft high,1340,\nCafé low,199.5,250\nCafé high,199.5,290',
    `Item,Buyer,Low,High\n${LIST}`,
  ])('transposed: %j', (file) => expect(imported(file, { transpose: true }).market).toEqual(TWIN));

  test('a row that may only sum up the others gets a note', () => {
    expect(imported(`${CLEAN}Max,1340,290`).notes.at(-1)).toContain('Read row 4 ("Max") as a buyer');
  });

  test('the corner can be overruled', () => {
    expect(imported(CLEAN.replace('Buyer', 'Item'), { transpose: false }).market).toEqual(TWIN);
  });

  test('scenarios in a list, where a row without one holds in all', () => {
    const file =
      'Buyer,Item,Scenario,Value\nAda,Loft,Boom,340\nAda,Loft,Bust,310\nBen,Loft,,5\nCy,Loft,bust,7';
    const { market, notes } = imported(file);
    expect(market).toEqual(
      marketFrom(
        'scenarios Boom, Bust\nitem Loft\nbuyer Ada {Loft: 340|310}\nbuyer Ben {Loft: 5}\nbuyer Cy {Loft: 0|7}',
      ),
    );
    expect(notes).toContain('"Cy" has no value for "Loft" in "Boom", so it is 0 there.');
  });

  test.each([
    'Buyer,Demand,Loft\nStock,,3\nPrice,,4.5\nAda,2,5\nBen,,6',
    'Item,Stock,Current price,Ada,Ben\nLoft,3,4.5,5,6\nDemand,,,2,',
    'Buyer,Item,Value,Demand,Stock,Price\nAda,Loft,5,2,3,4.50\nBen,Loft,6,,3,4.5',
  ])('demand, stock and price: %j', (file) => {
    const text = 'item Loft stock 3 price 4.5\nbuyer Ada demand 2 {Loft: 5}\nbuyer Ben {Loft: 6}';
    expect(imported(file).market).toEqual(marketFrom(text));
  });
});

describe('each way to write a cell gives the same market', () => {
  test.each([
    '1310-1340',
    '1310 – 1340',
    '1310—1340',
    '1310 to 1340',
    '1310 TO 1340',
    '1310 .. 1340',
    '1310…1340',
    '[1310, 1340]',
    '[1310,1340]',
    '[1310; 1340]',
    '[1,310, 1,340]',
    '1,310-1,340',
    '1,310.00 - 1,340.00',
    '$1,310 - $1,340',
    '£1310-1340',
    '1310-1340 €',
    'EUR 1310 to EUR 1340',
    '1310€-1340 EUR',
    "CHF 1'310–1'340",
    '1 310 – 1 340',
    '1\u00a0310..1\u202f340',
    '1_310..1_340',
    '1.31E+03-1.34e3',
    '13100e-1-1340',
    '１３１０－１３４０',
    ' 1310..1340 ',
    '1310.–..1340.–',
  ])('%s', (cell) => expect(imported(CLEAN.replace('1310..1340', `"${cell}"`)).market).toEqual(TWIN));

  test.each(['-', '–', ' ', '$ -', '- €', '0', '0.00'])('no value: %j', (cell) => {
    expect(imported(CLEAN.replace(',,', `,${cell},`)).market).toEqual(TWIN);
  });

  test.each(['199.50000000000003', '199.49999999999997', '199.500000000000'])('float noise: %s', (cell) => {
    expect(imported(CLEAN.replace('199.5', cell)).market).toEqual(TWIN);
  });
});

describe('each way to save a file gives the same market', () => {
  const utf16 = Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le');
  test.each(
    Object.entries({
      tabs: CLEAN.replaceAll(',', '\t'),
      semicolons: CLEAN.replaceAll(',', ';'),
      bars: CLEAN.replaceAll(',', '|'),
      'a Markdown table':
        '| Buyer | Loft | Café |\n|---|---|---|\n| Ada | 1310..1340 | 199.5 |\n| Ben | | 250..290 |',
      'decimal commas': 'Buyer;Loft;Café\nAda;1.310 - 1.340;199,50\nBen;;[250,0; 290,0]',
      'decimal commas under a title with commas':
        'Flats, May, 2026\nBuyer;Loft;Café\nAda;1310,- bis 1340,-;199,5\nBen;;250-290',
      'decimal commas in quotes': CLEAN.replace('199.5', '"199,5"'),
      'sep=': `sep=:\r\n${CLEAN.replaceAll(',', ':')}`,
      'a byte-order mark': `\ufeffsep=,\n${CLEAN}`,
      'UTF-16': utf16,
      'UTF-16, big-endian': Buffer.from(utf16).swap16(),
      'Windows-1252': Buffer.from(CLEAN.replace('199.5', '\x80199.5'), 'latin1'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n'),
      'title rows': `Riverside flats,,\nExported:,2026-05-01\nYear,2026\n,,\n${CLEAN}`,
      'title rows over an empty corner': `Riverside flats\n,By Sam\n# one, two, three\n${CLEAN.replace('Buyer', '')}`,
      'a title as wide as the table': `Report,May,2026\n\n${CLEAN}`,
      'blank rows': `\n${CLEAN.replaceAll('\n', '\n,,\n  \n')}`,
      'trailing separators': CLEAN.replaceAll('\n', ',\n'),
      'spaces after separators': 'Buyer, "Loft", Café\nAda, "1,310-1,340" , 199.5\nBen, , 250..290',
      'unquoted brackets': 'Buyer,Loft,Café\nAda,[1310, 1340],199.5\nBen,,[250,290]',
      'a wrapped heading': CLEAN.replace('Loft', '"Loft\n"'),
      'a column of notes':
        'Buyer,Loft,Notes,Café\nAda,1310..1340,"keen; rang on 5 May",199.5\nBen,,,250..290',
      'a currency in the headings': CLEAN.replace('Loft,Café', 'Loft (€),Café [EUR]'),
    }),
  )('%s', (_, file) => expect(imported(file).market).toEqual(TWIN));
});

describe('each workbook gives the same market', () => {
  const rows = (cell) => [['Buyer', 'Loft', 'Café'], ['Ada', '1310-1340', cell], [], ['Ben', '', '250..290']];
  test.each(
    Object.entries({
      'a number': 199.5,
      'float noise': 199.50000000000003,
      'a number as text': '199,5',
      'a currency format': styled(199.5, STYLE.euros),
      'a format with words in it': styled(199.5, STYLE.days),
      'a formula': { content: '<f>399/2</f><v>199.5</v>' },
      'a formula that yields text': { attributes: 't="str"', content: '<f>"199"&amp;".5"</f><v>199.5</v>' },
      'shared text in several fonts': { attributes: 't="s"', content: '<v>1</v>' },
    }),
  )('%s', (_, cell) => {
    const strings = '<si><t/></si><si><r><t>199</t></r><r><t>.5_x000D_</t></r><rPh><t>7</t></rPh></si>';
    expect(imported(workbook({ Bids: rows(cell) }, { strings })).market).toEqual(TWIN);
  });

  test('XML with prefixes and without addresses', () => {
    const xml = sheetXml(rows(199.5).map((row) => row.map((cell) => cell || ' ')))
      .replace(/ r="\w+"/g, '')
      .replace(/<(\/?)/g, '<$1x:');
    expect(imported(workbook({ Bids: xml })).market).toEqual(TWIN);
  });

  test('merged titles, headings and values', () => {
    const cells = [
      ['Survey'],
      ['Buyer', 'Loft', '', 'Café'],
      ['', 'Low', 'High', 'Low', 'High'],
      ['Ada', 1310, 1340, 199.5],
      ['Ben', '', '', 250, 290],
    ];
    const xml = sheetXml(cells, ['A1:E1', 'A2:A3', 'B2:C2', 'D2:E2', 'D4:E4']);
    expect(imported(workbook({ Bids: xml })).market).toEqual(TWIN);
  });

  test('formulas, formats and merges as LibreOffice saves them', () => {
    const file = readFileSync(new URL('saved-by-libreoffice.xlsx', import.meta.url));
    expect(imported(file).text).toContain(
      'buyer Ada { Loft: 1310..1340, Café: 0.3..1.1 }\nbuyer Ben { Café: 250..290 }',
    );
    expect(imported(file, { sheet: 'Dates', dates: 'ranges', blank: ['#DIV/0!'] }).text).toContain(
      'buyer Ada { Loft: 10..20 }',
    );
  });

  test('a ZIP64 archive, as streaming writers make', () => {
    const file = readFileSync(new URL('zip64.xlsx', import.meta.url));
    expect(imported(file).text).toContain('buyer Ben { Loft: 280..300, Café: 0.25 }');
  });

  test('a buyer merged down a list', () => {
    const cells = [
      ['Buyer', 'Item', 'Value'],
      ['Ada', 'Loft', '1310-1340'],
      ['', 'Café', 199.5],
      ['Ben', 'Café', '250-290'],
    ];
    expect(imported(workbook({ Bids: sheetXml(cells, ['A2:A3']) })).market).toEqual(TWIN);
  });

  test('the first visible sheet with anything in it, or the one that is asked for', () => {
    const file = workbook({ Old: rows(1), Empty: [], Bids: rows(199.5), Later: rows(2) }, { hidden: 'Old' });
    expect(imported(file).market).toEqual(TWIN);
    expect(imported(file).notes).toContain('Read sheet "Bids", and not "Later".');
    expect(imported(file, { sheet: 'later' }).text).toContain('Café: 2 ');
    expect(imported(file, { sheet: '1' }).text).toContain('Café: 1 ');
  });
});

describe('names stay names', () => {
  test.each([
    [
      'Buyer,Phone Max,High Street,101\nMax Lee,1,2,3\nMin Lee,4,5,6',
      ['Max Lee', 'Min Lee'],
      ['Phone Max', 'High Street', '101'],
    ],
    [',101,102\nClient,1,2\n7,3,4', ['Client', '7'], ['101', '102']],
    [",Loft\n't Hooft,1\nMax,2\nMin,3", ["'t Hooft", 'Max', 'Min'], ['Loft']],
    ['Model,Loft\nAda,-\nBen,2', ['Ada', 'Ben'], ['Loft']],
  ])('%j', (file, buyers, items) => {
    const { market } = imported(file);
    expect([market.buyers, market.items].map((list) => list.map(({ name }) => name))).toEqual([
      buyers,
      items,
    ]);
  });

  test('a date over a column is a name', () => {
    const file = workbook({
      Nights: [
        ['Buyer', styled(46315, STYLE.fullDate)],
        ['Ada', 5],
      ],
    });
    expect(imported(file).market.items[0].name).toBe('2026-10-20');
  });
});

describe('widening', () => {
  test('is exact, and leaves intervals and blanks alone', () => {
    expect(imported(CLEAN, { widen: 10 }).market).toEqual(
      marketFrom(
        'item Loft\nitem Café\nbuyer Ada {Loft: 1310..1340, Café: 179.55..219.45}\nbuyer Ben {Café: 250..290}',
      ),
    );
  });

  test('rounds outwards', () => {
    expect(imported(CLEAN, { widen: 2.5, round: 1 }).text).toContain('Café: 194.5..204.5');
    expect(imported(',Loft\nAda,0.000001', { widen: 10 }).text).toContain('Loft: 0..0.000002');
  });
});

test('the notes say what was detected and what was skipped', () => {
  const file = 'Survey\nBy Sam\nBuyer;Loft;Café;Notes\nAda;1.310 €;2,5;keen\nBen;0,30000000000000004\nCy;;;';
  expect(imported(Buffer.from(file.replace('€', '\x80'), 'latin1')).notes).toEqual([
    'Read 3 buyers and 2 items, with buyers in rows and items in columns.',
    'Row 4 would pay 1310 for Loft and 2.5 for Café.',
    'Row 5 would pay 0.3 for Loft.',
    'The file is not UTF-8, so it was read as Windows-1252; if "Café" is wrong, name its encoding.',
    'Skipped row 1 ("Survey") above the headings (and 1 more like it).',
    'Row 5 has fewer cells than there are headings; check that its values are in the right columns.',
    'Skipped column D ("Notes").',
    'As C4 ("2,5") shows that the table uses a decimal comma, 1.310 in B4 is read as 1310 (and 2 more like it).',
    'Amounts are in €, as cell B4 shows.',
    'Rounded B5 ("0,30000000000000004") to 0.3.',
    'Kept "Cy" as a buyer who values nothing.',
  ]);
  expect(imported(CLEAN).notes.slice(1)).toEqual([
    'Row 2 would pay from 1310 to 1340 for Loft and 199.5 for Café.',
    'Row 3 would pay from 250 to 290 for Café.',
  ]);
});

test.each([
  [
    'Buyer,Item,Value\nBen,Loft,1\nBen.,Flat,2',
    'Read A3 ("Ben.") as another buyer than "Ben", though they look alike.',
  ],
  ['Loft,Flat\n1,3\n2,6', 'Read column A ("Loft") as names, although it holds numbers.'],
  [
    'Buyer,Loft,Flat\nAda,1,200,\nBen,5,6',
    'Row 2 has more cells than there are headings; check that its values are in the right columns.',
  ],
  ['Buyer,Item,Value,Region\nBen,Loft,1,East', 'Skipped column D ("Region").'],
  ['Buyer;Loft\nAda;310 340', 'Read 310 340 in B2 as 310340.'],
])('a reading that might surprise is noted: %j', (file, note) =>
  expect(imported(file).notes).toContain(note),
);

test("the manual's tables give the markets that it says", () => {
  const manual = readFileSync(new URL('../../../docs/spreadsheets.md', import.meta.url), 'utf8');
  const market = marketFrom(
    'item Loft\nitem Studio\nbuyer Ada {Loft: 310..340, Studio: 199.5}\nbuyer Ben {Studio: 250..290}',
  );
  const tables = [...manual.matchAll(/```csv\n([^`]*)/g)].map(([, table]) => table);
  expect(tables.slice(0, 3).map((table) => imported(table).market)).toEqual([market, market, market]);
  expect(tables.slice(3).map((table) => rangesIn(followingHints(table).market).flat().join(' '))).toEqual([
    '10,15 0,5',
    '20,40 10,20',
    '5,11',
    '10,15 15,20 20,30',
  ]);
});
