import type { Role } from '../sheet/roles';
import { cellWithText } from '../sheet/sheet';
import { allAs, described, type Column, type Columns } from './columns';
import { isCodes, isSerial } from './look-alikes';

// The columns that name each row's buyer and item.

export type Side = 'buyer' | 'item';

export function otherSide(side: Side): Side {
  return side === 'buyer' ? 'item' : 'buyer';
}

export function sideText(side: Side): string {
  return side === 'buyer' ? 'a buyer' : 'an item';
}

/** Whether the rows are people who were asked, so that some columns may be facts about them. */
export function isSurvey({ isExport }: Columns, names: Column | undefined): boolean {
  return isExport || !names || names.clues.isRespondent || (names.clues.isId && !names.clues.key);
}

/** Whether a column's heading says that it holds the values, rather than whose they are. */
export function isPlainMeasure({ clues, isKept }: Column): boolean {
  return !isKept && (clues.isValue || ['value', 'low', 'high', 'price'].includes(clues.meaning ?? ''));
}

/** The stated column, or else those headed "Buyer" or "Buyer ID": first the one that tells most rows apart. */
export function headedKeys(columns: Columns, side: Side): Column[] {
  const { free } = columns;
  if (columns.stated(side).length > 0) return columns.stated(side);
  const hasMeasure = columns.hasStatedValues || free.some(isPlainMeasure);
  const hasTextKey = free.some(({ clues, profile }) => clues.key && profile.holds === 'text');
  const rank = ({ clues }: Column): number => (clues.isGroup ? 2 : Number(clues.isId));
  return free
    .filter((column, position) => {
      const { clues, profile, isKept } = column;
      const key = clues.key ?? (clues.isId && hasMeasure ? clues.leaning : undefined);
      if (key !== side || (position > 0 && (isKept || (profile.holds === 'amounts' && clues.weight))))
        return false;
      if (profile.holds !== 'amounts' || clues.isId || hasMeasure) return true;
      // Over amounts, "Property" may well be the name of an item.
      return (position === 0 && !hasTextKey) || isSerial(columns, column, 2);
    })
    .sort(
      (one, other) =>
        columns.spread(other).distinct - columns.spread(one).distinct || rank(one) - rank(other),
    );
}

export interface Names {
  /** Undefined stands for numbering the rows. With more than one, the likeliest is first. */
  readonly choices: readonly (Column | undefined)[];
  readonly doubt?: string;
}

/** What names the rows, of the free columns that are not `used`. `key` is headed "Buyer" or the like. */
export function rowNames(columns: Columns, used: readonly Column[], key?: Column, mayRepeat = false): Names {
  if (key?.stated) return { choices: [key] };
  const { isExport, all } = columns;
  const open = columns.free.filter((column) => !used.includes(column));
  // A column of notes or addresses names the rows only if no later one can.
  const hasLaterNames = open
    .slice(1)
    .some(({ clues, profile }) => clues.isId || (profile.holds === 'text' && clues.meaning !== 'aside'));
  const first = open.find(({ clues, profile }) => {
    const isNote = clues.meaning === 'aside' && !clues.isId && profile.holds !== 'amounts' && hasLaterNames;
    return !isNote && (profile.holds !== 'nothing' || !isExport);
  });
  const isRead = (column: Column): boolean =>
    used.includes(column) || (column.stated ?? 'ignored') !== 'ignored';
  const leading = first && !all.slice(0, first.index).some(isRead) ? first : undefined;
  const isAnswer = isExport && leading && (leading.clues.isFact || leading.text.includes('?'));
  const candidates = [
    key,
    open.find(({ clues }) => clues.isName),
    leading?.profile.holds === 'amounts' || isAnswer ? undefined : leading,
    open.find(({ clues, isKept }) => clues.isId && !isKept),
  ].filter((column) => column !== undefined);
  const telling = candidates.find((column) => {
    const { distinct, rows } = columns.spread(column);
    const isFull = !isExport || columns.textsOf(column).every((text) => text !== '');
    return rows > 0 && (mayRepeat || (distinct === rows && isFull));
  });
  // Where a name repeats, the same buyer may be meant. A segment is shared by many.
  const isShared = isExport || key?.clues.isGroup === true || telling?.clues.isId === true;
  if (key && !isShared) return { choices: [key] };
  if (telling ?? isExport) return { choices: [telling ?? (key?.clues.isId ? key : undefined)] };
  if (candidates.length > 0 || !leading) return { choices: [candidates.at(0)] };
  return numbersAsNames(columns, leading, used.length === 0 && !columns.hasStatedValues ? open : undefined);
}

/** A first column of numbers is ids, or else one of the `values` of a table without names. */
function numbersAsNames(columns: Columns, column: Column, values?: readonly Column[]): Names {
  const { profile, clues, text, isKept } = column;
  const hasHeadings = columns.table.headingRows.length > 0;
  if (isKept || (text === '' && hasHeadings) || clues.leaning) return { choices: [column] };
  const isValues = isPlainMeasure(column) || clues.asksValue || profile.priced > 0 || values?.length === 1;
  if (isValues || clues.weight || (clues.meaning && clues.meaning !== 'aside'))
    return { choices: [undefined] };
  const repeats = columns.repeats(column);
  const others = values?.filter((other) => other !== column && other.profile.holds === 'amounts') ?? [];
  const standsOut =
    others.length > 0 && others.every(({ profile }) => profile.priced + profile.ranges >= profile.filled);
  const isIds = standsOut || isSerial(columns, column, hasHeadings ? 2 : 3) || isCodes(columns, column);
  if (profile.isWhole && !repeats && isIds) return { choices: [column] };
  if (!values || (clues.isFact && repeats) || (!hasHeadings && !rises(columns, column)))
    return { choices: [undefined] };
  return {
    choices: clues.isFact ? [column, undefined] : [undefined, column],
    doubt: `Cell ${cellWithText(columns.firstFilled(column) ?? column.place)} could be a value or a name, so the rows may have no names.`,
  };
}

/** Whether a column's numbers never fall, as ids do in a list that is sorted by them. */
export function rises(columns: Columns, column: Column): boolean {
  return columns.numbersOf(column).every((number = NaN, row, all) => number >= (all[row - 1] ?? -Infinity));
}

/** Whether a column sorts people into a few groups, and so names nobody, although it comes first. */
export function isCategory(columns: Columns, column: Column): boolean {
  const { clues, stated, isKept } = column;
  const isNames = (stated ?? clues.key ?? clues.leaning) !== undefined || clues.isId || isKept;
  const { distinct, rows } = columns.spread(column);
  return !isNames && columns.options.repeats === undefined && rows >= 4 && 2 * distinct <= rows;
}

/** Whether a column may name things, as far as its heading and its cells show. */
export function mayBeKey({ clues, profile, isKept, text, index }: Column): boolean {
  if (
    isKept ||
    clues.isValue ||
    clues.asksValue ||
    clues.weight ||
    (text === '' && index === 0 && profile.isWhole && profile.distinct === profile.filled)
  )
    return false;
  if (clues.isId || clues.key) return true;
  if (clues.meaning !== undefined && !clues.leaning) return false;
  return profile.holds === 'text' || (!clues.isFact && (profile.isWhole || profile.holds === 'dates'));
}

/**
 * The keys of a survey whose answers are in `used`. If those are about `oneItem`, a column may name it, so that each
 * person has a row for each item. With a column of prices `asked`, they have a row for each price.
 */
export function surveyKeys(
  columns: Columns,
  used: readonly Column[],
  oneItem: boolean,
  asked?: Column,
): { roles: [Column, Role][]; doubt?: string } {
  let item = oneItem ? headedKeys(columns, 'item').at(0) : columns.stated('item').at(0);
  const within = asked ? [asked] : [];
  const tellsApart = (buyer: Column, ...others: Column[]): boolean => {
    const { distinct, rows } = columns.spread(buyer, ...within, ...others);
    return distinct >= 0.9 * rows;
  };
  const taken = [...used, ...(item ? [item] : [])];
  const spare = columns.free.filter((column) => !taken.includes(column) && mayBeKey(column));
  const mayRepeat = asked !== undefined || item !== undefined;
  // Numbers that come in runs are people with several rows each.
  const runs = spare.find(
    (each) => each.index === 0 && each.profile.isWhole && columns.repeats(each) && rises(columns, each),
  );
  const headed = headedKeys(columns, 'buyer').at(0);
  const named =
    (headed ? undefined : runs) ??
    rowNames(columns, taken, headed, mayRepeat).choices[0] ??
    spare.find(({ clues }) => item && clues.leaning === 'buyer');
  const partner =
    named && oneItem && !item && !tellsApart(named)
      ? spare.find(
          (column) =>
            column !== named && !column.clues.isFact && columns.repeats(column) && tellsApart(named, column),
        )
      : undefined;
  item ??= partner;
  const isShared = named && isCategory(columns, named) && !tellsApart(named, ...(item ? [item] : []));
  return {
    roles: [...allAs('buyer', [isShared ? undefined : named]), ...allAs('item', [item])],
    doubt: partner && partner.clues.leaning !== 'item' ? mayName(partner, 'item') : undefined,
  };
}

export function mayName(column: Column, side: Side): string {
  return `No heading says so, but ${described([column])} may name the ${side}s.`;
}
