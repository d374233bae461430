import type { Ticks } from '../../market/amount';
import type { Market, Values } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { Arrival, OpenRun, Result, WorstArrival, WorstCase } from '../../market/result';
import { checkRules, earningsOf } from './check-rules';
import { ensure, fail } from './ensure';

/** Writes an arrival's value for each item into `values`. */
type Valuation<Each> = (arrival: Each, values: Values) => void;

/**
 * Verifies a result under `open` from the definitions, in whole numbers, and throws if anything is off. It
 * replays the worst run and the worst case, and holds every bound against them.
 */
export function checkOpenResult(market: Market, result: Result): void {
  const { plan, open, regret, regretFound, lowerBound, profit, profitBound = profit, revenue } = result;
  ensure(open !== undefined, 'it has no run');
  if (open.source === 'solved') checkRules(market, plan.prices, true);
  const run = open.worstRun;
  const sold = checkRun(market, plan.prices, run);
  ensure([profit, revenue, regret].every(Number.isSafeInteger), 'a figure is not in whole ticks');
  ensure(
    result.profitIsExact ? profit === run.profit : profit <= run.profit,
    'the run contradicts the profit',
  );
  ensure(revenue <= run.revenue, 'the run contradicts the revenue');
  ensure(
    result.units.every(({ least, most }, item) => least <= sold[item] && sold[item] <= most),
    'the run contradicts the units',
  );
  ensure(
    regretFound === checkWorstCase(market, plan.prices, result.worstCase),
    'the worst case shows another regret',
  );
  ensure(
    result.regretIsExact ? regretFound === regret : regretFound <= regret,
    'the worst case contradicts the regret',
  );
  ensure(0 <= lowerBound && lowerBound <= regret && profit <= profitBound, 'the bounds are out of order');
  ensure(
    result.status !== 'optimal' ||
      (result.goal === 'regret' ? lowerBound === regret : profit === profitBound),
    'it is called optimal with a gap left',
  );
}

/** Replays a run in which each buyer values what they take high, and all else low. Returns the units sold. */
export function checkRun(market: Market, prices: Prices, run: OpenRun): number[] {
  const { low, high } = rangesIn(market, run.scenario);
  const units = replay(market, prices, run.arrivals, ({ buyer, items }, values) => {
    for (let item = 0; item < values.length; item++) values[item] = low[buyer * values.length + item];
    for (const item of items) values[item] = high[buyer * values.length + item];
  });
  const { revenue, profit } = earningsOf(market, prices, units);
  ensure(revenue === BigInt(run.revenue), `the run earns ${revenue}, not ${run.revenue}`);
  ensure(profit === BigInt(run.profit), `the run's profit is ${profit}, not ${run.profit}`);
  return units;
}

/** Replays our sale and hindsight's plan at the same values, and returns the regret that they show. */
function checkWorstCase(market: Market, ours: Prices, worstCase: WorstCase): Ticks {
  const { arrivals = [], plan, bestProfit, earned } = worstCase;
  const { low, high } = rangesIn(market, worstCase.scenario);
  const valuation: Valuation<WorstArrival> = ({ buyer, raised }, values) => {
    const row = buyer * values.length;
    for (let item = 0; item < values.length; item++) values[item] = low[row + item];
    for (const [item, value] of raised) {
      const within = Number.isInteger(value) && value >= low[row + item] && value <= high[row + item];
      ensure(within, 'a value of the worst case is out of its range');
      values[item] = value;
    }
  };
  const ourUnits = replay(market, ours, arrivals, valuation);
  ensure(
    earningsOf(market, ours, ourUnits).profit === BigInt(earned),
    'the prices earn another amount in the worst case',
  );
  // Without prices, it claims only that hindsight need not lose money.
  if (plan.prices.some((price) => price !== null)) checkRules(market, plan.prices, true);

  const units = market.items.map(() => 0);
  for (const { count = 1, hindsight } of arrivals) for (const item of hindsight) units[item] += count;
  // Hindsight may ration what sells out: among all, if it can go no higher, or else among those whom a step would stop.
  const { step = 1 } = market;
  const ifPassed = plan.prices.map((price, item) => {
    const { stock, max = Infinity } = market.items[item];
    if (price === null || units[item] < stock) return price;
    return price + step > max ? null : price + step - 1;
  });
  const values = new Float64Array(units.length);
  for (const arrival of arrivals) {
    valuation(arrival, values);
    checkChoice(market, plan.prices, { ...arrival, items: arrival.hindsight }, values, ifPassed, 1);
  }
  market.items.forEach(({ name, stock }, item) => {
    const listed = plan.counts?.[item].reduce((sum, count) => sum + count, 0) ?? plan.holders[item].length;
    ensure(
      units[item] <= stock && units[item] === listed,
      `hindsight sells ${name} beyond its stock or its plan`,
    );
  });
  ensure(
    earningsOf(market, plan.prices, units).profit === BigInt(bestProfit),
    'hindsight earns another amount',
  );
  return Math.max(0, bestProfit - earned);
}

function rangesIn(
  { scenarios, low, high }: Market,
  scenario: number | undefined,
): { low: Values; high: Values } {
  ensure(
    scenario === undefined ? scenarios.length === 0 : scenario in scenarios,
    'a run is in no scenario of the market',
  );
  return scenario === undefined
    ? { low, high }
    : { low: scenarios[scenario].values, high: scenarios[scenario].values };
}

/** Lets everyone arrive and choose from what is in stock. Returns the units sold. */
function replay<Each extends Arrival>(
  market: Market,
  prices: Prices,
  arrivals: readonly Each[],
  valuation: Valuation<Each>,
): number[] {
  const { items, buyers } = market;
  const valid = (price: Ticks | null): boolean =>
    price === null || (Number.isSafeInteger(price) && price >= 0);
  ensure(prices.length === items.length && prices.every(valid), 'a price is not in whole ticks');
  const waiting = buyers.map(({ count = 1 }) => count);
  const units = items.map(() => 0);
  const values = new Float64Array(items.length);
  const inStock = prices.map((price, item) => (items[item].stock > 0 ? price : null));
  for (const arrival of arrivals) {
    const { buyer, count = 1 } = arrival;
    const expected =
      buyer in buyers && Number.isInteger(count) && count > 0 && (waiting[buyer] -= count) >= 0;
    ensure(expected, 'a run does not have each buyer arrive once');
    valuation(arrival, values);
    checkChoice(market, prices, arrival, values, inStock, 0);
    for (const item of arrival.items) {
      if ((units[item] += count) > items[item].stock)
        fail(`a run gives ${buyers[buyer].name} an item that is not on sale`);
      if (units[item] === items[item].stock) inStock[item] = null;
    }
  }
  ensure(
    waiting.every((count) => count === 0),
    'a run does not have each buyer arrive once',
  );
  return units;
}

/** A full buyer passes over nothing better. One with room passes over nothing of `tempting` surplus or more. */
function checkChoice(
  { items, buyers }: Market,
  prices: Prices,
  { buyer, items: bundle }: Arrival,
  values: Values,
  onOffer: Prices,
  tempting: Ticks,
): void {
  const { name, demand } = buyers[buyer];
  const taken = bundle.length > 1 ? new Set(bundle) : undefined;
  if (bundle.length > Math.min(demand, taken?.size ?? 1)) fail(`a run gives ${name} too much`);
  let leastSurplus = Infinity;
  for (const item of bundle) {
    const price = prices[item] ?? null;
    if (price === null) fail(`a run gives ${name} an item that is not on sale`);
    leastSurplus = Math.min(leastSurplus, values[item] - price);
  }
  if (leastSurplus < 0) fail(`a run has ${name} pay more than an item is worth`);
  const better = bundle.length < demand ? tempting : leastSurplus + 1;
  onOffer.forEach((price, item) => {
    if (price === null || values[item] - price < better) return;
    if (item !== bundle[0] && !taken?.has(item)) fail(`a run has ${name} pass over ${items[item].name}`);
  });
}
