import { type Market, people } from '../../../market/market';

/** The work grows with 2 to the power of the items, but hardly with the people. */
const MOST_ITEMS = { counted: 10, separate: 6 };
const FEWEST_SEPARATE_PEOPLE = 40;

/** Whether a market with limited stock has so few items, and so many people, that flows of people serve it best. */
export function suitsSegments(market: Market): boolean {
  const { items, buyers } = market;
  if (!flowsApply(market)) return false;
  if (people(market) >= 2 * buyers.length) return true;
  return items.length <= MOST_ITEMS.separate && people(market) >= FEWEST_SEPARATE_PEOPLE;
}

export function flowsApply({ items, buyers }: Market): boolean {
  return items.length <= MOST_ITEMS.counted && buyers.every(({ demand }) => demand === 1);
}
