import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldName } from '../../../core/language/names';
import { printMarket } from '../../../core/language/print';
import { valuationsCsv } from '../../../core/tables/writing/valuations-csv';
import { markets } from '../../fixtures/markets';
import { imported, marketFrom } from './helpers';

const AWKWARD = [
  ...[
    '=SUM(A1)',
    '+1',
    '-',
    '@me',
    ' =1',
    "'",
    "'=1",
    "''Total",
    "'t Hooft",
    '<img src=x>',
    'a,b',
    'a;b',
    'a|b',
    '"',
    'a, "b"',
  ],
  ...[
    'Buyer',
    'Item',
    'Value',
    'Low',
    'High',
    'Loft low',
    'Loft high',
    'Min A',
    'Max A',
    'Stock',
    'Demand',
    'Price',
    'Total',
    'Notes',
  ],
  ...[
    'Market',
    'Model',
    'Currency',
    'Scenarios',
    'Scenario',
    'fixed',
    'Note: x',
    '# 1',
    'A (EUR)',
    'A (USD)',
    '[1',
    '2]',
    'sep=;',
  ],
  ...[
    '7',
    '007',
    '1.234',
    '10-20',
    '$5',
    ' padded ',
    'two  spaces',
    'Zoë',
    '日本',
    '\ufeffa',
    'Buyer / Item',
  ],
  ...[
    'Age',
    'Lot No.',
    'Bid',
    'Size',
    'Cost',
    'Count',
    'Rule',
    'Layout',
    'Cheap',
    'Too expensive',
    'Mar-10',
    'Would you pay? [x]',
    'Yes',
    'Bidder 1',
    'Estimate',
    'Timestamp',
    ...['x;=1+1', "x;'=1", 'a; "@b', 'a;b'],
    'Segment',
    'Group',
    'Sample',
  ],
];
const name = fc
  .oneof(
    { arbitrary: fc.constantFrom(...AWKWARD), weight: 4 },
    fc.string({ maxLength: 6 }),
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  )
  .filter((text) => text.trim() !== '');
const names = fc.uniqueArray(name, { minLength: 4, maxLength: 4, selector: foldName });
const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

const richMarkets = fc
  .record({
    base: fc
      .nat(3)
      .chain((scenarios) =>
        markets({ buyers: 4, items: 4, value: 2_000_000, width: 3000, stock: 2, demand: 2, scenarios }),
      ),
    decimals: fc.constantFrom(0, 2, 3, 3, 6),
    title: optional(name),
    currency: optional(name),
    model: optional(fc.constantFrom('fixed' as const, 'open' as const)),
    prices: fc.array(optional(fc.nat(9999)), { maxLength: 4 }),
    forms: fc.array(
      fc.constantFrom({}, { stock: Infinity }, { cost: 1234 }, { min: 5, cost: 0 }, { max: 9999 }),
      { maxLength: 4 },
    ),
    counts: fc.array(optional(fc.integer({ min: 2, max: 2000 })), { maxLength: 4 }),
    sample: optional(fc.constant(true as const)),
    segments: fc.array(optional(name), { maxLength: 4 }),
    names: fc.tuple(names, names, names),
  })
  .map(({ base, prices, forms, counts, segments, names: [buyers, items, scenarios], ...settings }) =>
    marketFrom(
      printMarket({
        ...base,
        ...settings,
        buyers: base.buyers.map((buyer, index) => ({
          ...buyer,
          name: buyers[index],
          count: counts[index],
          segment: segments[index],
        })),
        items: base.items.map((item, index) => ({
          ...item,
          ...forms[index],
          name: items[index],
          price: prices[index],
        })),
        scenarios: base.scenarios.map((scenario, index) => ({ ...scenario, name: scenarios[index] })),
      }),
    ),
  );

test('export then import loses nothing', () => {
  fc.assert(
    fc.property(richMarkets, (market) => void expect(imported(valuationsCsv(market)).market).toEqual(market)),
  );
});

test('no exported cell starts a formula', () => {
  fc.assert(
    fc.property(
      richMarkets,
      (market) =>
        void expect(valuationsCsv(market).replace(/"([^"]?)[^"]*(?:""[^"]*)*"/g, '$1')).not.toMatch(
          /(?:^|,) *[=+@-]/m,
        ),
    ),
  );
});

test('nor does any, to a spreadsheet that splits on semicolons', () => {
  fc.assert(
    fc.property(richMarkets, (market) => void expect(valuationsCsv(market)).not.toMatch(/;[ "]*[=+@-]/)),
  );
});

test('a plain market is a plain table', () => {
  const market = marketFrom(
    'item Loft\nitem "=SUM(A1)"\nbuyer Zoë { Loft: 10..20, "=SUM(A1)": 1.234 }\nbuyer Ben {}',
  );
  expect(valuationsCsv(market)).toBe("\ufeffBuyer,Loft,'=SUM(A1)\r\nZoë,10..20,1.2340\r\nBen,,\r\n");
});

test('settings stand above the table, and stock, prices and demand in it', () => {
  const market = marketFrom(`market "Flats, east"\ncurrency EUR\nmodel open\nscenarios Boom, Bust
    item Loft stock 2 price 275\nbuyer Ada demand 2 { Loft: 340 | 310 }`);
  expect(valuationsCsv(market).split('\r\n')).toEqual([
    '\ufeffMarket,"Flats, east"',
    'Currency,EUR',
    'Model,open',
    'Scenarios,Boom,Bust',
    '',
    'Buyer,Demand,Loft',
    'Stock,,2',
    "Today's price,,275",
    'Ada,2,"340 | 310"',
    '',
  ]);
});

test('a product line loses nothing', () => {
  const market = marketFrom(`model open\ngoal regret\nstep 1 ending 0.995
    item Basic stock unlimited cost 4 min 10 max 40.125\ncompetitor "Brand X" price 45\nitem "=Pro" stock 5000 cost 9
    rule "=Pro" >= Basic + 10.00001\nrule Basic <= "=Pro" - 2
    buyer Students count 1200 { Basic: 12..18, "=Pro": 15..25, "Brand X": 30..50 }\nbuyer Ada { Basic: 20 }`);
  expect(valuationsCsv(market)).toContain('Stock,,unlimited,competitor,5000');
  expect(imported(valuationsCsv(market)).market).toEqual(market);
});

test('a table that an import would doubt says that it is as written', () => {
  const market = marketFrom(
    'item A\nitem B\nitem Both\nbuyer Ada { A: 40, B: 12, Both: 52 }\nbuyer Ben { A: 70, B: 8, Both: 78 }',
  );
  expect(valuationsCsv(market)).toContain('Layout,buyers by items');
  expect(imported(valuationsCsv(market)).market).toEqual(market);
});
