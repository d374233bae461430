import { ALWAYS } from '../../model/domain';
import type { LpSolution } from './lp-solution';
import { Row } from './row';

/** The house rules that the solution violates, among items that are surely offered. */
export function ruleCuts({ domain, variables, variableOf, byItem, tolerance }: LpSolution): Row[] {
  // The shares of an item's own variable, or else of its holders, add up to 1.
  const variablesOf = (item: number): number[] =>
    variables.live[item] ? [item] : byItem[item].map((arc) => variableOf[arc]);
  const priceOf = (item: number): number =>
    variablesOf(item).reduce((sum, each) => sum + variables.payment[each], 0);
  return domain.problem.allowed.rules.flatMap(({ higher, lower, gap }) => {
    if (domain.offered[higher] !== ALWAYS || domain.offered[lower] !== ALWAYS) return [];
    if (priceOf(lower) + gap - priceOf(higher) <= tolerance) return [];
    const row = new Row();
    for (const variable of variablesOf(higher)) row.add(variable, 1, gap);
    for (const variable of variablesOf(lower)) row.add(variable, -1, 0);
    return [row];
  });
}
