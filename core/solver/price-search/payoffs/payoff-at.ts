import type { Ticks } from '../../../market/amount';
import { marginsAt, type PriceList } from '../../model/allowed-prices';
import type { Budget } from '../../support/budget';
import { BundlePicker } from '../../evaluate/bundle-picker';
import type { Payoff } from './payoff';

/** A payoff's exact value. */
export function payoffAt(payoff: Payoff, prices: PriceList, budget: Budget): Ticks {
  const { count, start, other, item, own, offset, versus, lead, sense } = payoff;
  const { size } = payoff.allowed;
  let sum = payoff.constant;
  for (let buyer = 0, row = 0; buyer < count.length; buyer++, row += size) {
    let first = -Infinity;
    let second = -Infinity;
    for (let at = 0; at < size; at++) {
      const surplus = other[row + at] - prices[at];
      if (surplus > second) second = surplus > first ? first : surplus;
      if (surplus > first) first = surplus;
    }
    let best = -Infinity;
    for (let option = start[buyer]; option < start[buyer + 1]; option++) {
      const at = item[option];
      const price = prices[at];
      if (own[option] - price < (other[row + at] - price === first ? second : first)) continue;
      const pays = sense * (price + offset[option]);
      if (pays <= best || price - prices[versus[option]] > lead[option]) continue;
      best = pays;
    }
    sum += count[buyer] * sense * best;
  }
  budget.spend(count.length * size + payoff.options + 20);
  return sum + bundlesValue(payoff, prices, budget);
}

/** The part of a payoff's value that comes from its buyers without options. */
function bundlesValue(payoff: Payoff, prices: PriceList, budget: Budget): Ticks {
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
