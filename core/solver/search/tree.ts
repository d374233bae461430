import type { Ticks } from '../../market/amount';
import type { Pair } from '../problem';
import type { Basis } from '../relaxation/program-writer';
import { NO_BASIS } from '../relaxation/program-writer';
import { Relaxation } from '../relaxation/relaxation';
import type { Incumbent } from './incumbent';
import type { Region } from './region';
import { ALWAYS, NEVER } from './region';
import { SplitChooser } from './split-chooser';
import type { Split } from './splits';
import { lastResort, splitsOf } from './splits';
import type { Tightener } from './tightener';

const PIVOTS = { solve: 20_000, probe: 25 };
/** Rounds of adding rows. Past `least`, they end when one closes less than `STALL` of the gap. */
const ROUNDS = { root: { least: 20, most: 100 }, branch: { least: 0, most: 6 } };
const STALL = 0.03;
/** Beyond this many arcs in waiting regions, the search goes depth first, which needs no more memory. */
const STORED_ARCS = 2_000_000;
/** The work of a region that is settled without the relaxation. */
const LEAST_WORK = 1000;

interface Node {
  readonly region: Region;
  basis: Basis;
  bound: number;
  /** The split that made it, and the bound before that. */
  readonly origin?: { readonly split: Split; readonly upper: boolean; readonly bound: number };
}

/** Branch and cut: proves the incumbent best within a region, improving it on the way. */
export class Tree {
  private readonly open: Node[];
  private readonly relaxation: Relaxation;
  private readonly chooser = new SplitChooser();
  private diving = true;

  constructor(
    private readonly incumbent: Incumbent,
    root: Region,
    private readonly tightener: Tightener,
  ) {
    this.open = [{ region: root, basis: NO_BASIS, bound: Infinity }];
    this.relaxation = new Relaxation(root, incumbent.objective, incumbent.workspace.deadline);
  }

  /** No plan in the region is worth more than both this and the incumbent. */
  get bound(): Ticks {
    return Math.floor(this.open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
  }

  /** What a better plan would be worth at least. */
  private get target(): Ticks {
    return this.incumbent.value + 1;
  }

  /** Explores regions until about `budget` work is done, and returns the work. */
  advance(budget: number): number {
    let work = 0;
    while (this.open.length > 0 && work < budget && !this.incumbent.workspace.deadline.passed) {
      const node = this.takeNode();
      const [waiting, before] = [this.open.length, this.relaxation.work];
      if (node.bound >= this.target) this.explore(node);
      this.diving = this.open.length > waiting;
      work += LEAST_WORK + this.relaxation.work - before;
    }
    return work;
  }

  /** A half of the region just split, or else the region with the highest bound. */
  private takeNode(): Node {
    const { open } = this;
    let chosen = open.length - 1;
    if (!this.diving && open.length * open[chosen].region.arcs < STORED_ARCS) {
      for (let at = chosen - 1; at >= 0; at--) if (open[at].bound > open[chosen].bound) chosen = at;
    }
    return open.splice(chosen, 1)[0];
  }

  private explore(node: Node): void {
    const promising = this.strengthen(node);
    const { region, basis, bound, origin } = node;
    if (origin)
      this.chooser.note(origin.split, origin.upper, origin.bound - (promising ? bound : this.target));
    if (!promising) return;
    const fallback = lastResort(region, this.relaxation.slots);
    if (!fallback) {
      this.incumbent.propose(region.pairsWhere((arc) => region.held[arc] === ALWAYS));
      return;
    }
    const splits = splitsOf(region, this.relaxation.slots);
    const choice = this.chooser.choose(splits, bound, this.target, (split, upper) =>
      this.probe(node, split, upper),
    );
    const { split, bounds } = choice ?? { split: fallback, bounds: [bound, bound] };
    const upperFirst = bounds[0] === bounds[1] ? split.position >= 0.5 : bounds[1] > bounds[0];
    for (const upper of [!upperFirst, upperFirst]) {
      const half = halfOf(region, split, upper);
      this.open.push({ region: half, basis, bound: bounds[Number(upper)], origin: { split, upper, bound } });
    }
  }

  /** Tightens the region and adds rows while its bound falls. False if it holds no better plan. */
  private strengthen(node: Node): boolean {
    const { relaxation, tightener } = this;
    const { region, origin } = node;
    const rounds = origin ? ROUNDS.branch : ROUNDS.root;
    if (!tightener.tighten(region)) return false;
    for (let round = 1, previous = Infinity; ; round++) {
      const bound = relaxation.solve(region, node.basis, this.target, PIVOTS.solve);
      node.bound = Math.min(node.bound, bound);
      if (node.bound < this.target) return false;
      const { basis, added } = relaxation.cut(region);
      const stalled = round > rounds.least && previous - bound < STALL * (node.bound - this.target);
      const spent = round >= rounds.most || this.incumbent.workspace.deadline.passed;
      const last = added === 0 || stalled || spent;
      [node.basis, previous] = [basis, bound];
      // Below the root, the rest pays only once.
      if (origin && !last) continue;

      const arcs = region.arcs;
      this.incumbent.propose(this.pairsByShare(region));
      if (node.bound < this.target) return false;
      relaxation.restrict(region, this.target);
      if (!tightener.tighten(region)) return false;
      const shrank = region.arcs < 0.9 * arcs;
      if (last && (origin !== undefined || spent || !shrank)) return true;
    }
  }

  /** The pairs that the relaxation uses, largest share first. */
  private pairsByShare(region: Region): Pair[] {
    const { slots } = this.relaxation;
    const share = (pair: Pair): number => slots.share[slots.ofPair(pair)];
    const used = region.pairsWhere((arc) => region.held[arc] !== NEVER && share(region.pair(arc)) > 0.01);
    return used.sort((a, b) => share(b) - share(a));
  }

  private probe({ region, basis }: Node, split: Split, upper: boolean): number {
    const half = halfOf(region, split, upper);
    if (!this.tightener.tighten(half, 2)) return -Infinity;
    return this.relaxation.solve(half, basis, this.target, PIVOTS.probe);
  }
}

function halfOf(region: Region, split: Split, upper: boolean): Region {
  const half = region.copy();
  split.apply(half, upper);
  return half;
}
