import type { Ticks } from '../market/amount';
import type { Explained } from '../market/insight';
import type { Reason, Result } from '../market/result';
import { count } from '../wording';
import { stepSentence } from './open-reasons';
import { listOf, say, type Sentence } from './sentence';
import { subjectOf } from './subject';
import type { Words } from './words';

/** Each kind of reason in a few words, by which a long list can be sorted out. */
export const REASON_LABELS: Record<Reason['kind'], string> = {
  'lower-bound': "At the buyer's limit",
  switch: 'Held down by another item',
  max: 'At its highest allowed price',
  rule: 'Held down by a rule',
  'below-min': 'No sure buyer at its lowest price',
  'house-rules': 'Ruled out by the house rules',
  competitor: 'Competitor',
  unvalued: 'No sure buyer',
  unsellable: 'Cannot be sold safely',
  contested: 'Contested',
  protects: 'Protects another price',
  'no-buyer-left': 'No buyer left',
  'not-placed': 'Not placed',
  posted: 'On offer',
  'not-posted': 'Not on offer',
};

/** What holds the item's price down, or why it is withheld, with the amounts that bind. */
export function reasonSentence(words: Words, result: Explained, item: number): Sentence {
  const reason = result.reasons[item];
  switch (reason.kind) {
    case 'lower-bound':
      return atLowerBound(words, reason.buyer, item, result.plan.prices[item]);
    case 'switch':
      return mightSwitch(words, result, reason.buyer, item, reason.item);
    case 'max':
      return say`Its max allows no higher price.`;
    case 'rule':
      return say`A higher price would break the rule that ties it to ${words.item(reason.item)}.`;
    case 'below-min':
      return say`Nobody is sure to pay the lowest price allowed for it.`;
    case 'house-rules':
      return say`No price that the house rules allow sells it safely and at a gain.`;
    case 'competitor':
      return say`A competitor sells it, and it earns you nothing.`;
    case 'unvalued':
      return say`Nobody is sure to pay anything for it.`;
    case 'unsellable':
      return say`It cannot be sold safely in any plan${outbidding(words, reason.buyers, item)}.`;
    case 'contested':
      return say`It cannot be sold safely beside this plan's other sales${outbidding(words, reason.buyers, item)}.`;
    case 'protects':
      return protecting(words, result, reason.buyer, item, reason.item);
    case 'no-buyer-left':
      return say`Everyone who is sure to pay anything for it already gets all they want.`;
    case 'not-placed':
      return say`The search ended without placing it. A better plan might sell it.`;
    case 'posted': {
      const steps = stepSentence(subjectOf(words, result), item);
      return steps.length > 0 ? steps : [affordability(words, reason.sure, reason.possible)];
    }
    case 'not-posted':
      return result.open?.source === 'evaluated'
        ? say`The file gives it no price, so it is not on offer.`
        : say`The search found no price for it that ${result.goal === 'regret' ? 'lowers the regret' : 'raises the guarantee'}.`;
  }
}

function atLowerBound(words: Words, buyer: number, item: number, price: Ticks | null): Sentence {
  const low = words.low(buyer, item);
  const step = price === low ? '' : ' One step higher would be too much.';
  if (low === words.high(buyer, item)) {
    return say`${words.buyer(buyer)} values it at ${words.amount(low)} and would pay no more.${step}`;
  }
  const { scenarios } = words.market;
  const lowest = scenarios.find((_, scenario) => words.valueIn(scenario, buyer, item) === low);
  const where = lowest ? `their value in scenario ${lowest.name}` : 'the low end of their range';
  return say`${words.bidder(buyer, item)} is sure to pay only ${words.amount(low)}, ${where}.${step}`;
}

function mightSwitch(words: Words, result: Result, buyer: number, item: number, other: number): Sentence {
  const { own, rival, lead } = mostTempting(words, buyer, item, other);
  const surplus = own - (result.plan.prices[item] ?? 0);
  const otherSurplus = rival - (result.plan.prices[other] ?? 0);
  const [higher, left] =
    surplus === otherSurplus
      ? ['Any higher', `each leaves them a surplus of ${words.amount(surplus)}`]
      : [
          'One step higher',
          `their surplus is ${words.amount(surplus)} against ${words.amount(otherSurplus)}`,
        ];
  return say`${higher} and ${words.buyer(buyer)} might switch to ${words.item(other)}. ${lead} ${words.item(item)} at ${words.amount(own)} and ${words.item(other)} at ${words.amount(rival)}, and at these prices ${left}.`;
}

function protecting(words: Words, result: Result, buyer: number, item: number, held: number): Sentence {
  const { holders, counts } = result.plan;
  const taken = new Float64Array(words.market.buyers.length);
  holders.forEach((buyers, each) => {
    buyers.forEach((holder, at) => (taken[holder] += counts?.[each][at] ?? 1));
  });
  const surePrice = words.market.buyers.reduce(
    (most, { demand, count: people = 1 }, other) =>
      taken[other] < demand * people ? Math.max(most, words.low(other, item)) : most,
    0,
  );
  return say`It is held back to protect the price of ${words.item(held)}. The most that a remaining buyer is sure to pay is ${words.amount(surePrice)}, and at that price ${words.bidder(buyer, item)} might leave ${words.item(held)} for it.`;
}

/** The buyer's two values in the scenario that most favours `other` over `item`. */
function mostTempting(
  words: Words,
  buyer: number,
  item: number,
  other: number,
): { own: Ticks; rival: Ticks; lead: string } {
  const candidates = words.market.scenarios.map(({ name }, scenario) => ({
    own: words.valueIn(scenario, buyer, item),
    rival: words.valueIn(scenario, buyer, other),
    lead: `In scenario ${name} they value`,
  }));
  if (candidates.length > 0) {
    return candidates.reduce((most, next) => (next.rival - next.own > most.rival - most.own ? next : most));
  }
  const [own, rival] = [words.low(buyer, item), words.high(buyer, other)];
  const known = own === words.high(buyer, item) && rival === words.low(buyer, other);
  return { own, rival, lead: known ? 'They value' : 'At worst they value' };
}

function outbidding(words: Words, buyers: readonly number[], item: number): Sentence {
  if (buyers.length === 0) return [];
  const [best, ...rivals] = buyers;
  if (rivals.length === 0) return say`, not even to its best bidder, ${words.bidder(best, item)}`;
  const others = listOf(rivals, (rival) => (rival === best ? 'another of them' : words.bidder(rival, item)));
  if (words.market.scenarios.length === 0)
    return say`: ${words.bidder(best, item)} might be outbid by ${others}`;
  // Values that rise together can overlap although no rival ever leads. One price must still suit every scenario.
  return say`: ${words.bidder(best, item)} is sure to pay only ${words.amount(words.low(best, item))}, and ${others} might pay more than that`;
}

function affordability(words: Words, sure: number, possible: number): string {
  if (possible === 0) return 'Nobody would pay this price, even at the top of their range.';
  if (sure === 0)
    return `Nobody is sure to be willing to pay this price; ${words.people(possible)} might be.`;
  const more = possible > sure ? `, and ${count(possible - sure)} more might be` : '';
  return `${words.people(sure)} ${sure === 1 ? 'is' : 'are'} sure to be willing to pay this price${more}.`;
}
