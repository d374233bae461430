import type { Ticks } from '../../market/amount';
import { planModel } from './milp/plan-model';
import { proposeByMilp } from './milp/propose';
import { type Objective, PROFIT } from '../model/objective';
import type { Problem } from '../model/problem';
import type { Search, SearchSpace } from '../model/search';
import type { AssignmentBound } from './assignment';
import { priceAssignments, priceWithReserves } from './assignment';
import { annealExchanges, type Guide, suitsExchanges } from './exchanges';
import { topBids } from './top-bids';
import { onePriceBounds } from './one-price-bound';
import { PlanIncumbent } from './plan-incumbent';
import { Neighbourhoods } from './neighbourhoods';
import type { Domain } from '../model/domain';
import { Propagator } from '../model/propagator';
import { BranchAndCut } from './branch-and-cut';
import type { Workspace } from './workspace';

/** GLPK solves a master of up to this many pairs at once, and takes far longer soon after. */
const MILP_PAIRS = 40;
/** A proof is tried at once up to the first number of pairs, and up to the second when the plan is good. */
const TREE_PAIRS = { atOnce: 6000, later: 60_000 };
/** Beyond this many pairs a hindsight plan stays as matched: a better one would only sharpen a bound. */
const HINDSIGHT_PAIRS = 200_000;
/** Amounts of work; a million takes some milliseconds. */
const WORK = {
  step: 2e6,
  easyProof: 1e7,
  firstProof: 1e8,
  neighbourhoods: 3e6,
  laterProof: 1e7,
};
/** A plan this near its bound is probably the best, so the proof goes on before other plans are sought. */
const NEAR = 0.03;
/** A turn of neighbourhoods is fruitless if it closes less than this share of the gap. */
const WORTHWHILE_GAIN = 0.005;
/** The fruitless turns in a row before the later proof starts, or the search ends without one. */
const PATIENCE = 3;

/** `heuristic` stops after the assignment heuristic; `exact` goes on to a proof. */
export type Effort = 'exact' | 'heuristic';

/** Searches a workspace's plans by who holds what. */
export function allocationSpace(workspace: Workspace, effort: Effort): SearchSpace {
  return {
    problem: workspace.problem,
    search: (objective, earlier) => new AllocationSearch(workspace, objective, effort, earlier),
    adopt: ({ pairs }) => workspace.pricer.price(pairs),
  };
}

/** Assignment first, then GLPK where few pairs are left, then branch and cut in turn with neighbourhoods. */
class AllocationSearch extends PlanIncumbent implements Search {
  private readonly steps: Iterator<void>;
  private exhausted = false;
  /** Those of an earlier search, until this one has its own. */
  private guide?: Guide;
  private tree?: BranchAndCut;

  constructor(workspace: Workspace, objective: Objective, effort: Effort, earlier?: Search) {
    super(workspace, objective);
    if (earlier instanceof AllocationSearch) [this.guide, this.tree] = [earlier.guide, earlier.tree];
    this.propose(topBids(workspace.problem));
    this.tighten(plainBound(workspace.problem, objective));
    this.steps = this.run(effort);
  }

  get finished(): boolean {
    return this.exhausted || this.proven;
  }

  advance(): void {
    if (!this.finished && this.steps.next().done) this.exhausted = true;
  }

  private *run(effort: Effort): Generator<void> {
    const assignment = priceAssignments(this);
    if (!assignment) return;
    this.tighten(assignment.bound);
    if (effort === 'heuristic') return;
    yield;

    this.askMilp();
    const exchanges = suitsExchanges(this.workspace.problem);
    // After a new cut, a plan that escapes it is usually close by, and far cheaper to find than a root.
    if (this.guide) yield* annealExchanges(this, this.guide);
    let tree = this.startTree(assignment, TREE_PAIRS.atOnce);
    if (tree) yield* this.prove(tree, exchanges ? WORK.easyProof : WORK.step);
    if (tree?.rootShares && exchanges) {
      this.guide = { shares: tree.rootShares, gap: this.bound - this.value };
      yield* annealExchanges(this, this.guide);
    }
    if (tree && this.bound - this.value < NEAR * this.best.profit) yield* this.prove(tree, WORK.firstProof);

    if (!tree) yield* this.exploitCopies();

    // The harder the proof, the more a better plan is worth. Each fruitless turn lengthens the tree's.
    const asGood = this.domainReaching(assignment, this.value);
    if (!asGood.problem.ownAtMostOther && asGood.undecided > HINDSIGHT_PAIRS) return;
    const neighbourhoods = new Neighbourhoods(this, asGood);
    for (let fruitless = 0; ;) {
      const { value, bound } = this;
      for (let work = 0; work < WORK.neighbourhoods; yield) work += neighbourhoods.advance();
      fruitless = this.value - value > (tree ? 0 : WORTHWHILE_GAIN * (bound - value)) ? 0 : fruitless + 1;
      if (!tree && fruitless < PATIENCE) continue;
      tree ??= this.startTree(assignment, TREE_PAIRS.later);
      if (!tree) return;
      yield* this.prove(tree, WORK.laterProof * fruitless);
    }
  }

  private askMilp(): void {
    const { workspace, objective } = this;
    const { problem, presolved, milp, deadline } = workspace;
    // A step adds integer variables of wide range, on which GLPK may take any time.
    if (!milp || problem.allowed.step > 1 || presolved.undecided > MILP_PAIRS) return;
    const proposal = proposeByMilp(
      problem,
      (unit) => planModel(presolved, objective, unit),
      milp,
      deadline.share(0.5),
    );
    if (proposal) this.propose(proposal.pairs);
  }

  /** For a market too large for the tree, with copies and plain profit as its objective. */
  private *exploitCopies(): Generator<void> {
    const { workspace, objective } = this;
    if (objective !== PROFIT || workspace.problem.stock.every((copies) => copies === 1)) return;
    yield* priceWithReserves(this);
    for (const bound of onePriceBounds(workspace.presolved, this.value)) {
      this.tighten(bound);
      yield;
    }
  }

  private domainReaching(assignment: AssignmentBound, target: Ticks): Domain {
    const domain = this.workspace.presolved.copy();
    assignment.fixByReducedCosts(domain, target);
    return domain;
  }

  private startTree(assignment: AssignmentBound, mostPairs: number): BranchAndCut | undefined {
    if (this.tree?.resumeFor(this)) return this.tree;
    const root = this.domainReaching(assignment, this.value + 1);
    if (root.undecided > mostPairs) return undefined;
    return (this.tree = new BranchAndCut(this, root, new Propagator(root.problem, 'highest prices')));
  }

  private *prove(tree: BranchAndCut, budget: number): Generator<void> {
    for (let work = 0; work < budget; yield) {
      work += tree.advance(WORK.step);
      this.tighten(tree.bound);
    }
  }
}

/** Every copy sold to the highest bidder for it. */
function plainBound({ items, stock, leastOwn, allowed }: Problem, objective: Objective): Ticks {
  const { constant, bonus } = objective[0];
  const highest = new Float64Array(items);
  for (let pair = 0; pair < leastOwn.length;) {
    for (let item = 0; item < items; item++, pair++) highest[item] = Math.max(highest[item], leastOwn[pair]);
  }
  for (const [pair, amount] of bonus) {
    highest[pair % items] = Math.max(highest[pair % items], leastOwn[pair] + amount);
  }
  return (
    highest.reduce((sum, amount, item) => sum + Math.max(0, amount - allowed.costs[item]) * stock[item], 0) +
    constant
  );
}
