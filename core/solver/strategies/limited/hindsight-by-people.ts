import type { Ticks } from '../../../market/amount';
import type { Market, Values } from '../../../market/market';
import { stepUp } from '../../../market/price-rules';
import { AllowedPrices, marginsAt } from '../../model/allowed-prices';
import { PROFIT } from '../../model/objective';
import { hindsightProblem, type Problem, robustProblem } from '../../model/problem';
import { envyAllowed, rationedItems } from '../../evaluate/rationing';
import { hasKnownCases } from '../../model/scenarios';
import type { Search } from '../../model/search';
import { allocationSpace } from '../../plan-search/allocation-search';
import { Workspace } from '../../plan-search/workspace';
import { flowsApply } from '../../evaluate/flows/suits';
import type { Deadline } from '../../support/deadline';
import { totalOf } from '../../results/witness';
import { BY_FLOWS } from './by-flows';
import type { Engine, HindsightPlan } from './engine';
import { allPlans, settled } from './settled-plans';

/** Up to this many values, an envy-free optimum is quick to prove; stock makes it harder. */
const EXACT_PLAN_VALUES = { single: 10_000, stocked: 400 };
/** Turns of a search for an envy-free plan. Each takes some milliseconds. */
export const TURNS = { quick: 10, full: 200 };

/**
 * The search over allocations knows no rationing, and may withhold an item that is always on offer. So it bounds
 * hindsight in a looser market, and its plans are then settled. Flows may close a gap, or a list of all plans.
 */
export const hindsightByPeople: Engine['hindsight'] = (market, effort, deadline) => {
  const strict = withCompetitorsOnStep(market);
  const rationed = rationedItems(market);
  const searches = (rationed.length > 0 ? [withLessEnvy(strict, rationed), strict] : [strict]).map((each) => {
    const problem = hasKnownCases(each) ? robustProblem(each) : hindsightProblem(each);
    return searchPlans(problem, TURNS[effort], rationed.length > 0 ? deadline.share(0.5) : deadline);
  });
  const { costs } = new AllowedPrices(market, 'open');
  const profitOf = (plan?: HindsightPlan): Ticks =>
    plan ? totalOf(marginsAt(costs, plan.prices), plan.sales) : -Infinity;
  const richer = (a?: HindsightPlan, b?: HindsightPlan): HindsightPlan | undefined =>
    profitOf(b) > profitOf(a) ? b : a;
  const plan = searches.map(({ best }) => settled(market, best.prices, best.pairs)).reduce(richer);
  const [{ bound }] = searches;
  if (profitOf(plan) >= bound) return { plan, bound };
  if (!flowsApply(market)) {
    const all = allPlans(market);
    const best = all?.reduce(richer, plan);
    return best ? { plan: best, bound: profitOf(best) } : { plan, bound };
  }
  const flows = BY_FLOWS.hindsight(market, effort, deadline);
  const sales = flows.plan?.sales.map(({ buyer, items }) => ({ buyer, items })) ?? [];
  return { plan: richer(plan, flows.plan && { ...flows.plan, sales }), bound: Math.min(bound, flows.bound) };
};

export function searchPlans(problem: Problem, turns: number, deadline: Deadline): Search {
  const kind = problem.stock.some((copies) => copies > 1) ? 'stocked' : 'single';
  const small = problem.leastOwn.length * problem.layers.length <= EXACT_PLAN_VALUES[kind];
  const search = allocationSpace(new Workspace(problem, deadline), small ? 'exact' : 'heuristic').search(
    PROFIT,
  );
  for (; turns > 0 && !search.finished && !deadline.passed; turns--) search.advance();
  return search;
}

/** The search puts every price on the step. Raising a competitor's price and its values alike changes no choice. */
function withCompetitorsOnStep(market: Market): Market {
  const { items, low, high } = market;
  const rises = items.map(({ competitor, price = 0 }) => (competitor ? stepUp(market, price) - price : 0));
  if (rises.every((rise) => rise === 0)) return market;
  const raised = (values: Values): Values => values.map((value, pair) => value + rises[pair % items.length]);
  return {
    ...market,
    items: items.map((item, at) =>
      item.competitor ? { ...item, price: (item.price ?? 0) + rises[at] } : item,
    ),
    low: raised(low),
    high: raised(high),
  };
}

/** As if each item that may be rationed were, at whatever price: it is worth that much less to those without it. */
function withLessEnvy(market: Market, rationed: readonly number[]): Market {
  const less = market.items.map(({ max = 0 }, item) =>
    rationed.includes(item) ? envyAllowed(market, item, max) : 0,
  );
  return { ...market, low: market.low.map((value, pair) => Math.max(0, value - less[pair % less.length])) };
}
