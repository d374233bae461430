import type { Ticks } from '../../../market/amount';
import { type Market, people, type Values } from '../../../market/market';
import type { Deadline } from '../../support/deadline';
import type { MilpSolver } from '../../plan-search/milp/glpk';
import { planModel } from '../../plan-search/milp/plan-model';
import { proposeByMilp } from '../../plan-search/milp/propose';
import type { Adjustment, Objective } from '../../model/objective';
import { PROFIT, valueOf, widthsOf } from '../../model/objective';
import type { Pair, PricedAllocation } from '../../model/problem';
import { deterministicProblem, robustProblem } from '../../model/problem';
import type { RobustModel } from '../robust/regret-loop';
import { PlanIncumbent } from '../../plan-search/plan-incumbent';
import { Workspace } from '../../plan-search/workspace';
import { paperModel } from './paper-model';

/** The paper's MILP has buyers² x items coefficients. Larger ones only use up time and memory. */
const MOST_COEFFICIENTS = 300_000;

/** The procedure's best plan so far, by its own figure. */
export interface PaperPlan {
  readonly allocation: PricedAllocation;
  /** The regret in step 4's scenario, which is not always the worst one. */
  readonly reportedRegret: Ticks;
}

/** Step 4's scenario: lower bounds on the plan's pairs, and upper bounds elsewhere. */
export function step4Scenario({ low, high }: Market, pairs: readonly Pair[]): Values {
  const values = high.slice();
  for (const pair of pairs) values[pair] = low[pair];
  return values;
}

/** The paper's cut generation. Yields each better plan, and returns why it ended. */
export function* paperProcedure(
  market: Market,
  model: RobustModel,
  milp: MilpSolver,
  deadline: Deadline,
): Generator<PaperPlan, 'converged' | 'out of time' | 'too large'> {
  const { items, scenarios } = market;
  if (people(market) ** 2 * items.length * Math.max(1, scenarios.length) > MOST_COEFFICIENTS)
    return 'too large';
  const robust = new Workspace(robustProblem(market), deadline);
  const cuts: Adjustment[] = [...PROFIT];
  for (let upper = Infinity; ;) {
    const master = solveMilp(robust, cuts, milp, deadline);
    if (!master) return 'out of time';
    const lower = -valueOf(cuts, master);
    const candidates =
      scenarios.length > 0 ? scenarios.map(({ values }) => values) : [step4Scenario(market, master.pairs)];
    let worst = { hindsight: master, values: candidates[0] };
    for (const values of candidates) {
      const hindsight = solveMilp(
        new Workspace(deterministicProblem(market, values), deadline),
        PROFIT,
        milp,
        deadline,
      );
      if (!hindsight) return 'out of time';
      if (hindsight.profit >= worst.hindsight.profit) worst = { hindsight, values };
    }
    const reportedRegret = worst.hindsight.profit - master.profit;
    if (reportedRegret < upper) yield { allocation: master, reportedRegret };
    upper = Math.min(upper, reportedRegret);
    if (upper <= lower) return 'converged';
    cuts.push(cutFrom(market, model, worst.hindsight, worst.values));
  }
}

/** The paper's rows cannot express demand, stock, scenarios, costs or house rules; those markets get the general ones. */
function solveMilp(
  workspace: Workspace,
  objective: Objective,
  milp: MilpSolver,
  deadline: Deadline,
): PricedAllocation | undefined {
  const { problem } = workspace;
  const asInPaper =
    problem.allowed.unruled &&
    problem.allowed.lowest.every((price) => price === 0) &&
    problem.layers.length === 1 &&
    [...problem.demand, ...problem.stock].every((count) => count === 1);
  const proposal = proposeByMilp(
    problem,
    (unit) =>
      asInPaper ? paperModel(problem, objective, unit) : planModel(workspace.presolved, objective, unit),
    milp,
    deadline,
  );
  if (!proposal?.finished) return undefined;
  const incumbent = new PlanIncumbent(workspace, objective);
  incumbent.propose(proposal.pairs);
  return incumbent.best;
}

/** The hindsight plan keeps its utilities, and its pairs are worth their upper bounds unless the plan shares them. */
function cutFrom(
  market: Market,
  model: RobustModel,
  hindsight: PricedAllocation,
  values: Values,
): Adjustment {
  if (model === 'fixed') return { constant: -hindsight.profit, bonus: new Map() };
  const rise = hindsight.pairs.reduce((sum, pair) => sum + (market.high[pair] - values[pair]), 0);
  return { constant: -(hindsight.profit + rise), bonus: widthsOf(market, hindsight.pairs, 1) };
}
