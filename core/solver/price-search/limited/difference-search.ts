import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { DifferenceBounds, PriceLimit } from '../../model/difference-bounds';
import type { Run } from '../../evaluate/run';
import { scenariosOf, valuesIn } from '../../model/scenarios';
import type { Budget } from '../../support/budget';
import type { Judge } from '../../evaluate/people/guarantee';
import type { GuaranteeIncumbent } from './guarantee-incumbent';

/**
 * Searches all price lists, in a time that does not depend on the size of the amounts. True if it proves
 * that none guarantees more than the incumbent.
 *
 * A difference-bound matrix has one highest price list. Its worst run earns no more at lower prices, so
 * anything better must make that run impossible: some buyer must come to prefer an item that they passed
 * over. Each way of doing so is one more limit, and so a smaller matrix.
 */
export function searchDifferences(
  market: Market,
  allowed: AllowedPrices,
  judge: Judge,
  incumbent: GuaranteeIncumbent,
  budget: Budget,
): boolean {
  const nodes = [...allowed.roots()].reverse();
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    budget.spend(20 * market.low.length * scenariosOf(market).length + 100);
    if (budget.exhausted) return false;
    if (upperBoundIn(market, allowed, node) <= incumbent.value) continue;
    const prices = allowed.toPrices(node.highestPrices());
    const guarantee = judge(market, prices, budget.portion(budget.left), incumbent.value + 1);
    if (guarantee.bound > incumbent.value) incumbent.consider(guarantee);
    if (guarantee.run.profit > incumbent.value) return false;

    const smaller: DifferenceBounds[] = [];
    let rest: DifferenceBounds | undefined = node;
    for (const limit of escapes(market, node, guarantee.run)) {
      const [within, beyond] = allowed.sidesOf(limit);
      const escaped = rest.with(within);
      budget.spend(8 * allowed.size ** 2);
      if (escaped) smaller.push(escaped);
      rest = rest.with(beyond);
      if (!rest) break;
    }
    nodes.push(...smaller.reverse());
  }
  return true;
}

/** The limits that each make `run` impossible, the smallest cut in price first. */
function escapes(market: Market, node: DifferenceBounds, run: Run): PriceLimit[] {
  const origin = market.items.length;
  const { low, high } = valuesIn(market, run.scenario);
  const stock = market.items.map((item) => item.stock);
  const sell = ({ count = 1, items }: Run['arrivals'][number]): void =>
    items.forEach((item) => (stock[item] -= count));
  // With every demand 1, some other order ends the same way unless a buyer prefers an item that is left over.
  const onlyLeftovers = market.buyers.every(({ demand }) => demand === 1);
  if (onlyLeftovers) run.arrivals.forEach(sell);
  const loosest = new Map<number, PriceLimit>();
  for (const arrival of run.arrivals) {
    const { buyer, items } = arrival;
    const row = buyer * origin;
    const chosen = items.length < market.buyers[buyer].demand ? [origin] : items;
    for (let item = 0; item < origin; item++) {
      if (stock[item] === 0 || items.includes(item)) continue;
      for (const other of chosen) {
        const most = other === origin ? low[row + item] : low[row + item] - high[row + other] - 1;
        const key = other * origin + item;
        if (most > (loosest.get(key)?.most ?? -Infinity)) loosest.set(key, { item, other, most });
      }
    }
    if (!onlyLeftovers) sell(arrival);
  }
  const cut = ({ item, other, most }: PriceLimit): Ticks => node.highest(item) - node.highest(other) - most;
  return [...loosest.values()].sort((a, b) => cut(a) - cut(b));
}

/** No guarantee within the matrix exceeds what the buyers can pay at their lowest values, by item or by buyer. */
function upperBoundIn(market: Market, { costs }: AllowedPrices, node: DifferenceBounds): Ticks {
  const { items, buyers } = market;
  let upperBound = Infinity;
  for (const scenario of scenariosOf(market)) {
    const { low } = valuesIn(market, scenario);
    const margin = (buyer: number, item: number): Ticks => {
      const value = low[buyer * items.length + item];
      return value < node.lowest(item) ? 0 : Math.min(value, node.highest(item)) - costs[item];
    };
    let [byItem, byBuyer] = [0, 0];
    items.forEach(({ stock }, item) => {
      const bids = buyers.map(({ count = 1 }, buyer) => ({ count, margin: margin(buyer, item) }));
      let [people, best] = [0, 0];
      for (const bid of bids.sort((a, b) => b.margin - a.margin)) {
        people += bid.count;
        best = Math.max(best, bid.margin * Math.min(people, stock));
      }
      byItem += best;
    });
    buyers.forEach(({ demand, count = 1 }, buyer) => {
      const margins = items.map((_, item) => margin(buyer, item)).sort((a, b) => b - a);
      for (const amount of margins.slice(0, demand)) byBuyer += count * amount;
    });
    upperBound = Math.min(upperBound, byItem, byBuyer);
  }
  return upperBound;
}
