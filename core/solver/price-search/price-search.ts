import type { Ticks } from '../../market/amount';
import type { AllowedPrices, PriceList } from '../model/allowed-prices';
import type { PriceIncumbent } from './incumbent';
import { LocalSearch } from './local-search';
import { searchTree } from './price-tree';

/** Amounts of work; a hundred million take about half a second. */
const WORK = { quickKicks: 2e7, kicks: 2e8, cheapPass: 1e8, boundPass: 2e8, proof: 1.2e10 };
/** Kicks without a gain, for each item, before the tree starts and once a proof is out of reach. */
const PATIENCE = { quick: 2, long: 40 };
/** Each pass of the tree aims to do this many times the work of the one before. */
const GROWTH = 5;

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
  private provenBound: Ticks;
  private passes: Pass[] = [];

  constructor(
    private readonly allowed: AllowedPrices,
    readonly incumbent: PriceIncumbent,
  ) {
    this.local = new LocalSearch(allowed, incumbent);
    this.provenBound = incumbent.objective.looseBound;
  }

  /** No allowed prices have a greater value. */
  get bound(): Ticks {
    return Math.max(this.provenBound, this.incumbent.value);
  }

  get proven(): boolean {
    return this.provenBound <= this.incumbent.value;
  }

  /** Climbs from each start, and tries a few kicks. */
  *begin(starts: readonly PriceList[]): Generator<void> {
    for (const start of starts) yield* this.local.climb(start);
    if (!this.proven)
      yield* this.local.explore(PATIENCE.quick * this.allowed.movable.length, WORK.quickKicks);
  }

  /** Proves the best prices if it can. If not, it looks for better ones, and a `closeBound` if asked to. */
  *finish(closeBound: boolean): Generator<void> {
    this.passes = [];
    if (yield* this.descend(WORK.cheapPass)) return;
    yield* this.local.explore(PATIENCE.long * this.allowed.movable.length, WORK.kicks);
    yield* this.descend(closeBound ? WORK.boundPass : 0, WORK.proof);
  }

  /** Runs passes of up to `small` work, or up to `proof` while a proof seems to take less. True if proven. */
  private *descend(small: number, proof = small): Generator<void, boolean> {
    const { incumbent, allowed } = this;
    const bounder = incumbent.objective.bounder();
    // Even a proven value takes one pass, if that may turn up prices that tie.
    while (bounder && !(this.proven && (this.passes.length > 0 || incumbent.target > incumbent.value))) {
      const aim = this.nextAim();
      const allowance = this.workFor(incumbent.value) <= proof ? proof : small;
      if (this.workFor(aim) > allowance) break;
      const budget = incumbent.budget.portion(allowance);
      const before = incumbent.prices;
      const bound = yield* searchTree(allowed, bounder, incumbent, aim, budget);
      if (incumbent.prices !== before) yield* this.local.climb(incumbent.prices);
      if (bound === undefined) break;
      this.provenBound = Math.min(this.provenBound, bound);
      this.passes.push({ bound: this.provenBound, work: budget.spent + 1 });
    }
    return this.proven;
  }

  /** The logarithm of the work grows about this much for each tick by which the bound is lower. */
  private get steepness(): number {
    const [before, last] = this.passes.slice(-2);
    if (this.passes.length < 2 || last.bound >= before.bound) return 0;
    return Math.max(0, Math.log(last.work / before.work) / (before.bound - last.bound));
  }

  private workFor(aim: Ticks): number {
    const last = this.passes.at(-1);
    return last ? last.work * Math.exp(this.steepness * (last.bound - aim)) : 0;
  }

  private nextAim(): Ticks {
    const { value } = this.incumbent;
    const gap = this.bound - value;
    const reach = Math.log(GROWTH) / this.steepness;
    if (this.steepness > 0 && gap <= 1.6 * reach && this.passes.length > 2) return value;
    return this.bound - Math.ceil(Math.min(gap / 2, reach));
  }
}
