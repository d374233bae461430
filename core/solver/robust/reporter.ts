import type { Market } from '../../market/market';
import type { Plan } from '../../market/plan';
import type { Result, Status } from '../../market/result';
import { checkRobustResult } from '../check/check-plan';
import { hasCounts } from '../model/groups';
import type { Job } from '../support/job';
import { Pace } from '../support/pace';
import { planOf, type PricedAllocation } from '../model/problem';
import { reasonsFor } from './reasons';
import type { RobustModel, Bounds } from './regret-loop';
import type { UnsellableItem } from './unsellable';

/** The first plan, the matched one and its first bounds are always reported. */
const FIRST_REPORTS = 3;

/** Turns bounds into explained, checked results. Nothing reaches a user by another way. */
export class Reporter {
  /** What presolve has proved so far. */
  unsellable: readonly UnsellableItem[] = [];
  private readonly pace = new Pace();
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
    const figures = [allocation.profit, regret, postedRegret, lowerBound, reportedRegret].join();
    const { onProgress } = this.job;
    if (!onProgress || figures === this.lastFigures) return;
    this.pace.offer(
      () => {
        this.lastFigures = figures;
        this.reports++;
        onProgress(this.resultOf(bounds, 'feasible'));
      },
      urgent || this.reports < FIRST_REPORTS,
    );
  }

  final(bounds: Bounds, outOfTime: boolean): Result {
    const proven = bounds.regret[1] === bounds.lowerBound;
    return this.resultOf(bounds, proven ? 'optimal' : outOfTime ? 'time-limit' : 'feasible');
  }

  private resultOf(bounds: Bounds, status: Status): Result {
    const { market, model } = this;
    const { allocation, worst, regret, postedRegret, lowerBound, reportedRegret } = bounds;
    const plan = this.countedPlanOf(allocation);
    const { length } = market.items;
    const sumOver = (amount: (pair: number) => number): number =>
      allocation.pairs.reduce(
        (sum, pair) => sum + (market.buyers[Math.floor(pair / length)].count ?? 1) * amount(pair),
        0,
      );
    const revenue = sumOver((pair) => allocation.prices[pair % length]);
    const sold =
      plan.counts?.map((counts) => counts.reduce((sum, count) => sum + count, 0)) ??
      plan.holders.map((buyers) => buyers.length);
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
      revenue,
      revenueIsExact: true,
      profit: allocation.profit,
      profitIsExact: true,
      units: sold.map((units) => ({ least: units, most: units })),
      welfare: sumOver((pair) => market.low[pair]) - revenue,
      reasons: reasonsFor(market, plan, this.unsellable, status === 'optimal'),
      worstCase: {
        ...(worst.scenario === undefined ? {} : { scenario: worst.scenario }),
        plan: this.countedPlanOf(worst.allocation),
        bestRevenue: worst.allocation.profit,
        earned: worst.allocation.profit - regret[0],
      },
      seconds: 0,
    };
    checkRobustResult(market, result);
    return { ...result, seconds: this.pace.seconds };
  }

  private countedPlanOf(allocation: PricedAllocation): Plan {
    const { buyers } = this.market;
    const plan = planOf(allocation);
    if (!hasCounts(this.market)) return plan;
    return {
      ...plan,
      counts: plan.holders.map((holders) => holders.map((buyer) => buyers[buyer].count ?? 1)),
    };
  }
}
