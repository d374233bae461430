import { answerIn } from '../cells/survey-answers';
import type { Column, Columns } from '../columns/columns';
import { lookOf } from '../mapping/profile';
import { cellAt, cellText, cellWithText, type Place } from '../sheet/sheet';
import { RowFault } from '../sheet/table-error';
import { isMissing, mostly, plainAnswer } from './answers';

// A ladder in which people ticked the prices that they would pay: each in a column, or all in one cell.

const MOST_PRICES = 40;

/** Whether the columns have marks and empty cells but never a no, and some row has several marks. */
export function areTicks(columns: Columns, rungs: readonly Column[]): boolean {
  const texts = rungs.map(columns.textsOf);
  const all = texts.flat();
  const hasOwnMark = ({ profile, heading }: Column): boolean =>
    profile.distinct <= 1 && (profile.holds !== 'amounts' || heading.question !== undefined);
  return (
    all.includes('') &&
    (rungs.every(hasOwnMark) ||
      (mostly(all, (text) => plainAnswer(text) === true) &&
        rungs.every(({ profile }) => profile.numbers.every((number) => number === 1)))) &&
    !all.some((text) => plainAnswer(text) === false) &&
    columns.sample.some((_, row) => texts.filter((column) => column[row] !== '').length > 1)
  );
}

/** The prices that a cell lists, as `$5;$10` and `$5, $10` do. "None of these" lists none. */
function listedPrices(text: string): string[] | undefined {
  if (/^(?:none|keine[nmr]?|aucun|ninguno)\b/i.test(text) || answerIn(text) === 'no') return [];
  const parts = text.split(/ ?; ?|, |,(?=\p{Sc})/u);
  return parts.every((part) => lookOf(part).isRange === false || /^\d+$/.test(part)) ? parts : undefined;
}

/** All the prices that a column's cells list, if that is what they do. */
export function tickedPrices(columns: Columns, column: Column): string[] | undefined {
  const listsPrices = (text: string): boolean =>
    /[;,]/.test(text) && lookOf(text).kind === 'text' && (listedPrices(text)?.length ?? 0) > 1;
  const isAboutPrices = column.stated !== undefined || column.clues.asksToBuy || column.profile.priced > 0;
  if (!isAboutPrices || column.clues.isFact || !columns.textsOf(column).some(listsPrices)) return undefined;
  const texts = new Set(columns.table.body.map(({ cells }) => cellText(cells[column.index])));
  const prices = new Set([...texts].flatMap((text) => listedPrices(text) ?? []));
  return prices.size <= MOST_PRICES ? [...prices] : undefined;
}

/** The amounts that a cell lists. Undefined if it gives no answer. */
export function tickedAt(place: Place): (number | undefined)[] | undefined {
  const text = cellText(cellAt(place));
  if (isMissing(text)) return undefined;
  const listed = listedPrices(text);
  if (!listed) throw new RowFault(`Cell ${cellWithText(place)} is no list of prices.`);
  return listed.map((price) => lookOf(price).number);
}
