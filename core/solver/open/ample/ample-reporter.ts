import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Result, Status } from '../../../market/result';
import { choicesAt, outcomeAt } from '../../ample/outcome';
import type { Regrouped } from '../../model/groups';
import type { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { Pace } from '../../support/pace';
import { type OpenFindings, openResult, type Purpose } from '../result/open-result';
import { simulate } from '../result/simulate';
import { plainHindsightBound } from '../result/witness';
import type { Regret } from './regret-search';

/** Keeps the latest prices and what is known of their regret, and turns them into checked results. */
export class AmpleReporter {
  /** Proven: no prices have less regret. */
  lowerBound: Ticks = 0;
  private readonly pace = new Pace();
  private prices: Prices = [];
  private regret?: Regret;
  private sale?: Omit<OpenFindings, 'regretBound' | 'lowerBound'>;
  private reported = false;

  /** The searches work on `merged`, and results speak of `market`. */
  constructor(
    private readonly market: Market,
    private readonly merged: Regrouped,
    private readonly purpose: Purpose,
    private readonly job: Job,
  ) {}

  get guarantee(): Ticks {
    return this.saleAtPrices().profit;
  }

  /** Takes the prices to show from now on. They are reported soon, or at once if that is `urgent`. */
  post(prices: Prices, urgent = false, regret?: Regret): void {
    if (prices.some((price, item) => price !== this.prices[item])) {
      [this.prices, this.sale, this.regret, this.reported] = [prices, undefined, undefined, false];
    }
    if (regret) [this.regret, this.reported] = [regret, false];
    const { onProgress } = this.job;
    if (this.reported || !onProgress) return;
    this.pace.offer(() => {
      onProgress(this.result('feasible'));
      this.reported = true;
    }, urgent);
  }

  final(proven: boolean, cutShort: boolean, deadline: Deadline): Result {
    const late = cutShort || deadline.passed;
    this.sale = {
      ...this.saleAtPrices(),
      simulation: simulate(this.market, this.prices, deadline)?.simulation,
    };
    return this.result(proven ? 'optimal' : late ? 'time-limit' : 'feasible');
  }

  private result(status: Status): Result {
    const { market, merged, regret, lowerBound } = this;
    const sale = this.saleAtPrices();
    const regretBound = regret?.bound ?? plainHindsightBound(market) - sale.profit;
    const witness = regret && {
      scenario: regret.scenario,
      prices: market.items.map((_, item) => regret.hindsight[item]),
      arrivals: market.buyers.map(({ count }, buyer) => {
        const { items, hindsight, raised } = regret.choices[merged.lineOf[buyer]];
        return count === undefined
          ? { buyer, items, hindsight, raised }
          : { buyer, count, items, hindsight, raised };
      }),
    };
    const header = { ...this.purpose, method: this.job.method, status };
    return {
      ...openResult(market, header, { ...sale, regretBound, witness, lowerBound }),
      seconds: this.pace.seconds,
    };
  }

  private saleAtPrices(): NonNullable<typeof this.sale> {
    if (this.sale) return this.sale;
    const { market, merged, prices } = this;
    const { profit, revenue, units, scenario } = outcomeAt(merged.market, prices);
    const choices = choicesAt(merged.market, prices, scenario);
    const arrivals = market.buyers.map(({ count }, buyer) => {
      const items = choices[merged.lineOf[buyer]].worst;
      return count === undefined ? { buyer, items } : { buyer, count, items };
    });
    return (this.sale = {
      prices,
      profit,
      revenue,
      revenueIsExact: true,
      units,
      run: { profit, scenario, arrivals },
    });
  }
}
