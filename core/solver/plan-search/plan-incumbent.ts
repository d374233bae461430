import type { Objective } from '../model/objective';
import { valueOf } from '../model/objective';
import type { Pair, PricedAllocation } from '../model/problem';
import { noSales } from '../model/problem';
import { Incumbent } from '../support/incumbent';
import type { Workspace } from './workspace';

/** The best allocation found for an objective. It starts with no sales. */
export class PlanIncumbent extends Incumbent<PricedAllocation> {
  constructor(
    readonly workspace: Workspace,
    readonly objective: Objective,
  ) {
    super(noSales(workspace.problem), (allocation) => valueOf(objective, allocation));
  }

  /**
   * Takes the proposed pairs, in order, as far as demand and stock allow, and prices them exactly.
   * If no prices support them all, drops some and returns the first: the others may only follow from it.
   */
  propose(proposal: readonly Pair[]): Pair | undefined {
    const { problem, pricer, deadline } = this.workspace;
    const [demand, stock] = [problem.demand.slice(), problem.stock.slice()];
    const pairs: Pair[] = [];
    for (const pair of proposal) {
      const [buyer, item] = [Math.floor(pair / problem.items), pair % problem.items];
      if (demand[buyer] === 0 || stock[item] === 0) continue;
      demand[buyer]--;
      stock[item]--;
      pairs.push(pair);
    }
    const { allocation, firstDropped } = pricer.repair(
      pairs.sort((a, b) => a - b),
      deadline,
    );
    this.consider(allocation);
    return firstDropped;
  }
}
