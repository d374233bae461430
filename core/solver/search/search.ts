import type { Ticks } from '../../market/amount';
import { planModel } from '../milp/plan-model';
import { proposeByMilp } from '../milp/propose';
import type { Objective } from '../objective';
import type { Problem, Sale } from '../problem';
import type { AssignmentBound } from './assignment';
import { priceAssignments } from './assignment';
import { Incumbent } from './incumbent';
import { Neighbourhoods } from './neighbourhoods';
import type { Region } from './region';
import { Tightener } from './tightener';
import { Tree } from './tree';
import type { Workspace } from './workspace';

/** GLPK solves a master of up to this many pairs at once, and takes far longer soon after. */
const MILP_PAIRS = 40;
/** A proof is tried at once up to the first number of pairs, and up to the second when the plan is good. */
const TREE_PAIRS = { atOnce: 6000, later: 60_000 };
/** Beyond this many pairs a hindsight plan stays as matched: a better one would only sharpen a bound. */
const HINDSIGHT_PAIRS = 200_000;
/** Amounts of work; a million takes some milliseconds. */
const WORK = { step: 2e6, firstProof: 1e8, neighbourhoods: 3e6, laterProof: 1e7 };
/** A plan this near its bound is probably the best, so the proof goes on before other plans are sought. */
const NEAR = 0.03;
/** A turn of neighbourhoods is fruitless if it closes less than this share of the gap. */
const WORTHWHILE_GAIN = 0.005;
/** The fruitless turns in a row before the later proof starts, or the search ends without one. */
const PATIENCE = 3;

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
    const assignment = priceAssignments(this.incumbent);
    if (!assignment) return;
    this.cap(assignment.bound);
    if (effort === 'heuristic') return;
    yield;

    this.askMilp();
    let tree = this.plantTree(assignment, TREE_PAIRS.atOnce);
    if (tree) yield* this.prove(tree, WORK.step);
    if (tree && this.bound - this.value < NEAR * this.sale.revenue) yield* this.prove(tree, WORK.firstProof);

    // The harder the proof, the more a better plan is worth. Each fruitless turn lengthens the tree's.
    const asGood = this.regionReaching(assignment, this.value);
    if (!asGood.problem.cautious && asGood.undecided > HINDSIGHT_PAIRS) return;
    const neighbourhoods = new Neighbourhoods(this.incumbent, asGood);
    for (let fruitless = 0; ;) {
      const { value, bound } = this;
      for (let work = 0; work < WORK.neighbourhoods; yield) work += neighbourhoods.advance();
      fruitless = this.value - value > (tree ? 0 : WORTHWHILE_GAIN * (bound - value)) ? 0 : fruitless + 1;
      if (!tree && fruitless < PATIENCE) continue;
      tree ??= this.plantTree(assignment, TREE_PAIRS.later);
      if (!tree) return;
      yield* this.prove(tree, WORK.laterProof * fruitless);
    }
  }

  private askMilp(): void {
    const { workspace, objective } = this.incumbent;
    const { problem, presolved, milp, deadline } = workspace;
    if (!milp || presolved.undecided > MILP_PAIRS) return;
    const proposal = proposeByMilp(
      problem,
      (unit) => planModel(presolved, objective, unit),
      milp,
      deadline.share(0.5),
    );
    if (proposal) this.incumbent.propose(proposal.pairs);
  }

  private regionReaching(assignment: AssignmentBound, target: Ticks): Region {
    const region = this.incumbent.workspace.presolved.copy();
    assignment.restrict(region, target);
    return region;
  }

  private plantTree(assignment: AssignmentBound, mostPairs: number): Tree | undefined {
    const root = this.regionReaching(assignment, this.value + 1);
    if (root.undecided > mostPairs) return undefined;
    return new Tree(this.incumbent, root, new Tightener(root.problem, 'highest prices'));
  }

  private *prove(tree: Tree, budget: number): Generator<void> {
    for (let work = 0; work < budget; yield) {
      work += tree.advance(WORK.step);
      this.cap(tree.bound);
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
  for (const [pair, amount] of bonus) {
    highest[pair % items] = Math.max(highest[pair % items], ceiling[pair] + amount);
  }
  return highest.reduce((sum, amount, item) => sum + amount * stock[item], 0) + constant;
}
