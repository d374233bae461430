import type { Ticks } from '../../market/amount';
import type { Goal, Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { OpenOutcome, Reason, Simulation, Units } from '../../market/result';
import type { Run } from '../evaluate/run';
import type { Findings } from './reporter';
import { emptyWitness, totalOf, type Witness, worstCaseOf } from './witness';

export interface Purpose {
  readonly source: OpenOutcome['source'];
  readonly goal: Goal;
}

/** What the searches know of some posted prices. */
export interface PostedFacts {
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
  readonly profitBound?: Ticks;
  readonly simulation?: Simulation;
}

/** Explains what is known of some posted prices. */
export function openFindings(market: Market, { source, goal }: Purpose, facts: PostedFacts): Findings {
  const { prices, profit, revenue, revenueIsExact, units, lowerBound, profitBound, simulation } = facts;
  const { scenario, arrivals } = facts.run;
  const takings = prices.map((price, item) => (market.items[item].competitor ? 0 : (price ?? 0)));
  const run = { revenue: totalOf(takings, arrivals), profit: facts.run.profit, arrivals };
  const worstCase = worstCaseOf(market, prices, facts.witness ?? emptyWitness(market, facts.run));
  const regretFound = Math.max(0, worstCase.bestProfit - worstCase.earned);
  const regret = Math.max(0, facts.regretBound);
  return {
    model: 'open',
    goal,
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
    ...(profitBound !== undefined && { profitBound }),
    units,
    welfare: welfareOf(market, prices, facts.run),
    reasons: reasonsFor(market, prices),
    worstCase,
    open: {
      source,
      worstRun: { ...run, ...(scenario !== undefined && { scenario }) },
      ...(simulation && { simulation }),
    },
  };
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
