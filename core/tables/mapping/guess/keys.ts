import { cite, count } from '../../../wording';
import type { Layout } from '../mapping';
import { described, type Column, type Draft } from './draft';
import { listKeys } from './list-keys';
import { isSerial } from './look-alikes';
import { nameColumn, sideOfRows } from './row-names';
import { hasOneMeasure, isPlainMeasure, type Side } from './sides';

/** Finds the columns that name the buyers and the items. Which of them a table has decides its layout. */
export function guessKeys(draft: Draft): Layout {
  const { transpose } = draft.options;
  const stated = draft.with('buyer') ?? draft.with('item');
  const keys = {
    buyer: draft.with('buyer') ?? byHeading(draft, 'buyer'),
    item: draft.with('item') ?? byHeading(draft, 'item'),
  };
  const { buyer, item } = keys.buyer && keys.item ? keys : listKeys(draft, keys);
  if (buyer && item) {
    [buyer.role, item.role] = transpose && !stated ? ['item', 'buyer'] : ['buyer', 'item'];
    return 'list';
  }

  const names = stated ?? nameColumn(draft, keys.buyer ?? keys.item);
  const isTurned = stated ? stated.role === 'item' : (transpose ?? sideOfRows(draft, names) === 'item');
  if (names) names.role = isTurned ? 'item' : 'buyer';
  if (!isTurned) return 'buyers in rows';
  // "Item, Bid" with an item on many rows is a list of bids by people without names.
  const isPlain =
    draft.measures.length > 0 || draft.open.some(({ clues }) => clues.isValue || clues.meaning === 'low');
  return names && isPlain && hasOneMeasure(draft) && draft.repeats(names) ? 'list' : 'items in rows';
}

/** Among columns headed "Buyer" or "Buyer ID", the one that tells most rows apart, and names before ids. */
function byHeading(draft: Draft, side: Side): Column | undefined {
  const hasPlainMeasure = draft.columns.some(isPlainMeasure);
  const hasTextKey = draft.open.some(({ clues, profile }) => clues.key && profile.holds === 'text');
  const candidates = draft.open.filter((column, position) => {
    const { clues, profile, isKept } = column;
    const key = clues.key ?? (clues.isId && hasPlainMeasure ? clues.leaning : undefined);
    if (key !== side || (position > 0 && (isKept || (profile.holds === 'amounts' && clues.weight))))
      return false;
    if (profile.holds !== 'amounts' || clues.isId || hasPlainMeasure) return true;
    // Over amounts, "Property" may well be the name of an item.
    return (position === 0 && !hasTextKey) || isSerial(draft, column, 2);
  });
  if (candidates.length < 2) return candidates.at(0);
  const rank = ({ clues }: Column): number => (clues.isGroup ? 2 : Number(clues.isId));
  const [best, next] = candidates
    .map((column) => ({ column, distinct: draft.spread(column).distinct }))
    .sort((one, other) => other.distinct - one.distinct || rank(one.column) - rank(other.column));
  if (side === 'item' && next.distinct > 0 && next.distinct < best.distinct) {
    draft.ask(
      `Both ${described([best.column, next.column])} could name the items.`,
      [best, next].map(({ column, distinct }) => ({
        label: `Read ${count(distinct, 'item')} from ${cite(column.text)}`,
        options: { roles: { item: [column.label] } },
      })),
    );
  }
  return best.column;
}
