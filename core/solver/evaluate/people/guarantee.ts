import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Run } from '../run';
import type { Budget } from '../../support/budget';
import { scenariosOf } from '../../model/scenarios';
import { PostedPrices } from './posted-prices';
import { greatestLoss, OrderSearch } from './order-search';
import { componentGuarantee, type Interest } from './component-guarantee';
import { componentsOf } from './components';

/** What some prices are sure to earn. It is exact when the run earns just the bound. */
export interface Guarantee {
  readonly prices: Prices;
  /** Proven: no scenario, order or tie earns less. */
  readonly bound: Ticks;
  /** The worst run found. */
  readonly run: Run;
}

/** Valid whatever the budget, and closer the larger it is. It may give up on prices that earn less than `floor`. */
export type Judge = (market: Market, prices: Prices, budget: Budget, floor?: Ticks) => Guarantee;

/** The judge for any market without counts. */
export function guaranteeOf(market: Market, prices: Prices, budget: Budget, floor = -Infinity): Guarantee {
  const scenarios = scenariosOf(market);
  let bound = Infinity;
  let run: Run = { profit: Infinity, arrivals: [] };
  scenarios.forEach((scenario, index) => {
    const share = budget.portion(run.profit < floor ? 0 : budget.left / (scenarios.length - index));
    const offer = new PostedPrices(market, scenario, prices);
    const found =
      greatestLoss(offer) < 0
        ? lossMakingGuarantee(offer, prices, share)
        : offerGuarantee(offer, { floor, enough: run.profit }, share);
    bound = Math.min(bound, found.bound);
    if (found.run.profit < run.profit) run = found.run;
  });
  return { prices, bound, run };
}

export function isExact({ bound, run }: Guarantee): boolean {
  return bound === run.profit;
}

/** The best of two findings on the same prices. */
export function combine(first: Guarantee, second: Guarantee): Guarantee {
  const { run } = second.run.profit < first.run.profit ? second : first;
  return { prices: first.prices, bound: Math.max(first.bound, second.bound), run };
}

/** For prices below cost: proves the other sales, allows for every loss, and tries to close the gap. */
function lossMakingGuarantee(offer: PostedPrices, prices: Prices, budget: Budget): Omit<Guarantee, 'prices'> {
  const { market, scenario, margin } = offer;
  const items = market.items.map((item, at) => (margin[at] < 0 ? { ...item, cost: offer.price[at] } : item));
  const atCost = new PostedPrices({ ...market, items }, scenario, prices);
  const found = offerGuarantee(atCost, { floor: 0, enough: Infinity }, budget.portion(budget.left / 2));
  const bound = found.bound + greatestLoss(offer);
  const profit = found.run.arrivals
    .flatMap(({ items }) => items)
    .reduce((sum, item) => sum + margin[item], 0);
  const everything = { items: [...items.keys()], buyers: [...market.buyers.keys()] };
  const orders = new OrderSearch(offer, everything, bound, { ...found.run, profit }, budget);
  return { bound: orders.prove() ? orders.worst.profit : bound, run: { ...orders.worst, scenario } };
}

function offerGuarantee(offer: PostedPrices, interest: Interest, budget: Budget): Omit<Guarantee, 'prices'> {
  const components = componentsOf(offer);
  let itemsLeft = components.reduce((count, component) => count + component.items.length, 0);
  budget.spend(
    offer.possibleItems.reduce((steps, items) => steps + offer.price.length + 20 * items.length, 500),
  );
  let [bound, profit] = [0, 0];
  const arrivals: Run['arrivals'][number][] = [];
  for (const component of components) {
    const share = budget.portion((budget.left * component.items.length) / itemsLeft);
    itemsLeft -= component.items.length;
    const floor = itemsLeft === 0 ? interest.floor - profit : 0;
    const found = componentGuarantee(offer, component, { floor, enough: interest.enough - bound }, share);
    bound += found.bound;
    profit += found.run.profit;
    arrivals.push(...found.run.arrivals);
  }
  const arrived = new Set(arrivals.map(({ buyer }) => buyer));
  offer.market.buyers.forEach((_, buyer) => {
    if (!arrived.has(buyer)) arrivals.push({ buyer, items: [] });
  });
  const { scenario } = offer;
  return { bound, run: { profit, arrivals, ...(scenario === undefined ? {} : { scenario }) } };
}
