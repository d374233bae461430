import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import { robustProblem } from '../model/problem';
import { allocationSpace, type Effort } from '../search/allocation-search';
import { loadGlpk, type MilpSolver } from '../search/milp/glpk';
import { Workspace } from '../search/workspace';
import { Deadline } from '../support/deadline';
import type { Job } from '../support/job';
import { RegretLoop, type RobustModel } from './regret-loop';
import { Reporter } from './reporter';
import { unsellableIn } from './unsellable';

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
  reporter.unsellable = unsellableIn(market, robust.presolved);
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
  const loop = new RegretLoop(market, model, allocationSpace(robust, effort), (problem) =>
    allocationSpace(new Workspace(problem, deadline), effort),
  );
  return { loop, robust };
}
