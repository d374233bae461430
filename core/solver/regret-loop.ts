import type { Ticks } from '../market/amount';
import type { Market } from '../market/market';
import type { Deadline } from './deadline';
import type { MilpSolver } from './milp/glpk';
import type { Adjustment } from './objective';
import { REVENUE, valueOf, widthsOf } from './objective';
import type { Sale } from './problem';
import { deterministicProblem, hindsightProblem, isCertain, robustProblem } from './problem';
import type { Effort } from './search/search';
import { Search } from './search/search';
import { Workspace } from './search/workspace';

export type RobustModel = 'indexed' | 'fixed';

/** A robust plan, with the search for the hindsight plan that beats it by most. */
export interface Trial {
  readonly sale: Sale;
  /** Undefined if the plan earns the same in every scenario, so that plain hindsight is its rival. */
  readonly rival?: Search;
}

/** What is known of a plan, and of all plans. */
export interface Standing {
  readonly sale: Sale;
  readonly worst: { readonly sale: Sale; readonly scenario?: number };
  /** The plan's worst-case regret lies in this range. */
  readonly regret: readonly [found: Ticks, bound: Ticks];
  readonly postedRegret: readonly [found: Ticks, bound: Ticks];
  readonly lowerBound: Ticks;
  readonly reportedRegret?: Ticks;
}

/**
 * Cut generation. The master finds the robust plan of least regret against the hindsight plans known so
 * far; a trial finds the hindsight plan that beats it by most, and that becomes the next cut. Under
 * `fixed` the plan does not change its rival, so one round is enough. The searches advance in turn,
 * which keeps every bound improving when time is short.
 */
export class RegretLoop {
  readonly robust: Workspace;
  private readonly hindsight: Workspace;
  /** The highest revenue in hindsight: one search for intervals, or one for each scenario. */
  private readonly posted: readonly Search[];
  private readonly indexed: boolean;
  /** The hindsight plans that the master must reckon with, and the cut from each. */
  private readonly rivals: Sale[] = [];
  private readonly cuts: Adjustment[] = [];
  private master: Search;
  private trial: Trial;
  private champion: Trial;
  private opened = false;

  constructor(
    private readonly market: Market,
    model: RobustModel,
    private readonly effort: Effort,
    deadline: Deadline,
    milp?: MilpSolver,
  ) {
    this.robust = new Workspace(robustProblem(market), deadline, milp);
    const certain = isCertain(this.robust.problem);
    this.indexed = model === 'indexed' && !certain;
    this.master = new Search(this.robust, REVENUE, effort);
    const hindsights = market.scenarios.length
      ? market.scenarios.map(({ values }) => deterministicProblem(market, values))
      : [hindsightProblem(market)];
    const workspaces = certain
      ? [this.robust]
      : hindsights.map((problem) => new Workspace(problem, deadline));
    this.hindsight = workspaces[0];
    this.posted = certain
      ? [this.master]
      : workspaces.map((workspace) => new Search(workspace, REVENUE, effort));
    this.champion = this.trial = { sale: this.master.sale };
  }

  /** The plan with the lowest proven regret so far. */
  get best(): Trial {
    return this.champion;
  }

  /** Does a little more work; false if there is none left. */
  advance(): boolean {
    if (!this.opened) return this.open();
    const posted = this.nextPosted();
    if (posted !== this.master) posted?.advance();
    if (this.indexed && this.cuts.length === 0) this.addCut(this.posted[0].sale);
    if (this.regretBound(this.champion) === this.lowerBound) return this.nextPosted() !== undefined;

    this.master.advance();
    if (this.trial.sale !== this.master.sale) this.trial = this.trialOf(this.master.sale);
    const settled = !this.advanceTrial(this.trial) && (this.trial.rival !== undefined || !this.nextPosted());
    if (this.regretBound(this.trial) <= this.regretBound(this.champion)) this.champion = this.trial;

    if (this.indexed && (this.master.finished || settled)) {
      const { sale } = this.trial;
      const rival = this.trial.rival ?? this.posted[0];
      if (sale.revenue - rival.value < valueOf(this.cuts, sale)) {
        this.addCut(rival.sale);
        return true;
      }
    }
    if (!settled || this.nextPosted()) return true;
    // Where hindsight is too large to prove, the master stops once it owns the smaller part of the gap.
    const { regret } = this.standingOf(this.trial);
    return !this.master.finished && this.master.bound - this.master.value > regret[1] - regret[0];
  }

  /** A first plan comes before any work on its regret. */
  private open(): boolean {
    this.opened = true;
    this.master.advance();
    this.champion = this.trial = this.trialOf(this.master.sale);
    return true;
  }

  trialOf(sale: Sale): Trial {
    const bonus = this.indexed ? widthsOf(this.market, sale.pairs, -1) : new Map<number, Ticks>();
    if (bonus.size === 0) return { sale };
    const rival = new Search(this.hindsight, [{ constant: 0, bonus }], this.effort);
    rival.offer(this.hindsight.pricer.price(sale.pairs));
    for (const known of this.rivals) rival.offer(known);
    return { sale, rival };
  }

  /** Works a little on a plan's worst case; false if nothing more can be learnt of it. */
  advanceTrial({ rival }: Trial): boolean {
    if (!rival) return false;
    const [posted] = this.posted;
    rival.offer(posted.sale);
    rival.cap(posted.bound);
    rival.advance();
    posted.offer(rival.sale);
    return !rival.finished;
  }

  standingOf(trial: Trial): Standing {
    const { sale, rival } = trial;
    // The plan itself is open to a seller with hindsight, so its regret is never negative.
    if (this.market.scenarios.length === 0) this.posted[0].offer(this.hindsight.pricer.price(sale.pairs));
    else this.posted[0].offer(sale);
    const leader = this.leader;
    for (const known of [leader.sale, ...this.rivals]) rival?.offer(known);
    const scenario = this.market.scenarios.length > 0 ? this.posted.indexOf(leader) : undefined;
    return {
      sale,
      worst: { sale: (rival ?? leader).sale, scenario },
      regret: [(rival ?? leader).value - sale.revenue, this.regretBound(trial)],
      postedRegret: [leader.value - sale.revenue, this.postedBound - sale.revenue],
      lowerBound: this.lowerBound,
    };
  }

  private get leader(): Search {
    return this.posted.reduce((best, search) => (search.value > best.value ? search : best));
  }

  private get postedBound(): Ticks {
    return this.posted.reduce((most, search) => Math.max(most, search.bound), 0);
  }

  private get lowerBound(): Ticks {
    if (!this.indexed) return Math.max(0, this.leader.value - this.master.bound);
    return this.cuts.length > 0 ? Math.max(0, -this.master.bound) : 0;
  }

  private regretBound({ sale, rival }: Trial): Ticks {
    return Math.min(this.postedBound, rival?.bound ?? Infinity) - sale.revenue;
  }

  /** The unfinished hindsight search with the highest bound, if it can still beat the leader. */
  private nextPosted(): Search | undefined {
    let next: Search | undefined;
    const toBeat = this.leader.value;
    for (const search of this.posted) {
      if (!search.finished && search.bound > (next?.bound ?? toBeat)) next = search;
    }
    return next;
  }

  /** regret >= H(rival) - (widths of the pairs shared with it) - revenue; the master maximises -regret. */
  private addCut(rival: Sale): void {
    const previous = this.master;
    this.rivals.push(rival);
    this.cuts.push({ constant: -rival.revenue, bonus: widthsOf(this.market, rival.pairs, 1) });
    this.master = new Search(this.robust, [...this.cuts], this.effort);
    this.master.offer(previous.sale);
    this.master.offer(this.champion.sale);
    if (this.cuts.length > 1) this.master.cap(previous.bound);
  }
}
