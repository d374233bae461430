import { cite, listText } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { asNoValue } from '../cells/cell-faults';
import { isNoValue } from '../cells/cell-forms';
import type { LongDecimal } from '../cells/numerals';
import { answerIn, saysMissing } from '../cells/survey-answers';
import type { Column } from '../columns/columns';
import { isBinary, isScale } from '../columns/look-alikes';
import { lookOf } from '../mapping/profile';
import { cellAt, cellText, cellWithText, type Place } from '../sheet/sheet';
import { RowFault } from '../sheet/table-error';
import type { Answer, Chosen, Reading, Source } from './kind';

// Answers to "Would you buy it at this price?", as ladders and follow-ups have.

/** The longest scale on which people are asked whether they would buy. */
export const SCALE_POINTS = 7;
export const FROM_YES_TO_NO = 'Each range runs from the highest yes to the lowest no.';

/** Whether a column says yes and no in words, or as 1 and 0. */
export function isYesOrNo(column: Column): boolean {
  return column.profile.holds === 'answers' || isBinary(column);
}

/** Whether a column has so few different cells that they may be answers in code, or in another language. */
export function isCoded(column: Column): boolean {
  const { holds, distinct } = column.profile;
  return isYesOrNo(column) || (holds === 'text' ? distinct <= SCALE_POINTS : isScale(column, SCALE_POINTS));
}

export function isTwoWay(column: Column): boolean {
  return (
    isYesOrNo(column) ||
    isScale(column, 2) ||
    (column.profile.holds === 'text' && column.profile.distinct <= 2)
  );
}

/** Whether a column may hold the price that each row was asked about. */
export function mayBePrices(column: Column): boolean {
  const { profile, clues, index } = column;
  const { isWhole, numbers, distinct } = profile;
  const isIds =
    index === 0 && isWhole && !clues.meaning && distinct > 4 && numbers[0] + distinct - 1 === numbers.at(-1);
  if (isIds) return false;
  return (
    profile.holds === 'amounts' &&
    profile.ranges === 0 &&
    !isBinary(column) &&
    !clues.isFact &&
    !clues.isId &&
    !(clues.key ?? clues.leaning)
  );
}

/** What a text means in words or as 1 and 0, if anything. */
export function plainAnswer(text: string): boolean | undefined {
  const { number, isPriced } = lookOf(text);
  const answer = isPriced ? undefined : number === 1 ? 'yes' : number === 0 ? 'no' : answerIn(text);
  return answer === 'yes' ? true : answer === 'no' ? false : undefined;
}

/** Whether most of the `texts` that give an answer pass a test. One mistyped cell must not hide what a column is. */
export function mostly(texts: readonly string[], test: (text: string) => boolean): boolean {
  const given = texts.filter((text) => !isMissing(text));
  return 2 * given.filter(test).length >= Math.max(1, given.length);
}

export function isMissing(text: string): boolean {
  return isNoValue(text) || saysMissing(text);
}

export function meaningYes(yes: readonly string[]): Reading['assuming'] {
  return { options: { yes }, text: `with ${listText(yes.slice(0, SCALE_POINTS).map(cite), 'and')} as yes` };
}

/** Tells whether a cell says yes or no. It gives undefined for no answer. */
export function answerReader({
  columns,
  notes,
}: Chosen): (place: Place, reader: AmountReader) => boolean | undefined {
  const { yes, ticks, unreadable } = columns.options;
  const meanings = new Map<string, boolean | undefined>();
  const meaningOf = (text: string, place: Place, reader: AmountReader): boolean | undefined => {
    if (isNoValue(text)) return ticks ? false : undefined;
    if (reader.isBlank(text)) return undefined;
    if (yes?.some((each) => each.trim().toLowerCase() === text.toLowerCase())) return true;
    const answer = plainAnswer(text);
    if (
      answerIn(text) === 'unsure' ||
      saysMissing(text) ||
      (answer === undefined && unreadable && !yes && !ticks)
    ) {
      notes.add(`Read the answer ${cite(text)} as neither yes nor no.`);
      return undefined;
    }
    const meaning = yes ? false : (answer ?? (ticks ? true : undefined));
    if (meaning !== undefined) return meaning;
    throw new RowFault(`Cell ${cellWithText(place)} is neither yes nor no.`, [asNoValue([text])]);
  };
  return (place, reader) => {
    const text = cellText(cellAt(place));
    if (!meanings.has(text)) meanings.set(text, meaningOf(text, place, reader));
    return meanings.get(text);
  };
}

/** Undefined if it is in a currency that is left out. */
export function priceAt(place: Place, reader: AmountReader, { columns }: Chosen): LongDecimal | undefined {
  const reading = reader.read(place);
  if (reading?.form === 'point') return reading.amounts[0];
  if (!reading && columns.options.otherCurrencies === 'skip') return undefined;
  throw new RowFault(`Cell ${cellWithText(place)} must hold one amount, the price that was asked.`);
}

/** A source for each column of prices `asked`, with the column of `answers` in the same position. */
export function askedSources(asked: readonly Column[], answers: readonly Column[], chosen: Chosen): Source[] {
  const answerAt = answerReader(chosen);
  return asked.map((prices, at) => ({
    name: '',
    columns: [answers[at], prices],
    priced: [prices],
    places: ({ row }) => [{ row, column: prices.index }],
    read({ row }, reader): Answer[] {
      const place = { row, column: answers[at].index };
      const isYes = answerAt(place, reader);
      const price = isYes === undefined ? undefined : priceAt({ row, column: prices.index }, reader, chosen);
      return price && isYes !== undefined ? [{ isYes, price, place }] : [];
    },
  }));
}
