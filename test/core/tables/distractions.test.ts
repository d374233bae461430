import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printMarket } from '../../../core/language/print';
import { columnLetters } from '../../../core/tables/sheet/sheet';
import { TableError } from '../../../core/tables/sheet/table-error';
import { imported, marketFrom } from './helpers';

const ITEMS = ['Lamp', 'Desk', 'Chair', 'Shelf'];

interface Row {
  /** From 0, in the table. */
  readonly position: number;
  readonly buyer: number;
  readonly item?: number;
  readonly values: number[];
}

/** A number below `size` that looks random, and is the same for the same seed. */
const drawn = (seed: number, size: number) => Math.floor((Math.abs(Math.sin(seed + 1) * 1e4) % 1) * size);

/**
 * Columns that hold no values, each with headings that say so. Those that `showInData` also get headings that
 * say nothing. An age under such a heading is just another price, so no reader could tell.
 */
const DISTRACTIONS = [
  { headings: ['Age', 'Your age', 'age_years'], cell: (seed: number) => 18 + drawn(seed, 60) },
  { headings: ['Household income', 'Salary'], cell: (seed: number) => 20_000 + 500 * drawn(seed, 200) },
  { headings: ['Duration (in seconds)', 'Score'], cell: (seed: number) => 30 + drawn(seed, 400) },
  {
    headings: ['Zip code', 'PLZ'],
    showInData: true,
    cell: (seed: number) => 10_001 + 10 * drawn(seed, 8000) + drawn(seed + 7, 4),
  },
  { headings: ['Year of birth'], showInData: true, cell: (seed: number) => 1950 + drawn(seed, 55) },
  { headings: ['Rating', 'Children'], showInData: true, cell: (seed: number) => 1 + drawn(seed, 5) },
  { headings: ['Gender', 'Consent'], showInData: true, cell: (seed: number) => drawn(seed, 2) },
  {
    headings: ['Region', 'City'],
    showInData: true,
    cell: (seed: number) => ['North', 'South', 'East'][drawn(seed, 3)],
  },
  { headings: ['Date'], showInData: true, cell: (seed: number) => `2025-03-${10 + drawn(seed, 18)}` },
  {
    headings: ['Timestamp'],
    showInData: true,
    cell: (seed: number) => `3/${1 + drawn(seed, 28)}/2025 10:${10 + drawn(seed, 50)}:00`,
  },
  { headings: ['No.', 'Row'], showInData: true, cell: (_: number, { position }: Row) => position + 1 },
  {
    headings: ['Total'],
    showInData: true,
    isMargin: true,
    cell: (_: number, { values }: Row) =>
      values.reduce((sum, value) => sum + value, 7 * Number(values.length < 2)),
  },
];

const tables = fc
  .record({
    values: fc
      .integer({ min: 2, max: 4 })
      .chain((items) =>
        fc.array(
          fc.noBias(fc.array(fc.integer({ min: 11, max: 400 }), { minLength: items, maxLength: items })),
          { minLength: 12, maxLength: 30 },
        ),
      ),
    layout: fc.constantFrom('wide', 'questions', 'list', 'list of lots'),
    corner: fc.constantFrom('Buyer', 'Respondent', 'Customer ID', 'Name', 'Bidder'),
    valueHeading: fc.constantFrom('Value', 'Bid', 'Offer', 'Max bid', 'WTP', 'Betrag'),
    sign: fc.constantFrom('', '', '$'),
    distractions: fc.uniqueArray(
      fc.record({
        kind: fc.nat(DISTRACTIONS.length - 1),
        heading: fc.nat(3),
        at: fc.nat(8),
        seed: fc.nat(1e6),
      }),
      {
        minLength: 1,
        maxLength: 4,
        selector: ({ kind }) => kind,
      },
    ),
  })
  .map(({ values, layout, corner, valueHeading, sign, distractions }) => {
    const items = values[0].map((_, item) => (layout === 'list of lots' ? String(item + 1) : ITEMS[item]));
    const isList = layout.startsWith('list');
    const rows: Row[] = values
      .flatMap((own, buyer) =>
        isList ? own.map((value, item) => ({ buyer, item, values: [value] })) : { buyer, values: own },
      )
      .map((row, position) => ({ ...row, position }));
    const columns = [
      { heading: corner, cell: ({ buyer }: Row) => `P${buyer}`, role: 'buyer' },
      ...(isList
        ? [
            {
              heading: layout === 'list' ? 'Product' : 'Lot No.',
              cell: ({ item }: Row) => items[item!],
              role: 'item',
            },
            { heading: valueHeading, cell: (row: Row) => sign + row.values[0], role: 'value' },
          ]
        : items.map((name, item) => ({
            heading: layout === 'wide' ? name : `What would you pay? [${name}]`,
            cell: (row: Row) => sign + row.values[item],
            role: 'value',
          }))),
    ];
    const isMargin = ({ kind }) => Number(DISTRACTIONS[kind].isMargin ?? false);
    for (const { kind, heading, at, seed } of distractions.toSorted(
      (one, other) => isMargin(one) - isMargin(other),
    )) {
      const { headings, showInData, cell, isMargin } = DISTRACTIONS[kind];
      columns.splice(isMargin ? columns.length : 1 + (at % columns.length), 0, {
        heading: headings[heading] ?? (showInData ? `Var ${'ABCDEFGHIJKL'[kind]}x` : headings[0]),
        cell: (row: Row) => String(cell(seed + row.buyer, row)),
        role: 'ignored',
      });
    }
    const market = [
      ...items.map((name) => `item "${name}"`),
      ...values.map(
        (own, buyer) => `buyer P${buyer} { ${own.map((value, item) => `"${items[item]}": ${value}`)} }`,
      ),
    ];
    return {
      file: [
        columns.map(({ heading }) => heading),
        ...rows.map((row) => columns.map(({ cell }) => cell(row))),
      ].join('\n'),
      text: printMarket(marketFrom(market.join('\n'))),
      roles: Object.fromEntries(
        ['buyer', 'item', 'value'].map((role) => [
          role,
          columns.flatMap((column, index) => (column.role === role ? columnLetters(index) : [])),
        ]),
      ),
    };
  });

/** The texts of the markets that the remedies lead to, within `depth` questions. */
function* outcomes(file: string, options: object, depth: number): Generator<string> {
  try {
    yield imported(file, options).text;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    if (depth > 0) for (const remedy of error.remedies) yield* outcomes(file, remedy.options, depth - 1);
  }
}

test('a table with distracting columns is read rightly or asked about, never misread', () => {
  fc.assert(
    fc.property(tables, ({ file, text }) => {
      expect([[text], []]).toContainEqual([...outcomes(file, {}, 0)]);
    }),
  );
});

test('the remedies that are offered lead to its market', () => {
  fc.assert(
    fc.property(tables, ({ file, text }) => {
      for (const outcome of outcomes(file, {}, 3)) if (outcome === text) return;
      expect.fail('No remedies lead to the market.');
    }),
  );
});

test('with its roles stated, it is read rightly without a question', () => {
  fc.assert(
    fc.property(tables, ({ file, text, roles }) => void expect(imported(file, { roles }).text).toBe(text)),
  );
});
