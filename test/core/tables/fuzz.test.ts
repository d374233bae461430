import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printMarket } from '../../../core/language/print';
import { amountText } from '../../../core/market/amount';
import { InputError } from '../../../core/market/input-error';
import { statingColumns, withColumnRole } from '../../../core/tables/mapping/mapping';
import { previewTable } from '../../../core/tables/preview-table';
import { ALL_ROLES } from '../../../core/tables/sheet/roles';
import { TableError } from '../../../core/tables/sheet/table-error';
import { markets } from '../../fixtures/markets';
import { imported, marketFrom, sheetXml, workbook, type File } from './helpers';

const styles = fc.record({
  layout: fc.constantFrom('matrix', 'items down', 'paired', 'list', 'list of ends'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  marks: fc.constantFrom(['.', ''], ['.', ','], ['.', "'"], [',', ''], [',', '.'], [',', '\u00a0']),
  money: fc.constantFrom('#', '#', '€#', '# €', 'EUR #'),
  range: fc.constantFrom('L..H', 'L-H', 'L – H', 'L to H', '[L, H]'),
  none: fc.constantFrom('', '-'),
  title: fc.constantFrom([], [['Survey, May; 2026']], [['Survey'], [], ['Exported:', '2026-05-01']]),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
});

/** A market, and a table of it as someone might have written it. */
const tables = fc
  .tuple(markets({ value: 2_000_000, width: 3000 }), fc.constantFrom(0, 0, 2, 3), styles)
  .filter(([{ low }]) => low.length > 0)
  .map(([base, decimals, style]) => {
    const market = marketFrom(printMarket({ ...base, decimals }));
    const amount = (ticks: number) => {
      const [whole, fraction] = amountText(ticks, market.decimals).split('.');
      const [point, group] = style.marks;
      return style.money.replace(
        '#',
        whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? point + fraction : ''),
      );
    };
    const ends = (buyer: number, item: number) => {
      const pair = buyer * market.items.length + item;
      // Blanks alone would mean that the buyer did not answer.
      const valuesAny = market.items.some((_, each) => market.high[pair - item + each] > 0);
      const none = valuesAny || style.layout === 'matrix' ? style.none : '-';
      return market.high[pair] ? [market.low[pair], market.high[pair]].map(amount) : [none, none];
    };
    const value = (buyer: number, item: number) => {
      const [low, high] = ends(buyer, item);
      return low === high ? low : style.range.replace('L', low).replace('H', high);
    };
    const [buyers, items] = [market.buyers, market.items].map((list) => list.map(({ name }) => name));
    const list = (cells) =>
      buyers.flatMap((buyer, b) => items.map((item, i) => [buyer, item, cells(b, i)].flat()));
    const rows: string[][] = {
      matrix: [['Buyer', ...items], ...buyers.map((name, b) => [name, ...items.map((_, i) => value(b, i))])],
      'items down': [
        ['ITEM', ...buyers],
        ...items.map((name, i) => [name, ...buyers.map((_, b) => value(b, i))]),
      ],
      paired: [
        ['', ...items.flatMap((item) => [`${item} low`, `${item} high`])],
        ...buyers.map((name, b) => [name, ...items.flatMap((_, i) => ends(b, i))]),
      ],
      list: [['buyer', 'item', 'value'], ...list(value)],
      'list of ends': [['Buyer', 'Item', 'Min', 'Max'], ...list(ends)],
    }[style.layout];
    const quote = (cell: string) => (cell.includes(style.separator) ? `"${cell}"` : cell);
    const text = [...style.title, ...rows]
      .map((row) => row.map(quote).join(style.separator))
      .join(style.lineEnd);
    const decimalMark = style.marks[0] === '.' ? ('point' as const) : ('comma' as const);
    return { market, rows, text, bytes: Buffer.from(`\ufeff${text}`, style.encoding), decimalMark };
  });

/** The market, or undefined after a refusal. Anything else that is thrown fails the test. */
function marketOrRefusal(file: File, options = {}) {
  try {
    return imported(file, options).market;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test('a table in any style is read rightly, or asks for its decimal mark', () => {
  fc.assert(
    fc.property(tables, ({ market, bytes, decimalMark }) => {
      expect(imported(bytes, { decimalMark }).market).toEqual(market);
      if (marketOrRefusal(bytes)) expect(imported(bytes).market).toEqual(market);
      else expect(() => imported(bytes)).toThrow('is ambiguous');
    }),
  );
});

const junk = fc.string({
  unit: fc.constantFrom(
    ...'0159.,;|-–[]"\'\t\n $€%e#=:',
    '..',
    'Buyer',
    'Item',
    'Low',
    'High',
    ' low',
    'Total',
    'Oct',
    'Stock',
  ),
  maxLength: 8,
});

test('a word in place of an amount is never passed over', () => {
  fc.assert(
    fc.property(tables, fc.nat(), junk, ({ rows, decimalMark }, pick, text) => {
      const spoilt = rows.map((row) => [...row]);
      const row = spoilt[1 + (pick % (rows.length - 1))];
      row[row.length - 1] = `${text}q`;
      const file = spoilt
        .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(','))
        .join('\n');
      expect(() => imported(file, { decimalMark })).toThrow(TableError);
    }),
  );
});

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), junk), { minLength: 1, maxLength: 4 });

function edited(text: string, changes: [number, number, string][]) {
  return changes.reduce((current, [at, length, inserted]) => {
    const start = at % (current.length + 1);
    return current.slice(0, start) + inserted + current.slice(start + length);
  }, text);
}

test('after any edit, following the remedies ends in a market or a refusal', () => {
  fc.assert(
    fc.property(tables, edits, fc.nat(), ({ text }, changes, pick) => {
      const file = edited(text, changes);
      const asked = new Set<string>();
      for (let options = {}; !marketOrRefusal(file, options);) {
        try {
          imported(file, options);
        } catch ({ remedies = [] }) {
          if (remedies.length === 0) return;
          options = { ...options, ...remedies[pick % remedies.length].options };
        }
        expect(asked).not.toContain(JSON.stringify(options));
        expect(asked.add(JSON.stringify(options)).size).toBeLessThan(50);
      }
    }),
  );
});

test('whatever roles are chosen in the preview, it answers, and its options give the market that it shows', () => {
  const choices = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ALL_ROLES)), { maxLength: 4 });
  fc.assert(
    fc.property(tables, fc.option(edits), choices, ({ text }, changes, chosen) => {
      const bytes = Buffer.from(edited(text, changes ?? []));
      let preview = previewTable(bytes, 'table.csv', {});
      for (const [column, role] of chosen) {
        const { mapping } = preview;
        if (!mapping) break;
        const options = statingColumns({}, withColumnRole(mapping, column % mapping.columns.length, role));
        preview = previewTable(bytes, 'table.csv', options);
      }
      const { market, question } = preview;
      if (!question) expect(imported(bytes, market!.options).text).toContain(market!.text);
    }),
  );
});

test('a workbook with a changed byte is read as before, or refused', () => {
  fc.assert(
    fc.property(
      tables,
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      ({ market, rows, decimalMark }, at, flip) => {
        const bytes = workbook({ Bids: rows });
        expect(imported(bytes, { decimalMark }).market).toEqual(market);
        bytes[at % bytes.length] ^= flip;
        expect([market, undefined]).toContainEqual(marketOrRefusal(bytes, { decimalMark }));
      },
    ),
  );
});

test('edited XML in a workbook ends in a market or a refusal', () => {
  fc.assert(
    fc.property(tables, edits, ({ rows }, changes) => {
      const file = workbook({ Bids: edited(sheetXml(rows, ['B2:C3']), changes) });
      expect(() => marketOrRefusal(file)).not.toThrow();
    }),
  );
});
