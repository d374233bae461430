import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Adjustment } from '../../model/objective';
import { PROFIT, valueOf, widthsOf } from '../../model/objective';
import type { PricedAllocation, Problem } from '../../model/problem';
import { deterministicProblem, hindsightProblem, isCertain } from '../../model/problem';
import type { Search, SearchSpace } from '../../model/search';

const POSTED_TURN = 10;
/** The turns that a new plan's worst case gets alone. A cut is likely, and would make the master's work vain. */
const HEAD_START = 4;

export type RobustModel = 'indexed' | 'fixed';

/** A robust plan, with the search for the hindsight plan that beats it by most. */
export interface Candidate {
  readonly allocation: PricedAllocation;
  /** Undefined if the plan earns the same in every scenario, so that the richest hindsight is its worst. */
  readonly separation?: Search;
}

/** What is known of a plan, and of all plans. */
export interface Bounds {
  readonly allocation: PricedAllocation;
  readonly worst: { readonly allocation: PricedAllocation; readonly scenario?: number };
  /** The plan's worst-case regret lies in this range. */
  readonly regret: readonly [found: Ticks, bound: Ticks];
  readonly postedRegret: readonly [found: Ticks, bound: Ticks];
  readonly lowerBound: Ticks;
  readonly reportedRegret?: Ticks;
}

/**
 * Cut generation. The master finds the robust plan of least regret against the hindsight plans known so
 * far; separation finds the hindsight plan that beats it by most, and that becomes the next cut. Under
 * `fixed` the worst case is the same for every plan, so one round is enough. The searches advance in turn,
 * which keeps every bound improving when time is short.
 *
 * Under `indexed` the worst scenario is high on the hindsight plan and low elsewhere. Raising a value that
 * hindsight sells by d lets that one price rise by d, and earns us at most d. Lowering any other value
 * never hurts hindsight, and never earns us more.
 */
export class RegretLoop {
  private readonly hindsight: SearchSpace;
  /** The highest profit in hindsight: one search for intervals, or one for each scenario. */
  private readonly hindsightSearches: readonly Search[];
  private readonly indexed: boolean;
  /** The hindsight plans that the master must reckon with, and the cut from each. */
  private readonly cutPlans: PricedAllocation[] = [];
  private readonly cuts: Adjustment[] = [];
  private master: Search;
  private candidate: Candidate;
  private incumbent: Candidate;
  private started = false;
  private turns = 0;
  private headStart = 0;

  constructor(
    private readonly market: Market,
    model: RobustModel,
    private readonly robust: SearchSpace,
    spaceOf: (problem: Problem) => SearchSpace,
  ) {
    const certain = isCertain(robust.problem);
    this.indexed = model === 'indexed' && !certain;
    this.master = robust.search(PROFIT);
    const hindsights = market.scenarios.length
      ? market.scenarios.map(({ values }) => deterministicProblem(market, values))
      : [hindsightProblem(market)];
    const spaces = certain ? [robust] : hindsights.map(spaceOf);
    this.hindsight = spaces[0];
    this.hindsightSearches = certain ? [this.master] : spaces.map((space) => space.search(PROFIT));
    this.incumbent = this.candidate = this.candidateOf(this.master.best);
  }

  /** The plan with the lowest proven regret so far. */
  get best(): Candidate {
    return this.incumbent;
  }

  /** Does a little more work; false if there is none left. */
  advance(): boolean {
    if (!this.started) return this.start();
    const hindsight = this.nextHindsight();
    // Under `indexed` the richest hindsight only gives the posted regret, so it mostly waits for the real one.
    const waits =
      this.turns++ % POSTED_TURN > 0 && this.candidate.separation?.finished === false && !this.proven;
    if (hindsight !== this.master && !waits) hindsight?.advance();
    if (this.indexed && this.cuts.length === 0) this.addCut(this.hindsightSearches[0].best);
    if (this.proven) return this.nextHindsight() !== undefined;

    if (this.headStart-- <= 0 || this.candidate.separation?.finished !== false) this.master.advance();
    if (this.candidate.allocation !== this.master.best) {
      this.candidate = this.candidateOf(this.master.best);
      this.headStart = this.cuts.length > 1 ? HEAD_START : 0;
    }
    const { candidate } = this;
    const settled =
      !this.separate(candidate) && (candidate.separation !== undefined || !this.nextHindsight());
    if (this.regretBound(candidate) <= this.regretBound(this.incumbent)) this.incumbent = candidate;

    if (this.indexed && (this.master.finished || settled)) {
      const worst = candidate.separation ?? this.hindsightSearches[0];
      if (candidate.allocation.profit - worst.value < valueOf(this.cuts, candidate.allocation)) {
        this.addCut(worst.best);
        return true;
      }
    }
    if (!settled || this.nextHindsight()) return true;
    // Where hindsight is too large to prove, the master stops once it owns the smaller part of the gap.
    const { regret } = this.boundsOf(candidate);
    return !this.master.finished && this.master.bound - this.master.value > regret[1] - regret[0];
  }

  /** A first plan comes before any work on its regret. */
  private start(): boolean {
    this.started = true;
    this.master.advance();
    this.incumbent = this.candidate = this.candidateOf(this.master.best);
    return true;
  }

  candidateOf(allocation: PricedAllocation): Candidate {
    const bonus = this.indexed ? widthsOf(this.market, allocation.pairs, -1) : new Map<number, Ticks>();
    if (bonus.size === 0) return { allocation };
    const separation = this.hindsight.search([{ constant: 0, bonus }]);
    separation.consider(this.hindsight.adopt(allocation));
    for (const known of this.cutPlans) separation.consider(known);
    return { allocation, separation };
  }

  /** Works a little on a plan's worst case; false if nothing more can be learnt of it. */
  separate({ separation }: Candidate): boolean {
    if (!separation) return false;
    const [hindsight] = this.hindsightSearches;
    separation.consider(hindsight.best);
    separation.tighten(hindsight.bound);
    separation.advance();
    hindsight.consider(separation.best);
    return !separation.finished;
  }

  boundsOf(candidate: Candidate): Bounds {
    const { allocation, separation } = candidate;
    const listed = this.market.scenarios.length > 0;
    // The plan itself is open to a seller with hindsight, so its regret is never negative.
    this.hindsightSearches[0].consider(listed ? allocation : this.hindsight.adopt(allocation));
    const { richest } = this;
    for (const known of [richest.best, ...this.cutPlans]) separation?.consider(known);
    const worst = separation ?? richest;
    const scenario = listed ? this.hindsightSearches.indexOf(richest) : undefined;
    return {
      allocation,
      worst: { allocation: worst.best, scenario },
      regret: [worst.value - allocation.profit, this.regretBound(candidate)],
      postedRegret: [richest.value - allocation.profit, this.hindsightBound - allocation.profit],
      lowerBound: this.lowerBound,
    };
  }

  private get proven(): boolean {
    return this.regretBound(this.incumbent) === this.lowerBound;
  }

  private get richest(): Search {
    return this.hindsightSearches.reduce((best, search) => (search.value > best.value ? search : best));
  }

  private get hindsightBound(): Ticks {
    return this.hindsightSearches.reduce((most, search) => Math.max(most, search.bound), 0);
  }

  private get lowerBound(): Ticks {
    if (!this.indexed) return Math.max(0, this.richest.value - this.master.bound);
    return this.cuts.length > 0 ? Math.max(0, -this.master.bound) : 0;
  }

  private regretBound({ allocation, separation }: Candidate): Ticks {
    return Math.min(this.hindsightBound, separation?.bound ?? Infinity) - allocation.profit;
  }

  /** The unfinished hindsight search with the highest bound, if it can still beat the richest. */
  private nextHindsight(): Search | undefined {
    let next: Search | undefined;
    const toBeat = this.richest.value;
    for (const search of this.hindsightSearches) {
      if (!search.finished && search.bound > (next?.bound ?? toBeat)) next = search;
    }
    return next;
  }

  /** regret >= H(plan) - (widths of the pairs shared with it) - profit; the master maximises -regret. */
  private addCut(plan: PricedAllocation): void {
    const previous = this.master;
    this.cutPlans.push(plan);
    this.cuts.push({ constant: -plan.profit, bonus: widthsOf(this.market, plan.pairs, 1) });
    this.master = this.robust.search([...this.cuts], this.cuts.length > 1 ? previous : undefined);
    this.master.consider(previous.best);
    this.master.consider(this.incumbent.allocation);
    if (this.cuts.length > 1) this.master.tighten(previous.bound);
  }
}
