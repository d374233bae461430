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

  /** Prices a proposed allocation exactly, less any pairs that no prices support, and returns those. */
  propose(pairs: readonly Pair[]): Pair[] {
    const { sale, dropped } = this.workspace.pricer.repair(pairs, this.workspace.deadline);
    this.offer(sale);
    return dropped;
  }
}
