import { quoteName } from '../language/names';
import { amountText } from '../market/amount';
import { people } from '../market/market';
import { priceRange } from '../market/price-rules';
import { findConflict } from '../market/rule-conflicts';
import { count } from '../wording';
import { unsoldNote } from './advice';
import { sampleNote } from './estimates';
import type { Note } from './note';
import { breach } from './open-reasons';
import { listOf, say } from './sentence';
import { isExact, type Subject } from './subject';
import type { Words } from './words';

/** So many people, and so many for each item, suggest a survey whose stock was never set. */
const CROWD = { people: 30, perItem: 10 };
/** Beyond this, the items are no product line, and comparing every pair is slow. */
const PRODUCT_LINE = 30;

export function notesOn(subject: Subject): Note[] {
  const { words, source, result } = subject;
  if (source === 'tried') return [breachNote(subject)].filter((note) => note !== undefined);
  const crowd = crowdNote(words);
  if (crowd) return [crowd, sampleNote(subject)].filter((note) => note !== undefined);
  const notes = {
    planned: () => [result && unsoldNote(words, result)],
    evaluated: () => [tieNote(subject)],
    solved: () => [stepNote(subject), ruleNote(subject)],
  };
  return [sampleNote(subject), ...notes[source]()].filter((note) => note !== undefined);
}

function crowdNote(words: Words): Note | undefined {
  const { market, ownItems } = words;
  const everyone = people(market);
  const isCrowd = everyone >= Math.max(CROWD.people, CROWD.perItem * ownItems.length);
  if (!isCrowd || ownItems.length === 0 || ownItems.some((item) => market.items[item].stock > 1))
    return undefined;
  return {
    headline: `${words.people(everyone)} are chasing one unit${ownItems.length > 1 ? ' of each item' : ''}.`,
    text: [
      'An item has a stock of 1 unless the market says otherwise, so these are prices for the keenest few.',
    ],
    isWarning: true,
    offer: {
      kind: 'unlimited-stock',
      label: 'Make Stock Unlimited',
      hint: 'If you can serve everyone, give each item "stock unlimited".',
    },
  };
}

function tieNote({ words, prices, insight }: Subject): Note | undefined {
  const ties = insight?.ties;
  if (!ties) return undefined;
  const cut = (item: number): number => (prices[item] ?? 0) - (ties.prices[item] ?? 0);
  const cuts = listOf(
    words.ownItems.filter((item) => cut(item) > 0),
    (item) => say`${words.item(item)} by ${words.money(cut(item))}`,
  );
  return {
    headline: 'Ties hold this guarantee down.',
    text: say`At these prices ${words.buyer(ties.buyer)} may gain just as much from ${words.item(ties.other)} as from ${words.item(ties.item)}, and with posted prices a tie counts against you. Cut ${cuts}, and the guarantee rises to ${words.moneyOrFloor(ties.profit, isExact(ties))}. Solving under the open model may find more.`,
    offer: {
      kind: 'try',
      label: 'Try the Cut',
      prices: ties.prices.map((price) => (price === null ? '' : amountText(price, words.market.decimals))),
    },
  };
}

function breachNote({ words, prices }: Subject): Note | undefined {
  for (const item of words.ownItems) {
    const broken = breach(words, prices, item);
    if (broken) {
      return {
        headline: 'Solve would not choose these prices.',
        text: say`The price of ${words.item(item)} ${broken}.`,
      };
    }
  }
  return undefined;
}

/** Offers a step of about a hundredth of the lowest price, where prices have more digits than that. */
function stepNote({ words, prices }: Subject): Note | undefined {
  const { market, ownItems } = words;
  const charged = ownItems.map((item) => prices[item] ?? 0).filter((price) => price > 0);
  const step = 10 ** (String(Math.min(...charged)).length - 3);
  const odd = charged.find((price) => price % step !== 0);
  if (market.step !== undefined || step < 10 || odd === undefined) return undefined;
  const stepped = { ...market, step };
  const ranges = ownItems.map((item) => priceRange(stepped, item));
  if (ranges.some(({ least, greatest }) => least > greatest) || findConflict(stepped)) return undefined;
  const text = amountText(step, market.decimals);
  return {
    headline: `Would you rather not charge ${words.amount(odd)}?`,
    text: [`Prices can be kept to steps of ${words.money(step)}, which may lower the guarantee.`],
    offer: {
      kind: 'step',
      step: text,
      label: `Use Steps of ${words.amount(step)}`,
      hint: `Add the line "step ${text}".`,
    },
  };
}

/** Offers a rule where an item comes out cheaper than one that most people value less. */
function ruleNote({ words, prices }: Subject): Note | undefined {
  const { market, ownItems } = words;
  const { rules = [] } = market;
  const offered = ownItems.length > PRODUCT_LINE ? [] : ownItems.filter((item) => prices[item] !== null);
  const gap = (better: number, worse: number): number => (prices[worse] ?? 0) - (prices[better] ?? 0);
  const isRuled = (a: number, b: number): boolean =>
    rules.some(({ item, other }) => (item === a && other === b) || (item === b && other === a));
  const pairs = offered
    .flatMap((better) => offered.map((worse) => [better, worse] as const))
    .filter((pair) => gap(...pair) > 0 && !isRuled(...pair))
    .sort((a, b) => gap(...b) - gap(...a));
  const everyone = people(market);
  for (const [better, worse] of pairs) {
    const { preferring, lead } = preference(words, better, worse);
    const added = { item: better, relation: '>=', other: worse, amount: 0 } as const;
    if (lead <= 0 || 2 * preferring <= everyone || findConflict({ ...market, rules: [...rules, added] }))
      continue;
    const rule = `${quoteName(words.item(better).name)} >= ${quoteName(words.item(worse).name)}`;
    return {
      headline: 'The better-valued item comes out cheaper.',
      text: say`${count(preferring)} of ${words.people(everyone)} value ${words.item(better)} above ${words.item(worse)}, yet it costs ${words.money(gap(better, worse))} less. A rule can keep it at least as dear.`,
      offer: { kind: 'rule', rule, label: 'Add the Rule', hint: `Add the line: rule ${rule}` },
    };
  }
  return undefined;
}

/** By the middle of each range: how many people value `item` above `other`, and by how much all do together. */
function preference(words: Words, item: number, other: number): { preferring: number; lead: number } {
  let [preferring, lead] = [0, 0];
  words.market.buyers.forEach(({ count: many = 1 }, buyer) => {
    const own = words.low(buyer, item) + words.high(buyer, item);
    const difference = own - words.low(buyer, other) - words.high(buyer, other);
    if (difference > 0) preferring += many;
    lead += many * difference;
  });
  return { preferring, lead };
}
