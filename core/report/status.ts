import type { Market } from '../market/market';
import type { Result, Status } from '../market/result';
import { Words } from './words';

/** Whether the answer is proven, and if not, how far from the best it can be. */
export interface Verdict {
  readonly proven: boolean;
  readonly label: string;
  readonly explanation: string;
}

const UNPROVEN: Record<Exclude<Status, 'optimal'>, string> = {
  feasible: 'Not proven best',
  'time-limit': 'Stopped at the time limit',
  cancelled: 'Cancelled',
};

export function verdict(words: Words, result: Result): Verdict {
  if (result.open?.source === 'evaluated') return evaluationVerdict(result);
  if (result.status === 'optimal') {
    const explanation = result.open
      ? `No prices in steps of ${words.money(1)} guarantee more.`
      : `No robust plan has a smaller worst-case regret under the ${result.model} model.`;
    return { proven: true, label: 'Proven optimal', explanation };
  }
  const explanation = result.open
    ? 'These are the best prices found. Their guarantee is proven, but other prices may guarantee more.'
    : `This is the best plan found. ${distanceFromBest(words, result)}`;
  return { proven: false, label: UNPROVEN[result.status], explanation };
}

function distanceFromBest(words: Words, { regret, lowerBound }: Result): string {
  if (lowerBound === regret) return 'No plan has less regret, though the run had more to do.';
  if (lowerBound === 0) return 'A plan with no regret at all has not been ruled out.';
  return `No plan has a regret below ${words.money(lowerBound)}, so it is within ${words.money(regret - lowerBound)} of the best.`;
}

function evaluationVerdict(result: Result): Verdict {
  const subject = "These are the file's own prices; better ones were not looked for.";
  if (revenueIsExact(result)) return { proven: true, label: 'Exact guarantee', explanation: subject };
  const stopped = result.status === 'cancelled' || result.status === 'time-limit';
  return {
    proven: false,
    label: stopped ? UNPROVEN[result.status] : 'Proven floor',
    explanation: `${subject} They earn at least the guarantee shown, and their true guarantee may be higher.`,
  };
}

/** Under `open` the revenue is only a floor until a run is found that earns just that. */
export function revenueIsExact(result: Result): boolean {
  return !result.open || result.open.worstRun.revenue === result.revenue;
}

/** What a search has to show while it has only the plan that sells nothing, and knows nothing of the best. */
export const NO_PROGRESS = 'looking for a first plan';

/** The current bounds of a search, in one line. */
export function progressText(market: Market, result: Result): string {
  const words = new Words(market);
  const isBlank = result.status === 'feasible' && result.revenue === 0;
  if (isBlank && result.open) return 'no revenue guaranteed yet';
  if (isBlank && result.lowerBound === 0 && result.regret > 0) return NO_PROGRESS;
  if (result.open) return `guarantee at least ${words.money(result.revenue)}`;
  if (result.lowerBound === result.regret) return `least regret ${words.money(result.regret)}`;
  return `least regret between ${words.amount(result.lowerBound)} and ${words.money(result.regret)}`;
}
