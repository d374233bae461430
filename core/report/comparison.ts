import type { Market } from '../market/market';
import type { Result } from '../market/result';
import type { ComparisonEntry } from '../market/study';
import type { Figure } from './blocks';
import { indexedRegretFigure, postedRegretFigure, revenueFigure, salesFigure } from './figures';
import { MODEL_WORDS } from './models';
import { verdict, type Verdict } from './status';
import { Words } from './words';

/** One way of selling, to be set beside the others: its figures, or why it has none. */
export type ComparisonColumn = {
  readonly subject: ComparisonEntry['subject'];
  readonly title: string;
  readonly assumption: string;
} & ({ readonly verdict: Verdict; readonly figures: readonly Figure[] } | { readonly obstacle: string });

const TODAY = {
  title: "Today's prices",
  description: 'You post the prices in the file, and buyers come as in the open model.',
};

export function comparisonColumns(market: Market, entries: readonly ComparisonEntry[]): ComparisonColumn[] {
  const words = new Words(market);
  return entries.map((entry) => {
    const { title, description } = entry.subject === 'today' ? TODAY : MODEL_WORDS[entry.subject];
    const heading = { subject: entry.subject, title, assumption: description };
    if ('obstacle' in entry) return { ...heading, obstacle: entry.obstacle };
    return { ...heading, verdict: verdict(words, entry.result), figures: figures(words, entry.result) };
  });
}

/** The first three figures line up across the models; only `indexed` has a fourth. */
function figures(words: Words, result: Result): Figure[] {
  return [
    revenueFigure(words, result),
    salesFigure(words, result),
    { ...postedRegretFigure(words, result), label: 'Posted-price regret' },
    ...(result.model === 'indexed' ? [indexedRegretFigure(words, result)] : []),
  ];
}
