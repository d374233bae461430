// Each kind of table, with distracting columns and unknown headings.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../core/market/random';
import { drawTable, LAYOUTS, TOP } from './drawn-tables';
import { followingHints } from './expect-import';
import { imported, rangesIn } from './helpers';

const openTop = String(TOP);

function expectRead({ file, kind, ranges }) {
  const { market, mapping, asked } = followingHints(file, { openTop });
  expect([mapping.kind, rangesIn(market), asked.length <= 1]).toEqual([kind, ranges, true]);
}

test.each([
  ['a region and a year of birth are no keys of a list', 'buyers by items', 1451],
  ["a year of birth and a person's yes or no are no ladder", 'a list', 1198],
  ["a person's two codes are no ladder", 'a list', 1279],
  ['a year of birth is not "too expensive"', 'buyers by items', 12547],
])('%s', (_, layout, seed) => expectRead(drawTable(layout, new Random(seed))));

test.each(['Total', 'Kasu'])(
  "a rating, two values and a sum under %s are not Van Westendorp's questions",
  (sum) => {
    const values = Array.from({ length: 15 }, (_, row) => [
      20 + ((row * 131) % 350),
      30 + ((row * 197) % 360),
      row === 0 ? 40 : 150 + ((row * 53) % 170),
      30 + ((row * 37) % 110),
    ]);
    const rows = values.map(([a, b, c, d], row) => [
      `P${row}`,
      a,
      b,
      1 + ((row * 3) % 5),
      c,
      d,
      a + b + c + d,
    ]);
    const file = [['Customer ID', 'Lamp', 'Desk', 'Fisk', 'Chair', 'Shelf', sum], ...rows].join('\n');
    expectRead({
      file,
      kind: 'buyers-by-items',
      ranges: values.map((row) => row.map((each) => [each, each])),
    });
  },
);

describe.each(Object.keys(LAYOUTS))('%s', (layout) => {
  const tables = fc.noBias(fc.nat()).map((seed) => drawTable(layout, new Random(seed)));
  const runs = { numRuns: fc.readConfigureGlobal().numRuns! / 2 };

  test('is read rightly, at once or by the first hint of one question', () => {
    fc.assert(fc.property(tables, expectRead), runs);
  });

  test('is read rightly without a question once its columns are named', () => {
    const property = fc.property(tables, fc.boolean(), ({ file, kind, roles, yes, ranges }, isKindSaid) => {
      const { market } = imported(file, { kind: isKindSaid ? kind : undefined, roles, yes, openTop });
      expect(rangesIn(market)).toEqual(ranges);
    });
    fc.assert(property, runs);
  });
});
