import type { Ticks } from '../../../market/amount';
import type { Deadline } from '../../support/deadline';
import type { Pair, Problem } from '../../model/problem';
import type { MilpSolver } from './glpk';
import type { LinearModel } from './linear-model';
import { heldPair } from './plan-model';

/** A solver's tolerances are absolute, so amounts are scaled down to about this size. */
const SCALED_AMOUNT = 2000;

/** The allocation that a MILP solver takes to be best. It has yet to be priced, and proves nothing. */
export interface Proposal {
  readonly pairs: Pair[];
  /** False if the solver ran out of time. */
  readonly finished: boolean;
}

/** Solves the model that `build` makes in amounts of `unit` ticks. Undefined if nothing is found in time. */
export function proposeByMilp(
  problem: Problem,
  build: (unit: Ticks) => LinearModel,
  milp: MilpSolver,
  deadline: Deadline,
): Proposal | undefined {
  const highest = problem.leastOwn.reduce((most, value) => Math.max(most, value), 0);
  const model = build(Math.max(1, highest / SCALED_AMOUNT));
  const solution = milp(model, deadline);
  if (!solution) return undefined;
  const chosen = model.binaries.filter((variable) => (solution.values[variable] ?? 0) > 0.5);
  return {
    pairs: chosen.flatMap((variable) => heldPair(problem, variable) ?? []),
    finished: solution.optimal,
  };
}
