import { capitalised } from '../../wording';
import { compareDecimals } from '../cells/numerals';
import { tidyAnswer } from '../cells/survey-answers';
import { allAs, described, having, type Column, type Columns } from '../columns/columns';
import { surveyKeys } from '../columns/keys';
import { isBinary, isScale, isSerial, scaleAgainst } from '../columns/look-alikes';
import { lookOf } from '../mapping/profile';
import { cellAt, cellText, cellWithText, type Place, type Row } from '../sheet/sheet';
import { RowFault, TableError } from '../sheet/table-error';
import {
  answerReader,
  askedSources,
  FROM_YES_TO_NO,
  isMissing,
  isTwoWay,
  isYesOrNo,
  mayBePrices,
  meaningYes,
  mostly,
  plainAnswer,
  priceAt,
} from './answers';
import type { Chosen, Kind, Reading, Source } from './kind';

/**
 * A double-bounded question: a first price, then a higher one after a yes or a lower one after a no. The table has
 * the second price or both that might have come, and the answers apart or joined, as in `yn`.
 */
export const FOLLOW_UP: Kind = {
  title: 'a first bid with a follow-up',
  example: ['Bid,Buy,Bid 2,Buy', '20,yes,40,no', '20,no,10,yes'],
  flags: '--asked-in A,C --answer-in B,D',
  measures: ['asked', 'answer'],
  method: FROM_YES_TO_NO,
  find,
  sources(chosen) {
    const given = { asked: having(chosen.roles, 'asked'), answers: having(chosen.roles, 'answer') };
    // The data may show the columns to go together in another order than their own.
    const { asked, answers } =
      byDirection(chosen.columns, given.asked, given.answers).find(
        (found) => found.asked.length === given.asked.length && found.answers.length === given.answers.length,
      ) ?? given;
    if (asked.length === answers.length) return askedSources(asked, answers, chosen);
    if (asked.length <= 3 && answers.length < asked.length) return [branching(asked, answers, chosen)];
    throw new TableError(`The prices in ${described(asked)} do not go with ${described(answers)}.`);
  },
};

interface Design {
  readonly asked: readonly Column[];
  readonly answers: readonly Column[];
  /** The first answer after which the price rises. */
  readonly yes?: string;
  readonly isSure?: boolean;
}

const MOST_TRIED = 15;
/** No follow-up is so many times the first price, or so small a part of it. */
const FAR = 6;
const JOINED = /^(y|n|yes|no)[ ,/_-]*(y|n|yes|no)$/i;

function find(columns: Columns): Reading[] {
  const [asked, answers] = [columns.stated('asked'), columns.stated('answer')];
  const free = columns.free.filter(({ isKept, clues }) => !isKept && !clues.isFact && !clues.isId);
  if (columns.hasStatedValues && (asked.length < 2 || answers.length === 0)) return [];
  const designs = columns.hasStatedValues
    ? [{ ...byDirection(columns, asked, answers).at(0), asked, answers, isSure: true }]
    : byDirection(columns, free.filter(mayBePrices), free);
  return (designs.length > 0 ? designs : alternating(columns, free)).map(
    ({ asked, answers, yes, isSure }) => {
      const keys = surveyKeys(columns, [...asked, ...answers], true);
      const isCoded =
        yes !== undefined && !isYesOrNo(answers[0]) && answers.length > 1 && !columns.options.yes;
      const doubt = `${capitalised(described(answers))} may say whether each buyer would pay the prices in ${described(asked)}.`;
      return {
        roles: new Map([...keys.roles, ...allAs('asked', asked), ...allAs('answer', answers)]),
        fit: isSure && !isCoded && !keys.doubt ? 'sure' : 'likely',
        doubt: keys.doubt ?? doubt,
        assuming: isCoded ? meaningYes([yes]) : undefined,
      };
    },
  );
}

/** The evidence of the design itself: the first answer says which way the price goes. */
function byDirection(columns: Columns, prices: readonly Column[], others: readonly Column[]): Design[] {
  const saysMostly = (column: Column, test: (text: string) => boolean): boolean =>
    mostly(columns.textsOf(column), test);
  const isJoined = (column: Column): boolean =>
    column.profile.holds === 'text' && saysMostly(column, (text) => JOINED.test(tidyAnswer(text)));
  const isWorded = (column: Column): boolean =>
    column.profile.holds !== 'amounts' && saysMostly(column, (text) => plainAnswer(text) !== undefined);
  const answers = others
    .filter((each) => isJoined(each) || isTwoWay(each) || isWorded(each))
    .slice(0, MOST_TRIED);
  const amounts = prices.filter((column) => !answers.includes(column)).slice(0, MOST_TRIED);
  const stem = ({ text }: Column): string => text.replace(/\d/g, '');
  for (const answer of answers) {
    const length = isJoined(answer) ? 1 : undefined;
    const said = columns
      .textsOf(answer)
      .map((text) => (isMissing(text) ? '' : tidyAnswer(text).slice(0, length)));
    const inWords = isWorded(answer);
    const isAnswer = (text: string): boolean =>
      inWords ? plainAnswer(text) !== undefined : text !== '' && said.includes(tidyAnswer(text));
    const like = answers.filter(
      (other) =>
        other !== answer &&
        (inWords ? isWorded(other) : isBinary(other) === isBinary(answer)) &&
        saysMostly(other, isAnswer),
    );
    /** The first answers after which another column is filled in. */
    const after = (other: Column): string[] => said.filter((_, row) => isAnswer(columns.textsOf(other)[row]));
    for (const first of amounts) {
      const seconds = amounts.filter((other) => other !== first && !scaleAgainst(other, [first], FAR));
      const found = nextPrices(columns, first, seconds, said);
      if (!found) continue;
      const [asked, yes] = [[first, ...found.prices], found.yes];
      // Each person starts at one of a few prices.
      const isFew = first.profile.filled >= 5 && 2 * first.profile.distinct <= first.profile.filled + 1;
      if (length) return [{ asked, answers: [answer], isSure: isFew }];
      const isUp = (text: string): boolean => (isYesOrNo(answer) ? plainAnswer(text) === true : text === yes);
      const [up, down] = [true, false].map((way) =>
        like.find((other) => after(other).every((text) => isUp(text) === way)),
      );
      if (asked.length === 3 && up && down)
        return [{ asked, answers: [answer, up, down], yes, isSure: isFew }];
      const full = like.filter((other) => 4 * after(other).length >= 3 * after(answer).length);
      const replies =
        [
          full.filter((other) => stem(other) === stem(answer)),
          full.filter(({ index }) => index > answer.index),
          full,
        ].find(({ length }) => length > 0) ?? [];
      const isSure =
        isFew && replies.length === 1 && (asked.length === 2 || stem(replies[0]) === stem(answer));
      if (replies.length > 0)
        return replies.map((reply) => ({ asked, answers: [answer, reply], yes, isSure }));
    }
  }
  return [];
}

/** A price that rises after one answer and falls after any other, or else one that is higher and one that is lower. */
function nextPrices(
  columns: Columns,
  first: Column,
  seconds: readonly Column[],
  said: readonly string[],
): { prices: Column[]; yes?: string } | undefined {
  const firsts = columns.numbersOf(first);
  const moves = seconds.map((second) => {
    const changes = columns.numbersOf(second).map((price = NaN, row) => price - (firsts[row] ?? NaN));
    const [up, down] = [1, -1].map((way) => said.filter((text, row) => text && way * changes[row] > 0));
    return { second, up, down };
  });
  const turning = moves.find(({ up, down }) => {
    const slips = up.filter((text) => text !== up[0]).length + down.filter((text) => text === up[0]).length;
    const rows = up.length + down.length;
    const isClear = 2 * rows >= said.length && 20 * slips <= rows;
    return up.length > 0 && down.length > slips && isClear && plainAnswer(up[0]) !== false;
  });
  if (turning) return { prices: [turning.second], yes: turning.up[0] };
  // Each of the two is set by the first, or is filled in only where it was asked.
  const isBranch = (second: Column, own: string[], other: string[]): boolean =>
    other.length === 0 &&
    (own.length < 0.9 * said.length ? new Set(own).size === 1 : columns.follows(second, first));
  const higher = moves.find(({ second, up, down }) => isBranch(second, up, down));
  const lower = moves.find(({ second, up, down }) => isBranch(second, down, up));
  return higher && lower && { prices: [higher.second, lower.second], yes: higher.up[0] };
}

/** A price, its answer, the next price, and so on. */
function alternating(columns: Columns, free: readonly Column[]): Design[] {
  const answers = free.filter((column, at) => {
    const isAnswer = column.profile.holds === 'answers' || (isBinary(column) && column.clues.asksToBuy);
    return (
      isAnswer &&
      at > 0 &&
      mayBePrices(free[at - 1]) &&
      !isSerial(columns, free[at - 1], 5) &&
      !isScale(free[at - 1], 5)
    );
  });
  const asked = answers.map((column) => free[free.indexOf(column) - 1]);
  return asked.length > 1 && asked.every((each) => !scaleAgainst(each, [asked[0]], FAR))
    ? [{ answers, asked }]
    : [];
}

/** Two answers, of which the first says which of the later prices the second is about. */
function branching(asked: readonly Column[], answers: readonly Column[], chosen: Chosen): Source {
  const answerAt = answerReader(chosen);
  const at = (row: Row, lines: readonly Column[]): Place[] =>
    lines.map(({ index }) => ({ row, column: index }));
  const joinedAt = (place: Place): (boolean | undefined)[] => {
    const text = cellText(cellAt(place));
    const parts = isMissing(text) ? [] : JOINED.exec(tidyAnswer(text))?.slice(1);
    if (!parts) throw new RowFault(`Cell ${cellWithText(place)} must hold two answers, as yn does.`);
    return parts.map(plainAnswer);
  };
  return {
    name: '',
    columns: [...asked, ...answers],
    places: ({ row }) => at(row, asked),
    read({ row }, reader) {
      const [[start, ...later], places] = [at(row, asked), at(row, answers)];
      const [isYes, second] =
        places.length > 1 ? places.map((each) => answerAt(each, reader)) : joinedAt(places[0]);
      const price = isYes === undefined ? undefined : priceAt(start, reader, chosen);
      if (!price || isYes === undefined) return [];
      const first = { isYes, price, place: places[0] };
      if (second === undefined) return [first];
      const next = later
        .filter((place) => lookOf(cellAt(place)).kind !== 'nothing')
        .map((place) => priceAt(place, reader, chosen))
        .find((other) => other && compareDecimals(other, price) === (isYes ? 1 : -1));
      if (next) return [first, { isYes: second, price: next, place: places[places.length - 1] }];
      throw new RowFault(
        `Row ${row.number} has no ${isYes ? 'higher' : 'lower'} price for its second answer.`,
      );
    },
  };
}
