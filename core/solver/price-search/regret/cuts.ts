import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import { LeastPayoff } from '../payoffs/least-payoff';
import type { Payoff } from '../payoffs/payoff';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import { hasKnownCases, marketIn } from '../../model/scenarios';
import { type Bounder, type PriceObjective, TREE_ITEMS } from '../objective';
import type { Budget } from '../../support/budget';
import { CutBounder } from './cut-bounder';
import { FollowingList } from './following-list';
import { PairPicker } from './pair-picker';
import { cutPayoff } from './regret-payoffs';
import type { Regret } from './regret-search';
import { unitBuyersOf } from './unit-buyers';

/** With many buyers, hindsight stops at someone's high end just short of undercutting us. This share counts as near. */
const NEAR = 0.02;

/** Our prices, with a hindsight list and the choices that it leads to. */
type Witnessed = Omit<Regret, 'found' | 'bound'>;

/**
 * Minus a lower bound on the regret of any prices, from the hindsight lists found so far. Each list gives two cuts.
 * As it stands, it is quick to bound over wide ranges of our prices. Following our prices, it also holds just
 * below those that it was found for, where the first says nothing.
 */
export class Cuts implements PriceObjective {
  readonly looseBound: Ticks;
  readonly valuesAlong?: PriceObjective['valuesAlong'];
  /** Absent where lists need not follow, since the values are known; cannot, since a demand may bind; or would be slow, with many items. */
  private readonly picker?: PairPicker;
  private readonly fixed: LeastPayoff;
  private readonly following: FollowingList[] = [];
  /** The same, with those first that were lately the worst. */
  private readonly byUse: FollowingList[] = [];

  constructor(
    private readonly market: Market,
    private readonly allowed: AllowedPrices,
    first: Witnessed,
  ) {
    const buyers =
      hasKnownCases(market) || market.items.length > TREE_ITEMS ? undefined : unitBuyersOf(market, allowed);
    this.picker = buyers && new PairPicker(buyers, allowed.costs);
    this.fixed = new LeastPayoff(allowed, [this.cut(first)]);
    this.looseBound = this.fixed.looseBound;
    if (!buyers) this.valuesAlong = this.fixed.valuesAlong;
  }

  get count(): number {
    return this.fixed.payoffs.length;
  }

  /** Whether hindsight hangs on our prices, and the cuts cannot follow it. */
  get lagging(): boolean {
    return !this.picker && !hasKnownCases(this.market);
  }

  add(regret: Witnessed): void {
    this.fixed.payoffs.push(this.cut(regret));
  }

  valueAt(prices: PriceList, budget: Budget, floor = -Infinity): Ticks {
    const { byUse, picker } = this;
    let [value, worst] = [Infinity, 0];
    for (let at = 0; picker && at < byUse.length && value >= floor; at++) {
      const theirs = byUse[at].at(prices);
      const own = byUse[at].allows(theirs) ? 0 - picker.sum(prices, theirs, budget) : Infinity;
      if (own < value) [value, worst] = [own, at];
    }
    byUse.unshift(...byUse.splice(worst, 1));
    return value < floor ? value : Math.min(value, this.fixed.valueAt(prices, budget, floor));
  }

  bounder(): Bounder | undefined {
    const fixed = this.fixed.bounder();
    return fixed && this.picker ? new CutBounder(fixed, this.picker, this.following) : fixed;
  }

  /** Adds the following cuts, and returns the fixed one. */
  private cut({ prices, scenario, hindsight, choices }: Witnessed): Payoff {
    const { picker, allowed } = this;
    if (picker) {
      const [tight, near] = [0, NEAR].map(
        (reach) => new FollowingList(picker, allowed, prices, hindsight, reach),
      );
      const lists = tight.slopes.join() === near.slopes.join() ? [tight] : [tight, near];
      this.following.push(...lists);
      this.byUse.unshift(...lists);
    }
    return cutPayoff(marketIn(this.market, scenario), allowed, prices, hindsight, choices);
  }
}
