import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../core/market/random';
import { TableError } from '../../../core/tables/sheet/table-error';
import { ENCODINGS } from '../../fixtures/encodings';
import { imported, marketFrom, workbook, type File } from './helpers';
import { LAYOUTS, type Cell } from './survey-layouts';

/** The ways in which Excel, LibreOffice and Google Sheets save a sheet, in several locales. */
const savings = fc.record({
  isWorkbook: fc.constantFrom(false, false, false, true),
  separator: fc.constantFrom(',', ';', '\t'),
  decimalMark: fc.constantFrom('.', ','),
  hasTwoPlaces: fc.boolean(),
  quotesText: fc.boolean(),
  /** Cells that were once used leave empty columns and rows. */
  padding: fc.nat(2),
  lineEnd: fc.constantFrom('\r\n', '\n', '\r'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
});

const CLEAN = { separator: ',', decimalMark: '.', padding: 0, lineEnd: '\n', encoding: 'UTF-8' };

function saved(rows: Cell[][], how): File {
  const amount = (value: number) =>
    (how.hasTwoPlaces ? value.toFixed(2) : String(value)).replace('.', how.decimalMark);
  const typed = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'number' ? cell : cell.replace(/\{([\d.]+)\}/g, (_, value) => amount(Number(value))),
    ),
  );
  if (how.isWorkbook) return workbook({ Sheet1: typed });

  const field = (cell: Cell = '') => {
    const text = typeof cell === 'string' ? cell : Number.isInteger(cell) ? String(cell) : amount(cell);
    const isQuoted =
      text.includes(how.separator) || text.includes('"') || (how.quotesText && cell === text && text);
    return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const width = Math.max(...rows.map(({ length }) => length)) + how.padding;
  const lines = Array.from({ length: rows.length + how.padding }, (_, row) =>
    Array.from({ length: width }, (_, column) => field(typed[row]?.[column])).join(how.separator),
  );
  return ENCODINGS[how.encoding](lines.join(how.lineEnd) + how.lineEnd);
}

test.each(Object.keys(LAYOUTS))('%s is read rightly however it is saved', (layout) => {
  let [tried, asked] = [0, 0];
  const property = fc.property(fc.noBias(fc.nat()), savings, (seed, how) => {
    const { rows, text, options } = LAYOUTS[layout](new Random(seed));
    tried++;
    try {
      imported(saved(rows, CLEAN), options);
    } catch (error) {
      // Random amounts may look like totals or codes. Then every form of the table gets a question.
      if (!(error instanceof TableError && error.remedies.length > 0)) throw error;
      asked++;
      expect(() => imported(saved(rows, how), options)).toThrow(TableError);
      return;
    }
    expect(imported(saved(rows, how), { ...options, sample: false }).market).toEqual(marketFrom(text));
  });
  fc.assert(property);
  expect(asked).toBeLessThan(tried / 10);
});
