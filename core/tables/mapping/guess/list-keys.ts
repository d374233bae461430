import { capitalised, described, labelsOf, type Column, type Draft } from './draft';
import { asList, hasOneMeasure, isPlainMeasure, isSurvey, namedAmounts, otherSide, type Side } from './sides';

type Keys = Readonly<Partial<Record<Side, Column>>>;

/** A column that may hold the other key of a list. */
interface Partner {
  readonly column: Column;
  /** How many different pairs it makes with the known key. */
  readonly pairs: number;
  /** Whether its heading suits the missing side. */
  readonly isLikely: boolean;
}

const MOST_OFFERED = 3;

/**
 * The keys of a list whose headings name at most one of them, or neither if the table is no list. In a list
 * a name comes up again and again, and another column tells its rows apart.
 */
export function listKeys(draft: Draft, keys: Keys): Keys {
  const hasOne = hasOneMeasure(draft);
  if (draft.table.settings.isAsWritten || (!hasOne && draft.measures.length > 0)) return {};
  const spare = draft.open.filter(
    (column) => column !== keys.buyer && column !== keys.item && mayBeKey(draft, column),
  );
  const worded = spare.filter(
    ({ profile, clues }) => profile.holds !== 'amounts' || clues.isId || clues.leaning,
  );
  const known =
    keys.buyer ??
    keys.item ??
    worded.find(({ clues }) => clues.leaning) ??
    worded.find(({ clues }) => !clues.isId || worded.length <= 2) ??
    (hasEnds(draft) ? spare.at(0) : undefined);
  if (!known) return {};
  const side = keys.item ? 'item' : keys.buyer ? 'buyer' : (known.clues.leaning ?? 'buyer');
  const partners = partnersOf(draft, known, side, spare);
  const best = partners.at(0);
  if (!best) return {};

  const { distinct, rows } = draft.spread(known);
  const repeats = distinct < rows;
  // Among several columns of amounts, only names that come up again and again show a list.
  if (
    !hasOne &&
    (3 * distinct > 2 * rows ||
      best.column.profile.holds !== 'text' ||
      best.column.clues.isFact ||
      !draft.repeats(best.column))
  )
    return {};
  const hasPlainMeasure = draft.columns.some(isPlainMeasure);
  const hasHeadings = draft.table.headingRows.length > 0;
  const hasNamedAmounts = namedAmounts(draft).some((column) => column !== known && column !== best.column);
  if (!repeats && !best.isLikely && hasHeadings && (!hasPlainMeasure || hasNamedAmounts)) return {};

  const isSided =
    known === keys[side] ||
    known.clues.leaning !== undefined ||
    (hasPlainMeasure && draft.measures.length === 0);
  const hasRival = partners
    .slice(1)
    .some(({ column: { clues }, isLikely }) => isLikely === best.isLikely && !clues.isFact && !clues.isId);
  const isDoubtful =
    !best.isLikely &&
    (best.column.profile.distinct > 1 || best.column.clues.isFact) &&
    (best.column.clues.isFact ||
      (best.column.profile.holds === 'amounts' && !hasEnds(draft)) ||
      (repeats
        ? !hasPlainMeasure && 2 * (best.pairs - distinct) < rows - distinct
        : isSurvey(draft, known) || draft.measures.length > 0));
  if (hasRival || !isSided || isDoubtful || !hasOne) {
    const offered = partners.slice(0, MOST_OFFERED).map(({ column }) => column);
    const readings = offered.map((column) => asList(known, side, column));
    if (!isSided) readings.push(asList(known, otherSide(side), best.column));
    const alone = {
      label: `No column names the ${otherSide(side)}s`,
      options: { ignore: labelsOf(partners.map(({ column }) => column)) },
    };
    draft.ask(
      `${capitalised(described(offered))} may name the ${otherSide(side)}s, but no heading says so.`,
      isDoubtful && !repeats ? [alone, ...readings] : [...readings, alone],
    );
  }
  return { [side]: known, [otherSide(side)]: best.column };
}

function hasEnds(draft: Draft): boolean {
  return ['low', 'high'].every((end) =>
    draft.columns.some(({ clues, role }) => (role ?? clues.meaning) === end),
  );
}

function mayBeKey(draft: Draft, column: Column): boolean {
  const { clues, profile, isKept, text } = column;
  if (isKept || isPlainMeasure(column) || (text === '' && draft.table.headingRows.length > 0)) return false;
  if (clues.isId) return true;
  if ((clues.meaning !== undefined && !clues.leaning) || clues.weight) return false;
  if (profile.holds === 'amounts')
    return profile.isWhole && !clues.isFact && draft.columns.some(isPlainMeasure);
  return profile.holds === 'text' || (profile.holds === 'dates' && !clues.isFact);
}

/** The likeliest first. */
function partnersOf(draft: Draft, known: Column, side: Side, spare: readonly Column[]): Partner[] {
  const { distinct, rows } = draft.spread(known);
  // Beside items and their values, and with no names to be had, each id is a buyer.
  const idsWillDo =
    namedAmounts(draft).length === 0 &&
    draft.columns.some(isPlainMeasure) &&
    spare.every(({ clues }) => clues.isId || clues.isFact);
  const rank = ({ column, isLikely }: Partner): number =>
    isLikely ? 0 : column.clues.isFact ? 3 : column.profile.holds === 'amounts' ? 2 : 1;
  return spare
    .filter((column) => column !== known && (column.clues.key ?? column.clues.leaning) !== side)
    .map((column) => ({
      column,
      pairs: draft.spread(known, column).distinct,
      isLikely:
        column.clues.leaning === otherSide(side) ||
        (side === 'item' && column.clues.isId && idsWillDo && !column.clues.leaning),
    }))
    .filter(({ column, pairs, isLikely }) => {
      const { clues, profile } = column;
      if (isLikely) return true;
      // An id for each row tells one buyer's rows apart, but is no item.
      if (distinct < rows)
        return pairs > distinct && !(clues.isId && side === 'buyer' && !draft.repeats(column));
      return (
        !clues.isId &&
        !(clues.isFact && isSurvey(draft, known)) &&
        (profile.holds !== 'amounts' || hasEnds(draft))
      );
    })
    .sort((one, other) => rank(one) - rank(other) || other.pairs - one.pairs);
}
