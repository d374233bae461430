import type { Ticks } from '../../../market/amount';
import type { Market, Values } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { stepUp } from '../../../market/price-rules';
import { AllowedPrices, marginsAt } from '../../model/allowed-prices';
import { takenAt } from '../../evaluate/choice';
import { PROFIT } from '../../model/objective';
import { hindsightProblem, type Problem, robustProblem } from '../../model/problem';
import { envyAllowed, pricesIfPassed, rationedItems } from '../../evaluate/rationing';
import { hasKnownCases } from '../../model/scenarios';
import type { Search } from '../../model/search';
import { allocationSpace } from '../../plan-search/allocation-search';
import { Workspace } from '../../plan-search/workspace';
import { flowsApply } from '../../evaluate/flows/suits';
import type { Deadline } from '../../support/deadline';
import { totalOf, unitsOf } from '../../results/witness';
import { BY_FLOWS } from './by-flows';
import type { Engine, HindsightPlan } from './engine';

/** Up to this many values, an envy-free optimum is quick to prove; stock makes it harder. */
const EXACT_PLAN_VALUES = { single: 10_000, stocked: 400 };
/** Turns of a search for an envy-free plan. Each takes some milliseconds. */
export const TURNS = { quick: 10, full: 200 };

/**
 * The search over allocations knows no rationing, and may withhold an item that is always on offer. So it bounds
 * hindsight in a looser market, and its plans are then settled. Flows, or else other prices, may close a gap.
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
  let plan = searches.map(({ best }) => settled(market, best.prices, best.pairs)).reduce(richer);
  const [{ bound, best }] = searches;
  if (profitOf(plan) >= bound) return { plan, bound };
  if (!flowsApply(market)) {
    // Settling may spoil a plan, as when an item that must be on offer pulls another down by a rule.
    const values = market.high.length <= EXACT_PLAN_VALUES.stocked ? [...market.high.entries()] : [];
    for (let before; profitOf(plan) !== before && profitOf(plan) < bound && !deadline.passed;) {
      before = profitOf(plan);
      for (const [pair, value] of values) {
        for (const price of [value, null]) {
          const from: Prices = plan?.prices ?? [...best.prices];
          plan = richer(plan, settled(market, from.with(pair % market.items.length, price), best.pairs));
        }
      }
    }
    return { plan, bound };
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

/**
 * The plan with every item on offer that must be, after all have moved to what they prefer of the stock that is left.
 * Undefined if someone then has more envy than rationing allows.
 */
function settled(
  market: Market,
  wanted: ArrayLike<Ticks | null>,
  pairs: Iterable<number>,
): HindsightPlan | undefined {
  const { items, buyers, low, high } = market;
  const allowed = new AllowedPrices(market, 'open');
  const prices = allowed.nearest(wanted);
  const sales = buyers.map((_, buyer) => ({ buyer, items: [] as number[] }));
  const values = low.slice();
  for (const pair of pairs) {
    sales[Math.floor(pair / items.length)].items.push(pair % items.length);
    values[pair] = high[pair];
  }
  const units = unitsOf(market, sales);

  const margins = marginsAt(allowed.costs, prices);
  const byMargin = [...items.keys()].sort((a, b) => margins[b] - margins[a]);

  /** A better bundle, if the buyer has one where what they do not hold costs `others`. With `ties`, also for the seller. */
  const improved = (buyer: number, others: Float64Array, ties = false): number[] | undefined => {
    const held = sales[buyer].items;
    const surplus = (item: number): Ticks =>
      values[buyer * items.length + item] - (held.includes(item) ? prices : others)[item];
    const best = takenAt(byMargin, surplus, buyers[buyer].demand);
    const gain = (of: (item: number) => Ticks): Ticks =>
      best.reduce((sum, item) => sum + of(item), 0) - held.reduce((sum, item) => sum + of(item), 0);
    const isBetter = gain(surplus) > 0 || (ties && gain(surplus) === 0 && gain((item) => margins[item]) > 0);
    return isBetter ? best.sort((a, b) => a - b) : undefined;
  };

  const inStock = prices.slice();
  const sell = (bundle: readonly number[], copies: number): void => {
    for (const item of bundle)
      inStock[item] = (units[item] += copies) < items[item].stock ? prices[item] : Infinity;
  };
  sell([...items.keys()], 0);
  // Those who want an item come before those who do not mind.
  for (const ties of [false, true]) {
    for (let moved = true; moved;) {
      moved = false;
      for (const sale of sales) {
        for (let next; (next = improved(sale.buyer, inStock, ties)); moved = true) {
          sell(sale.items, -1);
          sell((sale.items = next), 1);
        }
      }
    }
  }
  const ifPassed = pricesIfPassed(market, prices, units);
  return sales.some(({ buyer }) => improved(buyer, ifPassed))
    ? undefined
    : { prices: allowed.toPrices(prices), sales };
}
