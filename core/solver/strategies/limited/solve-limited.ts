import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Result } from '../../../market/result';
import { AllowedPrices, costsOf, marginsAt } from '../../model/allowed-prices';
import { flowsApply, suitsSegments } from '../../evaluate/flows/suits';
import { Budget } from '../../support/budget';
import { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { isExact } from '../../evaluate/people/guarantee';
import { topPrices } from '../../price-search/limited/families';
import { BY_PEOPLE, matchingBound } from './by-people';
import type { Engine } from './engine';
import { LimitedFindings } from './limited-findings';

/** Steps for each attempt at a proof. The first gives something to show; the last takes some seconds. */
const [FIRST_ATTEMPT, ...LATER_ATTEMPTS] = [2e6, 5e7, 4e8, 3e9];
/** The share of the time that prices may take before the regret has its turn. */
const PRICES_SHARE = 0.9;

/** Whether flows of people serve the market. They alone are sure to be exact at `prices` below cost. */
export function suitsFlows(market: Market, prices: Prices = []): boolean {
  const losing = marginsAt(costsOf(market), prices).some((margin) => margin < 0);
  return losing ? flowsApply(market) : suitsSegments(market);
}

/** Posted prices with the highest guarantee that can be found and proven, where stock can run out. */
export function solveLimited(market: Market, engine: Engine, job: Job): Result {
  const deadline = new Deadline(job.timeLimit);
  const first = new AllowedPrices(market, 'open').nearestPrices(topPrices(market));
  const shown = new LimitedFindings(market, engine, 'solved', job, () =>
    engine.judge(market, first, new Budget(FIRST_ATTEMPT, deadline)),
  );
  const early = deadline.share(PRICES_SHARE);
  engine.searchPrices(market, shown.incumbent, job.method === 'exact', early);
  return shown.final({ proven: shown.incumbent.proven, outOfTime: early.passed }, deadline);
}

export function evaluateLimited(market: Market, engine: Engine, prices: Prices, job: Job): Result {
  const deadline = new Deadline(job.timeLimit);
  const shown = new LimitedFindings(market, engine, 'evaluated', job, () =>
    engine.judge(market, prices, new Budget(FIRST_ATTEMPT, deadline)),
  );
  const { incumbent } = shown;
  if (engine === BY_PEOPLE) incumbent.tighten(matchingBound(market, deadline.share(0.2)));
  const early = deadline.share(PRICES_SHARE);
  for (const steps of LATER_ATTEMPTS) {
    if (isExact(incumbent.best) || early.passed) break;
    incumbent.consider(engine.judge(market, prices, new Budget(steps, early)));
  }
  const proven = incumbent.proven && new AllowedPrices(market, 'open').allows(prices);
  return shown.final({ proven, outOfTime: early.passed && !isExact(incumbent.best) }, deadline);
}
