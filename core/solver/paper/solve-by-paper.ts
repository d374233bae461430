import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import type { Deadline } from '../deadline';
import type { MilpSolver } from '../milp/glpk';
import type { RobustModel, Standing } from '../regret-loop';
import { RegretLoop } from '../regret-loop';
import type { Reporter } from '../reporter';
import { paperProcedure } from './procedure';

/** The shares of the time left that go to the true bounds, and then to the paper's procedure. */
const BOUNDS_SHARE = 0.25;
const PROCEDURE_SHARE = 0.9;

/**
 * The paper's plan and figure, beside true bounds from the exact method. Until its procedure has a plan,
 * which can take hours, the plan is that of its heuristic and there is no figure.
 */
export function solveByPaper(
  market: Market,
  model: RobustModel,
  heuristic: RegretLoop,
  reporter: Reporter,
  milp: MilpSolver,
  deadline: Deadline,
): Result {
  const judge = new RegretLoop(market, model, 'exact', deadline);
  let trial = judge.trialOf(heuristic.best.sale);
  let reportedRegret: number | undefined;
  const judged = (): Standing => {
    const until = deadline.share(BOUNDS_SHARE);
    while (!until.passed && judge.advanceTrial(trial));
    while (!until.passed && judge.advance());
    const standing = { ...judge.standingOf(trial), reportedRegret };
    const quick = heuristic.standingOf(heuristic.best);
    return reportedRegret === undefined && quick.regret[1] < standing.regret[1] ? quick : standing;
  };
  let standing = judged();
  reporter.progress(standing, true);

  const procedure = paperProcedure(market, model, milp, deadline.share(PROCEDURE_SHARE));
  for (let step = procedure.next(); ; step = procedure.next()) {
    if (step.done) return reporter.final(standing, step.value === 'out of time' || deadline.passed);
    trial = judge.trialOf(step.value.sale);
    reportedRegret = step.value.reportedRegret;
    standing = judged();
    reporter.progress(standing, true);
  }
}
