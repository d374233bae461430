import { count } from '../wording';
import { LIMITS } from './limits';
import { hasAmpleStock, type Market, people } from './market';

/** A limit that a market passes, and the index of the buyer or the item with which it does. */
export interface Excess {
  readonly message: string;
  readonly list: 'buyers' | 'items';
  readonly index: number;
}

type Members = Pick<Market, 'items' | 'buyers'>;

/** Whether there are too many buyers, people or values. It needs no values, so ask before building them. */
export function excessSize(market: Members, scenarios: number): Excess | undefined {
  const { items, buyers } = market;
  const perBuyer = items.length * Math.max(1, scenarios);
  const isAmple = items.length > 0 && hasAmpleStock(market);
  const limit = isAmple && scenarios === 0 ? LIMITS.cataloguePairs : LIMITS.values;
  const valuesOf = (who: string, many: number): string => {
    const factors = [
      who,
      count(items.length, 'item'),
      ...(scenarios > 0 ? [count(scenarios, 'scenario')] : []),
    ];
    return `${count(many * perBuyer)} values (${factors.join(' x ')}), and the limit is ${count(limit)}`;
  };
  if (buyers.length * perBuyer > limit) {
    const message = `This market has ${valuesOf(count(buyers.length, 'buyer'), buyers.length)}. Split it into smaller markets.`;
    return { message, list: 'buyers', index: Math.floor(limit / perBuyer) };
  }
  if (isAmple) return undefined;

  const excess = (size: string, index: number): Excess => ({
    message: `This market has ${size} where stock can run out. To allow more, give every item "stock unlimited".`,
    list: 'buyers',
    index,
  });
  if (buyers.length > LIMITS.buyers) {
    return excess(`more than ${count(LIMITS.buyers)} buyers, which is the limit`, LIMITS.buyers);
  }
  if (items.length === 0) return undefined;
  const most = Math.min(LIMITS.people, LIMITS.values / perBuyer);
  let sum = 0;
  const tipping = buyers.findIndex((buyer) => (sum += buyer.count ?? 1) > most);
  if (tipping < 0) return undefined;
  const everyone = people(market);
  const who = count(everyone, 'person', 'people');
  const tooMany = `${who}, and the limit is ${count(LIMITS.people)}`;
  return excess(everyone > LIMITS.people ? tooMany : valuesOf(who, everyone), tipping);
}

/** Selling every copy that could find a buyer, at its item's highest value and with its cost, must be an exact sum. */
export function excessRevenue(market: Market): Excess | undefined {
  const { items, high } = market;
  const highest = new Float64Array(items.length);
  for (let row = 0; row < high.length; row += items.length) {
    for (let item = 0; item < items.length; item++) highest[item] = Math.max(highest[item], high[row + item]);
  }
  const everyone = people(market);
  let revenue = 0;
  const index = items.findIndex(({ stock, cost = 0 }, item) => {
    revenue += (highest[item] + cost) * Math.min(stock, everyone);
    return revenue > LIMITS.revenueTicks;
  });
  if (index < 0) return undefined;
  const costs = items.some(({ cost }) => cost) ? ', with the costs added,' : '';
  const message =
    `With this item, the possible revenue${costs} passes the limit of 2^53 of the smallest unit in the file, ` +
    'beyond which sums are not exact. Use larger units or fewer decimal places.';
  return { message, list: 'items', index };
}
