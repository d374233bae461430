import { lookOf, median, type Profile } from '../profile';
import type { Column, Draft } from './draft';

// Columns of numbers that are no amounts, told by their data alone.

const ROWS_IN_ORDER = 30;
/** Between one product and another the ratio is seldom as high, and between an income and a price it often is. */
const FAR_APART = 30;
/** With fewer rows, any pattern may be chance. */
const ENOUGH_ROWS = 8;

/** Whether the column counts up by one, over at least `least` rows. */
export function isSerial(draft: Draft, { index, profile }: Column, least: number): boolean {
  const numbers = draft.table.body
    .slice(0, ROWS_IN_ORDER)
    .map(({ cells }) => lookOf(cells[index]).number ?? NaN);
  if (!profile.isWhole || profile.distinct < profile.filled || numbers.length < least) return false;
  // Rows may have been deleted here and there.
  const steps = numbers.slice(1).map((number, row) => number - numbers[row]);
  return (
    steps.every((step) => step >= 1) &&
    steps.filter((step) => step === 1).length >= (steps.length < 10 ? 1 : 0.6) * steps.length
  );
}

/** Whether the column holds long whole numbers of one length that nobody has rounded, as postcodes and ids are. */
export function isCodes(draft: Draft, column: Column): boolean {
  const { isWhole, numbers } = column.profile;
  const [least, most] = [numbers[0], numbers[numbers.length - 1]];
  const isLong = least >= 1000 && String(least).length >= String(most).length - 1;
  return (
    isWhole &&
    isLong &&
    2 * numbers.filter((number) => number % 5 === 0 || number % 10 === 9).length <= numbers.length &&
    scaleAgainst(column, peersOf(draft, column)) === 'above'
  );
}

/** How likely a table is to hold more than values: unlikely, as surveys often do, or as another column shows. */
export type Suspicion = 'plain' | 'survey' | 'mixed';

/** What a column of numbers looks like, if it stands out from `peers`, the other columns that may hold values. */
export function lookAlike(
  draft: Draft,
  column: Column,
  peers: readonly Column[],
  suspicion: Suspicion,
): string | undefined {
  const { filled, distinct, isWhole, numbers, priced, ranges } = column.profile;
  if (peers.length === 0 || numbers.length === 0) return undefined;
  const isPlain = suspicion === 'plain';
  const hasRows = filled >= (isPlain ? ENOUGH_ROWS : 3);
  const most = (has: (profile: Profile) => boolean): boolean =>
    2 * peers.filter(({ profile }) => has(profile)).length >= peers.length;
  const isAloneWithin = (least: number, greatest: number): boolean => {
    const fits = (profile: Profile): boolean =>
      profile.isWhole && profile.numbers.every((number) => number >= least && number <= greatest);
    return fits(column.profile) && !peers.every(({ profile }) => fits(profile));
  };

  if (isSerial(draft, column, isPlain ? 5 : 3) && !peers.every((peer) => isSerial(draft, peer, 3)))
    return 'row numbers';
  const pricedPeers = peers.filter(({ profile }) => profile.filled >= 3 && profile.priced === profile.filled);
  if (filled >= 3 && priced === 0 && pricedPeers.length >= (isPlain ? 2 : 1))
    return 'numbers without the currency of the others';
  if (hasRows && isAloneWithin(1900, 2100) && scaleAgainst(column, peers, 3)) return 'years';
  if (hasRows && isCodes(draft, column)) return 'codes or ids';
  if (hasRows && distinct <= 2 && isAloneWithin(0, isPlain ? 1 : 2)) return 'a yes or no in code';
  const isSmall = isPlain
    ? filled >= 12 && isAloneWithin(1, 5)
    : filled >= (suspicion === 'mixed' ? 3 : ENOUGH_ROWS) && isAloneWithin(0, 10);
  if (isSmall && peers.some(({ profile }) => median(profile) > 10)) return 'ratings or small counts';
  if (
    peers.length === 1 &&
    distinct < filled &&
    isAloneWithin(0, filled) &&
    scaleAgainst(column, peers) === 'below'
  )
    return 'the numbers of lots';
  if (isPlain || (priced > 0 && suspicion !== 'mixed')) return undefined;
  if (filled >= ENOUGH_ROWS && distinct === 1 && isWhole) return 'the same number in every row';
  if (hasRows && ranges === 0 && most((profile) => profile.ranges === profile.filled))
    return 'single numbers, where the others hold ranges';
  // Ratings and row numbers are no measure for the size of a price.
  const sizeable = peers.filter(
    (peer) =>
      !peer.profile.isWhole ||
      (peer.profile.numbers.some((number) => number > 10) && !isSerial(draft, peer, 3)),
  );
  return scaleAgainst(column, sizeable) === 'above' ? 'far larger numbers than the others' : undefined;
}

/** Whether the column is far above or below most of its peers. */
export function scaleAgainst(
  column: Column,
  peers: readonly Column[],
  ratio = FAR_APART,
): 'above' | 'below' | undefined {
  const scales = peers
    .map(({ profile }) => median(profile))
    .filter((scale) => scale > 0)
    .sort((one, other) => one - other);
  const usual = scales.at(Math.floor((scales.length - 1) / 2));
  if (usual === undefined) return undefined;
  const own = median(column.profile);
  return own >= ratio * usual ? 'above' : own * ratio <= usual ? 'below' : undefined;
}

function peersOf(draft: Draft, column: Column): Column[] {
  return draft.columns
    .filter(
      (other) =>
        other !== column &&
        other.profile.holds === 'amounts' &&
        other.role !== 'ignored' &&
        !other.clues.isId,
    )
    .slice(0, 20);
}
