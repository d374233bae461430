import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import { AllowedPrices } from '../../model/allowed-prices';
import { matchByWeight } from '../../model/matching';
import { planOf, robustProblem, shapeOf } from '../../model/problem';
import { scenariosOf, valuesIn } from '../../model/scenarios';
import { todaysPrices } from '../../price-search/starts';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import { guaranteeOf, isExact } from '../../evaluate/people/guarantee';
import { Annealer } from '../../price-search/limited/anneal';
import { searchDifferences } from '../../price-search/limited/difference-search';
import { StartSearch } from '../../price-search/limited/start-search';
import { strictlyPreferred, rankFamilies } from '../../price-search/limited/families';
import type { Engine } from './engine';
import { hindsightByPeople, searchPlans, TURNS } from './hindsight-by-people';

const WORK = { quickProof: 1e7, proof: 4e8, lastBound: 3e9 };
/** The search through all price lists stands a chance up to this many items. */
const PROVABLE_ITEMS = 8;

/** For any market without counts. */
export const BY_PEOPLE: Engine = {
  judge: guaranteeOf,

  searchPrices(market, best, exact, deadline) {
    const allowed = new AllowedPrices(market, 'open');
    const budget = new Budget(Infinity, deadline);
    const { best: allocation } = searchPlans(
      robustProblem(market),
      exact ? TURNS.full : 1,
      deadline.share(0.2),
    );
    best.tighten(matchingBound(market, deadline.share(0.2)));
    const unfinished = (): boolean => !best.proven && !deadline.passed;
    const prove = (steps: number): void => {
      const hopeful = unfinished() && market.items.length <= PROVABLE_ITEMS;
      if (hopeful && searchDifferences(market, allowed, guaranteeOf, best, budget.portion(steps)))
        best.tighten(best.value);
    };

    const starts = new StartSearch(market, allowed, best, budget);
    const today = todaysPrices(market);
    if (today && unfinished()) starts.try(today);
    if (unfinished()) starts.try(strictlyPreferred(market, planOf(allocation), budget));
    prove(WORK.quickProof);
    if (unfinished()) for (const family of rankFamilies(market)) starts.scan(family);
    if (!exact) return;
    if (unfinished()) starts.reconsider();
    new Annealer(market, allowed, best).improve(budget);
    prove(WORK.proof);
    if (unfinished() && !isExact(best.best)) {
      best.consider(guaranteeOf(market, best.best.prices, budget.portion(WORK.lastBound), best.value));
    }
  },

  hindsight: hindsightByPeople,
};

/** Nobody pays more than their value, so no prices guarantee more than a best matching at low values. */
export function matchingBound(market: Market, deadline: Deadline): Ticks {
  const { costs, highest } = new AllowedPrices(market, 'open');
  const shape = shapeOf(market);
  return scenariosOf(market).reduce((least: Ticks, scenario) => {
    const margins = valuesIn(market, scenario).low.map((value, pair) => {
      return Math.min(value, highest[pair % shape.items]) - costs[pair % shape.items];
    });
    return Math.min(least, matchByWeight(shape, margins, deadline)?.weight ?? Infinity);
  }, Infinity);
}
