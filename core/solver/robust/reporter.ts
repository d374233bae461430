import type { Market } from '../../market/market';
import type { Plan } from '../../market/plan';
import type { Result, Status } from '../../market/result';
import { checkRobustResult } from '../check/check-plan';
import type { Job } from '../support/job';
import type { PricedAllocation } from '../model/problem';
import { reasonsFor } from './reasons';
import type { RobustModel, Bounds } from './regret-loop';
import type { UnsellableItem } from './unsellable';

/** Checking a large plan takes a while, so progress reports get at most this share of the time. */
const PROGRESS_SHARE = 0.1;
/** The empty plan, the first real one and its first bounds are always reported. */
const FIRST_REPORTS = 3;

/** Turns bounds into explained, checked results. Nothing reaches a user by another way. */
export class Reporter {
  /** What presolve has proved so far. */
  unsellable: readonly UnsellableItem[] = [];
  private readonly started = performance.now();
  private spent = 0;
  private lastFigures = '';
  private reports = 0;

  constructor(
    private readonly market: Market,
    private readonly model: RobustModel,
    private readonly job: Job,
  ) {}

  /** Reports bounds that are news. Unless they are `urgent`, only if reports have been cheap so far. */
  progress(bounds: Bounds, urgent = false): void {
    const { allocation, regret, postedRegret, lowerBound, reportedRegret } = bounds;
    const figures = [allocation.revenue, regret, postedRegret, lowerBound, reportedRegret].join();
    const now = performance.now();
    if (!this.job.onProgress || figures === this.lastFigures) return;
    if (!urgent && this.reports >= FIRST_REPORTS && this.spent > PROGRESS_SHARE * (now - this.started))
      return;
    this.lastFigures = figures;
    this.reports++;
    this.job.onProgress(this.resultOf(bounds, 'feasible'));
    this.spent += performance.now() - now;
  }

  final(bounds: Bounds, outOfTime: boolean): Result {
    const proven = bounds.regret[1] === bounds.lowerBound;
    return this.resultOf(bounds, proven ? 'optimal' : outOfTime ? 'time-limit' : 'feasible');
  }

  private resultOf(bounds: Bounds, status: Status): Result {
    const { market, model } = this;
    const { allocation, worst, regret, postedRegret, lowerBound, reportedRegret } = bounds;
    const plan = this.planOf(allocation);
    const result: Result = {
      model,
      method: this.job.method,
      status,
      plan,
      regret: regret[1],
      regretIsExact: regret[0] === regret[1],
      regretFound: regret[0],
      lowerBound,
      postedRegret: postedRegret[1],
      postedRegretIsExact: postedRegret[0] === postedRegret[1],
      ...(reportedRegret === undefined ? {} : { reportedRegret }),
      revenue: allocation.revenue,
      revenueIsExact: true,
      profit: allocation.revenue,
      profitIsExact: true,
      units: plan.holders.map(({ length }) => ({ least: length, most: length })),
      welfare: allocation.pairs.reduce((sum, pair) => sum + market.low[pair], 0) - allocation.revenue,
      reasons: reasonsFor(market, plan, this.unsellable),
      worstCase: {
        ...(worst.scenario === undefined ? {} : { scenario: worst.scenario }),
        plan: this.planOf(worst.allocation),
        bestRevenue: worst.allocation.revenue,
        earned: worst.allocation.revenue - regret[0],
      },
      seconds: 0,
    };
    checkRobustResult(market, result);
    return { ...result, seconds: Math.round(performance.now() - this.started) / 1000 };
  }

  private planOf({ pairs, prices }: PricedAllocation): Plan {
    const holders = this.market.items.map((): number[] => []);
    for (const pair of pairs) holders[pair % holders.length].push(Math.floor(pair / holders.length));
    return { holders, prices: Array.from(prices, (price) => (price === Infinity ? null : price)) };
  }
}
