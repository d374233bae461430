import type { Ticks } from '../../market/amount';
import { type Market, people } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { Arrival, WorstArrival, WorstCase } from '../../market/result';
import { costsOf, marginsAt } from '../model/allowed-prices';
import { hasCounts } from '../model/groups';
import { raisedValues, rangesOf } from '../model/ranges';
import type { Run } from '../evaluate/run';

/** A scenario, hindsight's prices in it, and what everyone takes from hindsight and from us. */
export interface Witness {
  readonly scenario?: number;
  readonly prices: Prices;
  readonly arrivals: readonly WorstArrival[];
}

/** Until a better one is found: the scenario of our worst run, in which hindsight is not known to sell anything. */
export function emptyWitness(market: Market, { scenario, arrivals }: Run): Witness {
  const hindsight: number[] = [];
  const withValues = ({ buyer, count, items }: Arrival): WorstArrival => {
    const ranges = rangesOf(market, buyer);
    const raised = scenario === undefined ? raisedValues(ranges, items, ranges.low) : [];
    return count === undefined
      ? { buyer, items, hindsight, raised }
      : { buyer, count, items, hindsight, raised };
  };
  return { scenario, prices: market.items.map(() => null), arrivals: arrivals.map(withValues) };
}

export function worstCaseOf(
  market: Market,
  ours: Prices,
  { scenario, prices, arrivals }: Witness,
): WorstCase {
  const costs = costsOf(market);
  const [holders, counts] = [0, 1].map(() => market.items.map((): number[] => []));
  for (const { buyer, count = 1, hindsight } of arrivals.toSorted((a, b) => a.buyer - b.buyer)) {
    for (const item of hindsight) {
      if (holders[item].at(-1) === buyer) counts[item][counts[item].length - 1] += count;
      else counts[item][holders[item].push(buyer) - 1] = count;
    }
  }
  const listed = market.items.map(({ max, competitor }, item) =>
    holders[item].length > 0 || competitor || max !== undefined ? prices[item] : null,
  );
  return {
    ...(scenario !== undefined && { scenario }),
    plan: { holders, ...(hasCounts(market) && { counts }), prices: listed },
    bestProfit: totalOf(
      marginsAt(costs, prices),
      arrivals.map(({ count, hindsight }) => ({ count, items: hindsight })),
    ),
    earned: totalOf(marginsAt(costs, ours), arrivals),
    arrivals,
  };
}

/** The sum of an amount for each item, over all that the arrivals take. */
export function totalOf(amounts: readonly Ticks[], arrivals: readonly Omit<Arrival, 'buyer'>[]): Ticks {
  let total = 0;
  for (const { count = 1, items } of arrivals) for (const item of items) total += count * amounts[item];
  return total;
}

export function unitsOf({ items }: Market, arrivals: readonly Omit<Arrival, 'buyer'>[]): number[] {
  const units = items.map(() => 0);
  for (const { count = 1, items: taken } of arrivals) for (const item of taken) units[item] += count;
  return units;
}

/** Hindsight earns no more than if each buyer paid all that their best items are worth, or each copy sold so. */
export function plainHindsightBound(market: Market): Ticks {
  const { items, buyers, high } = market;
  const costs = costsOf(market);
  const [margins, tops] = [new Float64Array(items.length), new Float64Array(items.length)];
  let byBuyer = 0;
  buyers.forEach(({ count = 1, demand }, buyer) => {
    let best = 0;
    items.forEach(({ max = Infinity, competitor }, item) => {
      margins[item] = competitor
        ? 0
        : Math.max(0, Math.min(max, high[buyer * items.length + item]) - costs[item]);
      tops[item] = Math.max(tops[item], margins[item]);
      best = Math.max(best, margins[item]);
    });
    byBuyer +=
      count *
      (demand === 1
        ? best
        : margins
            .sort()
            .slice(-demand)
            .reduce((sum, margin) => sum + margin, 0));
  });
  const everyone = people(market);
  return Math.min(
    byBuyer,
    items.reduce((sum, { stock }, item) => sum + Math.min(stock, everyone) * tops[item], 0),
  );
}
