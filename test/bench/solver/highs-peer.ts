// Cut generation on HiGHS, with one envy row for each buyer and item, over all pairs and without presolve.
import loadHighs from 'highs';
import type { Market } from '../../../core/market/market';
import { Deadline } from '../../../core/solver/support/deadline';
import { lpText } from '../../../core/solver/plan-search/milp/lp-text';
import { heldPair, planModel } from '../../../core/solver/plan-search/milp/plan-model';
import type { Objective } from '../../../core/solver/model/objective';
import { PROFIT, widthsOf } from '../../../core/solver/model/objective';
import type { Problem } from '../../../core/solver/model/problem';
import { hindsightProblem, robustProblem } from '../../../core/solver/model/problem';
import { PlanIncumbent } from '../../../core/solver/plan-search/plan-incumbent';
import { Domain } from '../../../core/solver/model/domain';
import { Workspace } from '../../../core/solver/plan-search/workspace';

async function maximise(problem: Problem, objective: Objective, deadline: Deadline) {
  const highs = await loadHighs();
  const domain = Domain.whole(problem);
  // The rows for copies and for demand need finite ranges.
  domain.priceHigh.fill(0);
  domain.surplusHigh.fill(0);
  for (let arc = 0; arc < domain.arcs; arc++) {
    const [buyer, item, most] = [domain.buyer[arc], domain.item[arc], domain.most[arc]];
    domain.priceHigh[item] = Math.max(domain.priceHigh[item], most);
    domain.surplusHigh[buyer] = Math.max(domain.surplusHigh[buyer], most);
  }
  const data = lpText(planModel(domain, objective, 1));
  return highs.withModel({ format: 'lp', data }, (model) => {
    // Revenue is a whole number, so a gap below 1 is a proof.
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0.99,
      time_limit: deadline.secondsLeft + 0.01,
    });
    model.run();
    const chosen = [...model.getSolution().colValue].flatMap((value, column) =>
      value > 0.5 ? (heldPair(problem, model.getColName(column)) ?? []) : [],
    );
    const incumbent = new PlanIncumbent(new Workspace(problem, new Deadline(Infinity)), objective);
    incumbent.propose(chosen);
    const bound = Math.floor(Number(model.info.get('mip_dual_bound')) + 1e-4) + objective.at(-1)!.constant;
    return { allocation: incumbent.best, bound };
  });
}

export async function highsHindsight(market: Market, deadline: Deadline) {
  const { allocation, bound } = await maximise(hindsightProblem(market), PROFIT, deadline);
  return { profit: allocation.profit, gap: bound - allocation.profit };
}

export async function highsCutGeneration(market: Market, deadline: Deadline) {
  const cuts = [];
  let [lower, upper] = [0, Infinity];
  let plan = { pairs: [], profit: 0 };
  while (lower < upper && deadline.secondsLeft > 0.1) {
    const penalty = [{ constant: 0, bonus: widthsOf(market, plan.pairs, -1) }];
    const hindsight = await maximise(hindsightProblem(market), penalty, deadline.share(0.6));
    upper = Math.min(upper, hindsight.bound - plan.profit);
    if (lower >= upper) break;
    cuts.push({
      constant: -hindsight.allocation.profit,
      bonus: widthsOf(market, hindsight.allocation.pairs, 1),
    });
    const master = await maximise(robustProblem(market), cuts, deadline.share(0.6));
    lower = Math.max(lower, -master.bound);
    plan = master.allocation;
  }
  return { regret: upper, gap: upper - lower };
}
