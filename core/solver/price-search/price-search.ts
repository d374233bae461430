import type { Ticks } from '../../market/amount';
import type { AllowedPrices, PriceList } from '../model/allowed-prices';
import { CellSearch } from './cell-search';
import type { PriceIncumbent } from './price-incumbent';
import { LocalSearch } from './local-search';
import { TREE_ITEMS } from './objective';
import { searchTree } from './price-tree';

/** Amounts of work. A proof is tried if it seems to need `proof` or less. */
const WORK = {
  quickKicks: 2e7,
  kicks: 1.5e8,
  kicksForEachLink: 2e4,
  cheapPass: 6e7,
  boundPass: 2e8,
  proof: 2e9,
};
/** Kicks without a gain, for each item, before the tree starts and once a proof is out of reach. */
const PATIENCE = { quick: 2, long: 40 };
/** A proof takes about as much work as a pass that leaves this share of the first gap. */
const PROOF_GAP = 1 / 32;
/** Until two passes show it, the power by which the work grows as the gap shrinks, for each item. */
const POWER_FOR_EACH_ITEM = 0.45;
/** Small passes may grow faster than that, but large ones do not keep it up by more than this. */
const POWER_MARGIN = 0.5;
/** Passes have levelled off if a proof seems to take at most this many times the last. More of them would be wasted. */
const LEVELLED = 6;
/** Passes that halve the gap before the next goes for a proof: one for each item after the first, up to this many. */
const HALVINGS = 3;

interface Pass {
  readonly bound: Ticks;
  readonly work: number;
}

/**
 * Maximises an objective over the allowed prices: local search, then branch and bound. The tree is searched
 * in passes that prove ever lower bounds. Their growth foretells the work of a proof, so the search ends by
 * itself where that is out of reach. Each generator pauses often, and counts work rather than time.
 */
export class PriceSearch {
  private readonly local: LocalSearch;
  private passes: Pass[] = [];
  private firstBound = Infinity;
  /** Null where the tree takes their place. */
  private cells?: CellSearch | null;

  constructor(
    private readonly allowed: AllowedPrices,
    readonly incumbent: PriceIncumbent,
  ) {
    this.local = new LocalSearch(allowed, incumbent);
  }

  *climb(starts: readonly PriceList[]): Generator<void> {
    for (const start of starts) yield* this.local.climb(start);
  }

  /** Climbs from each start, and tries a few kicks. */
  *begin(starts: readonly PriceList[]): Generator<void> {
    yield* this.climb(starts);
    if (!this.incumbent.proven)
      yield* this.local.explore(PATIENCE.quick * this.allowed.movable.length, WORK.quickKicks);
  }

  /** Lowers the bound by a few quick passes. True if that proves the best prices. */
  *tighten(): Generator<void, boolean> {
    const cells = this.cellSearch();
    if (cells) yield* cells.root();
    if (cells) return this.incumbent.proven;
    [this.passes, this.firstBound] = [[], this.incumbent.bound];
    return yield* this.descend(WORK.cheapPass);
  }

  /** Proves the best prices if it can. If not, it looks for better ones, and a `closeBound` if asked to. */
  *finish(closeBound: boolean): Generator<void> {
    if (yield* this.tighten()) return;
    if (this.cells) yield* this.cells.finish(() => this.explore());
    else {
      yield* this.explore();
      yield* this.descend(closeBound ? WORK.boundPass : 0, WORK.proof);
    }
  }

  private explore(): Generator<void> {
    const [catalogue, { length }] = [this.cells?.catalogue, this.allowed.movable];
    return catalogue && length > TREE_ITEMS
      ? this.local.exploreAround(catalogue, WORK.kicksForEachLink * catalogue.itemOf.length)
      : this.local.explore(PATIENCE.long * length, WORK.kicks);
  }

  private cellSearch(): CellSearch | null {
    if (this.cells !== undefined) return this.cells;
    const catalogue = this.incumbent.objective.catalogue?.();
    return (this.cells = catalogue ? new CellSearch(catalogue, this.incumbent, this.local) : null);
  }

  /** Runs passes of up to `small` work, or up to `proof` while a proof seems to take less. True if proven. */
  private *descend(small: number, proof = small): Generator<void, boolean> {
    const { incumbent, allowed } = this;
    const bounder = incumbent.objective.bounder();
    const climb = incumbent.refines ? this.local.climb.bind(this.local) : undefined;
    // Even a proven value takes one pass, if that may turn up prices that tie.
    while (bounder && !(incumbent.proven && (this.passes.length > 0 || incumbent.target > incumbent.value))) {
      const gap = incumbent.bound - incumbent.value;
      const forecast = this.workFor(PROOF_GAP * (this.firstBound - incumbent.value));
      const levelled = forecast <= LEVELLED * (this.passes.at(-1)?.work ?? 0);
      const provable = forecast <= proof || levelled;
      // Until some prices support a plan, there is no gap to halve.
      const left =
        gap === Infinity
          ? 0
          : !provable
            ? this.gapFor(small, gap)
            : this.passes.length < Math.min(HALVINGS, allowed.movable.length - 1) &&
                !(levelled && this.passes.length > 1)
              ? gap / 2
              : 0;
      if (left > 0.9 * gap) break;
      const budget = incumbent.budget.portion(2 * (provable ? Math.max(proof, forecast) : small));
      const before = incumbent.best;
      const aim = left < 1 ? -Infinity : incumbent.value + Math.floor(left);
      const bound = yield* searchTree(allowed, bounder, incumbent, aim, budget, climb);
      if (incumbent.best !== before) yield* this.local.climb(incumbent.best);
      if (bound === undefined) break;
      incumbent.tighten(bound);
      this.passes.push({ bound: incumbent.bound, work: budget.spent + 1 });
    }
    return incumbent.proven;
  }

  /** The work of a pass grows as a power of 1 over the gap that it leaves. */
  private get power(): number {
    const [before, last] = this.passes.slice(-2);
    const guess = POWER_FOR_EACH_ITEM * this.allowed.movable.length;
    if (this.passes.length < 2) return guess;
    const { value } = this.incumbent;
    const measured =
      Math.log(last.work / before.work) / Math.log((before.bound - value) / (last.bound - value));
    return measured > 0 ? Math.min(measured, guess + POWER_MARGIN) : guess;
  }

  private workFor(gap: Ticks): number {
    const last = this.passes.at(-1);
    return last ? last.work * Math.max(1, (last.bound - this.incumbent.value) / gap) ** this.power : 0;
  }

  /** The least gap that `work` should reach from `gap`, but no less than half of it. */
  private gapFor(work: number, gap: Ticks): Ticks {
    return gap * Math.max(0.5, (this.workFor(gap) / work) ** (1 / this.power));
  }
}
