import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import type { Bounds, RobustModel } from '../robust/regret-loop';
import { regretLoopOf, runRegretLoop } from '../robust/solve-robust';
import { loadGlpk } from '../search/milp/glpk';
import type { Job } from '../support/job';
import { paperProcedure } from './procedure';

/** The shares of the time left that go to the true bounds, and then to the paper's procedure. */
const BOUNDS_SHARE = 0.25;
const PROCEDURE_SHARE = 0.9;

/**
 * The paper's plan and figure, beside true bounds from the exact method. Until its procedure has a plan,
 * which can take hours, the plan is that of its heuristic and there is no figure.
 */
export async function solveByPaper(market: Market, model: RobustModel, job: Job): Promise<Result> {
  const { loop: heuristic, reporter, deadline } = await runRegretLoop(market, model, job);
  const milp = await loadGlpk();
  const { loop: judge } = regretLoopOf(market, model, 'exact', deadline);
  let candidate = judge.candidateOf(heuristic.best.allocation);
  let reportedRegret: number | undefined;
  const judged = (): Bounds => {
    const until = deadline.share(BOUNDS_SHARE);
    while (!until.passed && judge.separate(candidate));
    while (!until.passed && judge.advance());
    const proven = { ...judge.boundsOf(candidate), reportedRegret };
    const quick = heuristic.boundsOf(heuristic.best);
    return reportedRegret === undefined && quick.regret[1] < proven.regret[1] ? quick : proven;
  };
  let bounds = judged();
  reporter.progress(bounds, true);

  const procedure = paperProcedure(market, model, milp, deadline.share(PROCEDURE_SHARE));
  for (let step = procedure.next(); ; step = procedure.next()) {
    if (step.done) return reporter.final(bounds, step.value === 'out of time' || deadline.passed);
    candidate = judge.candidateOf(step.value.allocation);
    reportedRegret = step.value.reportedRegret;
    bounds = judged();
    reporter.progress(bounds, true);
  }
}
