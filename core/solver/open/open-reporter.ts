import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Plan, Prices } from '../../market/plan';
import type { Method, OpenOutcome, Reason, Result, Simulation, Status } from '../../market/result';
import { Deadline } from '../support/deadline';
import type { Job } from '../support/job';
import type { BestPrices } from './prices/best-prices';
import { isCertain, robustProblem } from '../model/problem';
import { solveRobust } from '../robust/solve-robust';
import { checkRun } from '../check/check-run';
import { combine, type Guarantee } from './guarantee/guarantee';
import { simulate } from './simulate';

/** Up to this many values, the best revenue in hindsight is quick to prove; stock makes it harder. */
const EXACT_HINDSIGHT_VALUES = { single: 10_000, stocked: 400 };
/** Seconds that a simulation may take even when time is up. */
const SIMULATION_GRACE = 0.3;

/** Keeps the best guarantee so far, and turns it into checked results. */
export class OpenReporter implements BestPrices {
  upperBound: Ticks = Infinity;
  private simulation?: Simulation;
  /** The result under `fixed`, which bounds the best revenue in hindsight from both sides. */
  private fixed?: Result;

  constructor(
    private readonly market: Market,
    private readonly run: { source: OpenOutcome['source']; method: Method; started: number },
    public best: Guarantee,
    private readonly onProgress?: Job['onProgress'],
  ) {}

  /** Bounds the revenue in hindsight, which every result needs, and returns the fixed plan. */
  async solveFixed(deadline: Deadline): Promise<Plan> {
    const { market } = this;
    const kind = market.items.some(({ stock }) => stock > 1) ? 'stocked' : 'single';
    const small = market.low.length * Math.max(1, market.scenarios.length) <= EXACT_HINDSIGHT_VALUES[kind];
    const method = small && this.run.method === 'exact' ? 'exact' : 'heuristic';
    const take = (fixed: Result): void => {
      this.fixed = fixed;
      this.report();
    };
    const fixed = await solveRobust(market, 'fixed', {
      method,
      timeLimit: deadline.secondsLeft,
      onProgress: (first) => {
        if (!this.fixed) take(first);
      },
    });
    take(fixed);
    return fixed.plan;
  }

  consider(guarantee: Guarantee): void {
    const { best } = this;
    const same = guarantee.prices.every((price, item) => price === best.prices[item]);
    const next = same ? combine(best, guarantee) : guarantee;
    if (next.bound <= best.bound && !(same && next.run !== best.run)) return;
    if (!same) this.simulation = undefined;
    this.best = next;
    this.report();
  }

  /** Adds a simulation of the best prices, whose worst run is one more real run. */
  simulate(deadline: Deadline): void {
    const extended = new Deadline(deadline.secondsLeft / 4 + SIMULATION_GRACE);
    const { simulation, worst } = simulate(this.market, this.best.prices, extended);
    this.simulation = simulation;
    this.best = combine(this.best, { ...this.best, run: worst });
  }

  /** Whether the best prices are proven to have the highest guarantee. */
  get proven(): boolean {
    return this.best.bound >= this.upperBound;
  }

  result(status: Status): Result {
    const { market, fixed, simulation } = this;
    if (!fixed) throw new Error('Internal error: the revenue in hindsight has no bound yet.');
    const { prices, bound } = this.best;
    const run = { ...this.best.run, revenue: this.best.run.profit };
    const welfare = checkRun(market, prices, run);
    if (!Number.isSafeInteger(bound) || bound > Math.min(run.revenue, this.upperBound)) {
      throw new Error(`Internal error: ${bound} cannot be the guarantee.`);
    }
    const regret = Math.max(0, fixed.regret + fixed.revenue - bound);
    return {
      model: 'open',
      goal: 'guarantee',
      method: this.run.method,
      status,
      plan: { holders: prices.map(() => []), prices },
      regret,
      regretIsExact: false,
      regretFound: 0,
      // With more than one scenario, the richest hindsight and the lowest guarantee lie in different ones.
      lowerBound: isCertain(robustProblem(market))
        ? Math.max(0, fixed.worstCase.bestRevenue - this.upperBound)
        : 0,
      postedRegret: regret,
      postedRegretIsExact: false,
      revenue: bound,
      revenueIsExact: bound === run.revenue,
      profit: bound,
      profitIsExact: bound === run.revenue,
      units: market.items.map(({ stock }) => ({ least: 0, most: Math.min(stock, market.buyers.length) })),
      welfare,
      reasons: reasonsFor(market, prices),
      worstCase: { ...fixed.worstCase, earned: bound },
      open: { source: this.run.source, worstRun: run, ...(simulation && { simulation }) },
      seconds: Math.round(performance.now() - this.run.started) / 1000,
    };
  }

  private report(): void {
    this.onProgress?.(this.result('feasible'));
  }
}

function reasonsFor({ low, high }: Market, prices: Prices): Reason[] {
  const counts = prices.map(() => ({ sure: 0, possible: 0 }));
  const asked = prices.map((price) => price ?? Infinity);
  for (let row = 0; row < low.length; row += asked.length) {
    for (let item = 0; item < asked.length; item++) {
      if (high[row + item] < asked[item]) continue;
      counts[item].possible++;
      if (low[row + item] >= asked[item]) counts[item].sure++;
    }
  }
  return prices.map((price, item) =>
    price === null ? { kind: 'not-posted' } : { kind: 'posted', ...counts[item] },
  );
}
