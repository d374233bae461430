import { capitalised, cite, listText } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { plainWords } from '../cells/headings';
import { answerIn } from '../cells/survey-answers';
import { allAs, described, having, type Column, type Columns } from '../columns/columns';
import { surveyKeys } from '../columns/keys';
import { isBinary, isMoney, isSerial } from '../columns/look-alikes';
import { priceIn, subjectsOf } from '../columns/question-text';
import { lookOf } from '../mapping/profile';
import { memoised } from '../sheet/memoised';
import type { Cell, Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import {
  answerReader,
  askedSources,
  FROM_YES_TO_NO,
  isCoded,
  isTwoWay,
  isYesOrNo,
  mayBePrices,
  meaningYes,
  plainAnswer,
  priceAt,
  SCALE_POINTS,
} from './answers';
import { FITS, type Answer, type Chosen, type Kind, type Reading, type Source } from './kind';
import { areTicks, tickedAt, tickedPrices } from './ticks';

/**
 * Gabor and Granger's ladder asks "Would you buy it?" at several prices. Each price heads a column of answers, or
 * each row has a price and its answer, or one cell lists the prices that were ticked.
 */
export const LADDER: Kind = {
  title: 'a price ladder',
  example: ['Name,$5,$10,$15', 'Ann,yes,yes,no', 'Bob,yes,no,no'],
  flags: '--answer-in B-D, or with a row for each price --asked-in B --answer-in C',
  measures: ['asked', 'answer'],
  method: FROM_YES_TO_NO,
  find,
  sources(chosen) {
    const [asked, answers] = [having(chosen.roles, 'asked'), having(chosen.roles, 'answer')];
    if (asked.length === 0) return headedSources(answers, chosen);
    if (asked.length === answers.length) return askedSources(asked, answers, chosen);
    throw new TableError(
      `The prices in ${described(asked)} need one column of answers, and not ${answers.length}.`,
    );
  },
};

interface Ladder extends Pick<Reading, 'fit' | 'doubt'> {
  readonly answers: readonly Column[];
  readonly asked?: Column;
}

const PRICE_ASKED = /^price (?:point|asked|shown|level|tested)$|^(?:asked|shown|test) price$/;
const CHOICE_SET = /^(?:alt|alternative|chid|task|ques|(?:choice )?set)(?: (?:id|no|number))?$/;
const MOST_TRIED = 12;
const MOST_PRICES = 20;
/** In standard errors: how clearly a yes must get rarer as the price rises, where no heading says that it is one. */
const CLEAR_FALL = 3;

function ladderIn(columns: Columns): Ladder | undefined {
  if (columns.hasStatedValues) {
    const [answers, asked] = [columns.stated('answer'), columns.stated('asked')];
    return answers.length > 0 && asked.length < 2 ? { answers, asked: asked.at(0), fit: 'sure' } : undefined;
  }
  const free = columns.free.filter(({ isKept }) => !isKept);
  const lists = free.filter((column) => tickedPrices(columns, column));
  const ticked: Ladder | undefined = lists.length > 0 ? { answers: lists, fit: 'sure' } : undefined;
  return headedLadder(columns, free) ?? ticked ?? unpricedLadder(columns, free) ?? longLadder(columns, free);
}

/** Each heading has its price. */
function headedLadder(columns: Columns, free: readonly Column[]): Ladder | undefined {
  const series = new Map<string, { column: Column; number: number; isSure: boolean }[]>();
  for (const column of free) {
    const price = priceIn(column.heading);
    if (!price || column.profile.ranges > 0) continue;
    if (!series.has(price.rest)) series.set(price.rest, []);
    series.get(price.rest)?.push({ column, number: lookOf(price.text).number ?? NaN, isSure: price.isSure });
  }
  const [worded, falling]: Column[][] = [[], []];
  for (const [rest, rungs] of series) {
    // "Option 1" and "Option 2" are no prices, but "Lamp 10" and "Lamp 20" are.
    const isSeries =
      rungs.length > 1 &&
      !(rungs[0].number <= 1 && rungs.every(({ number }, step) => number === rungs[0].number + step));
    const inOrder = rungs.toSorted((one, other) => one.number - other.number).map(({ column }) => column);
    const isTicked = areTicks(columns, inOrder);
    const own = rungs.filter(({ column, isSure }) => {
      const { holds } = column.profile;
      if (holds === 'answers' || isTicked) return isSure || isSeries;
      if (holds === 'nothing') return isSure && rungs.length > 1;
      const isAsked = column.clues.asksToBuy || /\bprice\b|^(?:p|at)\b/.test(plainWords(rest));
      const isBits =
        isBinary(column) &&
        rungs.length > 1 &&
        (isSure || rest === '' || rungs[1].number - rungs[0].number !== 1);
      return isCoded(column) && (isSure || isSeries) && (isAsked || isBits || (isSure && rest === ''));
    });
    if (isSeries && rungs.length > 2 && own.length < rungs.length && goOneWay(columns, inOrder))
      falling.push(...inOrder);
    else worded.push(...own.map(({ column }) => column));
  }
  if (falling.length > 0) {
    const doubt = `The numbers that head ${described(falling)} may be the prices that were asked.`;
    return { answers: [...worded, ...falling], fit: 'likely', doubt };
  }
  return worded.some(({ profile }) => profile.filled > 0) ? { answers: worded, fit: 'sure' } : undefined;
}

/** Whether nearly all rows change only one way along the rungs: in code, or as quantities that fall to 0. */
function goOneWay(columns: Columns, rungs: readonly Column[]): boolean {
  const texts = rungs.map(columns.textsOf);
  const rows = columns.sample.map((_, row) => texts.map((column) => column[row]).filter(Boolean));
  const areCoded = rungs.every(isCoded);
  const areTwo = areCoded && new Set(rows.flat()).size === 2;
  const fitting = rows.filter((row) => {
    const changes = row
      .slice(1)
      .filter((text, step) => (areTwo ? text !== row[step] : !(+text <= +row[step])));
    return changes.length <= Number(areTwo);
  });
  return fitting.length >= 0.9 * rows.length && (areCoded || areQuantities(rungs));
}

function areQuantities(rungs: readonly Column[]): boolean {
  const numbers = rungs.flatMap(({ profile }) => profile.numbers);
  return numbers.every(Number.isInteger) && numbers.includes(0) && numbers.some((number) => number > 2);
}

/** The prices stand only in the questionnaire. */
function unpricedLadder(columns: Columns, free: readonly Column[]): Ladder | undefined {
  const { ladder, kind } = columns.options;
  const possible = free.filter((column) => isYesOrNo(column) && !column.clues.isFact);
  const inWords = possible.filter(({ profile }) => profile.holds === 'answers');
  const answers = inWords.length > 0 ? inWords : possible;
  if (answers.length === 0) return undefined;
  if (ladder) return { answers, fit: 'sure' };
  const amounts = free.filter((column) => mayBePrices(column) && column.index > 0);
  const isNested =
    answers.filter(({ profile }) => profile.distinct > 1).length > 2 &&
    columns.sample.length > 7 &&
    goOneWay(columns, answers);
  const fits = kind === 'ladder' || isNested || (inWords.length > 1 && amounts.length === 0);
  return fits && answers.length > 1 && !free.some(isMoney)
    ? { answers, fit: 'barred', doubt: unpriced(answers) }
    : undefined;
}

function unpriced(answers: readonly Column[]): string {
  return (
    `No price is known for each of the answers in ${described(answers)}. ` +
    "Put the prices in the headings, or give the ladder's prices in order, as in --ladder 5,10,15."
  );
}

/** Each row has a price and its answer. */
function longLadder(columns: Columns, free: readonly Column[]): Ladder | undefined {
  const plain = free.filter(({ clues }) => !clues.key && !clues.isId && !clues.isFact);
  const answers = plain.filter((column) =>
    column.clues.asksToBuy ? isCoded(column) : isTwoWay(column) && column.profile.distinct > 1,
  );
  const prices = plain.filter(
    (column) => mayBePrices(column) && !answers.includes(column) && !isSerial(columns, column, 5),
  );
  const task = free.find(({ text }) => CHOICE_SET.test(plainWords(text)));
  const [chosen, price] = [answers.find(isYesOrNo), prices.find(({ clues }) => clues.meaning === 'price')];
  if (task && chosen && price) {
    const doubt = `With ${described([task])}, this looks like the choices of a conjoint study. To choose something else is no refusal of the price.`;
    return { answers: [chosen], asked: price, fit: 'barred', doubt };
  }
  const pairs = answers
    .slice(0, MOST_TRIED)
    .flatMap((answer) =>
      prices.slice(0, MOST_TRIED).flatMap((asked) => judged(columns, asked, answer, prices) ?? []),
    );
  return pairs
    .sort((one, other) => FITS.indexOf(one.fit) - FITS.indexOf(other.fit) || other.fall - one.fall)
    .at(0);
}

function judged(
  columns: Columns,
  asked: Column,
  answer: Column,
  prices: readonly Column[],
): (Ladder & { fall: number }) | undefined {
  const { asksToBuy } = answer.clues;
  const bids = prices.filter(({ clues }) => clues.isValue || clues.asksValue);
  const isPrice = asked.clues.meaning === 'price' || PRICE_ASKED.test(plainWords(asked.text));
  const isOnly = prices.filter(({ index }) => index > 0).length <= 1;
  if (asksToBuy && bids.length === 0 && (isPrice || (isOnly && asked.index > 0)))
    return { answers: [answer], asked, fit: 'sure', fall: 0 };

  const fall = fallOf(columns, asked, answer);
  const { distinct, filled } = asked.profile;
  const isFew = 3 * distinct <= 2 * filled && distinct <= MOST_PRICES;
  const isShown = isFew && fall >= CLEAR_FALL;
  // Beside bids, a yes or no more likely says who won.
  if (bids.some((bid) => bid !== asked || !(asksToBuy || isShown))) return undefined;
  const isWorded = isPrice || (asksToBuy && (isOnly || bids.length > 0));
  // What is the same on all of each person's rows is a fact about them.
  if (!isWorded && !asksToBuy && [asked, answer].every((each) => columns.follows(each, columns.all[0])))
    return undefined;
  if (!isShown && !(isYesOrNo(answer) && (isWorded || (isFew && fall > 0)))) return undefined;
  const doubt = `${capitalised(described([answer]))} may say whether each buyer would pay the price in ${described([asked])}.`;
  return { answers: [answer], asked, fit: isShown || isWorded ? 'likely' : 'possible', doubt, fall };
}

/**
 * By how many standard errors the prices with a no lie above those with a yes. An unknown code may be either. It
 * counts as clear if nearly everyone who gives both answers has one at all their lower prices, and it is the same.
 */
function fallOf(columns: Columns, asked: Column, answer: Column): number {
  const [prices, texts] = [columns.numbersOf(asked), columns.textsOf(answer)];
  const first = texts.find(Boolean);
  const people = new Map<string, number[][]>();
  columns.textsOf(columns.all[0]).forEach((name, row) => {
    const isYes = isYesOrNo(answer) ? plainAnswer(texts[row]) : texts[row] === first;
    if (!people.has(name)) people.set(name, [[], []]);
    if (prices[row] !== undefined && isYes !== undefined) people.get(name)?.[Number(isYes)].push(prices[row]);
  });
  const [no, yes] = [0, 1].map((side) => [...people.values()].flatMap((own) => own[side]));
  const centre = mean([...yes, ...no]);
  const variance = mean([...yes, ...no].map((price) => (price - centre) ** 2));
  const fall = (mean(no) - mean(yes)) / Math.sqrt(variance * (1 / yes.length + 1 / no.length)) || 0;
  const torn = [...people.values()].filter((own) => own.every(({ length }) => length > 0));
  const steady = torn.filter(
    (own) => Math.max(...own[Number(fall > 0)]) < Math.min(...own[Number(fall <= 0)]),
  );
  const size = Math.abs(fall) + (steady.length >= Math.max(3, 0.9 * torn.length) ? CLEAR_FALL : 0);
  return fall < 0 && isYesOrNo(answer) ? -size : size;
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

/** The ladder with its keys, once for each thing that its cells may mean. */
function find(columns: Columns): Reading[] {
  const ladder = ladderIn(columns);
  if (!ladder) return [];
  const { answers, asked, fit, doubt } = ladder;
  const oneItem = asked !== undefined || new Set(itemNames(columns, answers)).size === 1;
  const keys = surveyKeys(columns, asked ? [...answers, asked] : answers, oneItem, asked);
  const { question, meanings } =
    fit === 'barred' ? { meanings: [undefined] } : meaningsOf(columns, answers, asked);
  const doubts = [doubt, keys.doubt, question].filter(Boolean).join(' ');
  return meanings.map((assuming) => ({
    roles: new Map([...keys.roles, ...allAs('answer', answers), ...allAs('asked', [asked])]),
    fit: fit === 'sure' && doubts ? 'likely' : fit,
    doubt: doubts,
    assuming,
  }));
}

function meaningsOf(
  columns: Columns,
  answers: readonly Column[],
  asked?: Column,
): { question?: string; meanings: Reading['assuming'][] } {
  const { yes, ticks } = columns.options;
  const filled = answers.filter((column) => column.profile.filled > 0 && !tickedPrices(columns, column));
  if (ticks === undefined && !asked && filled.length > 0 && areTicks(columns, answers)) {
    return {
      question: `No cell in ${described(answers)} says no. Is an empty one a no?`,
      meanings: [true, false].map((ticks) => ({
        options: { ticks },
        text: `where an empty cell is ${ticks ? 'a no' : 'no answer'}`,
      })),
    };
  }
  if ((yes ?? ticks) || filled.every(isYesOrNo)) return { meanings: [undefined] };

  // Codes do not say which is yes, but yes gets rarer as the price rises.
  const prices = new Map<string, number[]>();
  answers.forEach((column, step) => {
    const price = lookOf(priceText(columns, column, step)).number;
    columns.textsOf(column).forEach((text, row) => {
      if (lookOf(text).kind === 'nothing' || answerIn(text) === 'unsure') return;
      if (!prices.has(text)) prices.set(text, []);
      prices.get(text)?.push((asked ? columns.numbersOf(asked)[row] : price) ?? 0);
    });
  });
  const average = memoised((text: string) => mean(prices.get(text) ?? []));
  const isNumbers = [...prices.keys()].every((text) => /^\d+$/.test(text));
  const texts = [...prices.keys()].sort((one, other) =>
    isNumbers ? Number(one) - Number(other) : average(one) - average(other),
  );
  if (average(texts[0]) > average(texts[texts.length - 1])) texts.reverse();
  const top = Math.max(1, Math.floor(texts.length / 2));
  const choices = [
    texts.slice(0, top),
    ...(top > 1 ? [texts.slice(0, 1)] : []),
    ...(texts.length > 1 ? [texts.slice(-top)] : []),
  ];
  const units = { options: { ticks: true }, text: 'where any quantity above 0 is a yes to the first unit' };
  const shown = texts.slice(0, SCALE_POINTS).map(cite);
  return {
    question: `The answers in ${described(answers)} are ${listText(texts.length > shown.length ? [...shown, 'more'] : shown, 'and')}, which do not say which is yes.`,
    meanings: [
      ...(areQuantities(answers) ? [units] : []),
      ...(texts.length <= SCALE_POINTS ? choices.map(meaningYes) : []),
    ],
  };
}

function priceText({ options: { ladder } }: Columns, { heading }: Column, step: number): string | undefined {
  return ladder ? ladder[step % ladder.length] : priceIn(heading)?.text;
}

function itemNames({ options: { ladder } }: Columns, answers: readonly Column[]): string[] {
  if (!ladder) return subjectsOf(answers.map(({ heading, text }) => priceIn(heading)?.rest ?? text));
  return answers.map((_, step) =>
    answers.length > ladder.length ? `Item ${Math.floor(step / ladder.length) + 1}` : '',
  );
}

function headedSources(answers: readonly Column[], chosen: Chosen): Source[] {
  const { columns } = chosen;
  const { ladder } = columns.options;
  const lists = answers.map((column) => tickedPrices(columns, column));
  const prices = answers.map((column, step) =>
    lists[step] ? [...(ladder ?? lists[step])] : [priceText(columns, column, step) ?? []].flat(),
  );
  const lacking = answers.filter((_, step) => prices[step].length === 0);
  if (lacking.length > 0 || (ladder && !lists.some(Boolean) && answers.length % ladder.length !== 0))
    throw new TableError(unpriced(lacking.length > 0 ? lacking : answers));
  const names = chosen.layout === 'list' ? [] : itemNames(columns, answers);
  const answerAt = answerReader(chosen);

  return answers.map((column, step) => {
    const places = prices[step].map((text) => withText(column.place, text));
    const amountsBy = memoised((reader: AmountReader) =>
      places.map((place) => priceAt(place, reader, chosen)),
    );
    return {
      name: names.at(step) ?? '',
      columns: [column],
      price: lists[step] ? undefined : prices[step][0],
      priced: [],
      places: () => places,
      read({ row }, reader): Answer[] {
        const place = { row, column: column.index };
        const ticked = lists[step] && tickedAt(place);
        const answer = lists[step] ? undefined : answerAt(place, reader);
        if (!ticked && answer === undefined) return [];
        return amountsBy(reader).flatMap((price, at) =>
          price
            ? { price, place, isYes: answer ?? ticked?.includes(lookOf(prices[step][at]).number) === true }
            : [],
        );
      },
    };
  });
}

/** Part of a heading, as a cell at the heading's address. */
function withText({ row, column }: Place, text: string): Place {
  const cells: Cell[] = [];
  cells[column] = text;
  return { row: { number: row.number, cells }, column };
}
