import type { Market } from '../market/market';
import type { Plan } from '../market/plan';
import type { Method, Result, Status } from '../market/result';
import { checkResult } from './checker';
import type { ProgressListener } from './options';
import type { Sale } from './problem';
import { reasonsFor } from './reasons';
import type { RobustModel, Standing } from './regret-loop';
import type { UnsellableItem } from './unsellable';

/** Checking a large plan takes a while, so progress reports get at most this share of the time. */
const PROGRESS_SHARE = 0.1;
/** The empty plan, the first real one and its first bounds are always reported. */
const FIRST_REPORTS = 3;

/** Turns standings into explained, checked results. Nothing reaches a user by another way. */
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
    private readonly method: Method,
    private readonly onProgress?: ProgressListener,
  ) {}

  /** Reports a standing that is news. Unless it is `urgent`, only if reports have been cheap so far. */
  progress(standing: Standing, urgent = false): void {
    const { sale, regret, postedRegret, lowerBound, reportedRegret } = standing;
    const figures = [sale.revenue, regret, postedRegret, lowerBound, reportedRegret].join();
    const now = performance.now();
    if (!this.onProgress || figures === this.lastFigures) return;
    if (!urgent && this.reports >= FIRST_REPORTS && this.spent > PROGRESS_SHARE * (now - this.started))
      return;
    this.lastFigures = figures;
    this.reports++;
    this.onProgress(this.resultOf(standing, 'feasible'));
    this.spent += performance.now() - now;
  }

  final(standing: Standing, outOfTime: boolean): Result {
    const proven = standing.regret[1] === standing.lowerBound;
    return this.resultOf(standing, proven ? 'optimal' : outOfTime ? 'time-limit' : 'feasible');
  }

  private resultOf(standing: Standing, status: Status): Result {
    const { market, model, method } = this;
    const { sale, worst, regret, postedRegret, lowerBound, reportedRegret } = standing;
    const plan = this.planOf(sale);
    const result: Result = {
      model,
      method,
      status,
      plan,
      regret: regret[1],
      regretIsExact: regret[0] === regret[1],
      lowerBound,
      postedRegret: postedRegret[1],
      postedRegretIsExact: postedRegret[0] === postedRegret[1],
      ...(reportedRegret === undefined ? {} : { reportedRegret }),
      revenue: sale.revenue,
      welfare: sale.pairs.reduce((sum, pair) => sum + market.low[pair], 0) - sale.revenue,
      reasons: reasonsFor(market, plan, this.unsellable),
      worstCase: {
        ...(worst.scenario === undefined ? {} : { scenario: worst.scenario }),
        plan: this.planOf(worst.sale),
        bestRevenue: worst.sale.revenue,
        earned: worst.sale.revenue - regret[0],
      },
      seconds: 0,
    };
    checkResult(market, result);
    return { ...result, seconds: Math.round(performance.now() - this.started) / 1000 };
  }

  private planOf({ pairs, prices }: Sale): Plan {
    const holders = this.market.items.map((): number[] => []);
    for (const pair of pairs) holders[pair % holders.length].push(Math.floor(pair / holders.length));
    return { holders, prices: Array.from(prices, (price) => (price === Infinity ? null : price)) };
  }
}
