import { LIMITS } from '../../market/limits';
import { hasAmpleStock, type Market, people } from '../../market/market';
import type { Result } from '../../market/result';
import { mergeEqualBuyers } from '../model/groups';
import { robustProblem } from '../model/problem';
import type { SearchSpace } from '../model/search';
import { allocationSpace, type Effort } from '../search/allocation-search';
import { loadGlpk, type MilpSolver } from '../search/milp/glpk';
import { Workspace } from '../search/workspace';
import { flowsApply, suitsSegments } from '../segments/suits';
import { Deadline } from '../support/deadline';
import type { Job } from '../support/job';
import { priceSpace } from './price-space';
import { RegretLoop, type RobustModel } from './regret-loop';
import { Reporter } from './reporter';
import { unsellableIn } from './unsellable';

/** With ample stock, the search over prices is the better one up to this many items, or from this many people. */
const FEW_ITEMS = 5;
const PEOPLE_FOR_EACH_ITEM = 20;

/** The robust plan of least worst-case regret, under a model that applies to the market. */
export async function solveRobust(market: Market, model: RobustModel, job: Job): Promise<Result> {
  const { loop, reporter, deadline } = await runRegretLoop(market, model, job);
  return reporter.final(loop.boundsOf(loop.best), deadline.passed);
}

/** Runs the loop to its end or the deadline, and reports on the way. Only method `exact` seeks proofs. */
export async function runRegretLoop(
  market: Market,
  model: RobustModel,
  job: Job,
): Promise<{ loop: RegretLoop; reporter: Reporter; deadline: Deadline }> {
  const exact = job.method === 'exact';
  const milp = exact ? await loadGlpk() : undefined;
  const deadline = new Deadline(job.timeLimit);
  const reporter = new Reporter(market, model, job);
  const { loop, robust } = regretLoopOf(market, model, exact ? 'exact' : 'heuristic', deadline, milp);
  reporter.progress(loop.boundsOf(loop.best));
  if (market.buyers.length <= LIMITS.buyers) reporter.unsellable = unsellableIn(market, robust.presolved);
  while (!deadline.passed && loop.advance()) reporter.progress(loop.boundsOf(loop.best));
  return { loop, reporter, deadline };
}

export function regretLoopOf(
  market: Market,
  model: RobustModel,
  effort: Effort,
  deadline: Deadline,
  milp?: MilpSolver,
): { loop: RegretLoop; robust: Workspace } {
  const robust = new Workspace(robustProblem(market), deadline, milp);
  const byPrices = searchesPrices(market, model);
  const spaceOf = (workspace: Workspace): SearchSpace =>
    byPrices ? priceSpace(market, workspace, effort) : allocationSpace(workspace, effort);
  const loop = new RegretLoop(market, model, spaceOf(robust), (problem) =>
    spaceOf(new Workspace(problem, deadline)),
  );
  return { loop, robust };
}

/** Whether plans are sought by their prices, as suits many people and few items, or by who holds what. */
export function searchesPrices(market: Market, model: RobustModel): boolean {
  if (model === 'indexed') return false;
  if (!hasAmpleStock(market)) return flowsApply(market) && suitsSegments(mergeEqualBuyers(market).market);
  const { length } = market.items;
  return length <= FEW_ITEMS || people(market) >= Math.min(LIMITS.buyers, PEOPLE_FOR_EACH_ITEM * length);
}
