import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { AllowedPrices } from '../../model/allowed-prices';
import { Catalogue, type Factor, NOTHING, type Way } from '../cells/catalogue';
import { TREE_ITEMS } from '../objective';
import { isConsidered, type Payoff } from './payoff';

/** At least so many items, of which buyers consider at most this share. Each adds their number squared to the size. */
const SUITED = { items: 7, density: 0.6, size: 1e6 };

/** Whether the price cells suit a market: many items, of which each buyer takes one and considers a few. */
export function isCatalogue(market: Market, allowed: AllowedPrices): boolean {
  const { buyers, items, high } = market;
  const suitsTree = allowed.movable.length < SUITED.items && items.length <= TREE_ITEMS;
  if (suitsTree || buyers.some(({ demand }) => demand > 1)) return false;
  let [links, size] = [0, 0];
  for (let pair = 0; pair < high.length;) {
    let own = 0;
    for (let item = 0; item < items.length; item++) if (isConsidered(allowed, item, high[pair++])) own++;
    [links, size] = [links + own, size + own * own];
  }
  return links <= SUITED.density * high.length && size <= SUITED.size;
}

/** Undefined if cells cannot bound the payoff. One that is `against` the seller must have plain options. */
export function catalogueOf(payoff: Payoff): Catalogue | undefined {
  const { allowed, constant, count, bundleBuyers } = payoff;
  if (bundleBuyers.length > 0 || !fitsCells(payoff)) return undefined;
  return new Catalogue(
    allowed,
    constant,
    count.map((_, buyer) => buyerFactor(payoff, buyer)),
  );
}

/** Whether a payoff's cells fit in memory. With wide ranges, the regret has many options for each item. */
function fitsCells({ allowed, count, start, item, own, row, rival, other }: Payoff): boolean {
  let size = 0;
  for (let buyer = 0; buyer < count.length; buyer++) {
    let [ways, slots] = [0, 1];
    for (let at = start[buyer]; at < start[buyer + 1]; at++)
      if (isConsidered(allowed, item[at], own[at])) ways++;
    for (let at = row[buyer]; at < row[buyer + 1] - 1; at++)
      if (isConsidered(allowed, rival[at], other[at])) slots++;
    size += ways * slots;
  }
  return size <= 2 * SUITED.size;
}

function buyerFactor(payoff: Payoff, buyer: number): Factor {
  const { allowed, start, row, rival, other, item, own, offset, versus, lead, sense } = payoff;
  const origin = allowed.size - 1;
  const options = Array.from({ length: start[buyer + 1] - start[buyer] }, (_, at) => start[buyer] + at);
  const mostOwn = new Map<number, Ticks>();
  for (const option of options)
    mostOwn.set(item[option], Math.max(own[option], mostOwn.get(item[option]) ?? -1));
  const [items, values]: number[][] = [[], []];
  for (let at = row[buyer]; at < row[buyer + 1] - 1; at++) {
    if (!isConsidered(allowed, rival[at], Math.max(other[at], mostOwn.get(rival[at]) ?? -1))) continue;
    items.push(rival[at]);
    values.push(other[at]);
  }
  const ways = options.flatMap((option): Way[] => {
    const slot = items.indexOf(item[option]);
    if (slot === NOTHING && item[option] < origin) return [];
    const value = sense < 0 && slot !== NOTHING ? values[slot] : own[option];
    const leads = Float64Array.from(values, (rivalValue, at) =>
      at === slot ? Infinity : value - rivalValue,
    );
    let cap = slot === NOTHING ? 0 : Math.min(value, allowed.highestOffered[item[option]]);
    const paired = items.indexOf(versus[option]);
    if (paired !== NOTHING) leads[paired] = Math.min(leads[paired], lead[option]);
    else if (versus[option] === origin) cap = Math.min(cap, lead[option]);
    // A surplus of 0 sells, so nothing is safe from an item only where its surplus is below 0.
    const surplusAtZero = slot === NOTHING ? 0 : value;
    const safeLeads =
      sense > 0
        ? undefined
        : Float64Array.from(items, (each, at) =>
            at === slot ? Infinity : surplusAtZero - (mostOwn.get(each) ?? 0) - 1,
          );
    return [{ slot, offset: offset[option], cap, leads, safeLeads }];
  });
  return { count: payoff.count[buyer], items, ways };
}
