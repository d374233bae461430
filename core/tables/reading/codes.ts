import { cite, listText } from '../../wording';
import { asNoValue } from '../cells/cell-faults';
import { having, type Column } from '../columns/columns';
import type { Chosen } from '../kinds/kind';
import { METER } from '../sheet/roles';
import { cellText, cellWithText, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';

const NEGATIVE_CODE = /^-(?:1|9*[789]|7{2,}|8{2,})(?:\.0+)?$/;
const HIGH_CODE = /^9+[789](?:\.0+)?$/;
/** A price often ends in nines, so only one far above every other amount is suspect. */
const FAR_ABOVE = 5;

/** Asks about numbers such as -99 and 999, which surveys write where an answer is missing. */
export function checkCodes({ columns: { options, table }, roles, notes }: Chosen): void {
  const { blank, openCode, codes, negatives } = options;
  if (codes === false) return;
  const found = new Map<string, Place>();
  const columns = having(roles, 'value', 'low', 'high', ...METER);
  // Among other negative numbers, -1 is one more.
  const hasNegatives =
    negatives !== undefined ||
    columns.some(({ profile }) =>
      profile.numbers.some((number) => number < 0 && !NEGATIVE_CODE.test(String(number))),
    );
  for (const column of columns) {
    const least = leastCode(column);
    for (const row of table.body) {
      const cell = row.cells[column.index];
      if (typeof cell === 'string' ? !/^ ?[-9]/.test(cell) : typeof cell !== 'number') continue;
      const text = cellText(cell);
      const isCode = text.startsWith('-')
        ? !hasNegatives && NEGATIVE_CODE.test(text)
        : Number(text) >= least && HIGH_CODE.test(text);
      if (isCode && !found.has(text) && !blank?.includes(text) && !openCode?.includes(text))
        found.set(text, { row, column: column.index });
    }
  }
  const texts = [...found.keys()];
  const below = texts.filter((text) => text.startsWith('-'));
  const cells = listText([...found.values()].map(cellWithText), 'and');
  if (texts.length === 0) return;
  const highs = new Set(having(roles, 'high').map(({ index }) => index));
  const areTops = [...found.values()].every(({ column }) => highs.has(column));
  // Whoever has named the codes has had the last word.
  if (blank && below.length === 0) {
    notes.add(`Read ${cells} as ${texts.length > 1 ? 'amounts' : 'an amount'}, though far above the others.`);
    return;
  }
  throw new TableError(
    `${texts.length > 1 ? `Cells ${cells} look like codes` : `Cell ${cells} looks like a code`} for ${areTops ? 'a range without a top' : 'a missing answer'}.`,
    [
      ...(areTops ? [{ label: `${listText(texts, 'or')} means no top`, options: { openCode: texts } }] : []),
      ...(areTops ? [] : [asNoValue(texts)]),
      ...(below.length > 0 && below.length < texts.length ? [asNoValue(below)] : []),
      ...(below.length === 0
        ? [{ label: `Read ${listText(texts.map(cite), 'and')} as it stands`, options: { codes: false } }]
        : []),
    ],
  );
}

function leastCode({ profile: { numbers } }: Column): number {
  const ordinary = numbers.filter((number) => number > 0 && !HIGH_CODE.test(String(number)));
  return ordinary.length < 2 || 3 * ordinary.length < numbers.length
    ? Infinity
    : FAR_ABOVE * ordinary[ordinary.length - 1];
}
