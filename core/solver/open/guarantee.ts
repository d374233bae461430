import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { OpenRun } from '../../market/result';
import type { Budget } from './budget';
import { Offer, scenariosOf } from './offer';
import { partGuarantee } from './part-guarantee';
import { partsOf } from './parts';

/** What some prices are sure to earn. It is exact when the run earns just the bound. */
export interface Guarantee {
  readonly prices: Prices;
  /** Proven: no scenario, order or tie earns less. */
  readonly bound: Ticks;
  /** The worst run found. */
  readonly run: OpenRun;
}

/** Valid whatever the budget, and closer the larger it is. */
export function guaranteeOf(market: Market, prices: Prices, budget: Budget): Guarantee {
  const scenarios = scenariosOf(market);
  let bound = Infinity;
  let run: OpenRun = { revenue: Infinity, arrivals: [] };
  scenarios.forEach((scenario, index) => {
    const share = budget.portion(budget.left / (scenarios.length - index));
    const found = offerGuarantee(new Offer(market, scenario, prices), run.revenue, share);
    bound = Math.min(bound, found.bound);
    if (found.run.revenue < run.revenue) run = found.run;
  });
  return { prices, bound, run };
}

export function isExact({ bound, run }: Guarantee): boolean {
  return bound === run.revenue;
}

/** The best of two findings on the same prices. */
export function combine(first: Guarantee, second: Guarantee): Guarantee {
  const { run } = second.run.revenue < first.run.revenue ? second : first;
  return { prices: first.prices, bound: Math.max(first.bound, second.bound), run };
}

function offerGuarantee(offer: Offer, enough: Ticks, budget: Budget): Omit<Guarantee, 'prices'> {
  const parts = partsOf(offer);
  let itemsLeft = parts.reduce((count, part) => count + part.items.length, 0);
  budget.spend(offer.market.buyers.length * offer.price.length + 500);
  let [bound, revenue] = [0, 0];
  const arrivals: OpenRun['arrivals'][number][] = [];
  for (const part of parts) {
    const share = budget.portion((budget.left * part.items.length) / itemsLeft);
    const found = partGuarantee(offer, part, enough - bound, share);
    itemsLeft -= part.items.length;
    bound += found.bound;
    revenue += found.run.revenue;
    arrivals.push(...found.run.arrivals);
  }
  const arrived = new Set(arrivals.map(({ buyer }) => buyer));
  offer.market.buyers.forEach((_, buyer) => {
    if (!arrived.has(buyer)) arrivals.push({ buyer, items: [] });
  });
  const { scenario } = offer;
  return { bound, run: { revenue, arrivals, ...(scenario === undefined ? {} : { scenario }) } };
}
