import type { Ticks } from '../../../market/amount';
import { LeastPayoff } from '../../ample/least-payoff';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import { PriceIncumbent } from '../../price-search/incumbent';
import { PriceSearch } from '../../price-search/price-search';
import type { Budget } from '../../support/budget';
import { finish } from '../../support/steps';
import type { Regret, RegretSearch } from './regret-search';

/**
 * Cut generation for the prices of least regret. Each hindsight price list is a cut: a lower bound on the
 * regret of all prices. The master searches our prices against the cuts so far, and whenever it finds better
 * ones, a search for their worst case adds the next cut without restarting it.
 */
export class LeastRegret {
  private readonly cuts: LeastPayoff;
  private readonly master: PriceSearch;

  constructor(
    allowed: AllowedPrices,
    private readonly regrets: RegretSearch,
    start: Regret,
    private readonly budget: Budget,
  ) {
    this.cuts = new LeastPayoff(allowed, [regrets.cutFrom(start)]);
    const refine = (prices: PriceList): void => void this.addCut(finish(regrets.search(prices, 'estimate')));
    this.master = new PriceSearch(
      allowed,
      new PriceIncumbent(this.cuts, start.prices, budget, { keepTies: true, refine }),
    );
  }

  /** Proven: no prices have less regret. */
  get lowerBound(): Ticks {
    return Math.max(0, -this.master.bound);
  }

  /** Passes on the regret of each price list that leads for a time, and returns all that tie in the end. */
  *search(
    effort: 'estimate' | 'prove',
    onLeader: (regret: Regret) => void,
  ): Generator<void, readonly PriceList[]> {
    const { master, regrets, budget } = this;
    const { incumbent } = master;
    // A cut can undo the last climb, so climbing goes on until it brings none.
    for (let known = 0; known < this.cuts.payoffs.length && !budget.exhausted;) {
      known = this.cuts.payoffs.length;
      yield* master.begin([incumbent.prices]);
    }
    for (let searched = false; ; searched = true) {
      const leader = incumbent.prices;
      const regret = yield* regrets.search(leader, effort);
      onLeader(regret);
      const worse = this.addCut(regret);
      if (worse) incumbent.revalue();
      if (
        effort === 'estimate' ||
        budget.exhausted ||
        (searched && !(worse && regret.found === regret.bound))
      )
        return incumbent.ties;
      yield* master.finish(false);
      if (incumbent.prices === leader) return incumbent.ties;
    }
  }

  /** True if the cuts so far understated this regret. */
  private addCut(regret: Regret): boolean {
    const understated = -this.cuts.valueAt(regret.prices, this.budget) < regret.found;
    if (understated) this.cuts.payoffs.push(this.regrets.cutFrom(regret));
    return understated;
  }
}
