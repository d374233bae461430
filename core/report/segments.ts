import type { Segment, Spending } from '../market/insight';
import { count } from '../wording';
import { amountColumn, EXPLAINING_ROWS, tableOf, textColumn, type Section } from './blocks';
import { listOf, say, type Sentence } from './sentence';
import type { Subject } from './subject';
import { shareText } from './words';

/** What each segment buys and pays, and how that changes from the earlier prices. */
export function bySegment({ words, insight, source, baselineName }: Subject): Section | undefined {
  const segments = insight?.segments;
  if (!segments) return undefined;
  const listed = segments.slice(0, EXPLAINING_ROWS);
  const compared = segments[0].before !== undefined;
  const bought = ({ people }: Segment, spending: Spending | undefined): Sentence => {
    const units = spending?.units.toSorted(([, a], [, b]) => b - a) ?? [];
    if (units.length === 0) return ['nothing'];
    return listOf(units, ([item, taken]) => say`${words.item(item)} (${shareText(taken, people)})`);
  };
  const change = ({ now, before = now }: Segment): string =>
    now.paid === before.paid ? 'none' : words.change(now.paid - before.paid);
  const whose = source === 'planned' ? 'under this plan' : 'in the worst case';
  return {
    heading: 'What does each segment buy?',
    text: `The share of each segment that takes each item ${whose}, and what the segment pays you in all.`,
    table: {
      ...tableOf(
        listed,
        [textColumn('Segment'), ({ name = 'No segment' }) => name],
        words.market.sample &&
          words.hasCounts && [{ ...amountColumn('Asked'), implied: true }, ({ lines }) => count(lines)],
        [amountColumn('People'), ({ people }) => count(people)],
        compared && [textColumn(`At ${baselineName}`), (each) => bought(each, each.before)],
        [textColumn(compared ? 'At these prices' : 'Takes'), (each) => bought(each, each.now)],
        [amountColumn(words.withCurrency('Pays')), ({ now }) => words.amount(now.paid)],
        compared && [amountColumn('Change'), change],
      ),
      note:
        listed.length < segments.length ? `These are the ${EXPLAINING_ROWS} largest segments.` : undefined,
    },
  };
}
