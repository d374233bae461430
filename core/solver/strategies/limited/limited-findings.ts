import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { OpenOutcome, Result } from '../../../market/result';
import { hasKnownCases } from '../../model/scenarios';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { type Findings, Reporter } from '../../results/reporter';
import { type Guarantee, isExact } from '../../evaluate/people/guarantee';
import { GuaranteeIncumbent } from '../../price-search/limited/guarantee-incumbent';
import { openFindings, type PostedFacts } from '../../results/open-findings';
import { simulate } from '../../results/simulate';
import { plainHindsightBound } from '../../results/witness';
import type { Engine } from './engine';
import { regretRange } from './regret-range';
import { unitBounds } from '../../evaluate/unit-bounds';

/** Work for the guaranteed revenue, where costs give it a worst case of its own. */
const REVENUE_WORK = 2e8;

/** The best guarantee so far, and all that follows from its prices. */
export class LimitedFindings {
  readonly incumbent: GuaranteeIncumbent;
  private readonly reporter: Reporter;
  private readonly hindsightBound: Ticks;

  constructor(
    private readonly market: Market,
    private readonly engine: Engine,
    private readonly source: OpenOutcome['source'],
    job: Job,
    first: () => Guarantee,
  ) {
    this.reporter = new Reporter(market, job);
    this.hindsightBound = plainHindsightBound(market);
    const report = (): void => this.reporter.progress(this.incumbent.best, () => this.findings({}), true);
    this.incumbent = new GuaranteeIncumbent(first(), report);
    report();
  }

  /** Adds a simulation, the units, the revenue and the regret's range. */
  final(ending: { proven: boolean; outOfTime: boolean }, deadline: Deadline): Result {
    const { market, engine, incumbent, reporter } = this;
    const { prices } = incumbent.best;
    const simulated = simulate(market, prices, deadline);
    if (simulated) incumbent.consider({ ...incumbent.best, run: simulated.worst });
    const known: Partial<PostedFacts> = {
      simulation: simulated?.simulation,
      units: engine.units?.(market, prices, new Budget(Infinity, deadline)),
      ...this.revenueWithin(new Budget(REVENUE_WORK, deadline.share(0.3))),
    };
    reporter.progress(known, () => this.findings(known), true);
    const { bound, witness } = regretRange(market, incumbent.best, engine, deadline);
    const findings = this.findings({ ...known, regretBound: bound, witness });
    // With one scenario, the prices of the highest guarantee also have the least regret.
    const oneCase = market.scenarios.length === 0 && hasKnownCases(market);
    const lowerBound = oneCase ? Math.max(0, findings.worstCase.bestProfit - incumbent.bound) : 0;
    return reporter.final({ ...findings, lowerBound }, ending);
  }

  private get hasCosts(): boolean {
    return this.market.items.some(({ cost = 0 }) => cost > 0);
  }

  private revenueWithin(budget: Budget): Partial<PostedFacts> {
    if (!this.hasCosts) return {};
    const items = this.market.items.map((item) => ({ ...item, cost: 0 }));
    const found = this.engine.judge({ ...this.market, items }, this.incumbent.best.prices, budget);
    const revenue = Math.max(found.bound, this.incumbent.value);
    return { revenue, revenueIsExact: revenue === found.run.profit };
  }

  private findings(known: Partial<PostedFacts>): Findings {
    const { market, source } = this;
    const { best } = this.incumbent;
    const { prices, bound, run } = best;
    return openFindings(
      market,
      { source, goal: 'guarantee' },
      {
        prices,
        profit: bound,
        run,
        revenue: Math.max(0, bound),
        revenueIsExact: isExact(best) && !this.hasCosts,
        regretBound: this.hindsightBound - bound,
        lowerBound: 0,
        ...known,
        units: known.units ?? unitBounds(market, prices, bound),
      },
    );
  }
}
