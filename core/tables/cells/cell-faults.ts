import { cite, count, listText } from '../../wording';
import { cellAt, cellText, cellWithText, columnLetters, type Place } from '../sheet/sheet';
import { leaveOut, TableError, useAsHeadings, type Remedy } from '../sheet/table-error';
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

/** For a cell whose text is no amount. `others` has the text of every such cell, so one answer may settle them all. */
export function unreadable(place: Place, others: readonly string[]): TableError {
  const text = cellText(cellAt(place));
  const cause = isError(text)
    ? 'is a spreadsheet error'
    : text.startsWith('=')
      ? 'is a formula, not its result'
      : 'is not an amount or a range such as 310..340';
  const { number, cells } = place.row;
  const remedies = [leaveOut(String(number)), leaveOut(columnLetters(place.column))];
  // Text with digits in it is most likely a value, and must not be waved away.
  const isWord = (each: string): boolean => isError(each) || !/\d/.test(each);
  const words = [...new Set([text, ...others])].filter(isWord);
  const isFew = words.length <= MOST_BLANKS_OFFERED;
  if (others.length > 1 && !(isFew && others.every(isWord))) {
    const label = `Read all ${count(others.length)} cells that are no amounts as no value`;
    remedies.unshift({ label, options: { unreadable: 'blank' } });
  }
  if (isWord(text)) remedies.unshift(asNoValue(isFew ? words : [text]));
  if (/^\s*\p{L}/u.test(text) && !cells.some(holdsAmounts) && number <= ROWS_SEARCHED)
    remedies.push(useAsHeadings(number));
  return new TableError(`Cell ${cellWithText(place)} ${cause}.`, remedies);
}

function isError(text: string): boolean {
  return /^#[\p{Lu}/\d]+[!?]?$/u.test(text);
}
