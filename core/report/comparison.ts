import type { Market } from '../market/market';
import type { Result } from '../market/result';
import type { ComparisonEntry } from '../market/study';
import { amountColumn, EXPLAINING_ROWS, textColumn, type Table } from './blocks';
import { postedRegretText, regretText } from './figures';
import { GOAL_WORDS, MODEL_WORDS } from './models';
import { priceText } from './price-list';
import type { Name, Sentence } from './sentence';
import { verdict } from './status';
import { Words } from './words';

/** The ways of selling side by side: their figures, then their prices. */
export interface Comparison {
  readonly heading: string;
  readonly text: string;
  /** After the first column, one for each of `subjects`. Its last row says what is proven. */
  readonly table: Table;
  /** How many of the rows hold figures. The others hold prices. */
  readonly figureRows: number;
  readonly subjects: readonly ComparisonEntry['subject'][];
  /** What each way assumes. */
  readonly key: readonly { readonly title: string; readonly text: string }[];
}

const ORDER: readonly ComparisonEntry['subject'][] = ['indexed', 'fixed', 'open', 'other-goal', 'today'];
const TODAY = {
  title: "Today's prices",
  description: 'You post the prices in the file, and buyers come as in the open model.',
};

export function comparisonOf(market: Market, entries: readonly ComparisonEntry[]): Comparison {
  // The currency stands once in each row.
  const words = new Words({ ...market, currency: undefined });
  const labelled = (label: string): string => new Words(market).withCurrency(label);
  const solved = entries
    .filter((entry) => 'result' in entry)
    .sort((a, b) => ORDER.indexOf(a.subject) - ORDER.indexOf(b.subject));
  const bothGoals = solved.some(({ subject }) => subject === 'other-goal');
  const naming = (entry: ComparisonEntry): { title: string; description: string } => {
    if (entry.subject === 'today') return TODAY;
    const model = MODEL_WORDS[entry.subject === 'other-goal' ? 'open' : entry.subject];
    const goal = 'result' in entry ? entry.result.goal : undefined;
    if (!goal || (!bothGoals && goal === 'guarantee')) return model;
    const { title, description } = GOAL_WORDS[goal];
    return {
      title: `Open, ${title.toLowerCase()}`,
      description: entry.subject === 'open' ? `${model.description} ${description}` : description,
    };
  };
  const row = (label: string | Name, cell: (result: Result) => string): Sentence[] => [
    [label],
    ...solved.map(({ result }) => [cell(result)]),
  ];
  const figures = [
    row(labelled(`Guaranteed ${words.earnings}`), (result) =>
      words.moneyOrFloor(result.profit, result.profitIsExact),
    ),
    row(labelled('Worst-case regret'), (result) => postedRegretText(words, result)),
  ];
  if (solved.some(({ subject }) => subject === 'indexed')) {
    figures.push(
      row(labelled('Regret with indexing'), (result) =>
        result.model === 'indexed' ? regretText(words, result) : '',
      ),
    );
  }
  const listed = words.ownItems.slice(0, EXPLAINING_ROWS);
  return {
    heading: 'Which way of selling fits?',
    text: 'Choose by how you really sell: each column holds only under its own assumption.',
    table: {
      columns: [textColumn(''), ...solved.map((entry) => amountColumn(naming(entry).title))],
      rows: [
        ...figures,
        ...listed.map((item) => row(words.item(item), (result) => priceText(words, result, item))),
      ],
      totals: row('', (result) => verdict(words, result).label),
      note:
        listed.length < words.ownItems.length ? `The prices of the first ${listed.length} items.` : undefined,
    },
    figureRows: figures.length,
    subjects: solved.map(({ subject }) => subject),
    key: solved.map(naming).map(({ title, description }) => ({ title, text: description })),
  };
}
