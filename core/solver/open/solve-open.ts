import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import { Deadline } from '../support/deadline';
import type { Job } from '../support/job';
import { Annealer } from './prices/anneal';
import { Budget } from '../support/budget';
import { matchingBound } from './upper-bound';
import { guaranteeOf, isExact, listedPrices } from './guarantee/guarantee';
import { OpenReporter } from './open-reporter';
import { StartSearch } from './prices/start-search';
import { breakTies, rankFamilies, topPrices } from './prices/starts';
import { searchDifferences } from './prices/difference-search';

/** Allowances of steps; a hundred million take about half a second. */
const STEPS = { first: 2e6, quickProof: 1e7, proof: 4e8, lastBound: 3e9 };
/** The search through all price lists stands a chance up to this many items. */
const PROVABLE_ITEMS = 8;

/** Posted prices with the highest guaranteed revenue that can be found and proven. */
export async function solveOpen(market: Market, { method, timeLimit, onProgress }: Job): Promise<Result> {
  const run = {
    source: 'solved',
    method: method === 'heuristic' ? method : 'exact',
    started: performance.now(),
  } as const;
  const deadline = new Deadline(timeLimit);
  const first = guaranteeOf(market, topPrices(market), new Budget(STEPS.first, deadline));
  const reporter = new OpenReporter(market, run, first, onProgress);
  const fixed = await reporter.solveFixed(deadline.share(0.2));
  reporter.upperBound = matchingBound(market, deadline.share(0.2));

  const budget = new Budget(Infinity, deadline);
  const unfinished = (): boolean => reporter.best.bound < reporter.upperBound && !deadline.passed;
  const proveBest = (steps: number): void => {
    const hopeful = unfinished() && market.items.length <= PROVABLE_ITEMS;
    if (hopeful && searchDifferences(market, reporter, budget.portion(steps)))
      reporter.upperBound = reporter.best.bound;
  };

  const starts = new StartSearch(market, reporter, budget);
  const today = listedPrices(market);
  if (today && unfinished()) starts.try(today);
  if (unfinished()) starts.try(breakTies(market, fixed, budget));
  proveBest(STEPS.quickProof);
  if (unfinished()) for (const family of rankFamilies(market)) starts.scan(family);
  if (run.method === 'exact') {
    if (unfinished()) starts.reconsider();
    new Annealer(market, reporter).improve(budget);
    proveBest(STEPS.proof);
    if (unfinished() && !isExact(reporter.best)) {
      reporter.consider(
        guaranteeOf(market, reporter.best.prices, budget.portion(STEPS.lastBound), reporter.best.bound),
      );
    }
  }
  const status = reporter.proven ? 'optimal' : deadline.passed ? 'time-limit' : 'feasible';
  reporter.simulate(deadline);
  return reporter.result(status);
}
