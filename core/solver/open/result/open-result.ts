import type { Ticks } from '../../../market/amount';
import type { Goal, Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Method, OpenOutcome, Reason, Result, Simulation, Status, Units } from '../../../market/result';
import { checkOpenResult } from '../../check/check-open';
import type { Run } from '../../model/run';
import { emptyWitness, totalOf, type Witness, worstCaseOf } from './witness';

export interface Purpose {
  readonly source: OpenOutcome['source'];
  readonly goal: Goal;
}

/** What the searches know of some posted prices. */
export interface OpenFindings {
  readonly prices: Prices;
  /** Proven lower bounds. The profit is exact if `run` earns just that. */
  readonly profit: Ticks;
  readonly revenue: Ticks;
  readonly revenueIsExact: boolean;
  readonly run: Run;
  readonly units: readonly Units[];
  readonly witness?: Witness;
  readonly regretBound: Ticks;
  readonly lowerBound: Ticks;
  readonly simulation?: Simulation;
}

/** The only way from findings to a result under `open`: it explains them, and has the checker replay them. */
export function openResult(
  market: Market,
  { source, goal, method, status }: Purpose & { readonly method: Method; readonly status: Status },
  findings: OpenFindings,
): Result {
  const { prices, profit, revenue, revenueIsExact, units, lowerBound, simulation } = findings;
  const { scenario, arrivals } = findings.run;
  const takings = prices.map((price, item) => (market.items[item].competitor ? 0 : (price ?? 0)));
  const run = { revenue: totalOf(takings, arrivals), profit: findings.run.profit, arrivals };
  const worstCase = worstCaseOf(market, prices, findings.witness ?? emptyWitness(market, findings.run));
  const regretFound = Math.max(0, worstCase.bestRevenue - worstCase.earned);
  const regret = Math.max(0, findings.regretBound);
  const result: Result = {
    model: 'open',
    method,
    goal,
    status,
    plan: { holders: prices.map(() => []), prices },
    regret,
    regretIsExact: regretFound === regret,
    regretFound,
    lowerBound,
    postedRegret: regret,
    postedRegretIsExact: regretFound === regret,
    revenue,
    revenueIsExact,
    profit,
    profitIsExact: profit === run.profit,
    units,
    welfare: welfareOf(market, prices, findings.run),
    reasons: reasonsFor(market, prices),
    worstCase,
    open: {
      source,
      worstRun: { ...run, ...(scenario !== undefined && { scenario }) },
      ...(simulation && { simulation }),
    },
    seconds: 0,
  };
  checkOpenResult(market, result);
  return result;
}

/** The surplus on the seller's items, at the lower bounds or in the run's scenario. */
function welfareOf(market: Market, prices: Prices, { scenario, arrivals }: Run): Ticks {
  const low = scenario === undefined ? market.low : market.scenarios[scenario].values;
  let welfare = 0;
  for (const { buyer, count = 1, items } of arrivals) {
    for (const item of items) {
      if (market.items[item].competitor) continue;
      welfare += count * Math.max(0, low[buyer * prices.length + item] - (prices[item] ?? 0));
    }
  }
  return welfare;
}

function reasonsFor({ items, buyers, low, high }: Market, prices: Prices): Reason[] {
  const counts = prices.map(() => ({ sure: 0, possible: 0 }));
  const asked = prices.map((price) => price ?? Infinity);
  buyers.forEach(({ count = 1 }, buyer) => {
    for (let item = 0, pair = buyer * asked.length; item < asked.length; item++, pair++) {
      if (high[pair] < asked[item]) continue;
      counts[item].possible += count;
      if (low[pair] >= asked[item]) counts[item].sure += count;
    }
  });
  return prices.map((price, item) => {
    if (items[item].competitor) return { kind: 'competitor' };
    return price === null ? { kind: 'not-posted' } : { kind: 'posted', ...counts[item] };
  });
}
