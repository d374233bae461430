import { ALWAYS } from '../../model/domain';
import { Row } from './row';
import type { LpSolution } from './lp-solution';
import { SHARE_TOLERANCE } from './lp-solution';

/** The reformulation-linearisation (McCormick) cuts on an item's copies that the solution violates. */
export function rltCuts(solution: LpSolution, item: number): Row[] {
  const { domain, variables, variableOf, byItem } = solution;
  const rows = byItem[item]
    .filter((arc) => domain.held[arc] === ALWAYS && solution.share(arc) < 1 - SHARE_TOLERANCE)
    .map((arc) => new Row(-1).add(variableOf[arc], -1));
  if (!variables.live[item]) return rows;

  // All copies have one price. Each row is a product of two things that are never negative: the price's
  // distance from an end of its range (or just 1), and how far a number of copies is from its limit.
  const distances = [
    { sign: 1 },
    { sign: -1, end: domain.priceLow[item] },
    { sign: 1, end: domain.priceHigh[item] },
  ];
  const limits = [
    { side: 1, copies: domain.copiesHigh[item] },
    { side: -1, copies: domain.copiesLow[item] },
  ];
  for (const { sign, end } of distances) {
    const tolerance = end === undefined ? SHARE_TOLERANCE : solution.tolerance;
    const distance = (variable: number): number =>
      end === undefined ? variables.share[variable] : sign * variables.gain(variable, end);
    let sum = 0;
    for (const arc of solution.usedByItem[item]) {
      const variable = variableOf[arc];
      sum += distance(variable);
      if (distance(variable) - distance(item) > tolerance)
        rows.push(new Row().add(variable, sign, end).add(item, -sign, end));
    }
    for (const { side, copies } of limits) {
      if (side * (sum - copies * distance(item)) <= copies * tolerance) continue;
      const row = new Row().add(item, -side * sign * copies, end);
      for (const arc of byItem[item]) row.add(variableOf[arc], side * sign, end);
      rows.push(row);
    }
  }
  return rows;
}
