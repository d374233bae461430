import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EntryReader } from '../../../core/grid/entry-reader';
import { sheetOf } from '../../../core/grid/sheet-of';
import { shownText } from '../../../core/grid/shown-text';
import { analyze } from '../../../core/language/analyze';
import type { Cell } from '../../../core/language/edits/action';
import { amountText } from '../../../core/market/amount';
import { InputError } from '../../../core/market/input-error';
import { Words } from '../../../core/report/words';

const SMALL = 'item X\nbuyer A { X: 5 }';
const LARGE = 'currency GBP\nitem X\nbuyer A { X: 5..1000 }';

function entered(text: string, market = SMALL, field: Cell['field'] = 'value') {
  return new EntryReader(sheetOf(analyze(market)), [text]).cell(field, text);
}

test.each([
  ['310-340', '310..340'],
  ['310 – 340', '310..340'],
  ['310 to 340', '310..340'],
  ['£4,200-£4,600', '4200..4600'],
  ['32,56', '32.56'],
  ['1.200,50 €', '1200.5'],
  ['1,200,000', '1200000'],
  ['1\u00a0200', '1200'],
  ['under $5', '0..5'],
  ['1_200.50', '1_200.50'],
  ['[1, 2]', '[1, 2]'],
  ['$ -', ''],
])('%j is written as %j', (text, written) => {
  expect(entered(text)).toBe(written);
});

test.each([
  ['1,200', SMALL, /Write 1200 or 1.2\.$/],
  ['€1.200', SMALL, /Write 1200 or 1.2\.$/],
  ['1.200-1.400', LARGE, /Write 1200..1400 or 1.2..1.4\.$/],
  ['5-1,200', SMALL, /Write 5..1200\.$/],
  ['$5', LARGE, /not in GBP/],
  ['-5', SMALL, /negative/],
  ['20+', SMALL, /no upper end/],
  ['340-310', SMALL, /Write 310..340/],
  ['20-Oct', SMALL, /is a date/],
  ['0.12345678', SMALL, /decimal places/],
  ['1-2', 'scenarios A, B, C', /such as 340 \| 330 \| 320\.$/],
])('%j is refused with its cause', (text, market, cause) => {
  expect(() => entered(text, market)).toThrow(cause);
});

test('a comma groups thousands where the grid shows it so, and in a whole number', () => {
  const reader = new EntryReader(sheetOf(analyze(LARGE)), ['1,200']);
  expect([reader.cell('value', '1,200'), reader.note]).toEqual(['1200', 'Read "1,200" as 1200.']);
  expect(entered('1,200', SMALL, 'count')).toBe('1200');
  expect(() => entered('$3', SMALL, 'stock')).toThrow('cannot be a stock');
});

test('a decimal comma is pointed out', () => {
  const reader = new EntryReader(sheetOf(analyze(LARGE)), ['335,00']);
  expect([reader.cell('value', '335,00'), reader.note]).toEqual(['335', 'Read "335,00" as 335.']);
});

test('a cell shows what the panel does, and what it shows can be typed back', () => {
  const ticks = fc.oneof(fc.nat(5000), fc.nat(2e9));
  fc.assert(
    fc.property(ticks, ticks, fc.nat(6), (low, width, decimals) => {
      const written = [low, low + width + 1].map((end) => amountText(end, decimals)).join('..');
      const text = `item X\nbuyer A { X: ${written} }`;
      const market = analyze(text).market!;
      const shown = shownText('value', written, market.decimals);
      expect(shown).toBe(new Words(market).range(0, 0));
      expect(entered(shown, text)).toBe(written);
    }),
  );
});

test('whatever a refusal advises is taken', () => {
  const amount = fc.constantFrom('5', '340', '1,200', '1.200', '32,56', '1 200', '2.', '-3', '1e3', 'x', '');
  const priced = fc.tuple(fc.constantFrom('', '', '$', '£', 'EUR '), amount).map((parts) => parts.join(''));
  const typed = fc
    .tuple(fc.array(priced, { minLength: 1, maxLength: 3 }), fc.constantFrom('-', '..', ' | ', ' to ', ', '))
    .map(([parts, between]) => parts.join(between));
  const market = fc.constantFrom(SMALL, LARGE, 'scenarios A', 'scenarios A, B', 'scenarios A, B, C');
  const field = fc.constantFrom<Cell['field']>('value', 'value', 'price', 'stock');
  let advised = 0;
  fc.assert(
    fc.property(typed, market, field, (text, market, field) => {
      try {
        entered(text, market, field);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        const advice = /write (.*)/i.exec((error as Error).message)?.[1] ?? '';
        for (const [example] of advice.matchAll(/\d(?:[\d.| -]*\d)?/g)) {
          expect(entered(example, market, field)).not.toBe('');
          advised++;
        }
      }
    }),
    { numRuns: 600 },
  );
  expect(advised).toBeGreaterThan(0);
});
