import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { decodeText } from '../../../core/language/decode';
import { formatText } from '../../../core/language/format';
import { foldName } from '../../../core/language/names';
import { entriesOf } from '../../../core/language/parse-body';
import { printMarket } from '../../../core/language/print';
import { commentsIn } from '../../../core/language/scanner';
import { ENCODINGS } from '../../fixtures/encodings';
import { damagedTexts, namedMarkets, writtenMarkets } from './texts';

const commentsOf = (text: string) =>
  commentsIn(text).map(({ start, end }) => text.slice(start, end).trimEnd());

test('a printed market reads back as itself, and is formatted already', () => {
  fc.assert(
    fc.property(namedMarkets, (market) => {
      const text = printMarket(market);
      expect(analyze(text).market).toEqual(market);
      expect(formatText(text)).toBe(text);
    }),
  );
});

test('every way of writing a market reads as that market', () => {
  fc.assert(
    fc.property(writtenMarkets, ({ market, text }) => void expect(analyze(text).market).toEqual(market)),
  );
});

test.each(Object.keys(ENCODINGS))('a market reads the same when saved in %s', (encoding) => {
  fc.assert(
    fc.property(writtenMarkets, ({ market, text }) => {
      const bytes = ENCODINGS[encoding](text.replace(/^\ufeff/, ''));
      fc.pre(bytes !== undefined);
      expect(analyze(decodeText(bytes)).market).toEqual(market);
    }),
  );
});

test('formatting keeps the meaning, the comments and the line ends, and is idempotent', () => {
  const texts = fc.oneof(
    writtenMarkets.map(({ text }) => text),
    damagedTexts,
  );
  fc.assert(
    fc.property(texts, (text) => {
      const formatted = formatText(text);
      expect(analyze(formatted).market).toEqual(analyze(text).market);
      expect(commentsOf(formatted)).toEqual(commentsOf(text));
      expect(formatText(formatted)).toBe(formatted);
      const lineEnds: string[] = text.match(/\r\n?|\n/g) ?? ['\n'];
      expect(lineEnds).toEqual(expect.arrayContaining([...new Set(formatted.match(/\r\n?|\n/g))]));
    }),
  );
});

test('any text gives a market or an error, with every place inside the text', () => {
  fc.assert(
    fc.property(damagedTexts, (text) => {
      const { tree, market, diagnostics } = analyze(text);
      expect(market === undefined).toBe(diagnostics.length > 0);
      const fixes = diagnostics.flatMap(({ fixes = [] }) => fixes.map(({ edits }) => edits));
      const entries = tree.buyers.flatMap((buyer) => entriesOf(tree, buyer));
      // None of these lists may overlap itself.
      for (const spans of [tree.declarations, entries, ...fixes, ...diagnostics.map((each) => [each])]) {
        const sorted = spans.toSorted((a, b) => a.start - b.start);
        const offsets = [0, ...sorted.flatMap(({ start, end }) => [start, end]), text.length];
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }
    }),
  );
});

test('a damaged text that is accepted means what a simple second reader says', () => {
  let accepted = 0;
  fc.assert(
    fc.property(damagedTexts, (text) => {
      const { market } = analyze(text);
      if (!market) return;
      accepted++;
      const values = market.buyers.flatMap((buyer, row) =>
        market.items.flatMap((item, column) => {
          const pair = row * market.items.length + column;
          const ends = [market.low[pair], market.high[pair]].map((ticks) => ticks / 10 ** market.decimals);
          return ends[1] > 0 ? `${foldName(buyer.name)} ${foldName(item.name)} ${ends}` : [];
        }),
      );
      expect(values.sort()).toEqual(readByPatterns(text).sort());
    }),
  );
  expect(accepted).toBeGreaterThan(0);
});

/** The values of a valid text. It fails if the grammar, written as patterns, leaves any text over. */
function readByPatterns(text: string) {
  const quoted: string[] = [];
  const plain = text
    .replace(/"((?:[^"\r\n]|"")*)"|[“”„]([^"“”„\r\n]*)["“”„]|#[^\r\n]*/g, (_, straight, curly) =>
      (straight ?? curly) === undefined
        ? ''
        : ` @${quoted.push((straight ?? curly).replaceAll('""', '"')) - 1} `,
    )
    .replace(/\r/g, '\n')
    .replace(/[^\S\n]|\u200b/g, ' ');
  const key = (name: string) => foldName(name.startsWith('@') ? quoted[Number(name.slice(1))] : name);
  const name = String.raw`(?:@\d+|\p{L}[\p{L}\p{M}\p{N}_-]*)`;
  const number = String.raw`(?:\d+(?:_\d+)*(?:\.\d+(?:_\d+)*)?|\.\d+(?:_\d+)*)`;
  const value = String.raw`\[ *${number} *, *${number} *\]|${number} *\.\.(?!\.) *${number}|${number}(?: *\| *${number})*`;
  const entry = new RegExp(String.raw`(${name}) *: *(${value}) *(?=[,\n]|$)`, 'gu');
  const buyer = new RegExp(
    String.raw`buyer +(${name}) *(?: *(?:(?:demand|count) *${number}|segment +${name}))*\s*\{([^}]*)\}`,
    'giu',
  );
  const other = new RegExp(
    String.raw`^ *(?:(?:item|competitor) +${name}(?: *(?:stock +unlimited|(?:stock|cost|min|max|price) *${number}))*|(?:market|model|goal) +${name}|sample|` +
      String.raw`step *${number}(?: *ending *${number})?|rule +${name} *[<>]= *${name}(?: *[-+] *${number})?|` +
      String.raw`currency *(?:${name}|[a-z]*\p{Sc})|scenarios +${name}(?: *,[\s,]*${name})*[\s,]*?) *$`,
    'gimu',
  );

  const values: string[] = [];
  const rest = plain.replace(buyer, (_, buyerName, body) => {
    const left = body.replace(entry, (_, itemName, written) => {
      const numbers = written.split(/\.\.|[|,]/).map((part) => Number(part.replace(/[[\]_]/g, '')));
      const ends = [Math.min(...numbers), Math.max(...numbers)];
      if (ends[1] > 0) values.push(`${key(buyerName)} ${key(itemName)} ${ends}`);
      return '';
    });
    expect(left).toMatch(/^[\s,]*$/);
    return '\n';
  });
  expect(rest.replace(other, '').trim()).toBe('');
  return values;
}
