import { isMeasure } from '../../sheet/roles';
import type { Remedy } from '../../sheet/table-error';
import { described, type Column, type Draft } from './draft';

export type Side = 'buyer' | 'item';

export function otherSide(side: Side): Side {
  return side === 'buyer' ? 'item' : 'buyer';
}

export function sideText(side: Side): string {
  return side === 'buyer' ? 'a buyer' : 'an item';
}

/** The remedy that reads the table as a list, with `known` on `side` and `partner` on the other. */
export function asList(known: Column, side: Side, partner: Column): Remedy {
  const [buyer, item] = side === 'buyer' ? [known, partner] : [partner, known];
  return {
    label: `Read buyers from ${described([buyer])} and items from ${described([item])}`,
    options: { roles: { buyer: [buyer.label], item: [item.label] } },
  };
}

/** Whether the rows are people who were asked, so that some columns may be facts about them. */
export function isSurvey(draft: Draft, names: Column | undefined): boolean {
  return draft.isExport || !names || names.clues.isRespondent || (names.clues.isId && !names.clues.key);
}

/** Whether a column's heading says that it holds the values, rather than whose they are. */
export function isPlainMeasure({ clues, role, isKept }: Column): boolean {
  if (role !== undefined) return isMeasure(role);
  return !isKept && (clues.isValue || ['value', 'low', 'high', 'price'].includes(clues.meaning ?? ''));
}

/** The open columns of amounts whose headings are no known words, and so may be names. */
export function namedAmounts(draft: Draft): Column[] {
  return draft.open.filter(({ profile, clues, isKept }) => {
    const isKnown =
      clues.isId ||
      clues.isFact ||
      clues.isValue ||
      (clues.key ?? clues.weight ?? clues.meaning) !== undefined;
    return profile.holds === 'amounts' && (isKept || !isKnown);
  });
}

/** Whether the table may have one set of values, and not one for each of several buyers or items. */
export function hasOneMeasure(draft: Draft): boolean {
  const { measures } = draft;
  if (measures.length > 0)
    return measures.filter(({ role }) => role === 'value' || role === 'low' || role === 'cheap').length <= 1;
  const plain = draft.open.filter(isPlainMeasure);
  // Beside named amounts, "Price" is the items' own.
  return (
    plain.some(({ clues }) => clues.meaning !== 'price') ||
    namedAmounts(draft).length + Math.min(1, plain.length) === 1
  );
}
