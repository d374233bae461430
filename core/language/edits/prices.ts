import { amountText } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import { analyze } from '../analyze';
import type { Edit } from '../span';
import { editMarket } from './edit-market';

/**
 * Gives each item of `market` its price in the text, and takes the price from an item that is withheld.
 * Throws an InputError if the text cannot be read, or no longer has one of the items.
 */
export function priceEdits(text: string, market: Market, prices: Prices): readonly Edit[] {
  const cells = prices.map((price, item) => ({
    field: 'price' as const,
    item: market.items[item].name,
    text: price === null ? '' : amountText(price, market.decimals),
  }));
  return editMarket(analyze(text), { kind: 'write', cells }).edits;
}
