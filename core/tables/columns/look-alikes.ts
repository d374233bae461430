import { capitalised } from '../../wording';
import { lookOf, median, type Profile } from '../mapping/profile';
import { described, type Column, type Columns } from './columns';

// Columns of numbers that are no amounts, told by their data alone.

const ROWS_IN_ORDER = 30;
/** Between one product and another the ratio is seldom as high, and between an income and a price it often is. */
const FAR_APART = 30;
/** With fewer rows, any pattern may be chance. */
const ENOUGH_ROWS = 8;

/** Whether the column counts up by one, over at least `least` rows. */
export function isSerial(columns: Columns, { index, profile }: Column, least: number): boolean {
  const numbers = columns.table.body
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
export function isCodes(columns: Columns, column: Column): boolean {
  const { isWhole, numbers } = column.profile;
  const [least, most] = [numbers[0], numbers[numbers.length - 1]];
  const isLong = least >= 1000 && String(least).length >= String(most).length - 1;
  return (
    isWhole &&
    isLong &&
    2 * numbers.filter((number) => number % 5 === 0 || number % 10 === 9).length <= numbers.length &&
    scaleAgainst(column, peersOf(columns, column)) === 'above'
  );
}

/** How likely a table is to hold more than values: unlikely, as surveys often do, or as another column shows. */
export type Suspicion = 'plain' | 'survey' | 'mixed';

/** What a column of numbers looks like, if it stands out from `peers`, the other columns that may hold values. */
export function lookAlike(
  columns: Columns,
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

  if (isSerial(columns, column, isPlain ? 5 : 3) && !peers.every((peer) => isSerial(columns, peer, 3)))
    return 'row numbers';
  const pricedPeers = peers.filter(({ profile }) => profile.filled >= 3 && profile.priced === profile.filled);
  if (filled >= 3 && priced === 0 && pricedPeers.length >= (isPlain ? 2 : 1))
    return 'numbers without the currency of the others';
  if (hasRows && isAloneWithin(1900, 2100) && scaleAgainst(column, peers, 3)) return 'years';
  if (hasRows && isCodes(columns, column)) return 'codes or ids';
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
      (peer.profile.numbers.some((number) => number > 10) && !isSerial(columns, peer, 3)),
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

function peersOf(columns: Columns, column: Column): Column[] {
  return columns.all
    .filter(
      (other) =>
        other !== column &&
        other.profile.holds === 'amounts' &&
        other.stated !== 'ignored' &&
        !other.clues.isId,
    )
    .slice(0, 20);
}

/** Whether a column has amounts under a heading that is no known word, and so may be a name. */
export function isNamed({ profile, clues }: Column): boolean {
  const { isId, isFact, isValue, meaning, weight } = clues;
  return profile.holds === 'amounts' && !isId && !isFact && !isValue && !meaning && !weight;
}

/** Whether a column's heading or cells show that it holds money. */
export function isMoney({ clues, profile, isKept }: Column): boolean {
  return isKept || clues.asksValue || clues.isValue || profile.priced + profile.ranges > 0;
}

/** Whether a column holds only 0 and 1. */
export function isBinary({ profile: { holds, numbers } }: Column): boolean {
  return holds === 'amounts' && numbers.every((each) => each === 0 || each === 1);
}

/** Whether a column holds only whole numbers from 0 to `most`, as a scale does. */
export function isScale({ profile: { isWhole, numbers } }: Column, most: number): boolean {
  return isWhole && numbers[0] >= 0 && numbers[numbers.length - 1] <= most;
}

/** A message that names what the would-be `values` are, if the data shows that they are no amounts of money. */
export function noMoney(columns: Columns, all: readonly Column[], isSurvey: boolean): string | undefined {
  const { options, sample } = columns;
  const values = all.filter(({ profile }) => profile.numbers.length > 0);
  const isBare = values.every(({ profile, isKept }) => profile.priced + profile.ranges === 0 && !isKept);
  if (values.length === 0 || !isBare || options.currency !== undefined) return undefined;
  const refusal = (what: string, advice: string): string =>
    `${capitalised(described(values))} ${values.length > 1 ? 'look' : 'looks'} like ${what}, not amounts of money. ${advice} ` +
    'If they are amounts, say that the table is buyers by items (--kind buyers-by-items).';

  const isNumeric = columns.all.some(({ heading, profile }) => heading.code === 'Status' && profile.isWhole);
  if (isNumeric && values.every((column) => isScale(column, 10)))
    return refusal('the codes of choices', 'Export the survey again, with the text of the choices.');
  if (values.some(({ clues }) => clues.asksValue || clues.isValue)) return undefined;
  const numbers = values.flatMap(({ profile }) => profile.numbers);
  const below = numbers.filter((number) => number < 0);
  if (
    values.length > 1 &&
    !options.negatives &&
    4 * below.length >= numbers.length &&
    new Set(below).size > 3
  )
    return refusal(
      'the utilities, or part-worths, of a conjoint study',
      "Divide each product's utility by that of a unit of money first.",
    );
  const isRated = values.every((column) => column.clues.isFact && isScale(column, 10));
  const isSmall =
    isSurvey &&
    sample.length >= ENOUGH_ROWS &&
    values.length > 1 &&
    values.every((column) => isScale(column, 7));
  return isRated || isSmall
    ? refusal('ratings, ranks or codes', 'A market needs what people would pay.')
    : undefined;
}
