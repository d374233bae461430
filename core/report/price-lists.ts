import type { Outlook } from '../market/insight';
import { type Market, people } from '../market/market';
import type { Prices } from '../market/plan';
import type { Result } from '../market/result';
import { amountColumn, EXPLAINING_ROWS, textColumn, type Section } from './blocks';
import { regretText } from './figures';
import { amountOr, unitsText, WITHHELD } from './price-list';
import type { Name, Sentence } from './sentence';
import { isExact } from './subject';
import { shareText, Words } from './words';

/** One of several lists of posted prices for a market, with as much as is known of it yet. */
export interface NamedList {
  readonly title: string;
  /** With ticks fine enough for the prices. */
  readonly market: Market;
  readonly prices: Prices;
  readonly outlook?: Outlook;
  readonly result?: Result;
}

const PENDING = '…';

/** A column for each list: its figures, then each price with its units. */
export function sideBySide(lists: readonly NamedList[]): Section {
  const named = new Words(lists[0].market);
  // The currency stands once in each row.
  const columns = lists.map((list) => ({
    ...list,
    words: new Words({ ...list.market, currency: undefined }),
  }));
  const row = (label: string | Name, cell: (column: (typeof columns)[number]) => string): Sentence[] => [
    [label],
    ...columns.map((column) => [cell(column)]),
  ];
  const priceRow = (item: number): Sentence[] =>
    row(named.item(item), ({ words, prices, outlook, result }) => {
      const units = (result ?? outlook)?.units[item];
      const price = amountOr(words, prices[item], WITHHELD);
      return prices[item] === null ? price : `${price} (${units ? unitsText(units) : PENDING})`;
    });
  const listed = [...named.ownItems, ...named.competitors].slice(0, EXPLAINING_ROWS);
  return {
    heading: 'Price lists side by side',
    text: 'Each price has its units in brackets. Those who buy nothing are counted in the worst case.',
    table: {
      columns: [textColumn(''), ...lists.map(({ title }) => amountColumn(title))],
      rows: [
        row(named.withCurrency(`Guaranteed ${named.earnings}`), ({ words, outlook, result }) => {
          if (result) return words.moneyOrFloor(result.profit, result.profitIsExact);
          return outlook ? words.moneyOrFloor(outlook.profit, isExact(outlook)) : PENDING;
        }),
        row(named.withCurrency('Worst-case regret'), ({ words, result }) =>
          result ? regretText(words, result) : PENDING,
        ),
        row(named.competitors.length > 0 ? 'Buy nothing of yours' : 'Buy nothing', ({ market, result }) =>
          result ? idleShare(market, result) : PENDING,
        ),
        ...listed.map(priceRow),
      ],
      note:
        listed.length < named.market.items.length
          ? `The prices of the first ${listed.length} items.`
          : undefined,
    },
  };
}

function idleShare(market: Market, { open }: Result): string {
  const buying = (open?.worstRun.arrivals ?? []).reduce(
    (sum, { count = 1, items }) => (items.some((item) => !market.items[item].competitor) ? sum + count : sum),
    0,
  );
  return shareText(people(market) - buying, people(market));
}
