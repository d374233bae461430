import { amountText, type Ticks } from '../../market/amount';
import { NUMBER_KINDS } from '../../market/attributes';
import type { Market } from '../../market/market';
import type { Result } from '../../market/result';
import { reasonSentence } from '../../report/reasons';
import { plainText } from '../../report/sentence';
import { Words } from '../../report/words';
import { count } from '../../wording';
import { inertText, shownName } from '../cells/name-cells';
import { csvText } from './csv';

type Column = [title: string, cell: (item: number) => string];

/** A row for each of the seller's items. Prices are bare numbers that a spreadsheet can add up; a withheld item has none. */
export function priceListCsv(market: Market, result: Result): string {
  const { items, buyers, decimals } = market;
  const { prices, holders, counts } = result.plan;
  const words = new Words(market);
  const amount = (ticks: Ticks | null = null): string => (ticks === null ? '' : amountText(ticks, decimals));
  const holder =
    (item: number) =>
    (buyer: number, position: number): string => {
      const { name, count: people = 1 } = buyers[buyer];
      return people > 1 ? `${name} (${count(counts?.[item][position] ?? 1)} of ${count(people)})` : name;
    };
  const columns: Column[] = [
    ['Item', (item) => shownName(items[item].name)],
    [words.withCurrency('Price'), (item) => amount(prices[item])],
    ['Status', (item) => (prices[item] === null ? 'withheld' : result.open ? 'posted' : 'sold')],
    ['Buyers', (item) => shownName(holders[item].map(holder(item)).map(inertText).join(', '))],
    ['Stock', (item) => NUMBER_KINDS.stock.text(items[item].stock)],
    [words.withCurrency("Today's price"), (item) => amount(items[item].price)],
    ['Reason', (item) => inertText(plainText(reasonSentence(words, result, item)))],
  ];
  // These come last, so that the other columns stand in the same place for every market.
  if (items.some(({ cost }) => cost !== undefined))
    columns.push([words.withCurrency('Cost'), (item) => amount(items[item].cost)]);
  if (buyers.some(({ count = 1 }) => count > 1) || items.some(({ stock }) => stock === Infinity)) {
    columns.push(
      ['Least units sold', (item) => String(result.units[item].least)],
      ['Most units sold', (item) => String(result.units[item].most)],
    );
  }
  const rows = items.flatMap(({ competitor }, item) =>
    competitor ? [] : [columns.map(([, cell]) => cell(item))],
  );
  return csvText([columns.map(([title]) => title), ...rows]);
}
