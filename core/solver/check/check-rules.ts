import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import { ensure } from './ensure';

/** Verifies that prices keep to the house rules. With `posted`, an item with a `max` must be on offer. */
export function checkRules(
  { items, rules = [], step = 1, ending = 0 }: Market,
  prices: Prices,
  posted: boolean,
): void {
  ensure(prices.length === items.length, 'it does not list every item');
  items.forEach(({ name, cost = 0, min = 0, max, competitor, price: own }, item) => {
    const price = prices[item];
    if (competitor) ensure(price === own, `${name} is not at the competitor's price`);
    else if (price === null) ensure(!posted || max === undefined, `${name} must be on offer`);
    else {
      ensure(Number.isSafeInteger(price) && price >= 0, `${name} has no valid price`);
      ensure(price >= cost && price >= min && price <= (max ?? price), `${name} is priced outside its range`);
      ensure(price % step === ending, `${name} is priced off the step`);
    }
  });
  for (const { item, relation, other, amount } of rules) {
    const [price, otherPrice] = [prices[item], prices[other]];
    if (price === null || otherPrice === null) continue;
    const kept = relation === '>=' ? price - otherPrice >= amount : price - otherPrice <= amount;
    ensure(kept, `${items[item].name} breaks its rule with ${items[other].name}`);
  }
}

/** What the seller takes and keeps from so many units of each item. */
export function earningsOf(
  { items }: Market,
  prices: Prices,
  units: readonly number[],
): { revenue: bigint; profit: bigint } {
  let [revenue, costs] = [0n, 0n];
  items.forEach(({ cost = 0, competitor }, item) => {
    if (competitor) return;
    revenue += BigInt(units[item]) * BigInt(prices[item] ?? 0);
    costs += BigInt(units[item]) * BigInt(cost);
  });
  return { revenue, profit: revenue - costs };
}
