import type { Ticks } from '../../market/amount';
import type { Objective } from '../objective';
import { valueOf } from '../objective';
import type { Pair, Sale } from '../problem';
import { emptySale } from '../problem';
import type { Workspace } from './workspace';

/** The best sale found for an objective. The first of equals stays, so results are repeatable. */
export class Incumbent {
  sale: Sale;
  value: Ticks;

  constructor(
    readonly workspace: Workspace,
    readonly objective: Objective,
  ) {
    this.sale = emptySale(workspace.problem);
    this.value = valueOf(objective, this.sale);
  }

  offer(sale: Sale | undefined): void {
    if (!sale) return;
    const value = valueOf(this.objective, sale);
    if (value <= this.value) return;
    this.sale = sale;
    this.value = value;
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
    const { sale, firstDropped } = pricer.repair(
      pairs.sort((a, b) => a - b),
      deadline,
    );
    this.offer(sale);
    return firstDropped;
  }
}
