import type { Market } from '../../../market/market';
import { AllowedPrices, costsOf, listOf, marginsAt, type PriceList } from '../../model/allowed-prices';
import { PriceIncumbent } from '../../price-search/price-incumbent';
import type { PriceObjective } from '../../price-search/objective';
import { PriceSearch } from '../../price-search/price-search';
import { startingPrices } from '../../price-search/starts';
import { playSale } from '../../evaluate/flows/play-sale';
import { StockedPlans } from '../../price-search/stocked-plans';
import { worstSale } from '../../evaluate/flows/worst-sale';
import { Budget } from '../../support/budget';
import { finish } from '../../support/steps';
import type { Judge } from '../../evaluate/people/guarantee';
import { searchDifferences } from '../../price-search/limited/difference-search';
import { plainHindsightBound } from '../../results/witness';
import type { Engine } from './engine';

const WORK = { proof: 3e8, hindsight: { quick: 2e7, full: 2e8 } };

/** Always exact, whatever the budget. */
const judge: Judge = (market, prices, budget) => {
  const list = listOf(prices);
  const sale = worstSale(market, list, marginsAt(costsOf(market), prices), budget);
  return {
    prices,
    bound: sale.total,
    run: { profit: sale.total, scenario: sale.scenario, arrivals: playSale(market, list, sale) },
  };
};

/** For a few items and a demand of 1. People are counted, not listed. */
export const BY_FLOWS: Engine = {
  judge,

  searchPrices(market, best, exact, deadline) {
    const budget = new Budget(Infinity, deadline);
    const allowed = new AllowedPrices(market, 'open');
    const starts = startingPrices(market, allowed);
    const incumbent = new PriceIncumbent(guaranteeObjective(market, allowed), starts[0], budget);
    const search = new PriceSearch(allowed, incumbent);
    const post = (): void => {
      if (incumbent.value > best.value)
        best.consider(judge(market, allowed.toPrices(incumbent.best), budget));
    };
    finish(search.begin(starts), post);
    if (exact) finish(search.finish(false), post);
    post();
    if (exact && searchDifferences(market, allowed, judge, best, budget.portion(WORK.proof)))
      best.tighten(best.value);
  },

  hindsight(market, effort, deadline) {
    const budget = new Budget(WORK.hindsight[effort], deadline);
    const allowed = new AllowedPrices(market, 'open');
    const plans = new StockedPlans(market, allowed, [{ own: market.high, other: market.low }], true);
    const incumbent = new PriceIncumbent(plans, allowed.nearest(allowed.highest), budget);
    const search = new PriceSearch(allowed, incumbent);
    finish(search.begin([...startingPrices(market, allowed), incumbent.best]));
    finish(search.finish(true));
    const bound = Math.max(0, incumbent.bound);
    if (incumbent.value === -Infinity) return { bound };
    const sales = plans.placementsAt(incumbent.best, budget).map(({ buyer, place, count }) => ({
      buyer,
      count,
      items: place < market.items.length ? [place] : [],
    }));
    return { plan: { prices: allowed.toPrices(incumbent.best), sales }, bound };
  },

  units(market, prices, budget) {
    const extreme = (item: number, sign: number): number =>
      Math.abs(
        worstSale(
          market,
          listOf(prices),
          prices.map((_, other) => (other === item ? sign : 0)),
          budget,
        ).total,
      );
    return prices.map((_, item) => ({ least: extreme(item, 1), most: extreme(item, -1) }));
  },
};

function guaranteeObjective(market: Market, { costs }: AllowedPrices): PriceObjective {
  return {
    valueAt: (prices: PriceList, budget) => worstSale(market, prices, marginsAt(costs, prices), budget).total,
    looseBound: plainHindsightBound(market),
    bounder: () => undefined,
  };
}
