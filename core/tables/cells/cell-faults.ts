import { cite, count, listText } from '../../wording';
import { cellAt, cellText, cellWithText, type Place } from '../sheet/sheet';
import { RowFault, TableError, useAsHeadings, type Remedy } from '../sheet/table-error';
import { holdsAmounts } from './cell-forms';

/** How far down the headings may stand. */
export const ROWS_SEARCHED = 60;
const MOST_BLANKS_OFFERED = 4;

export function asNoValue(texts: readonly string[]): Remedy {
  return { label: `Read ${listText(texts.map(cite), 'and')} as no value`, options: { blank: texts } };
}

export function negative(place: Place): TableError {
  return new TableError(`Cell ${cellWithText(place)} is negative. An amount must be 0 or more.`, [
    { label: 'Read negative amounts as 0, since such a buyer would not pay', options: { negatives: 'zero' } },
    asNoValue([cellText(cellAt(place))]),
  ]);
}

/** The cells that are no amounts: how many, of how many that hold anything, and their different texts. */
export interface Unreadable {
  readonly cells: number;
  readonly filled: number;
  readonly texts: readonly string[];
}

/** For a cell whose text is no amount. One answer may settle all such cells. */
export function unreadable(place: Place, { cells: faults, filled, texts }: Unreadable): TableError {
  const text = cellText(cellAt(place));
  const cause = isError(text)
    ? 'is a spreadsheet error'
    : text.startsWith('=')
      ? 'is a formula, not its result'
      : 'is not an amount or a range such as 310..340';
  const { number, cells } = place.row;
  const remedies: Remedy[] = [];
  // Text with digits in it is most likely a value, and must not be waved away.
  const isWord = (each: string): boolean => isError(each) || !/\d/.test(each);
  const words = [...new Set([text, ...texts])].filter(isWord);
  const isFew = words.length <= MOST_BLANKS_OFFERED;
  const isBlanket = faults > 1 && !(isFew && texts.every(isWord)) && 2 * faults <= filled;
  if (isBlanket)
    remedies.push({
      label: `Read all ${count(faults)} cells that are no amounts as no value`,
      options: { unreadable: 'blank' },
    });
  if (isWord(text) && isFew) remedies.unshift(asNoValue(words));
  if (/^\s*\p{L}/u.test(text) && isWord(text) && !cells.some(holdsAmounts) && number <= ROWS_SEARCHED)
    remedies.push(useAsHeadings(number));
  return new RowFault(`Cell ${cellWithText(place)} ${cause}.`, remedies);
}

function isError(text: string): boolean {
  return /^#[\p{Lu}/\d]+[!?]?$/u.test(text);
}
