import type { Ticks } from '../market/amount';
import type { Move, Sensitivity, Step } from '../market/insight';
import type { Prices } from '../market/plan';
import { keepsRule } from '../market/price-rules';
import { listOf, say, type Sentence } from './sentence';
import { isExact, type Subject } from './subject';
import type { Words } from './words';

/** What a step up or down would lose, or over what range the price makes no difference. Empty if not known. */
export function stepSentence(subject: Subject, item: number): Sentence {
  const { words, prices, insight } = subject;
  const price = prices[item];
  const { up, down, flat } = insight?.items[item] ?? {};
  if (price === null) return [];
  const outside = [up, down].filter(
    (step) => step && !(flat && step.price >= flat.from && step.price <= flat.to),
  );
  const sentences = [
    flatSentence(words, flat),
    ...outside.map((step) => step && effectOf(subject, item, step)),
  ];
  return sentences.reduce<Sentence>(
    (all, next) => (!next?.length ? all : all.length > 0 ? say`${all} ${next}` : next),
    [],
  );
}

function flatSentence(words: Words, flat: Sensitivity['flat']): Sentence {
  if (!flat) return [];
  const { step = 1 } = words.market;
  const from = words.amount(flat.from);
  if (flat.to - flat.from <= step)
    return say`The guarantee is the same at ${from} and at ${words.amount(flat.to)}.`;
  const prices = step > 1 ? `every step of ${words.amount(step)}` : 'any price';
  const end = flat.to === Infinity ? 'up' : `to ${words.amount(flat.to)}`;
  return say`The guarantee is the same at ${prices} from ${from} ${end}.`;
}

function effectOf(subject: Subject, item: number, step: Step): Sentence {
  const { words, prices, source } = subject;
  const [leastLoss, leastGain] = [subject.profit - step.worstProfit, step.profit - subject.worstProfit];
  const size = (amount: Ticks): string =>
    `${isExact(subject) && isExact(step) ? '' : 'at least '}${words.amount(amount)}`;
  const at = `At ${words.amount(step.price)} the guarantee`;
  const barrier = breach(words, prices.with(item, step.price), item);
  // A price that is not allowed matters only if it would gain.
  if (barrier && leastGain <= 0) return [];
  if (leastLoss > 0) return say`${at} falls by ${size(leastLoss)}${causeOf(subject, item, step)}.`;
  if (leastGain <= 0) return leastGain === 0 && leastLoss === 0 ? say`${at} is the same.` : [];
  if (barrier) return say`${at} would rise by ${size(leastGain)}, but that price ${barrier}.`;
  const forRegret = source === 'solved' && subject.result?.goal === 'regret';
  return say`${at} rises by ${size(leastGain)}${forRegret ? ', but your goal is the least regret' : ''}.`;
}

/** The largest cause of a loss, and then each cause with its amount, if several add up to it. */
function causeOf({ words, prices, profit }: Subject, item: number, step: Step): Sentence {
  if (!step.split) return [];
  const { margin, stayers, switching, leaving } = step.split;
  const cut = words.amount((prices[item] ?? 0) - step.price);
  const parts = [
    {
      name: 'margin',
      change: margin,
      clause: say`${words.people(stayers)} ${stayers === 1 ? 'pays' : 'pay'} ${cut} less`,
    },
    { name: 'switching', ...switching, clause: switching.move && moveClause(words, switching.move) },
    {
      name: leaving.change > 0 ? 'new buyers' : 'leaving',
      ...leaving,
      clause: leaving.move && moveClause(words, leaving.move),
    },
  ].filter(({ change }) => change !== 0);
  const largest = parts.toSorted((a, b) => a.change - b.change).at(0);
  if (!largest?.clause || largest.change > 0) return [];
  const addsUp = parts.length > 1 && margin + switching.change + leaving.change === step.profit - profit;
  const amounts = parts.map(({ name, change }) => `${name} ${words.change(change)}`).join(', ');
  return say`: ${largest.clause}${addsUp ? ` (${amounts})` : ''}`;
}

/** `Students may switch to Basic`, or `40 buyers may stop buying`. */
function moveClause(words: Words, { from, to, people, buyers, buyerCount }: Move): Sentence {
  const named = buyerCount <= 2 && (words.hasCounts || words.market.buyers.length <= 12);
  const who = named ? listOf(buyers, (buyer) => words.buyer(buyer)) : words.people(people);
  const items = (list: readonly number[]): Sentence => listOf(list, (item) => words.item(item));
  const [left, taken] = [
    from.filter((item) => !to.includes(item)),
    to.filter((item) => !from.includes(item)),
  ];
  if (taken.length === 0)
    return say`${who} may ${to.length === 0 ? 'stop buying' : say`drop ${items(left)}`}`;
  return say`${who} may ${left.length === 0 ? 'take' : 'switch to'} ${items(taken)}`;
}

/** Completes "that price ...", if an item's price breaks one of the market's rules. */
export function breach(words: Words, prices: Prices, item: number): Sentence | undefined {
  const { items, rules = [] } = words.market;
  const { cost = 0, min = 0, max = Infinity } = items[item];
  const price = prices[item];
  if (price === null) return undefined;
  if (min === max && price !== max) return ['breaks its lock'];
  if (price > max) return say`is above its max of ${words.amount(max)}`;
  if (price < min) return say`is below its min of ${words.amount(min)}`;
  if (price < cost) return say`is below its cost of ${words.amount(cost)}`;
  const broken = rules.find(
    (rule) => (rule.item === item || rule.other === item) && !keepsRule(rule, prices),
  );
  return (
    broken &&
    say`breaks the rule that ties it to ${words.item(broken.item === item ? broken.other : broken.item)}`
  );
}
