import { amountText, type Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import { reasonSentence } from '../../report/reasons';
import { plainText } from '../../report/sentence';
import { Words } from '../../report/words';
import { inertText } from '../cells/name-cells';
import { csvText } from './csv';

/** A row for each item. Prices are bare numbers that a spreadsheet can add up; a withheld item has none. */
export function priceListCsv(market: Market, result: Result): string {
  const { items, buyers, decimals } = market;
  const { prices, holders } = result.plan;
  const words = new Words(market);
  const amount = (ticks: Ticks | null = null): string => (ticks === null ? '' : amountText(ticks, decimals));
  const columns: [title: string, cell: (item: number) => string][] = [
    ['Item', (item) => items[item].name],
    [words.withCurrency('Price'), (item) => amount(prices[item])],
    ['Status', (item) => (prices[item] === null ? 'withheld' : result.open ? 'posted' : 'sold')],
    ['Buyers', (item) => holders[item].map((buyer) => inertText(buyers[buyer].name)).join(', ')],
    ['Stock', (item) => String(items[item].stock)],
    [words.withCurrency("Today's price"), (item) => amount(items[item].price)],
    ['Reason', (item) => plainText(reasonSentence(words, result, item))],
  ];
  const rows = items.map((_, item) => columns.map(([, cell]) => inertText(cell(item))));
  return csvText([columns.map(([title]) => title), ...rows]);
}
