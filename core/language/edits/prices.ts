import { amountText } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import { analyze } from '../analyze';
import { NameIndex } from '../names';
import type { Edit } from '../span';
import { editMarket } from './edit-market';

/**
 * Gives each item of `market` its price in the text, and takes the price from an item that is withheld. A
 * competitor's price stays as it is. Throws an InputError if the text cannot be read, or no longer has one of the items.
 */
export function priceEdits(text: string, market: Market, prices: Prices): readonly Edit[] {
  const analysis = analyze(text);
  // The text may have changed since the market was solved.
  const competitors = new NameIndex(
    analysis.tree.items.flatMap(({ kind, name }) => (kind === 'competitor' ? name.text : [])),
  );
  const cells = prices.flatMap((price, item) => {
    const { name, competitor } = market.items[item];
    if (competitor || competitors.indexOf(name) !== undefined) return [];
    return {
      field: 'price' as const,
      item: name,
      text: price === null ? '' : amountText(price, market.decimals),
    };
  });
  return editMarket(analysis, { kind: 'write', cells }).edits;
}
