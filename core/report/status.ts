import type { Market } from '../market/market';
import { type Result, SETTLED_GAP, type Status } from '../market/result';
import { count } from '../wording';
import type { Offer } from './note';
import { isExact, type Subject } from './subject';
import { Words } from './words';

/** Whether the answer is proven, and if not, how far from the best it can be. */
export interface Verdict {
  readonly proven: boolean;
  readonly label: string;
  readonly explanation: string;
  /** What the proof is confined to, if that may cost something, and the way out. */
  readonly limit?: { readonly text: string; readonly offer: Offer };
}

/** From this price up, cents are too small to matter. */
const DEAR = 1000;
const WHOLE_NUMBERS: Verdict['limit'] = {
  text: 'in whole numbers',
  offer: {
    kind: 'step',
    step: '0.01',
    label: 'Allow Cents',
    hint: 'To allow cents, add the line "step 0.01".',
  },
};

const UNPROVEN: Record<Exclude<Status, 'optimal'>, string> = {
  feasible: 'Not proven best',
  'time-limit': 'Stopped at the time limit',
  cancelled: 'Cancelled',
};

/** The answer in one plain sentence. */
export function headline(subject: Subject): string {
  const { sample, buyers } = subject.words.market;
  const text = guaranteeSentence(subject);
  if (!sample || subject.prices.every((price) => price === null)) return text;
  return `If customers are just like the ${count(buyers.length, 'respondent')}, ${text[0].toLowerCase()}${text.slice(1)}`;
}

function guaranteeSentence(subject: Subject): string {
  const { words, source, result, prices } = subject;
  const earnings =
    subject.profit < 0
      ? `only that you lose no more than ${words.money(-subject.profit)}`
      : `a ${words.earnings} of ${words.moneyOrFloor(subject.profit, isExact(subject))}`;
  if (source === 'evaluated') return `Posted for anyone to take, today's prices guarantee ${earnings}.`;
  if (source === 'tried' || !result) return `Your own prices guarantee ${earnings}.`;
  if (words.ownItems.every((item) => prices[item] === null)) {
    return `Nothing is offered, so no ${words.earnings} is guaranteed.`;
  }
  if (source === 'planned') return `Selling to the chosen buyers at these prices guarantees ${earnings}.`;
  if (result.status !== 'optimal') return `The best prices found guarantee ${earnings}.`;
  return result.goal === 'regret'
    ? `These prices leave the least to regret, and guarantee ${earnings}.`
    : `These prices guarantee ${earnings}, the most that ${words.market.sample ? 'any prices do' : 'you can be sure of'}.`;
}

export function verdict(words: Words, result: Result): Verdict {
  const lacking = words.ownItems.length === 0 ? 'items' : words.market.buyers.length === 0 && 'buyers';
  if (lacking)
    return { proven: false, label: 'Nothing to price', explanation: `The market has no ${lacking} yet.` };
  if (result.open?.source === 'evaluated') return evaluationVerdict(result);
  const forGuarantee = result.open && result.goal !== 'regret';
  if (result.status === 'optimal') {
    const explanation = result.open
      ? `No ${allowedPrices(words)} ${forGuarantee ? 'guarantee more' : 'have a smaller worst-case regret'}.`
      : `No plan that is safe for every willingness to pay has a smaller worst-case regret under the ${result.model} model.`;
    return {
      proven: true,
      label: 'Proven optimal',
      explanation,
      limit: lacksCents(words, result) ? WHOLE_NUMBERS : undefined,
    };
  }
  const { profit, profitBound = Infinity, regret, lowerBound } = result;
  const ceiling = profitBound < Infinity ? `, though none more than ${words.money(profitBound)}` : '';
  const explanation = forGuarantee
    ? `The guarantee is proven, but other prices may guarantee more${ceiling}.`
    : `This is the best plan found. ${distanceFromBest(words, result)}`;
  const gap = forGuarantee ? profitBound - profit : regret - lowerBound;
  if (result.status === 'feasible' && gap > 0 && gap < SETTLED_GAP * profit) {
    const ending = `The gap is under ${100 * SETTLED_GAP}% of the ${words.earnings}, and a search that stalls there ends by itself.`;
    return { proven: false, label: 'Almost proven', explanation: `${explanation} ${ending}` };
  }
  return { proven: false, label: UNPROVEN[result.status], explanation };
}

function allowedPrices(words: Words): string {
  const { step = 1, ending, rules = [], items } = words.market;
  const limited = rules.length > 0 || items.some(({ min, max }) => min !== undefined || max !== undefined);
  const steps = `prices in steps of ${words.money(step)}${ending ? ` from ${words.amount(ending)}` : ''}`;
  return limited ? `${steps} that keep your rules` : steps;
}

function distanceFromBest(words: Words, { regret, lowerBound }: Result): string {
  if (lowerBound === regret) return 'No plan has less regret, though the run had more to do.';
  if (lowerBound === 0) return 'A plan with no regret at all has not been ruled out.';
  return `No plan has a regret below ${words.money(lowerBound)}, so it is within ${words.money(regret - lowerBound)} of the best.`;
}

/** Whether whole-number answers have kept prices whole, where undercutting by a cent may do better. */
function lacksCents({ market, ownItems }: Words, { open, goal, plan }: Result): boolean {
  if (!open || market.decimals > 0 || market.step !== undefined) return false;
  return (
    (market.items.length > 1 || goal === 'regret') &&
    ownItems.some((item) => (plan.prices[item] ?? DEAR) < DEAR)
  );
}

function evaluationVerdict(result: Result): Verdict {
  const subject = 'These prices were given, and better ones were not looked for.';
  if (result.profitIsExact) return { proven: true, label: 'Exact guarantee', explanation: subject };
  const stopped = result.status === 'cancelled' || result.status === 'time-limit';
  return {
    proven: false,
    label: stopped ? UNPROVEN[result.status] : 'Proven floor',
    explanation: `${subject} They earn at least the guarantee shown, and their true guarantee may be higher.`,
  };
}

/** What a search has to show while it has only the plan that sells nothing, and knows nothing of the best. */
export const NO_PROGRESS = 'looking for a first plan';

/** The current bounds of a search, in one line. */
export function progressText(market: Market, result: Result): string {
  const words = new Words(market);
  const isBlank = result.status === 'feasible' && result.profit === 0;
  if (result.open && (result.goal !== 'regret' || result.open.source === 'evaluated')) {
    return isBlank
      ? `no ${words.earnings} guaranteed yet`
      : `guarantee at least ${words.money(result.profit)}`;
  }
  if (isBlank && result.lowerBound === 0 && result.regret > 0) return NO_PROGRESS;
  if (result.lowerBound === result.regret) return `least regret ${words.money(result.regret)}`;
  return `least regret between ${words.amount(result.lowerBound)} and ${words.money(result.regret)}`;
}
