import type { Market } from '../../../market/market';
import type { Arrival } from '../../../market/result';
import type { PriceList } from '../../model/allowed-prices';
import { valuesIn } from '../../model/scenarios';
import { takenAt } from '../choice';
import type { Placement } from './transport';
import type { WorstSale } from './worst-sale';

/**
 * An order of arrival that sells just the units of `sale`. People who prefer an item that will sell out let its
 * holders go first, and groups that wait for each other in a circle trade places: top trading cycles, in bulk.
 */
export function playSale(market: Market, prices: PriceList, { scenario, transport }: WorstSale): Arrival[] {
  const { low, high } = valuesIn(market, scenario);
  const origin = market.items.length;
  const stock = market.items.map((item) => item.stock);
  const waiting = Array.from({ length: origin + 1 }, (): Placement[] => []);
  for (const placement of transport.placements().reverse()) waiting[placement.place].push(placement);
  const favouriteOf = ({ buyer, place }: Placement): number => {
    const inStock = [...stock.keys()].filter((item) => stock[item] > 0);
    const surplus = (item: number): number =>
      (item === place ? high : low)[buyer * origin + item] - prices[item];
    return takenAt([place, ...inStock], surplus, 1)[0];
  };

  const arrivals: Arrival[] = [];
  for (let start = 0; start < origin; start++) {
    while (waiting[start].length > 0) {
      const path: { group: Placement; wants: number }[] = [];
      let place = start;
      while (!path.some(({ group }) => group.place === place)) {
        const group = waiting[place][waiting[place].length - 1];
        path.push({ group, wants: (place = favouriteOf(group)) });
      }
      const circle = path.slice(path.findIndex(({ group }) => group.place === place));
      const count = Math.min(...circle.map(({ group }) => group.count));
      for (const { group, wants } of circle) {
        arrivals.push({ buyer: group.buyer, count, items: [wants] });
        stock[wants] -= count;
        if ((group.count -= count) === 0) waiting[group.place].pop();
      }
    }
  }
  return arrivals.concat(waiting[origin].reverse().map(({ buyer, count }) => ({ buyer, count, items: [] })));
}
