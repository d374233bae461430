import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Result } from '../../../market/result';
import { choicesAt, outcomeAt } from '../../evaluate/independent';
import type { Regrouped } from '../../model/groups';
import type { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { type Findings, Reporter } from '../../results/reporter';
import { openFindings, type PostedFacts, type Purpose } from '../../results/open-findings';
import { simulate } from '../../results/simulate';
import { plainHindsightBound } from '../../results/witness';
import type { Regret } from '../../price-search/regret/regret-search';

/** The prices that are shown, and what is known of their regret. */
export class AmpleFindings {
  /** Proven: no prices have less regret. */
  lowerBound: Ticks = 0;
  /** Proven: no prices guarantee more. */
  profitBound?: Ticks;
  private readonly reporter: Reporter;
  private prices: Prices = [];
  private regret?: Regret;
  private sale?: Omit<PostedFacts, 'regretBound' | 'lowerBound'>;

  /** The searches work on `merged`, and results speak of `market`. */
  constructor(
    private readonly market: Market,
    private readonly merged: Regrouped,
    private readonly purpose: Purpose,
    job: Job,
  ) {
    this.reporter = new Reporter(market, job);
  }

  get guarantee(): Ticks {
    return this.saleAtPrices().profit;
  }

  /** Takes the prices to show from now on. They are reported soon, or at once if that is `urgent`. */
  post(prices: Prices, urgent = false, regret?: Regret): void {
    if (prices.some((price, item) => price !== this.prices[item]))
      [this.prices, this.sale, this.regret] = [prices, undefined, undefined];
    this.regret = regret ?? this.regret;
    this.reporter.progress(this.regret ?? this.prices, () => this.findings(), urgent);
  }

  final(proven: boolean, cutShort: boolean, deadline: Deadline): Result {
    const outOfTime = cutShort || deadline.passed;
    this.sale = {
      ...this.saleAtPrices(),
      simulation: simulate(this.market, this.prices, deadline)?.simulation,
    };
    return this.reporter.final(this.findings(), { proven, outOfTime });
  }

  private findings(): Findings {
    const { market, merged, regret, lowerBound, profitBound } = this;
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
    return openFindings(market, this.purpose, { ...sale, regretBound, witness, lowerBound, profitBound });
  }

  private saleAtPrices(): NonNullable<typeof this.sale> {
    if (this.sale) return this.sale;
    const { market, merged, purpose } = this;
    const { profit, revenue, units, scenario } = outcomeAt(merged.market, this.prices);
    // Any price that nobody can pay is as good as another, so such an item is withheld if it may be.
    const prices = this.prices.map((price, item) => {
      const { max, competitor } = market.items[item];
      return purpose.source === 'solved' && units[item].most === 0 && max === undefined && !competitor
        ? null
        : price;
    });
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
