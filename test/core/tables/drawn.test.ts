// Each kind of table, with distracting columns and unknown headings.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../core/market/random';
import { drawTable, LAYOUTS, TOP } from './drawn-tables';
import { followingHints } from './expect-import';
import { imported, rangesIn } from './helpers';

const openTop = String(TOP);

describe.each(Object.keys(LAYOUTS))('%s', (layout) => {
  const tables = fc.noBias(fc.nat()).map((seed) => drawTable(layout, new Random(seed)));
  const runs = { numRuns: fc.readConfigureGlobal().numRuns! / 2 };

  test('is read rightly, at once or by the first hint of one question', () => {
    const property = fc.property(tables, ({ file, kind, ranges }) => {
      const { market, mapping, asked } = followingHints(file, { openTop });
      expect([mapping.kind, rangesIn(market), asked.length <= 1]).toEqual([kind, ranges, true]);
    });
    fc.assert(property, runs);
  });

  test('is read rightly without a question once its columns are named', () => {
    const property = fc.property(tables, fc.boolean(), ({ file, kind, roles, yes, ranges }, isKindSaid) => {
      const { market } = imported(file, { kind: isKindSaid ? kind : undefined, roles, yes, openTop });
      expect(rangesIn(market)).toEqual(ranges);
    });
    fc.assert(property, runs);
  });
});
