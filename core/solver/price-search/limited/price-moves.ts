import type { Ticks } from '../../../market/amount';
import type { Prices } from '../../../market/plan';
import type { Random } from '../../../market/random';
import type { Attack } from './adversary';
import type { Budget } from '../../support/budget';
import { valuesIn } from '../../model/scenarios';

/** How often each kind of move is made. The rest are repairs. */
const RAISES = 0.7;
const CUTS = 0.1;
const WITHHOLDINGS = 0.03;
const GROUP_MOVES = 0.05;
/** As a share of the price. */
const LONGEST_STEP = 0.05;

/** A random change of prices, given the worst that is known to happen under them. */
export function propose(
  prices: Prices,
  attack: Attack,
  leastStep: Ticks,
  random: Random,
  budget: Budget,
): Prices {
  const { market, scenario } = attack.flow.offer;
  const { low } = valuesIn(market, scenario);
  const item = random.between(0, prices.length - 1);
  const price = prices[item];
  const lows = market.buyers.map((_, buyer) => low[buyer * prices.length + item]);
  if (price === null) {
    lows.sort((a, b) => b - a);
    return prices.with(item, lows[Math.floor(lows.length * random.fraction() ** 4)] || null);
  }

  const step = Math.max(leastStep, Math.ceil(price * LONGEST_STEP * random.fraction() ** 2));
  let roll = random.fraction();
  if ((roll -= RAISES) < 0) {
    // Half of the raises go on to the next lower bound, which loses no further sure buyer.
    const next = Math.min(...lows.filter((value) => value >= price + step));
    if (random.fraction() < 0.5) return prices.with(item, price + step);
    return prices.with(item, next === Infinity ? null : next);
  }
  if ((roll -= CUTS) < 0) return prices.with(item, Math.max(0, price - step));
  if ((roll -= WITHHOLDINGS) < 0) return prices.with(item, null);
  if (roll >= GROUP_MOVES) return repair(prices, attack, random, budget) ?? prices;
  const shift = Math.max(leastStep, Math.ceil(step / 4)) * (random.fraction() < 0.7 ? 1 : -1);
  const share = random.fraction();
  return prices.map((other) =>
    other !== null && random.fraction() < share ? Math.max(0, other + shift) : other,
  );
}

/** A small cut in the price of a leftover, other than `spared`, that makes some buyer want it. */
export function repair(
  prices: Prices,
  { flow, items }: Attack,
  random: Random,
  budget: Budget,
  spared?: number,
): Prices | undefined {
  const { offer } = flow;
  flow.leaveOnly(items);
  flow.leastProfit(budget);
  const ample = [...prices.keys()].filter((item) => prices[item] !== null && offer.neverSellsOut(item));
  const leftovers = [...items, ...ample].filter((item) => item !== spared);
  // Tempting a full buyer helps less often, since another sale may take the place of theirs.
  const fullPenalty = random.fraction() < 0.3 ? 1 : 10;
  let best: { item: number; cut: Ticks; score: number } | undefined;
  for (const [buyer, { demand }] of offer.market.buyers.entries()) {
    const bundle = flow.bundles.at(buyer) ?? [];
    const full = bundle.length === demand;
    const toBeat = full ? Math.min(...bundle.map((item) => offer.highSurplus(buyer, item))) + 1 : 0;
    for (const item of leftovers) {
      const cut = toBeat - offer.lowSurplus(buyer, item);
      if (cut <= 0 || cut >= offer.margin[item] || bundle.includes(item)) continue;
      const score = cut * (0.2 + random.fraction()) * (full ? fullPenalty : 1);
      if (!best || score < best.score) best = { item, cut, score };
    }
  }
  budget.spend(4 * leftovers.length * offer.market.buyers.length);
  return best && prices.with(best.item, offer.price[best.item] - best.cut);
}
