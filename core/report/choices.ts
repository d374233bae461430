import type { Choices, Insight, Move } from '../market/insight';
import { hasAmpleStock } from '../market/market';
import { count } from '../wording';
import { amountColumn, tableOf, textColumn, type Section } from './blocks';
import { listOf, say, type Sentence } from './sentence';
import type { Subject } from './subject';
import type { Words } from './words';

const MOVES_LISTED = 6;

/** Who takes what, buyer by buyer where there are few. For many buyers, who moves where from the earlier prices. */
export function whoBuys(subject: Subject): Section | undefined {
  const { buyers, moves } = subject.insight ?? {};
  if (buyers && buyers.length > 0) return byBuyer(subject, buyers);
  return moves && moves.length > 0 ? byMove(subject, moves) : undefined;
}

function byBuyer({ words, baselineName }: Subject, choices: NonNullable<Insight['buyers']>): Section {
  const { buyers } = words.market;
  const compared = choices[0].before !== undefined;
  const inDoubt = choices.some(({ now, before }) =>
    [now, before].some((each) => each && (each.mightLeave || each.others.length > 0)),
  );
  const worst = 'This is the worst case: other values or another order of arrival can change who gets what.';
  const first = 'Where a choice is in doubt, the guarantee counts on the first, which earns you least.';
  return {
    heading: compared ? 'Who moves where?' : 'Who buys what?',
    text: hasAmpleStock(words.market) ? (inDoubt ? first : '') : worst,
    table: tableOf(
      [...choices.keys()],
      [textColumn('Buyer'), (buyer) => [words.buyer(buyer)]],
      words.hasCounts && [amountColumn('People'), (buyer) => count(buyers[buyer].count ?? 1)],
      compared && [
        textColumn(`At ${baselineName}`),
        (buyer) => choiceText(words, buyer, choices[buyer].before),
      ],
      [
        textColumn(compared ? 'At these prices' : 'Takes'),
        (buyer) => choiceText(words, buyer, choices[buyer].now),
      ],
    ),
  };
}

function choiceText(words: Words, buyer: number, choices: Choices | undefined): Sentence {
  if (!choices) return [];
  const { taken, others, mightLeave } = choices;
  if (taken.length > 1)
    return listOf(taken, ({ items, people }) => say`${bundle(words, items)} (${count(people)})`);
  const [{ items }] = taken;
  const alternatives = [...others.map((item) => [words.item(item)]), ...(mightLeave ? [['nothing']] : [])];
  if (alternatives.length === 0) return bundle(words, items);
  const link = words.market.buyers[buyer].demand > 1 ? '; might take' : ', or';
  return say`${bundle(words, items)}${link} ${listOf(alternatives, (each) => each, 'or')}`;
}

function byMove({ words, baselineName }: Subject, moves: readonly Move[]): Section {
  const listed = moves.slice(0, MOVES_LISTED);
  return {
    heading: 'Who moves where?',
    text: `What buyers take in the worst case at ${baselineName}, and then at these.`,
    table: {
      ...tableOf(
        listed,
        [textColumn('From'), ({ from }) => bundle(words, from)],
        [textColumn('To'), ({ to }) => bundle(words, to)],
        [amountColumn(words.hasCounts ? 'People' : 'Buyers'), ({ people }) => count(people)],
      ),
      note: listed.length < moves.length ? `These are the ${MOVES_LISTED} largest moves.` : undefined,
    },
  };
}

function bundle(words: Words, items: readonly number[]): Sentence {
  return items.length > 0 ? listOf(items, (item) => words.item(item)) : ['nothing'];
}
