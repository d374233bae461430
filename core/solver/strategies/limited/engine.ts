import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Arrival, Units } from '../../../market/result';
import type { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import type { Judge } from '../../evaluate/people/guarantee';
import type { GuaranteeIncumbent } from '../../price-search/limited/guarantee-incumbent';

/** A plan that is envy-free where values are high on it and low elsewhere. */
export interface HindsightPlan {
  readonly prices: Prices;
  /** Everyone, in no order. */
  readonly sales: readonly Arrival[];
}

/** One of the two ways to handle an open market with limited stock: by flows of people, or person by person. */
export interface Engine {
  readonly judge: Judge;
  /** Improves the incumbent, and lowers its upper bound if it can. Only with `exact` does it seek a proof. */
  searchPrices(market: Market, incumbent: GuaranteeIncumbent, exact: boolean, deadline: Deadline): void;
  /** In a market of intervals, the richest plan found, and a bound on the profit of any. */
  hindsight(
    market: Market,
    effort: 'quick' | 'full',
    deadline: Deadline,
  ): { plan?: HindsightPlan; bound: Ticks };
  /** The exact range of each item's sales, if that is within reach. */
  units?(market: Market, prices: Prices, budget: Budget): Units[];
}
