import { cite, listText } from '../../../wording';
import { answerIn } from '../../cells/survey-answers';
import { cellText } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import { lookOf } from '../profile';
import { described, labelsOf, type Draft } from './draft';
import { isBinary, SCALE_POINTS } from './ladder-columns';
import { priceIn } from './question-text';

/** Gives each column of answers its price, unless a column of prices goes with it. */
export function priceAnswers(draft: Draft): void {
  const answers = draft.columns.filter(({ role }) => role === 'answer');
  const asked = draft.columns.filter(({ role }) => role === 'asked');
  if (asked.length > 0) {
    if (asked.length === answers.length) return;
    draft.ask(
      `Each column of prices asked needs one column of answers, but ${described(asked)} has ${answers.length} in all.`,
      [],
    );
    return;
  }
  const { ladder } = draft.options;
  if (answers.length === 0) return;
  answers.forEach((column, step) => {
    column.price = ladder ? ladder[step % ladder.length] : priceIn(column.heading)?.text;
  });
  const unpriced = answers.filter(({ price }) => price === undefined);
  if (unpriced.length > 0 || (ladder && answers.length % ladder.length !== 0)) {
    draft.ask(
      `No price is known for each of the answers in ${described(unpriced.length > 0 ? unpriced : answers)}. ` +
        "Put the prices in the headings, or give the ladder's prices in order, as in --ladder 5,10,15.",
      unpriced.length > 0 && unpriced.length < answers.length ? [leaveOut(labelsOf(unpriced))] : [],
    );
  }
}

/** Codes such as 1 and 2 do not say which is yes. The data does hint at it: yes gets rarer as the price rises. */
export function askWhatMeansYes(draft: Draft): void {
  const answers = draft.columns.filter(
    ({ role, profile }) => role === 'answer' && profile.holds !== 'nothing',
  );
  if (draft.options.yes || answers.every((column) => column.profile.holds === 'answers' || isBinary(column)))
    return;
  const asked = draft.with('asked');
  const prices = new Map<string, number[]>();
  for (const { cells } of draft.sample) {
    for (const { index, price } of answers) {
      const text = cellText(cells[index]);
      if (lookOf(text).kind === 'nothing' || answerIn(text) === 'unsure') continue;
      prices.set(text, [...(prices.get(text) ?? []), lookOf(asked ? cells[asked.index] : price).number ?? 0]);
    }
  }
  const average = (text: string): number =>
    (prices.get(text) ?? []).reduce((sum, price, _, all) => sum + price / all.length, 0);
  const isScale = [...prices.keys()].every((text) => /^\d$/.test(text));
  const texts = [...prices.keys()].sort((one, other) =>
    isScale ? Number(one) - Number(other) : average(one) - average(other),
  );
  if (average(texts[0]) > average(texts[texts.length - 1])) texts.reverse();
  const top = Math.max(1, Math.floor(texts.length / 2));
  const choices = [
    texts.slice(0, top),
    ...(top > 1 ? [texts.slice(0, 1)] : []),
    ...(texts.length > 1 ? [texts.slice(-top)] : []),
  ];
  draft.ask(
    `The answers in ${described(answers)} are ${listText(texts.slice(0, SCALE_POINTS).map(cite), 'and')}, which do not say which is yes.`,
    choices.map((yes) => ({
      label: `Read ${listText(yes.slice(0, SCALE_POINTS).map(cite), 'and')} as yes, and the rest as no`,
      options: { yes },
    })),
  );
}
