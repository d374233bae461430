import type { Ticks } from '../../market/amount';
import type { Objective } from '../objective';
import type { Problem, Sale } from '../problem';
import { priceAssignments } from './assignment';
import { Incumbent } from './incumbent';
import { Tree } from './tree';
import type { Workspace } from './workspace';

/** `heuristic` stops after the assignment heuristic; `exact` goes on to a proof. */
export type Effort = 'exact' | 'heuristic';

/**
 * Maximises an objective over the plans of a problem, a step at a time. After every step `sale` is a plan
 * and `bound` is proven. Steps are measured in work, not time, so equal input takes an equal course.
 */
export class Search {
  private readonly incumbent: Incumbent;
  private readonly steps: Iterator<void>;
  private provenBound: Ticks;
  private exhausted = false;

  constructor(workspace: Workspace, objective: Objective, effort: Effort) {
    this.incumbent = new Incumbent(workspace, objective);
    this.provenBound = plainBound(workspace.problem, objective);
    this.steps = this.run(effort);
  }

  get sale(): Sale {
    return this.incumbent.sale;
  }

  get value(): Ticks {
    return this.incumbent.value;
  }

  get bound(): Ticks {
    return Math.max(this.provenBound, this.value);
  }

  /** Whether the sale is proven best, or nothing is left to try. */
  get finished(): boolean {
    return this.exhausted || this.bound === this.value;
  }

  /** Takes a sale of the same problem that was found elsewhere. */
  offer(sale: Sale | undefined): void {
    this.incumbent.offer(sale);
  }

  /** Takes a bound that was proven elsewhere. */
  cap(bound: Ticks): void {
    this.provenBound = Math.min(this.provenBound, bound);
  }

  advance(): void {
    if (!this.finished && this.steps.next().done) this.exhausted = true;
  }

  private *run(effort: Effort): Generator<void> {
    const { incumbent } = this;
    const assignment = priceAssignments(incumbent);
    if (!assignment) return;
    this.cap(assignment.bound);
    if (effort === 'heuristic') return;
    yield;

    const root = incumbent.workspace.presolved.copy();
    assignment.restrict(root, incumbent.value + 1);
    const tree = new Tree(incumbent, root, this.bound);
    for (;;) {
      tree.advance(2_000_000);
      this.cap(tree.bound);
      yield;
    }
  }
}

/** Every copy sold to the highest bidder for it. */
function plainBound({ items, stock, ceiling }: Problem, objective: Objective): Ticks {
  const { constant, bonus } = objective[0];
  const highest = new Float64Array(items);
  for (let pair = 0; pair < ceiling.length;) {
    for (let item = 0; item < items; item++, pair++) highest[item] = Math.max(highest[item], ceiling[pair]);
  }
  for (const [pair, amount] of bonus)
    highest[pair % items] = Math.max(highest[pair % items], ceiling[pair] + amount);
  return highest.reduce((sum, amount, item) => sum + amount * stock[item], 0) + constant;
}
