import type { Ticks } from '../market/amount';
import type { Range } from '../market/estimate';
import type { Result, Units } from '../market/result';
import { count } from '../wording';
import { amountColumn, tableOf, textColumn, type Table } from './blocks';
import { listOf, say, type Sentence } from './sentence';
import type { Subject } from './subject';
import type { Words } from './words';

/** Stands where a withheld item's price or buyer would. */
export const WITHHELD = 'withheld';

export interface PriceList extends Table {
  /** For each row whose price can be tried at another amount. The price is in the second column. */
  readonly fields: readonly (PriceField | undefined)[];
}

export interface PriceField {
  readonly item: number;
  readonly name: string;
  /** Empty if the item is withheld. */
  readonly text: string;
  /** Whether it differs from the price that the trial began with. */
  readonly changed: boolean;
  readonly isCompetitor: boolean;
}

/** A longer list does not spend its first page on withheld items. */
const SHORT_LIST = 15;
/** With more buyers to an item, their names say less than their number. */
const NAMED_HOLDERS = 8;

/** A row for each of the seller's items, then for each competitor. */
export function priceList({ words, prices, units, source, result, insight, estimate }: Subject): PriceList {
  const { items } = words.market;
  const { ownItems, competitors } = words;
  const original = (source === 'tried' && insight?.baseline?.prices) || prices;
  const isLast = (item: number): number => Number(ownItems.length > SHORT_LIST && original[item] === null);
  const listed = [...ownItems.toSorted((a, b) => isLast(a) - isLast(b)), ...competitors];
  const own = (cell: (item: number) => string) => (item: number) =>
    items[item].competitor ? '' : cell(item);
  const showsToday = source !== 'evaluated' && ownItems.some((item) => items[item].price !== undefined);
  const ranges = typeof estimate === 'object' ? estimate.ranges : undefined;
  const holders = source === 'planned' ? result?.plan.holders : undefined;
  const sold = (item: number): string => {
    const { stock } = items[item];
    if (prices[item] === null) return '';
    if (units[item].most === 0) return 'sells nothing';
    return unitsText(units[item]) + (stock < Infinity ? ` of ${count(stock)}` : '');
  };
  const name = (item: number): Sentence =>
    say`${words.item(item)}${items[item].competitor ? ' (competitor)' : ''}`;
  const table = tableOf(
    listed,
    [textColumn('Item'), name],
    [amountColumn(words.withCurrency('Price')), (item) => amountOr(words, prices[item], WITHHELD)],
    (estimate === 'pending' ? source !== 'evaluated' : ranges !== undefined) && [
      { ...amountColumn('In resamples'), isEstimate: true },
      own((item) => (estimate === 'pending' ? '…' : rangeText(words, ranges?.[item]))),
    ],
    showsToday && [
      { ...amountColumn('Today'), implied: true },
      own((item) => amountOr(words, items[item].price ?? null, '')),
    ],
    showsToday && [amountColumn('Change'), own((item) => change(words, items[item].price, prices[item]))],
    words.hasCosts && [
      { ...amountColumn('Margin'), implied: true },
      own((item) => (prices[item] === null ? '' : words.amount(words.margin(item, prices[item])))),
    ],
    (!holders || items.some(({ stock }) => stock > 1)) && [amountColumn('Units'), sold],
    holders?.every((each) => each.length <= NAMED_HOLDERS) && [
      textColumn('Buyer'),
      (item) => listOf(holders[item], (buyer) => words.buyer(buyer)),
    ],
  );
  const field = (item: number): PriceField | undefined =>
    source === 'planned'
      ? undefined
      : {
          item,
          name: items[item].name,
          text: amountOr(words, prices[item], ''),
          changed: prices[item] !== original[item],
          isCompetitor: items[item].competitor === true,
        };
  return { ...table, fields: listed.map(field) };
}

export function priceText(words: Words, result: Result, item: number): string {
  return amountOr(words, result.plan.prices[item], WITHHELD);
}

/** `120`, or `120–150`. */
export function unitsText({ least, most }: Units): string {
  return least === most ? count(least) : `${count(least)}–${count(most)}`;
}

export function amountOr(words: Words, price: Ticks | null, otherwise: string): string {
  return price === null ? otherwise : words.amount(price);
}

function rangeText(words: Words, range: Range | null | undefined): string {
  if (!range) return '';
  return range.low === range.high
    ? words.amount(range.low)
    : `${words.amount(range.low)}–${words.amount(range.high)}`;
}

function change(words: Words, today: Ticks | undefined, price: Ticks | null): string {
  if (today === undefined || price === null) return '';
  return price === today ? 'none' : words.change(price - today);
}
