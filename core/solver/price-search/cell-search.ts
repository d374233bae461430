import type { Ticks } from '../../market/amount';
import { Random } from '../../market/random';
import { SETTLED_GAP } from '../../market/result';
import type { PriceList } from '../model/allowed-prices';
import { Heap } from '../support/heap';
import type { LocalSearch } from './local-search';
import type { Catalogue } from './cells/catalogue';
import type { PriceIncumbent } from './price-incumbent';
import { type CellBranch, CellBranching, widestBranch } from './cells/cell-branching';
import { type CellNode, nodeOf } from './cells/cell-node';
import { type Cells, recut } from './cells/cells';
import { Decomposition } from './cells/decomposition';
import { firstCells, regrid } from './cells/regrid';
import { roundedPrices } from './cells/rounding';

/** Warm sweeps in a round, and cold ones after them. The heat is this share of each buyer's part of the gap. */
const SWEEPS = { wideGap: 12, narrowGap: 40, cold: 3, heat: 0.25 };
/** A node has stalled when a round closes less than this share of its gap. The root gets some rounds first. */
const STALL = { root: 0.05, node: 0.2, rootRounds: 6, stuck: 0.01 };
/** A stalled node with no undecided item usually needs only finer cells. After so many rounds it is halved anyway. */
const IDLE_ROUNDS = 4;
/** Roundings in a round. The best is polished if it is within this share of the gap below the incumbent. */
const ROUNDING = { tries: 2, near: 0.5 };
/** Up to this share of the nodes follow the likelier branch down, where better prices are found. Not in a wide gap. */
const DIVES = 0.1;
/**
 * The search has stalled, and ends, if some work closes less than `share` of the gap. That is `work`, or as much as it
 * has had so far. A wide gap must close fast, or a proof is out of reach. In a tiny one, little is left to gain.
 */
const WIDE = { gapUnder: Infinity, work: 3e8, share: 0.25 };
const PROGRESS = [
  { gapUnder: SETTLED_GAP, work: 3e8, share: 0.5 },
  { gapUnder: 0.02, work: 8e8, share: 0.05 },
];
/** A wide gap is not branched on unless that work lasts for so many rounds. */
const FEWEST_ROUNDS = 15;

/** A node that is still to be searched. It starts from its parent's multipliers. */
interface Open {
  readonly cells: readonly Cells[];
  readonly bound: number;
  readonly parent?: CellNode;
  readonly branch?: CellBranch & { readonly upper: boolean };
}

/** Branch and bound on price cells, best bound first. It lowers the incumbent's bound as it goes. */
export class CellSearch {
  private readonly random = new Random(1);
  private readonly branching = new CellBranching();
  private readonly open = new Map<number, Open>();
  private readonly byBound = new Heap();
  private readonly reach: Ticks;
  private pushed = 0;
  private searched = 0;
  private dived = 0;
  private diving?: Open;
  private roundWork = 0;

  constructor(
    readonly catalogue: Catalogue,
    private readonly incumbent: PriceIncumbent,
    private readonly local: LocalSearch,
  ) {
    this.reach = catalogue.people.reduce(
      (sum, people, item) => sum + people * catalogue.allowed.highest[item],
      1,
    );
    this.push({ cells: firstCells(catalogue), bound: incumbent.bound });
  }

  /** Bounds all prices at once, unless that has been done. */
  *root(): Generator<void> {
    if (this.searched === 0) yield* this.next();
  }

  /** Branches until there is a proof, or the gap has stalled. Rounding does poorly in a wide gap, so that is first left to `explore`. */
  *finish(explore: () => Generator<void>): Generator<void> {
    const { incumbent } = this;
    const { budget } = incumbent;
    if (this.progress === WIDE) yield* explore();
    if (this.progress === WIDE && this.roundWork > WIDE.work / FEWEST_ROUNDS) return;
    // A dive leaves the bound where it is, so its work does not count.
    for (let [gap, fruitful, idle] = [Infinity, 0, 0]; !incumbent.proven && !budget.exhausted;) {
      const [now, { work, share }, before] = [incumbent.bound - incumbent.value, this.progress, budget.spent];
      if (now < gap * (1 - share)) [gap, fruitful, idle] = [now, fruitful + idle, 0];
      if (idle > Math.max(work, fruitful)) return;
      const dives = this.diving !== undefined;
      yield* this.next();
      if (!dives) idle += budget.spent - before;
    }
  }

  private get progress(): typeof WIDE {
    const { bound, value } = this.incumbent;
    return PROGRESS.find(({ gapUnder }) => bound - value < gapUnder * value) ?? WIDE;
  }

  private push(open: Open): void {
    this.open.set(this.pushed, open);
    this.byBound.push(-open.bound, this.pushed++);
  }

  private pop(): Open | undefined {
    const id = this.byBound.pop();
    const open = this.open.get(id);
    this.open.delete(id);
    return open;
  }

  /** Searches the node of the highest bound, or the next of a dive. */
  private *next(): Generator<void> {
    const dives = this.diving !== undefined || (this.progress !== WIDE && this.dived < DIVES * this.searched);
    if (this.diving) this.dived++;
    const open = this.diving ?? this.pop();
    const children = open ? yield* this.search(open) : [];
    const branch = children.at(0)?.branch;
    const [lower, upper] = branch ? this.branching.fallsOf(branch) : [0, 0];
    if (lower < upper) children.reverse();
    this.diving = dives ? children.pop() : undefined;
    for (const child of children) this.push(child);
    this.incumbent.tighten(Math.floor(Math.max(this.diving?.bound ?? -Infinity, -this.byBound.leastKey)));
  }

  /** Runs rounds on a node until it holds nothing better or stalls. Returns what is left of it. */
  private *search(open: Open): Generator<void, Open[]> {
    const { catalogue, incumbent, branching } = this;
    const isRoot = this.searched++ === 0;
    let { cells, bound, parent: node } = open;
    let branch: CellBranch | undefined;
    for (let round = 1, idle = 0; !branch && bound >= incumbent.value + 1; round++) {
      const before = incumbent.budget.spent;
      node = nodeOf(catalogue, cells, node);
      const decomposition = new Decomposition(catalogue, node, this.reach, incumbent.budget);
      yield* this.sweep(decomposition, bound);
      const measure = decomposition.measure();
      this.roundWork = incumbent.budget.spent - before;
      const gain = bound - measure.bound;
      bound = Math.min(bound, measure.bound);
      incumbent.tighten(Math.floor(Math.max(bound, -this.byBound.leastKey)));
      if (incumbent.budget.exhausted) return [{ cells, bound, parent: node }];
      if (bound < incumbent.value + 1) break;

      const rounded = yield* this.round(decomposition, bound);
      const spare = measure.bound - (incumbent.value + 1);
      cells = regrid(
        catalogue,
        cells,
        measure.losses,
        spare,
        [rounded, incumbent.best],
        gain <= STALL.stuck * spare,
      );
      if (cells.some(({ top }) => top.length === 0)) bound = -Infinity;
      else if (isRoot && round >= STALL.rootRounds && gain <= STALL.root * spare)
        return [{ cells, bound, parent: node }];
      else if (!isRoot && gain <= STALL.node * spare) {
        branch = branching.choose(decomposition, measure, spare);
        if (branch || ++idle < IDLE_ROUNDS || (branch = widestBranch(cells))) continue;
        incumbent.consider(catalogue.allowed.nearest(cells.map(({ top }) => top[0])));
        bound = -Infinity;
      }
    }
    if (open.branch)
      branching.record(open.branch, open.branch.upper, open.bound - Math.max(bound, incumbent.value));
    if (!branch) return [];
    const { item, price } = branch;
    const parted = recut(catalogue.allowed, cells[item], [price]);
    return [false, true].flatMap((upper) => {
      const side = recut(catalogue.allowed, parted, [], (cell) => parted.top[cell] > price === upper);
      return side.top.length > 0
        ? [{ cells: cells.with(item, side), bound, parent: node, branch: { ...branch, upper } }]
        : [];
    });
  }

  private *sweep(decomposition: Decomposition, bound: number): Generator<void> {
    const { value, budget } = this.incumbent;
    // In a wide gap better cells gain more than better multipliers.
    const warm = this.progress === WIDE ? SWEEPS.wideGap : SWEEPS.narrowGap;
    const heat = (SWEEPS.heat * Math.min(bound - value, this.reach)) / this.catalogue.factors.length;
    for (let sweep = 0; sweep < warm + SWEEPS.cold && !budget.exhausted; sweep++, yield) {
      if (sweep === 0 || sweep === warm) decomposition.reset(sweep < warm ? heat : 0);
      decomposition.sweep();
    }
  }

  /** Offers prices from the multipliers to the incumbent, and returns the best of them. */
  private *round(decomposition: Decomposition, bound: number): Generator<void, PriceList> {
    const { incumbent, random } = this;
    const { prices, value } = Array.from({ length: ROUNDING.tries }, () =>
      roundedPrices(decomposition, random),
    )
      .flat()
      .map((each) => ({ prices: each, value: incumbent.objective.valueAt(each, incumbent.budget) }))
      .reduce((best, next) => (next.value >= best.value ? next : best));
    const near = incumbent.value - value < ROUNDING.near * (bound - incumbent.value);
    if ((near || this.searched === 1) && value !== incumbent.value)
      yield* this.local.polish(this.catalogue, prices);
    return prices;
  }
}
