import type { Ticks } from '../../market/amount';
import type { Pair } from '../model/problem';
import type { Basis } from './relaxation/program-writer';
import { NO_BASIS, withSlackRows } from './relaxation/program-writer';
import { Relaxation } from './relaxation/relaxation';
import type { PlanIncumbent } from './plan-incumbent';
import type { Domain } from '../model/domain';
import { ALWAYS, NEVER } from '../model/domain';
import { Pseudocosts } from './pseudocosts';
import type { Branch } from './branches';
import { lastResort, branchesOf } from './branches';
import type { Propagator } from '../model/propagator';

const PIVOTS = { solve: 20_000, strongBranch: 25 };
/** Rounds of adding rows. Past `least`, they end when one closes less than `STALL` of the gap. */
const ROUNDS = { root: { least: 20, most: 100 }, branch: { least: 0, most: 6 } };
const STALL = 0.03;
/** Beyond this many arcs in waiting domains, the search goes depth first, which needs no more memory. */
const STORED_ARCS = 2_000_000;
/** The work of a domain that is settled without the relaxation. */
const LEAST_WORK = 1000;

interface Node {
  readonly domain: Domain;
  basis: Basis;
  bound: number;
  /** The branch that made it, and the bound before that. */
  readonly origin?: { readonly branch: Branch; readonly upper: boolean; readonly bound: number };
}

/** Branch and cut: proves the incumbent best within a domain, improving it on the way. */
export class BranchAndCut {
  private readonly open: Node[];
  private readonly root: Domain;
  private relaxation: Relaxation;
  /** Nothing worth more than this has been ruled out. */
  private floor: Ticks;
  private readonly pseudocosts = new Pseudocosts();
  private diving = true;
  /** Once the root has been solved: each pair that it leaves, and its share in the relaxation. */
  rootShares?: ReadonlyMap<Pair, number>;

  constructor(
    private incumbent: PlanIncumbent,
    root: Domain,
    private readonly propagator: Propagator,
  ) {
    this.open = [{ domain: root, basis: NO_BASIS, bound: Infinity }];
    this.root = root.copy();
    this.floor = incumbent.value;
    this.relaxation = new Relaxation(root, incumbent.objective, incumbent.workspace.deadline);
  }

  /**
   * Goes on for an objective that has further adjustments. They only lower values, so all bounds hold. False if
   * the tree has ruled out plans that would beat the new incumbent.
   */
  resumeFor(incumbent: PlanIncumbent): boolean {
    if (!this.isResumable || incumbent.value < this.floor) return false;
    const added = incumbent.objective.length - this.incumbent.objective.length;
    for (const node of this.open) node.basis = withSlackRows(node.basis, this.relaxation.baseRows, added);
    this.incumbent = incumbent;
    this.relaxation = new Relaxation(this.root, incumbent.objective, incumbent.workspace.deadline);
    return true;
  }

  /** An objective with several adjustments is a master's, which will get more. */
  private get isResumable(): boolean {
    return this.incumbent.objective.length > 1;
  }

  /** A new plan may not survive the next cut, so a master's tree pauses before it rules anything out by it. */
  private get pauses(): boolean {
    return this.isResumable && this.incumbent.value > this.floor;
  }

  /** No plan in the domain is worth more than both this and the incumbent. */
  get bound(): Ticks {
    return Math.floor(this.open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
  }

  /** What a better plan would be worth at least. */
  private get target(): Ticks {
    return this.incumbent.value + 1;
  }

  /** Explores domains until about `budget` work is done, and returns the work. */
  advance(budget: number): number {
    let work = 0;
    while (this.open.length > 0 && work < budget && !this.incumbent.workspace.deadline.passed) {
      const node = this.takeNode();
      const [waiting, before] = [this.open.length, this.relaxation.work];
      this.floor = this.incumbent.value;
      if (node.bound >= this.target) this.explore(node);
      this.diving = this.open.length > waiting;
      work += LEAST_WORK + this.relaxation.work - before;
      if (this.pauses) break;
    }
    return work;
  }

  /** A child of the domain just branch, or else the domain with the highest bound. */
  private takeNode(): Node {
    const { open } = this;
    let chosen = open.length - 1;
    if (!this.diving && open.length * open[chosen].domain.arcs < STORED_ARCS) {
      for (let at = chosen - 1; at >= 0; at--) if (open[at].bound > open[chosen].bound) chosen = at;
    }
    return open.splice(chosen, 1)[0];
  }

  private explore(node: Node): void {
    const promising = this.strengthen(node);
    if (this.pauses) {
      this.open.push(node);
      return;
    }
    const { domain, basis, bound, origin } = node;
    if (origin)
      this.pseudocosts.update(origin.branch, origin.upper, origin.bound - (promising ? bound : this.target));
    if (!promising) return;
    if (!origin) {
      const { variables } = this.relaxation;
      const pairs = domain.pairsWhere((arc) => domain.held[arc] !== NEVER);
      this.rootShares = new Map(pairs.map((pair) => [pair, variables.share[variables.ofPair(pair)]]));
    }
    const fallback = lastResort(domain, this.relaxation.variables);
    if (!fallback) {
      this.incumbent.propose(domain.pairsWhere((arc) => domain.held[arc] === ALWAYS));
      if (this.pauses as boolean) this.open.push(node);
      return;
    }
    const branches = branchesOf(domain, this.relaxation.variables);
    const choice = this.pseudocosts.choose(branches, bound, this.target, (branch, upper) =>
      this.strongBranch(node, branch, upper),
    );
    const { branch, bounds } = choice ?? { branch: fallback, bounds: [bound, bound] };
    const upperFirst = bounds[0] === bounds[1] ? branch.position >= 0.5 : bounds[1] > bounds[0];
    for (const upper of [!upperFirst, upperFirst]) {
      const child = childOf(domain, branch, upper);
      this.open.push({
        domain: child,
        basis,
        bound: bounds[Number(upper)],
        origin: { branch, upper, bound },
      });
    }
  }

  /** Propagates the domain and adds rows while its bound falls. False if it holds no better plan, or at a pause. */
  private strengthen(node: Node): boolean {
    const { relaxation, propagator } = this;
    const { domain, origin } = node;
    const rounds = origin ? ROUNDS.branch : ROUNDS.root;
    if (!propagator.propagate(domain)) return false;
    for (let round = 1, previous = Infinity; ; round++) {
      const bound = relaxation.solve(domain, node.basis, this.target, PIVOTS.solve);
      node.bound = Math.min(node.bound, bound);
      if (node.bound < this.target) return false;
      const { basis, added } = relaxation.cut(domain);
      const stalled = round > rounds.least && previous - bound < STALL * (node.bound - this.target);
      const spent = round >= rounds.most || this.incumbent.workspace.deadline.passed;
      const last = added === 0 || stalled || spent;
      [node.basis, previous] = [basis, bound];
      // Below the root, the rest pays only once.
      if (origin && !last) continue;

      const arcs = domain.arcs;
      this.incumbent.propose(this.pairsByShare(domain));
      if (this.pauses || node.bound < this.target) return false;
      relaxation.fixByReducedCosts(domain, this.target);
      if (!propagator.propagate(domain)) return false;
      const shrank = domain.arcs < 0.9 * arcs;
      if (last && (origin !== undefined || spent || !shrank)) return true;
    }
  }

  /** The pairs that the relaxation uses, largest share first. */
  private pairsByShare(domain: Domain): Pair[] {
    const { variables } = this.relaxation;
    const share = (pair: Pair): number => variables.share[variables.ofPair(pair)];
    const used = domain.pairsWhere((arc) => domain.held[arc] !== NEVER && share(domain.pair(arc)) > 0.01);
    return used.sort((a, b) => share(b) - share(a));
  }

  private strongBranch({ domain, basis }: Node, branch: Branch, upper: boolean): number {
    const child = childOf(domain, branch, upper);
    if (!this.propagator.propagate(child, 2)) return -Infinity;
    return this.relaxation.solve(child, basis, this.target, PIVOTS.strongBranch);
  }
}

function childOf(domain: Domain, branch: Branch, upper: boolean): Domain {
  const child = domain.copy();
  branch.apply(child, upper);
  return child;
}
