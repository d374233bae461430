import type { Result } from '../../../market/result';
import type { Bounds } from '../robust/regret-loop';
import type { RobustRun } from '../robust/robust-run';
import { loadGlpk } from '../../plan-search/milp/glpk';
import { paperProcedure } from './procedure';

/** The shares of the time left that go to the true bounds, and then to the paper's procedure. */
const BOUNDS_SHARE = 0.25;
const PROCEDURE_SHARE = 0.9;

/**
 * The paper's plan and figure, beside true bounds from the exact method. Until its procedure has a plan,
 * which can take hours, the plan is that of its heuristic and there is no figure.
 */
export async function solveByPaper(run: RobustRun): Promise<Result> {
  const { market, model, deadline } = run;
  const quick = run.search();
  const milp = await loadGlpk();
  const judge = run.loopOf('exact');
  let candidate = judge.candidateOf(quick.allocation);
  let reportedRegret: number | undefined;
  const judged = (): Bounds => {
    const until = deadline.share(BOUNDS_SHARE);
    while (!until.passed && judge.separate(candidate));
    while (!until.passed && judge.advance());
    const proven = { ...judge.boundsOf(candidate), reportedRegret };
    return reportedRegret === undefined && quick.regret[1] < proven.regret[1] ? quick : proven;
  };
  let bounds = judged();
  run.progress(bounds, true);

  const procedure = paperProcedure(market, model, milp, deadline.share(PROCEDURE_SHARE));
  for (let step = procedure.next(); ; step = procedure.next()) {
    if (step.done) return run.final(bounds, step.value === 'out of time' || deadline.passed);
    candidate = judge.candidateOf(step.value.allocation);
    reportedRegret = step.value.reportedRegret;
    bounds = judged();
    run.progress(bounds, true);
  }
}
