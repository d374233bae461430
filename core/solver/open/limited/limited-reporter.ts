import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { OpenOutcome, Result, Status } from '../../../market/result';
import { hasKnownCases } from '../../model/scenarios';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { Pace } from '../../support/pace';
import { combine, type Guarantee, isExact } from '../guarantee/guarantee';
import type { BestPrices } from '../prices/best-prices';
import { type OpenFindings, openResult } from '../result/open-result';
import { simulate } from '../result/simulate';
import { plainHindsightBound } from '../result/witness';
import type { Engine } from './engine';
import { regretRange } from './regret-range';
import { unitBounds } from './unit-bounds';

/** Work for the guaranteed revenue, where costs give it a worst case of its own. */
const REVENUE_WORK = 2e8;

/** Keeps the best guarantee so far, and turns it into checked results. */
export class LimitedReporter implements BestPrices {
  upperBound: Ticks = Infinity;
  best: Guarantee;
  private readonly pace = new Pace();
  private readonly hindsightBound: Ticks;

  constructor(
    private readonly market: Market,
    private readonly engine: Engine,
    private readonly source: OpenOutcome['source'],
    private readonly job: Job,
    first: () => Guarantee,
  ) {
    this.hindsightBound = plainHindsightBound(market);
    this.best = first();
    this.report();
  }

  consider(guarantee: Guarantee): void {
    const { best } = this;
    const same = guarantee.prices.every((price, item) => price === best.prices[item]);
    const next = same ? combine(best, guarantee) : guarantee;
    if (next.bound <= best.bound && !(same && next.run !== best.run)) return;
    this.best = next;
    this.report();
  }

  /** Adds all that follows from the final prices: a simulation, the units, the revenue and the regret's range. */
  final(status: Status, deadline: Deadline): Result {
    const { market, engine } = this;
    const { prices } = this.best;
    const simulated = simulate(market, prices, deadline);
    if (simulated) this.best = combine(this.best, { ...this.best, run: simulated.worst });
    const known: Partial<OpenFindings> = {
      simulation: simulated?.simulation,
      units: engine.units?.(market, prices, new Budget(Infinity, deadline)),
      ...this.revenueWithin(new Budget(REVENUE_WORK, deadline.share(0.3))),
    };
    this.job.onProgress?.(this.result('feasible', known));
    const { bound, witness } = regretRange(market, this.best, engine, deadline);
    const result = this.result(status, { ...known, regretBound: bound, witness });
    // With one scenario, the prices of the highest guarantee also have the least regret.
    if (market.scenarios.length > 0 || !hasKnownCases(market)) return result;
    const lowerBound = Math.max(0, result.worstCase.bestRevenue - this.upperBound);
    return this.result(status, { ...known, regretBound: bound, witness, lowerBound });
  }

  private report(): void {
    this.job.onProgress?.(this.result('feasible', {}));
  }

  private get hasCosts(): boolean {
    return this.market.items.some(({ cost = 0 }) => cost > 0);
  }

  private revenueWithin(budget: Budget): Partial<OpenFindings> {
    if (!this.hasCosts) return {};
    const items = this.market.items.map((item) => ({ ...item, cost: 0 }));
    const found = this.engine.judge({ ...this.market, items }, this.best.prices, budget);
    const revenue = Math.max(found.bound, this.best.bound);
    return { revenue, revenueIsExact: revenue === found.run.profit };
  }

  private result(status: Status, known: Partial<OpenFindings>): Result {
    const { market, best, source } = this;
    const { prices, bound, run } = best;
    const findings = {
      prices,
      profit: bound,
      run,
      revenue: Math.max(0, bound),
      revenueIsExact: isExact(best) && !this.hasCosts,
      regretBound: this.hindsightBound - bound,
      lowerBound: 0,
      ...known,
      units: known.units ?? unitBounds(market, prices, bound),
    };
    const result = openResult(
      market,
      { source, goal: 'guarantee', method: this.job.method, status },
      findings,
    );
    return { ...result, seconds: this.pace.seconds };
  }
}
