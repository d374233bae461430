import type { Ticks } from '../../market/amount';
import type { Basis } from '../relaxation/relaxation';
import { NO_BASIS, Relaxation } from '../relaxation/relaxation';
import { Separator } from '../relaxation/separator';
import type { Split } from './branching';
import { SplitRecord, lastResort, splitsOf } from './branching';
import type { Incumbent } from './incumbent';
import type { Region } from './region';
import { ALWAYS, NEVER } from './region';
import type { Tightener } from './tightener';

const env = (name: string, value: number): number => Number(process.env[name] ?? value);
const PIVOTS = 20_000;
const PROBE_PIVOTS = env('PP', 25);
const PROBES = env('PR', 6);
const TRUSTED_TRIALS = env('TT', 1);
const ROUNDS = env('RO', 6);
const STALL = env('ST', 0.03);
const KEEP = env('KEEP', 0);
const LOG = env('LOG', 0);
/** Beyond this many arcs in waiting regions, the search goes depth first, which needs no more memory. */
const STORED_ARCS = 2_000_000;
export const stats = { nodes: 0, solves: 0, pivots: 0, trees: 0 };

interface Node {
  readonly region: Region;
  basis: Basis;
  bound: number;
  /** The split that made it. */
  readonly origin?: { readonly split: Split; readonly upper: boolean; readonly bound: number };
}

/** Branch and cut: proves the incumbent best within a region, improving it on the way. */
export class Tree {
  private readonly open: Node[];
  private readonly relaxation: Relaxation;
  private readonly record = new SplitRecord();
  private diving = true;

  constructor(
    private readonly incumbent: Incumbent,
    root: Region,
    private readonly tightener: Tightener,
  ) {
    this.open = [{ region: root, basis: NO_BASIS, bound: Infinity }];
    this.relaxation = new Relaxation(root, incumbent.objective);
    stats.trees++;
  }

  /** No plan in the region is worth more than this, or than the incumbent. */
  get bound(): Ticks {
    return Math.floor(this.open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
  }

  private get target(): Ticks {
    return this.incumbent.value + 1;
  }

  /** Explores regions until about `work` is done. */
  advance(work: number): number {
    const { simplex } = this.relaxation;
    const start = simplex.work;
    while (this.open.length > 0 && simplex.work < start + work && !this.incumbent.workspace.deadline.passed) {
      const node = this.takeNode();
      const waiting = this.open.length;
      if (node.bound >= this.target) this.explore(node);
      this.diving = this.open.length > waiting;
      simplex.work += 100;
    }
    stats.pivots += simplex.pivots;
    simplex.pivots = 0;
    return simplex.work - start;
  }

  private takeNode(): Node {
    const { open } = this;
    let chosen = open.length - 1;
    if (!this.diving && open.length * open[chosen].region.arcs < STORED_ARCS) {
      for (let at = chosen - 1; at >= 0; at--) if (open[at].bound > open[chosen].bound) chosen = at;
    }
    return open.splice(chosen, 1)[0];
  }

  private explore(node: Node): void {
    stats.nodes++;
    const promising = this.strengthen(node);
    if (node.origin) {
      const { split, upper, bound } = node.origin;
      this.record.note(split, upper, bound - (promising ? node.bound : this.target));
    }
    if (LOG && stats.nodes % LOG === 0)
      console.log(
        'node',
        stats.nodes,
        'open',
        this.open.length,
        'bound',
        node.bound - this.target,
        'all',
        this.bound - this.target,
        'inc',
        this.target - 1,
        'arcs',
        node.region.arcs,
        node.region.undecided,
        'rows',
        node.basis.rows.length,
        'split',
        node.origin?.split.key,
        node.origin?.split.position,
        node.origin?.upper,
        promising,
      );
    if (!promising) return;
    const { region, basis, bound } = node;
    const { slots } = this.relaxation;
    const fallback = lastResort(region, slots);
    if (!fallback) {
      this.incumbent.propose(region.pairsWhere((arc) => region.held[arc] === ALWAYS));
      return;
    }
    const { split, bounds } = this.chooseSplit(node, splitsOf(region, slots)) ?? { split: fallback };
    const halves = [false, true].map((upper): Node => {
      const half = region.copy();
      split.apply(half, upper);
      return {
        region: half,
        basis,
        bound: Math.min(bound, bounds?.[Number(upper)] ?? bound),
        origin: { split, upper, bound },
      };
    });
    const upperFirst =
      halves[0].bound === halves[1].bound ? split.position >= 0.5 : halves[1].bound > halves[0].bound;
    this.open.push(...(upperFirst ? halves : halves.reverse()));
  }

  /** Tightens the region and adds rows while the bound falls. False if it holds no better plan. */
  private strengthen(node: Node): boolean {
    const { relaxation, tightener } = this;
    const { region } = node;
    const { deadline } = this.incumbent.workspace;
    if (!tightener.tighten(region)) return false;
    let separator: Separator | undefined;
    for (let round = 1, previous = Infinity; ; round++) {
      relaxation.solve(region, node.basis, this.target, deadline, PIVOTS);
      stats.solves++;
      node.bound = Math.min(node.bound, relaxation.bound);
      if (node.bound < this.target) return false;
      separator ??= new Separator(region, relaxation.slots, relaxation.tolerance);
      const rows = separator.brokenRows();
      node.basis = relaxation.basis(rows, KEEP > 0 && rows.length > 0);
      const stalled = previous - relaxation.bound < STALL * (node.bound - this.target);
      const last =
        rows.length === 0 ||
        deadline.passed ||
        (node.origin ? stalled || round >= ROUNDS : (stalled && round > 20) || round >= 100);
      previous = relaxation.bound;
      if (last || !node.origin) this.roundSolution(region);
      if (node.bound < this.target) return false;
      if (LOG && !node.origin)
        console.log(
          '  root',
          round,
          (relaxation.bound - this.target).toFixed(1),
          'inc',
          this.target - 1,
          'arcs',
          region.arcs,
          region.undecided,
          'rows',
          node.basis.rows.length,
          rows.length,
          'pivots',
          relaxation.simplex.pivots,
        );
      if (!last && node.origin) continue;
      const decided = relaxation.restrict(region, this.target);
      if (!tightener.tighten(region)) return false;
      separator = undefined;
      if (last && (node.origin || deadline.passed || decided < 0.1 * region.arcs || round >= 100))
        return true;
    }
  }

  /** Proposes the pairs with the largest shares that fit. */
  private roundSolution(region: Region): void {
    const { slots } = this.relaxation;
    const share = (pair: number): number => slots.share[slots.ofPair(pair)];
    const used = region.pairsWhere((arc) => region.held[arc] !== NEVER && share(region.pair(arc)) > 0.01);
    this.incumbent.propose(used.sort((a, b) => share(b) - share(a)));
  }

  /** The split that lowers both halves' bounds most: by its record, or by a short solve if it has none. */
  private chooseSplit(node: Node, splits: readonly Split[]): { split: Split; bounds?: number[] } | undefined {
    const { record } = this;
    const gap = node.bound - this.target;
    const scoreOf = (falls: number[]): number =>
      falls.reduce((product, fall) => product * (Math.min(fall, gap) + 1e-3 * gap), 1);
    const sold = this.relaxation.slots.shortfall;
    const ranked = splits
      .map((split) => ({
        split,
        score: scoreOf([false, true].map((upper) => record.expectedFall(split, upper))),
      }))
      .sort((a, b) => Number(b.split.key >= sold) - Number(a.split.key >= sold) || b.score - a.score);
    let best: { split: Split; score: number; bounds?: number[] } | undefined;
    let probes = 0;
    for (const { split, score } of ranked) {
      let candidate: typeof best = { split, score };
      if (probes < PROBES && record.trials(split) < TRUSTED_TRIALS) {
        probes++;
        const bounds = [false, true].map((upper) => this.probe(node, split, upper));
        candidate = { split, bounds, score: scoreOf(bounds.map((bound) => node.bound - bound)) };
        if (Math.min(...bounds) < this.target) return candidate;
      }
      if (!best || candidate.score > best.score) best = candidate;
    }
    return best;
  }

  private probe(node: Node, split: Split, upper: boolean): number {
    const half = node.region.copy();
    split.apply(half, upper);
    let bound = -Infinity;
    if (this.tightener.tighten(half, 2)) {
      this.relaxation.solve(half, node.basis, this.target, this.incumbent.workspace.deadline, PROBE_PIVOTS);
      stats.solves++;
      bound = Math.min(node.bound, this.relaxation.bound);
    }
    this.record.note(split, upper, node.bound - Math.max(bound, this.target));
    return bound;
  }
}
