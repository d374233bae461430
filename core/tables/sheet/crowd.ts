import { people, type Market } from '../../market/market';

const PEOPLE_PER_ITEM = 10;

/** Whether the people are so many that they are more likely a survey's respondents than bidders for single lots. */
export function isCrowded(market: Pick<Market, 'buyers' | 'items'>): boolean {
  return market.items.length > 0 && people(market) >= PEOPLE_PER_ITEM * market.items.length;
}
