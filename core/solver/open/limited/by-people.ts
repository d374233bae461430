import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import { BundlePicker } from '../../ample/bundle-picker';
import { AllowedPrices, marginsAt } from '../../model/allowed-prices';
import { matchByWeight } from '../../model/matching';
import { PROFIT } from '../../model/objective';
import {
  hindsightProblem,
  planOf,
  type PricedAllocation,
  type Problem,
  robustProblem,
  shapeOf,
} from '../../model/problem';
import { hasKnownCases, scenariosOf, valuesIn } from '../../model/scenarios';
import type { Search } from '../../model/search';
import { todaysPrices } from '../../price-search/starts';
import { allocationSpace } from '../../search/allocation-search';
import { Workspace } from '../../search/workspace';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import { guaranteeOf, isExact } from '../guarantee/guarantee';
import { Annealer } from '../prices/anneal';
import { searchDifferences } from '../prices/difference-search';
import { StartSearch } from '../prices/start-search';
import { breakTies, rankFamilies } from '../prices/starts';
import type { Engine, HindsightPlan } from './engine';

/** Allowances of steps; a hundred million take about half a second. */
const STEPS = { quickProof: 1e7, proof: 4e8, lastBound: 3e9 };
/** The search through all price lists stands a chance up to this many items. */
const PROVABLE_ITEMS = 8;
/** Up to this many values, an envy-free optimum is quick to prove; stock makes it harder. */
const EXACT_PLAN_VALUES = { single: 10_000, stocked: 400 };
/** Turns of a search for an envy-free plan. Each takes some milliseconds. */
const TURNS = { quick: 10, full: 200 };

/** For any market without counts. */
export const BY_PEOPLE: Engine = {
  judge: guaranteeOf,

  searchPrices(market, best, exact, deadline) {
    const allowed = new AllowedPrices(market, 'open');
    const budget = new Budget(Infinity, deadline);
    const { allocation } = searchPlans(robustProblem(market), exact ? TURNS.full : 1, deadline.share(0.2));
    best.upperBound = matchingBound(market, deadline.share(0.2));
    const unfinished = (): boolean => best.best.bound < best.upperBound && !deadline.passed;
    const prove = (steps: number): void => {
      const hopeful = unfinished() && market.items.length <= PROVABLE_ITEMS;
      if (hopeful && searchDifferences(market, allowed, guaranteeOf, best, budget.portion(steps)))
        best.upperBound = best.best.bound;
    };

    const starts = new StartSearch(market, allowed, best, budget);
    const today = todaysPrices(market);
    if (today && unfinished()) starts.try(today);
    if (unfinished()) starts.try(breakTies(market, planOf(allocation), budget));
    prove(STEPS.quickProof);
    if (unfinished()) for (const family of rankFamilies(market)) starts.scan(family);
    if (!exact) return;
    if (unfinished()) starts.reconsider();
    new Annealer(market, allowed, best).improve(budget);
    prove(STEPS.proof);
    if (unfinished() && !isExact(best.best)) {
      best.consider(guaranteeOf(market, best.best.prices, budget.portion(STEPS.lastBound), best.best.bound));
    }
  },

  /** The search may withhold an item that is always on offer, which only raises its bound. */
  hindsight(market, effort, deadline) {
    const problem = hasKnownCases(market) ? robustProblem(market) : hindsightProblem(market);
    const { allocation, bound } = searchPlans(problem, TURNS[effort], deadline);
    return { plan: withAllOnOffer(market, allocation), bound };
  },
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

function searchPlans(problem: Problem, turns: number, deadline: Deadline): Search {
  const kind = problem.stock.some((copies) => copies > 1) ? 'stocked' : 'single';
  const small = problem.leastOwn.length * problem.layers.length <= EXACT_PLAN_VALUES[kind];
  const search = allocationSpace(new Workspace(problem, deadline), small ? 'exact' : 'heuristic').search(
    PROFIT,
  );
  for (; turns > 0 && !search.finished && !deadline.passed; turns--) search.advance();
  return search;
}

/** The plan with every item on offer that must be. Those who then prefer one move, if its stock allows. */
function withAllOnOffer(market: Market, allocation: PricedAllocation): HindsightPlan | undefined {
  const { items, buyers, low, high } = market;
  const allowed = new AllowedPrices(market, 'open');
  const prices = allowed.nearest(allocation.prices);
  const bundles = buyers.map((): number[] => []);
  for (const pair of allocation.pairs) bundles[Math.floor(pair / items.length)].push(pair % items.length);
  const picker = new BundlePicker(prices, marginsAt(allowed.costs, prices), 1, false);
  const stock = items.map((item) => item.stock);
  const sales = buyers.map(({ demand }, buyer) => {
    const { own, other } = picker.load(low, low, buyer * items.length);
    const held = new Set(bundles[buyer]);
    let worst = held.size < demand ? 0 : Infinity;
    for (const item of held) own[item] = other[item] = high[buyer * items.length + item] - prices[item];
    for (const item of held) worst = Math.min(worst, own[item]);
    const content = worst >= 0 && other.every((surplus, item) => surplus <= worst || held.has(item));
    if (!content) picker.pick(demand);
    const taken = content ? bundles[buyer] : picker.bundle;
    for (const item of taken) stock[item]--;
    return { buyer, items: taken };
  });
  return stock.every((left) => left >= 0) ? { prices: allowed.toPrices(prices), sales } : undefined;
}
