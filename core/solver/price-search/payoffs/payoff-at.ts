import type { Ticks } from '../../../market/amount';
import { marginsAt, type PriceList } from '../../model/allowed-prices';
import type { Budget } from '../../support/budget';
import { BundlePicker } from '../../evaluate/bundle-picker';
import type { Payoff } from './payoff';

/** A payoff's exact value. */
export function payoffAt(payoff: Payoff, prices: PriceList, budget: Budget): Ticks {
  const { count, row, options } = payoff;
  let sum = payoff.constant;
  for (let buyer = 0; buyer < count.length; buyer++) sum += paidBy(payoff, buyer, prices);
  budget.spend(row[count.length] + options + 20);
  return sum + bundlesValue(payoff, prices, budget);
}

/** What the people of one buyer with options pay. */
export function paidBy(payoff: Payoff, buyer: number, prices: PriceList): Ticks {
  const { count, start, row, rival, other, item, own, offset, versus, lead, sense } = payoff;
  // The two greatest surpluses among the rivals, and whose the first is.
  let first = -Infinity;
  let second = -Infinity;
  let leader = -1;
  for (let at = row[buyer]; at < row[buyer + 1]; at++) {
    const surplus = other[at] - prices[rival[at]];
    if (surplus > second) second = surplus > first ? first : surplus;
    if (surplus <= first) continue;
    first = surplus;
    leader = rival[at];
  }
  let best = -Infinity;
  for (let option = start[buyer]; option < start[buyer + 1]; option++) {
    const price = prices[item[option]];
    if (own[option] - price < (item[option] === leader ? second : first)) continue;
    const pays = sense * (price + offset[option]);
    if (pays > best && price - prices[versus[option]] <= lead[option]) best = pays;
  }
  return count[buyer] * sense * best;
}

/** The part of a payoff's value that comes from its buyers without options. */
export function bundlesValue(payoff: Payoff, prices: PriceList, budget: Budget): Ticks {
  if (payoff.bundleBuyers.length === 0) return 0;
  const picker = new BundlePicker(
    prices,
    marginsAt(payoff.allowed.costs, prices),
    payoff.sense,
    payoff.sense < 0,
  );
  let sum = 0;
  for (const buyer of payoff.bundleBuyers) {
    const { layers, row, demand } = buyer;
    if (!picker.loadAll(layers, row, demand)) return -Infinity;
    sum += buyer.count * picker.pick(demand);
    budget.spend(20 * prices.length * (layers.length + Math.min(demand, prices.length)));
  }
  return sum;
}
