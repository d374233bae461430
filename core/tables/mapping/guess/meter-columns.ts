import { cite } from '../../../wording';
import { plainWords } from '../../cells/headings';
import { METER } from '../../sheet/roles';
import { lookOf } from '../profile';
import { capitalised, described, labelsOf, type Column, type Draft } from './draft';
import { stating, type Reading } from './reading';

/** The questions of Van Westendorp's price sensitivity meter, if `columns` has them. */
export function meter(draft: Draft, columns: readonly Column[]): Reading {
  const amounts = columns.filter(({ profile }) => profile.holds === 'amounts');
  const named = amounts.flatMap((column) =>
    column.clues.meter ? [[column, column.clues.meter] as const] : [],
  );
  const roles = new Set(named.map(([, role]) => role));
  if (roles.has('cheap') && roles.has('too-expensive')) return new Map(named);
  if (roles.size > 1 && named.length < 4 && (roles.has('too-cheap') || roles.has('too-expensive')))
    return partialMeter(
      draft,
      named.map(([column]) => column),
    );

  // In any language, the outer two questions repeat the words of the inner two. Tiers also rise, but have names.
  const others = amounts.filter(({ clues }) => !clues.isId && !clues.key && !clues.isFact && !clues.weight);
  const four = others.slice(-4).toSorted((one, other) => mean(one) - mean(other));
  if (four.length < 4) return new Map();
  const words = four.map(({ text }) => plainWords(text));
  const isEchoed = words[0].endsWith(` ${words[1]}`) && words[3].endsWith(` ${words[2]}`);
  const isCoded =
    (draft.sample.length >= 8 || draft.columns.some(({ clues }) => clues.isId || clues.isRespondent)) &&
    words.every((each) => /^(?:q|vw|psm|v) ?\d[\w ]{0,4}$/.test(each));
  const inOrder = draft.sample.filter(({ cells }) => {
    const numbers = four.map(({ index }) => lookOf(cells[index]).number ?? NaN);
    return numbers.every((number, step) => step === 0 || number > numbers[step - 1]);
  });
  if (!(isEchoed || isCoded || roles.size > 1) || inOrder.length < 0.7 * draft.sample.length)
    return new Map();
  const reading: Reading = new Map(four.map((column, step) => [column, METER[step]]));
  draft.ask(
    `${capitalised(described(four))} rise in nearly every row, as the answers to Van Westendorp's four questions do.`,
    [
      stating('Read them as too cheap, cheap, expensive and too expensive', reading),
      { label: 'Read them as four items', options: { keep: labelsOf(four) } },
    ],
  );
  return reading;
}

/** Some of the four questions are no items either, but they lack an end of the usual range. */
function partialMeter(draft: Draft, columns: readonly Column[]): Reading {
  const rising = columns.toSorted((one, other) => mean(one) - mean(other));
  const [low, high] = rising.slice(-2);
  const reading: Reading = new Map([
    [low, 'cheap'],
    [high, 'too-expensive'],
  ]);
  draft.ask(
    `${capitalised(described(columns))} look like Van Westendorp's questions, but the range needs both "cheap" and "too expensive".`,
    [
      stating(`Read the range from ${cite(low.text)} to ${cite(high.text)}`, reading),
      { label: 'Read them as items', options: { keep: labelsOf(columns) } },
    ],
  );
  return reading;
}

function mean({ profile: { numbers } }: Column): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
