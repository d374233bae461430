import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Plan } from '../../market/plan';
import type { Result, WorstCase } from '../../market/result';
import { checkRules, earningsOf } from './check-rules';
import { ensure } from './ensure';

/** A buyer's value for an item, given whether they hold it. */
type Valuation = (pair: number, held: boolean) => Ticks;

/**
 * Verifies a robust result from the definitions, in whole numbers, and throws if anything is off.
 * It shares no code with the solver.
 */
export function checkRobustResult(market: Market, result: Result): void {
  const { plan, worstCase, regret, lowerBound, postedRegret } = result;
  const listed = market.scenarios.map(
    ({ values }): Valuation =>
      (pair) =>
        values[pair],
  );
  const leastFavourable: Valuation = (pair, held) => (held ? market.low : market.high)[pair];
  checkPlan(market, plan, listed.length > 0 ? listed : [leastFavourable]);

  const units = unitsOf(market, plan);
  const { revenue, profit } = earningsOf(market, plan.prices, units);
  const welfare = total(market, plan, (pair, price) => market.low[pair] - price);
  ensure(revenue === BigInt(result.revenue), 'the revenue is not the sum of the prices');
  ensure(profit === BigInt(result.profit), 'the profit is not the revenue less the costs');
  ensure(
    units.every((sold, item) => sold === result.units[item].least && sold === result.units[item].most),
    'the units are not those sold',
  );
  ensure(welfare === BigInt(result.welfare), 'the welfare is not the sum of the surpluses');

  const found = checkWorstCase(market, result);
  ensure(result.regretIsExact ? found === regret : found <= regret, 'the worst case contradicts the regret');
  ensure(found === result.regretFound, 'the worst case shows another regret');
  ensure(worstCase.bestProfit - result.profit <= postedRegret, 'the worst case exceeds the posted regret');
  ensure(0 <= lowerBound && lowerBound <= regret && regret <= postedRegret, 'the bounds are out of order');
  ensure(result.status !== 'optimal' || lowerBound === regret, 'it is called optimal with a gap left');
}

/** Verifies the hindsight plan in its scenario, and returns the regret that it shows. */
function checkWorstCase(market: Market, { model, plan, worstCase }: Result): Ticks {
  const inWorstCase = worstValuation(market, worstCase);
  checkPlan(market, worstCase.plan, [inWorstCase]);
  const best = earningsOf(market, worstCase.plan.prices, unitsOf(market, worstCase.plan)).profit;
  ensure(best === BigInt(worstCase.bestProfit), 'the hindsight revenue is not the sum of its prices');
  const raised = worstCase.plan.holders.map((buyers) => new Set(model === 'indexed' ? buyers : []));
  const indexation = total(market, plan, (pair) => {
    const held = raised[pair % market.items.length].has(Math.floor(pair / market.items.length));
    return model === 'indexed' ? inWorstCase(pair, held) - market.low[pair] : 0;
  });
  const earned = earningsOf(market, plan.prices, unitsOf(market, plan)).profit + indexation;
  ensure(earned === BigInt(worstCase.earned), 'the plan earns another amount in the worst case');
  return Number(best - earned);
}

function worstValuation({ scenarios, low, high }: Market, { scenario }: WorstCase): Valuation {
  ensure(
    (scenario === undefined) === (scenarios.length === 0),
    'the worst case names no scenario of the market',
  );
  if (scenario === undefined) return (pair, held) => (held ? high : low)[pair];
  return (pair) => scenarios[scenario].values[pair];
}

/** Within stock and demand, and under each valuation no buyer gains by dropping, adding or swapping an item. */
function checkPlan(market: Market, plan: Plan, valuations: readonly Valuation[]): void {
  const { buyers, items } = market;
  const { holders, prices } = plan;
  ensure(holders.length === items.length, 'it does not list every item');
  checkRules(market, prices, false);
  const bundles = buyers.map(() => new Set<number>());
  for (const [item, { name, stock }] of items.entries()) {
    const price = prices[item];
    ensure((price === null) === (holders[item].length === 0), `${name} must have a price just if it is sold`);
    let sold = 0;
    for (const buyer of holders[item]) {
      ensure(buyer in bundles && !bundles[buyer].has(item), `${name} has an unknown or repeated holder`);
      bundles[buyer].add(item);
      sold += buyers[buyer].count ?? 1;
    }
    ensure(sold <= stock, `${name} is sold beyond its stock`);
  }
  for (const [buyer, { name, demand }] of buyers.entries()) {
    const bundle = bundles[buyer];
    ensure(bundle.size <= demand, `${name} gets more than they want`);
    for (const value of valuations) {
      let worstHeld = Infinity;
      let bestOther = 0;
      for (let item = 0; item < items.length; item++) {
        const price = prices[item];
        if (price === null) continue;
        const held = bundle.has(item);
        const surplus = value(buyer * items.length + item, held) - price;
        if (held) worstHeld = Math.min(worstHeld, surplus);
        else bestOther = Math.max(bestOther, surplus);
      }
      ensure(bestOther <= worstHeld, `${name} would drop or swap an item`);
      ensure(bundle.size === demand || bestOther === 0, `${name} would take another item`);
    }
  }
}

/** All the people of a buyer hold the same items. */
function unitsOf({ buyers }: Market, { holders }: Plan): number[] {
  return holders.map((list) => list.reduce((sum, buyer) => sum + (buyers[buyer].count ?? 1), 0));
}

/** The sum of `amount` over the copies sold. */
function total(
  market: Market,
  { holders, prices }: Plan,
  amount: (pair: number, price: Ticks) => Ticks,
): bigint {
  let sum = 0n;
  for (const [item, buyers] of holders.entries()) {
    for (const buyer of buyers)
      sum +=
        BigInt(market.buyers[buyer].count ?? 1) *
        BigInt(amount(buyer * market.items.length + item, prices[item] ?? 0));
  }
  return sum;
}
