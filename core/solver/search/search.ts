import type { Ticks } from '../../market/amount';
import type { Objective } from '../objective';
import type { Problem, Sale } from '../problem';
import { priceAssignments } from './assignment';
import { Incumbent } from './incumbent';
import type { LinearModel } from '../milp/linear-model';
import { planModel } from '../milp/plan-model';
import { proposeByMilp } from '../milp/propose';
import { Neighbourhoods } from './neighbourhoods';
import { Tightener } from './tightener';
import { Tree } from './tree';
import type { Workspace } from './workspace';

/** GLPK solves a master of up to this many pairs at once, and takes far longer soon after. */
const MILP_PAIRS = Number(process.env.MP ?? 40);
/** Beyond this many pairs no proof is tried: one relaxation would take too long. */
const TREE_PAIRS = 60_000;
/** Amounts of work. A million takes some milliseconds. */
const STEP = 2_000_000;
const FIRST_ATTEMPT = Number(process.env.FA ?? 20_000_000);
const TURN = Number(process.env.TU ?? 3_000_000);
/** Without a tree, the search ends after this many turns that each close less than this share of the gap. */
const FRUITLESS_TURNS = 2;
const WORTHWHILE_GAIN = 0.01;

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

    const { problem, presolved, milp, deadline } = incumbent.workspace;
    if (milp && presolved.undecided <= MILP_PAIRS) {
      const build = (unit: Ticks): LinearModel => planModel(presolved, incumbent.objective, unit);
      incumbent.propose(proposeByMilp(problem, build, milp, deadline.share(0.5))?.pairs ?? []);
    }
    const root = presolved.copy();
    assignment.restrict(root, incumbent.value + 1);
    const tree =
      root.undecided <= TREE_PAIRS
        ? new Tree(incumbent, root, new Tightener(problem, 'highest prices'))
        : undefined;
    yield* this.prove(tree, FIRST_ATTEMPT);

    // The harder the proof, the more a better plan is worth. Each fruitless turn lengthens the tree's.
    const neighbourhoods = new Neighbourhoods(incumbent, presolved);
    for (let fruitless = 0; tree ?? fruitless < FRUITLESS_TURNS;) {
      const { value, bound } = this;
      for (let work = 0; work < TURN;) {
        work += neighbourhoods.advance();
        yield;
      }
      const enough = tree ? 0 : WORTHWHILE_GAIN * (bound - value);
      fruitless = this.value - value > enough ? 0 : fruitless + 1;
      yield* this.prove(tree, TURN * Number(process.env.BK ?? 4) * fruitless);
    }
  }

  private *prove(tree: Tree | undefined, budget: number): Generator<void> {
    for (let work = 0; tree && work < budget;) {
      work += tree.advance(STEP);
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
