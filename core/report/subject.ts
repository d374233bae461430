import type { Ticks } from '../market/amount';
import type { Estimated } from '../market/estimate';
import type { Explained, Insight, Outlook } from '../market/insight';
import type { Market } from '../market/market';
import type { Prices } from '../market/plan';
import type { Result, Units } from '../market/result';
import { Words } from './words';

/** Prices that are being tried in place of a result's. Their regret takes an evaluation, which comes later. */
export interface Trial {
  /** With ticks fine enough for the prices. */
  readonly market: Market;
  readonly insight: Insight & { readonly outlook: Outlook };
  readonly evaluation?: Result;
  readonly estimate?: Estimated;
  /** Whether the trial began from solved prices, or from today's. */
  readonly origin: 'solved' | 'evaluated';
}

/** What a report is about: a result, or a trial. */
export interface Subject {
  readonly words: Words;
  readonly prices: Prices;
  readonly profit: Ticks;
  /** What the worst run found earns: the true guarantee is no higher. */
  readonly worstProfit: Ticks;
  readonly units: readonly Units[];
  readonly source: 'planned' | 'solved' | 'evaluated' | 'tried';
  /** What `insight.baseline` holds, and what it is called. */
  readonly baseline: 'today' | 'solved';
  readonly baselineName: string;
  readonly result?: Result;
  readonly insight?: Insight;
  readonly estimate?: Estimated;
}

const BASELINES = {
  today: { baseline: 'today', baselineName: "today's prices" },
  solved: { baseline: 'solved', baselineName: 'the solved prices' },
} as const;

export function subjectOf(words: Words, result: Explained): Subject {
  const { plan, profit, units, open, insight, estimate } = result;
  return {
    words,
    prices: plan.prices,
    profit,
    worstProfit: open?.worstRun.profit ?? profit,
    units,
    source: result.isTried ? 'tried' : (open?.source ?? 'planned'),
    ...BASELINES.today,
    result,
    insight,
    estimate,
  };
}

export function trialSubject({ market, insight, evaluation, estimate, origin }: Trial): Subject {
  const { prices, profit, worstProfit, units } = insight.outlook;
  return {
    words: new Words(market),
    prices,
    profit: Math.max(profit, evaluation?.profit ?? profit),
    worstProfit: Math.min(worstProfit, evaluation?.open?.worstRun.profit ?? worstProfit),
    units: evaluation?.units ?? units,
    source: 'tried',
    ...BASELINES[origin === 'solved' ? 'solved' : 'today'],
    result: evaluation,
    insight,
    estimate,
  };
}

export function isExact({ profit, worstProfit }: Pick<Subject, 'profit' | 'worstProfit'>): boolean {
  return profit === worstProfit;
}
