import type { Result } from '../market/result';
import { count } from '../wording';
import { amountColumn, textColumn, type Column, type Table } from './blocks';
import { listOf, say, type Sentence } from './sentence';
import type { Words } from './words';

/** Stands where a withheld item's price or buyer would. */
export const WITHHELD = 'withheld';

/** A row for every item, in declared order. */
export function priceList(words: Words, result: Result): Table {
  const { items } = words.market;
  const { holders, prices } = result.plan;
  const columns: [Column, (item: number) => Sentence][] = [
    [textColumn('Item'), (item) => [words.item(item)]],
    [amountColumn(words.withCurrency('Price')), (item) => [priceText(words, result, item)]],
  ];
  if (result.open?.source !== 'evaluated' && items.some((item) => item.price !== undefined)) {
    const today = items.map((item) => item.price);
    columns.push(
      [amountColumn('Today'), (item) => (today[item] === undefined ? [] : [words.amount(today[item])])],
      [amountColumn('Change'), (item) => change(words, today[item], prices[item])],
    );
  }
  if (items.some((item) => item.stock > 1)) {
    columns.push(
      result.open
        ? [amountColumn('Stock'), (item) => [count(items[item].stock)]]
        : [
            amountColumn('Sold'),
            (item) => say`${count(holders[item].length)} of ${count(items[item].stock)}`,
          ],
    );
  }
  if (!result.open) {
    columns.push([textColumn('Buyer'), (item) => listOf(holders[item], (buyer) => words.buyer(buyer))]);
  }
  return {
    columns: columns.map(([column]) => column),
    rows: items.map((_, item) => columns.map(([, cell]) => cell(item))),
  };
}

export function priceText(words: Words, result: Result, item: number): string {
  const price = result.plan.prices[item];
  return price === null ? WITHHELD : words.amount(price);
}

function change(words: Words, today: number | undefined, price: number | null): Sentence {
  if (today === undefined || price === null) return [];
  if (price === today) return ['none'];
  return [`${price > today ? '+' : '−'}${words.amount(Math.abs(price - today))}`];
}
