import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Plan } from '../../market/plan';
import type { Result, WorstCase } from '../../market/result';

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

  const revenue = total(market, plan, (_, price) => price);
  const welfare = total(market, plan, (pair, price) => market.low[pair] - price);
  ensure(revenue === BigInt(result.revenue), 'the revenue is not the sum of the prices');
  ensure(welfare === BigInt(result.welfare), 'the welfare is not the sum of the surpluses');

  const found = checkWorstCase(market, result);
  ensure(result.regretIsExact ? found === regret : found <= regret, 'the worst case contradicts the regret');
  ensure(worstCase.bestRevenue - result.revenue <= postedRegret, 'the worst case exceeds the posted regret');
  ensure(0 <= lowerBound && lowerBound <= regret && regret <= postedRegret, 'the bounds are out of order');
  ensure(result.status !== 'optimal' || lowerBound === regret, 'it is called optimal with a gap left');
}

/** Verifies the hindsight plan in its scenario, and returns the regret that it shows. */
function checkWorstCase(market: Market, { model, plan, worstCase }: Result): Ticks {
  const inWorstCase = worstValuation(market, worstCase);
  checkPlan(market, worstCase.plan, [inWorstCase]);
  const best = total(market, worstCase.plan, (_, price) => price);
  ensure(best === BigInt(worstCase.bestRevenue), 'the hindsight revenue is not the sum of its prices');
  const earned = total(market, plan, (pair, price) => {
    const heldInHindsight = worstCase.plan.holders[pair % market.items.length].includes(
      Math.floor(pair / market.items.length),
    );
    return model === 'indexed' ? price + (inWorstCase(pair, heldInHindsight) - market.low[pair]) : price;
  });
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
function checkPlan(
  { buyers, items }: Market,
  { holders, prices }: Plan,
  valuations: readonly Valuation[],
): void {
  ensure(holders.length === items.length && prices.length === items.length, 'it does not list every item');
  const bundles = buyers.map(() => new Set<number>());
  for (const [item, { name, stock }] of items.entries()) {
    const price = prices[item];
    ensure((price === null) === (holders[item].length === 0), `${name} must have a price just if it is sold`);
    ensure(price === null || (Number.isSafeInteger(price) && price >= 0), `${name} has no valid price`);
    ensure(holders[item].length <= stock, `${name} is sold beyond its stock`);
    for (const buyer of holders[item]) {
      ensure(buyer in bundles && !bundles[buyer].has(item), `${name} has an unknown or repeated holder`);
      bundles[buyer].add(item);
    }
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

/** The sum of `amount` over the copies sold. */
function total(
  market: Market,
  { holders, prices }: Plan,
  amount: (pair: number, price: Ticks) => Ticks,
): bigint {
  let sum = 0n;
  for (const [item, buyers] of holders.entries()) {
    for (const buyer of buyers) sum += BigInt(amount(buyer * market.items.length + item, prices[item] ?? 0));
  }
  return sum;
}

function ensure(holds: boolean, fault: string): void {
  if (!holds) throw new Error(`The solver's answer failed its check and is not shown: ${fault}.`);
}
