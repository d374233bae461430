import type { Ticks } from '../../../market/amount';
import type { Term } from '../../plan-search/milp/linear-model';
import { LinearModel } from '../../plan-search/milp/linear-model';
import { addAdjustment, holdsVariable } from '../../plan-search/milp/plan-model';
import type { Objective } from '../../model/objective';
import type { Problem } from '../../model/problem';

/**
 * The paper's MILP, for unit demand, single copies and one layer: maximise the holders' values less the
 * buyers' utilities, with a row for each ordered pair of different buyers,
 *
 *     utility(j) - utility(i) >= sum over k of holds(i,k) * (other(j,k) - own(i,k))
 */
export function paperModel(problem: Problem, objective: Objective, unit: Ticks): LinearModel {
  const { own, other } = problem.layers[0];
  const buyers = Array.from({ length: problem.buyers }, (_, buyer) => buyer);
  const items = Array.from({ length: problem.items }, (_, item) => item);
  const pair = (buyer: number, item: number): number => buyer * problem.items + item;
  const holds = (buyer: number, item: number): string => holdsVariable(problem, pair(buyer, item));
  const utility = (buyer: number): string => `utility_${buyer + 1}`;

  const model = new LinearModel();
  for (const item of items)
    model.add(
      buyers.map((buyer) => [1, holds(buyer, item)]),
      '<=',
      1,
    );
  for (const buyer of buyers) {
    model.add(
      items.map((item) => [1, holds(buyer, item)]),
      '<=',
      1,
    );
    model.objective.push([-1, utility(buyer)]);
    for (const item of items) {
      model.binaries.push(holds(buyer, item));
      model.objective.push([own[pair(buyer, item)] / unit, holds(buyer, item)]);
    }
    for (const envier of buyers.filter((envier) => envier !== buyer)) {
      const margins = items.map((item): Term => [
        (own[pair(buyer, item)] - other[pair(envier, item)]) / unit,
        holds(buyer, item),
      ]);
      model.add([[1, utility(envier)], [-1, utility(buyer)], ...margins], '>=', 0);
    }
  }
  addAdjustment(model, problem, objective, unit);
  return model;
}
