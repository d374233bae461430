import { cite } from '../../../wording';
import { plainWords } from '../../cells/headings';
import { leaveOut } from '../../sheet/table-error';
import { capitalised, described, labelsOf, type Column, type Draft } from './draft';
import { priceIn } from './question-text';
import { stating, type Reading } from './reading';

// A price ladder (Gabor-Granger) asks "Would you buy it?" at several prices.

/** The longest scale on which people are asked whether they would buy. */
export const SCALE_POINTS = 7;
const PRICE_ASKED = /^price (?:point|asked|shown|level|tested)$|^(?:asked|shown|test) price$/;

/** Whether a column has so few different cells that they may be answers in code, or in another language. */
function isCoded({ profile: { holds, distinct, isWhole, numbers } }: Column): boolean {
  return holds === 'text'
    ? distinct <= SCALE_POINTS
    : isWhole && numbers.every((each) => each >= 0 && each <= SCALE_POINTS);
}

export function isBinary({ profile: { holds, numbers } }: Column): boolean {
  return holds === 'amounts' && numbers.every((each) => each === 0 || each === 1);
}

/** One column of answers for each price, with the price in its heading. */
export function wideLadder(draft: Draft, columns: readonly Column[]): Reading {
  const priced = columns.flatMap((column) => {
    const price = priceIn(column.heading);
    return price ? [{ column, price }] : [];
  });
  const series = new Map<string, number[]>();
  for (const { price } of priced) {
    const numbers = series.get(price.rest) ?? [];
    numbers.push(parseFloat(price.text));
    series.set(price.rest, numbers);
  }
  const rungs = priced.filter(({ column, price }) => {
    if (column.profile.holds === 'amounts' && !isCoded(column)) return false;
    const { clues, profile } = column;
    const isAsked = clues.asksToBuy || /\bprice\b|^(?:p|at)\b/.test(plainWords(price.rest));
    // "Option 1" and "Option 2" are no prices, but "Lamp 10" and "Lamp 20" are.
    const siblings = series.get(price.rest) ?? [];
    const isSeries =
      siblings.length > 1 &&
      !(siblings[0] <= 1 && siblings.every((each, step) => each === siblings[0] + step));
    if (profile.holds === 'answers') return price.isSure || isSeries;
    if (profile.holds === 'nothing') return price.isSure && siblings.length > 1;
    const isBare = price.rest === '' && (price.isSure || isBinary(column));
    return (
      isCoded(column) &&
      (price.isSure
        ? isAsked || isBare || (isBinary(column) && siblings.length > 1)
        : isSeries && (isAsked || isBare || (isBinary(column) && siblings[1] - siblings[0] !== 1)))
    );
  });
  if (rungs.every(({ column }) => column.profile.holds === 'nothing')) return unpricedLadder(draft, columns);
  return new Map(rungs.map(({ column }) => [column, 'answer']));
}

/** The prices may stand only in the questionnaire. Then the table has answers, and no amounts to be values. */
function unpricedLadder(draft: Draft, columns: readonly Column[]): Reading {
  const answers = columns.filter(({ profile, clues }) => profile.holds === 'answers' && !clues.isFact);
  const hasAmounts = columns.some(
    ({ profile, clues, index }) => profile.holds === 'amounts' && index > 0 && !clues.isFact && !clues.isId,
  );
  const isLadder = draft.options.ladder !== undefined || (answers.length > 1 && !hasAmounts);
  return new Map(isLadder ? answers.map((column) => [column, 'answer']) : []);
}

/** Each buyer was asked about prices of their own: a price, its answer, the next price, and so on. */
export function pairedLadder(draft: Draft, columns: readonly Column[]): Reading | undefined {
  const pairs = columns.flatMap((answer, position) => {
    const price = columns.at(position - 1);
    const isAnswer = answer.profile.holds === 'answers' || (isBinary(answer) && answer.clues.asksToBuy);
    const isPrice =
      position > 0 &&
      price?.profile.holds === 'amounts' &&
      !isBinary(price) &&
      !price.clues.isFact &&
      !price.clues.isId;
    return isAnswer && isPrice ? [[price, answer]] : [];
  });
  if (pairs.length < 2) return undefined;
  const reading: Reading = new Map(
    pairs.flatMap(
      ([price, answer]) =>
        [
          [price, 'asked'],
          [answer, 'answer'],
        ] as const,
    ),
  );
  const [prices, answers] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  draft.ask(
    `${capitalised(described(answers))} may say whether each buyer would pay the prices in ${described(prices)}.`,
    [stating('Read them as a price ladder', reading), leaveOut(labelsOf(answers))],
  );
  return reading;
}

/** One row for each price that a buyer was asked about. */
export function longLadder(draft: Draft, columns: readonly Column[]): Reading {
  const plain = columns.filter(({ clues }) => !clues.key && !clues.isId && !clues.isFact);
  const answers = plain.filter(
    (column) =>
      column.profile.holds === 'answers' ||
      (column.clues.asksToBuy && isCoded(column)) ||
      (isBinary(column) && column.profile.distinct === 2),
  );
  const answer = answers.find(({ clues }) => clues.asksToBuy) ?? answers.at(0);
  const amounts = plain.filter((column) => column.profile.holds === 'amounts' && !answers.includes(column));
  const bids = amounts.filter(({ clues }) => clues.isValue || clues.asksValue);
  const price =
    amounts.find(({ clues, text }) => clues.meaning === 'price' || PRICE_ASKED.test(plainWords(text))) ??
    [bids, amounts.filter(({ index }) => index > 0)].find(({ length }) => length === 1)?.[0];
  if (!answer || !price || bids.some((bid) => bid !== price)) return new Map();
  const reading: Reading = new Map([
    [price, 'asked'],
    [answer, 'answer'],
  ]);
  if (answer.clues.asksToBuy && bids.length === 0 && answer.profile.holds !== 'text') return reading;
  // Beside bids, a yes or no more likely says who won. A ladder asks many buyers about the same few prices.
  const hasFewPrices = 3 * price.profile.distinct <= 2 * price.profile.filled && price.profile.distinct <= 20;
  const isLikely = answer.clues.asksToBuy || hasFewPrices;
  if (bids.length > 0 ? !answer.clues.asksToBuy : !isLikely && price.clues.meaning !== 'price')
    return new Map();
  const remedies = [
    stating('Read them as a price ladder', reading),
    { label: `Read ${cite(price.text)} as the values`, options: { ignore: [answer.label] } },
  ];
  draft.ask(
    `${capitalised(described([answer]))} may say whether each buyer would pay the price in ${described([price])}.`,
    isLikely ? remedies : remedies.reverse(),
  );
  return reading;
}
