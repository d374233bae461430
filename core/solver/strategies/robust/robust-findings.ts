import type { Market } from '../../../market/market';
import type { Plan } from '../../../market/plan';
import { hasCounts } from '../../model/groups';
import { planOf, type PricedAllocation } from '../../model/problem';
import type { Findings } from '../../results/reporter';
import { reasonsFor } from './reasons';
import type { Bounds, RobustModel } from './regret-loop';
import type { UnsellableItem } from './unsellable';

/** Explains a plan and its bounds. `unsellable` is what presolve has proved so far. */
export function robustFindings(
  market: Market,
  model: RobustModel,
  bounds: Bounds,
  unsellable: readonly UnsellableItem[],
  proven: boolean,
): Findings {
  const { allocation, worst, regret, postedRegret, lowerBound, reportedRegret } = bounds;
  const plan = countedPlanOf(market, allocation);
  const { length } = market.items;
  const sumOver = (amount: (pair: number) => number): number =>
    allocation.pairs.reduce(
      (sum, pair) => sum + (market.buyers[Math.floor(pair / length)].count ?? 1) * amount(pair),
      0,
    );
  const revenue = sumOver((pair) => allocation.prices[pair % length]);
  const sold =
    plan.counts?.map((counts) => counts.reduce((sum, count) => sum + count, 0)) ??
    plan.holders.map((buyers) => buyers.length);
  return {
    model,
    plan,
    regret: regret[1],
    regretIsExact: regret[0] === regret[1],
    regretFound: regret[0],
    lowerBound,
    postedRegret: postedRegret[1],
    postedRegretIsExact: postedRegret[0] === postedRegret[1],
    ...(reportedRegret === undefined ? {} : { reportedRegret }),
    revenue,
    revenueIsExact: true,
    profit: allocation.profit,
    profitIsExact: true,
    units: sold.map((units) => ({ least: units, most: units })),
    welfare: sumOver((pair) => market.low[pair]) - revenue,
    reasons: reasonsFor(market, plan, unsellable, proven),
    worstCase: {
      ...(worst.scenario === undefined ? {} : { scenario: worst.scenario }),
      plan: countedPlanOf(market, worst.allocation),
      bestProfit: worst.allocation.profit,
      earned: worst.allocation.profit - regret[0],
    },
  };
}

function countedPlanOf(market: Market, allocation: PricedAllocation): Plan {
  const plan = planOf(allocation);
  if (!hasCounts(market)) return plan;
  return {
    ...plan,
    counts: plan.holders.map((holders) => holders.map((buyer) => market.buyers[buyer].count ?? 1)),
  };
}
