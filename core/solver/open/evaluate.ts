import { InputError } from '../../market/input-error';
import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import { Deadline } from '../support/deadline';
import type { Job } from '../support/job';
import { Budget } from '../support/budget';
import { matchingBound } from './upper-bound';
import { guaranteeOf, isExact, listedPrices } from './guarantee/guarantee';
import { OpenReporter } from './open-reporter';

/** Steps for each attempt at a proof. The first gives something to show; the last takes some seconds. */
const [FIRST_ATTEMPT, ...LATER_ATTEMPTS] = [2e6, 5e7, 4e8, 3e9];

/** What the market's own prices guarantee in an open sale. */
export async function evaluateOpen(market: Market, { timeLimit, onProgress }: Job): Promise<Result> {
  const started = performance.now();
  const deadline = new Deadline(timeLimit);
  const prices = listedPrices(market);
  if (!prices) {
    throw new InputError(
      'No item has a price to evaluate. Give each item on sale its price, as in "item Loft price 275".',
    );
  }
  const first = guaranteeOf(market, prices, new Budget(FIRST_ATTEMPT, deadline));
  const reporter = new OpenReporter(
    market,
    { source: 'evaluated', method: 'exact', started },
    first,
    onProgress,
  );
  reporter.simulate(deadline);
  await reporter.solveFixed(deadline.share(0.2));
  reporter.upperBound = matchingBound(market, deadline.share(0.2));
  for (const steps of LATER_ATTEMPTS) {
    if (isExact(reporter.best) || deadline.passed) break;
    reporter.consider(guaranteeOf(market, prices, new Budget(steps, deadline)));
  }
  const cutShort = deadline.passed && !isExact(reporter.best);
  return reporter.result(reporter.proven ? 'optimal' : cutShort ? 'time-limit' : 'feasible');
}
