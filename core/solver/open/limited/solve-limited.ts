import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Result } from '../../../market/result';
import { AllowedPrices, costsOf, marginsAt } from '../../model/allowed-prices';
import { flowsApply, suitsSegments } from '../../segments/suits';
import { Budget } from '../../support/budget';
import { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { isExact } from '../guarantee/guarantee';
import { topPrices } from '../prices/starts';
import { BY_FLOWS } from './by-flows';
import { BY_PEOPLE, matchingBound } from './by-people';
import { LimitedReporter } from './limited-reporter';

/** Steps for each attempt at a proof. The first gives something to show; the last takes some seconds. */
const [FIRST_ATTEMPT, ...LATER_ATTEMPTS] = [2e6, 5e7, 4e8, 3e9];
/** The share of the time that prices may take before the regret has its turn. */
const PRICES_SHARE = 0.9;

/** Whether flows of people serve the market. They alone are sure to be exact at `prices` below cost. */
export function takesCounts(market: Market, prices: Prices = []): boolean {
  const losing = marginsAt(costsOf(market), prices).some((margin) => margin < 0);
  return losing ? flowsApply(market) : suitsSegments(market);
}

/** Posted prices with the highest guarantee that can be found and proven, where stock can run out. */
export function solveLimited(market: Market, job: Job): Result {
  const deadline = new Deadline(job.timeLimit);
  const engine = takesCounts(market) ? BY_FLOWS : BY_PEOPLE;
  const first = new AllowedPrices(market, 'open').nearestPrices(topPrices(market));
  const reporter = new LimitedReporter(market, engine, 'solved', job, () =>
    engine.judge(market, first, new Budget(FIRST_ATTEMPT, deadline)),
  );
  const early = deadline.share(PRICES_SHARE);
  engine.searchPrices(market, reporter, job.method === 'exact', early);
  const proven = reporter.best.bound >= reporter.upperBound;
  return reporter.final(proven ? 'optimal' : early.passed ? 'time-limit' : 'feasible', deadline);
}

export function evaluateLimited(market: Market, prices: Prices, job: Job): Result {
  const deadline = new Deadline(job.timeLimit);
  const engine = takesCounts(market, prices) ? BY_FLOWS : BY_PEOPLE;
  const reporter = new LimitedReporter(market, engine, 'evaluated', job, () =>
    engine.judge(market, prices, new Budget(FIRST_ATTEMPT, deadline)),
  );
  if (engine === BY_PEOPLE) reporter.upperBound = matchingBound(market, deadline.share(0.2));
  const early = deadline.share(PRICES_SHARE);
  for (const steps of LATER_ATTEMPTS) {
    if (isExact(reporter.best) || early.passed) break;
    reporter.consider(engine.judge(market, prices, new Budget(steps, early)));
  }
  const proven =
    reporter.best.bound >= reporter.upperBound && new AllowedPrices(market, 'open').allows(prices);
  const cutShort = early.passed && !isExact(reporter.best);
  return reporter.final(proven ? 'optimal' : cutShort ? 'time-limit' : 'feasible', deadline);
}
