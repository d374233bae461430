import type { Market } from '../market/market';
import type { Plan } from '../market/plan';

export function copiesSold(plan: Plan): number {
  return plan.holders.reduce((sum, holders) => sum + holders.length, 0);
}

/** No plan sells more copies than this for money: stock and demand, as far as anyone may value them. */
export function possibleSales({ buyers, items, high }: Market): number {
  const bidders = new Int32Array(items.length);
  let demand = 0;
  buyers.forEach((buyer, index) => {
    let valued = 0;
    for (let item = 0; item < items.length; item++) {
      if (high[index * items.length + item] === 0) continue;
      bidders[item]++;
      valued++;
    }
    demand += Math.min(buyer.demand, valued);
  });
  const supply = items.reduce((sum, item, index) => sum + Math.min(item.stock, bidders[index]), 0);
  return Math.min(demand, supply);
}
