import { compareDecimals, decimalText, multiplied, readNumeral, ZERO } from '../cells/numerals';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellWithText } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import type { Value } from '../kinds/kind';

const REMEDIES = [
  { label: 'End each open range at 1.5 times the highest price that it names', options: { openTop: '1.5x' } },
  { label: 'End it at twice that price', options: { openTop: '2x' } },
  { label: 'End it at that price', options: { openTop: '1x' } },
];

/** Gives a top to a range that has none, as "More than $20" and a yes to the highest price have. */
export function closed(value: Value, { openTop }: ImportOptions, notes: Notes): Value {
  const { amounts, place } = value;
  const reached = amounts[amounts.length - 1];
  const start = `Cell ${cellWithText(place)} says that a value may be above ${decimalText(reached)}`;
  if (openTop === undefined)
    throw new TableError(`${start}, but not how far. One answer serves the whole table.`, REMEDIES);
  const number = readNumeral(openTop.replace(/x$/, ''), 'point') ?? ZERO;
  const top = openTop.endsWith('x') ? multiplied(reached, number, Math.max(2, reached.places)) : number;
  if (compareDecimals(top, reached) < 0)
    throw new TableError(`${start}, so its range cannot end at ${openTop}.`, REMEDIES);
  notes.addCase('open tops', () => `Ended the open range of ${cellWithText(place)} at ${decimalText(top)}.`);
  return { form: 'range', amounts: [amounts[0], top], place };
}
