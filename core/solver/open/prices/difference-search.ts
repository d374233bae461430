import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Run } from '../guarantee/run';
import type { Budget } from '../../support/budget';
import { guaranteeOf } from '../guarantee/guarantee';
import { scenariosOf, valuesIn } from '../guarantee/offer';
import type { BestPrices } from './best-prices';

/** `price(item) - price(other) <= most`, where `other` may be the origin: an extra item that is free. */
interface Limit {
  readonly item: number;
  readonly other: number;
  readonly most: Ticks;
}

/** A difference-bound matrix: the price lists within some limits, as the tightest limit on each difference of two prices. */
type DifferenceBounds = readonly (readonly Ticks[])[];

/**
 * Searches all price lists, in a time that does not depend on the size of the amounts. True if it proves
 * that none guarantees more than the incumbent.
 *
 * A difference-bound matrix has one highest price list. Its worst run earns no more at lower prices, so anything better must
 * make that run impossible: some buyer must come to prefer an item that they passed over. Each way of
 * doing so is one more limit, and so a smaller matrix.
 */
export function searchDifferences(market: Market, incumbent: BestPrices, budget: Budget): boolean {
  const origin = market.items.length;
  // A price above every value withholds the item.
  const withheld = [...market.items.map(() => 0), -1];
  market.high.forEach((value, pair) => (withheld[pair % origin] = Math.max(withheld[pair % origin], value)));
  const dbms: DifferenceBounds[] = [
    withheld.map((highest, item) => withheld.map((_, other) => (item === other ? 0 : highest + 1))),
  ];

  for (let dbm = dbms.pop(); dbm; dbm = dbms.pop()) {
    budget.spend(4 * market.low.length * scenariosOf(market).length + 100);
    if (budget.exhausted) return false;
    if (upperBoundIn(market, dbm) <= incumbent.best.bound) continue;
    const prices = dbm
      .slice(0, origin)
      .map((limits, item) => (limits[origin] > withheld[item] ? null : limits[origin]));
    const guarantee = guaranteeOf(market, prices, budget.portion(budget.left), incumbent.best.bound + 1);
    if (guarantee.bound > incumbent.best.bound) incumbent.consider(guarantee);
    if (guarantee.run.profit > incumbent.best.bound) return false;

    const smaller: DifferenceBounds[] = [];
    let rest: DifferenceBounds | undefined = dbm;
    for (const { item, other, most } of escapes(market, prices, dbm, guarantee.run)) {
      const escaped = constrain(rest, { item, other, most });
      budget.spend(8 * origin ** 2);
      if (escaped) smaller.push(escaped);
      rest = constrain(rest, { item: other, other: item, most: -most - 1 });
      if (!rest) break;
    }
    dbms.push(...smaller.reverse());
  }
  return true;
}

/** The limits that each make `run` impossible, the smallest cut in price first. */
function escapes(market: Market, prices: Prices, dbm: DifferenceBounds, run: Run): Limit[] {
  const origin = prices.length;
  const { low, high } = valuesIn(market, run.scenario);
  const stock = market.items.map((item) => item.stock);
  const loosest = new Map<number, Limit>();
  for (const { buyer, items } of run.arrivals) {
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
    for (const item of items) stock[item]--;
  }
  const cut = ({ item, other, most }: Limit): Ticks => dbm[item][origin] - dbm[other][origin] - most;
  return [...loosest.values()].sort((a, b) => cut(a) - cut(b));
}

/** Undefined if no price list is left. */
function constrain(dbm: DifferenceBounds, { item, other, most }: Limit): DifferenceBounds | undefined {
  if (most + dbm[other][item] < 0) return undefined;
  if (most >= dbm[item][other]) return dbm;
  return dbm.map((limits) =>
    limits.map((limit, to) => Math.min(limit, limits[item] + most + dbm[other][to])),
  );
}

/** No guarantee within the matrix exceeds what the buyers can pay at their lowest values, by item or by buyer. */
function upperBoundIn(market: Market, dbm: DifferenceBounds): Ticks {
  const origin = market.items.length;
  const falling = (amounts: Ticks[], count: number): Ticks[] => amounts.sort((a, b) => b - a).slice(0, count);
  const sum = (amounts: Ticks[]): Ticks => amounts.reduce((total, amount) => total + amount, 0);
  let upperBound = Infinity;
  for (const scenario of scenariosOf(market)) {
    const { low } = valuesIn(market, scenario);
    const pays = (buyer: number, item: number): Ticks => {
      const value = low[buyer * origin + item];
      return value < -dbm[origin][item] ? 0 : Math.min(value, dbm[item][origin]);
    };
    const byItem = market.items.map(({ stock }, item) => {
      const payments = falling(
        market.buyers.map((_, buyer) => pays(buyer, item)),
        stock,
      );
      return Math.max(0, ...payments.map((price, rank) => price * (rank + 1)));
    });
    const byBuyer = market.buyers.map(({ demand }, buyer) =>
      sum(
        falling(
          market.items.map((_, item) => pays(buyer, item)),
          demand,
        ),
      ),
    );
    upperBound = Math.min(upperBound, sum(byItem), sum(byBuyer));
  }
  return upperBound;
}
