import { numberedSide } from '../../cells/heading-clues';
import { cellText, cellWithText } from '../../sheet/sheet';
import { described, labelsOf, type Column, type Draft } from './draft';
import { isCodes, isSerial } from './look-alikes';
import { hasOneMeasure, isPlainMeasure, namedAmounts, type Side } from './sides';

/** The names of the rows of a table of buyers by items, if it has any. `key` is headed "Buyer" or the like. */
export function nameColumn(draft: Draft, key: Column | undefined): Column | undefined {
  const { open, isExport } = draft;
  // A column of notes or addresses names the rows only if no later one can.
  const hasLaterNames = open.some(
    ({ clues, profile }, position) =>
      position > 0 && (clues.isId || (profile.holds === 'text' && clues.meaning !== 'aside')),
  );
  const first = open.find(({ clues, profile }) => {
    const isNote = clues.meaning === 'aside' && !clues.isId && profile.holds !== 'amounts' && hasLaterNames;
    return !isNote && (profile.holds !== 'nothing' || !isExport);
  });
  const leading =
    first && draft.columns.slice(0, first.index).every(({ role = 'ignored' }) => role === 'ignored')
      ? first
      : undefined;
  const isAnswer = isExport && leading && (leading.clues.isFact || leading.text.includes('?'));
  const candidates = [
    key,
    open.find(({ clues }) => clues.isName),
    leading?.profile.holds === 'amounts' || isAnswer ? undefined : leading,
    open.find(({ clues, isKept }) => clues.isId && !isKept),
  ].filter((column) => column !== undefined);
  const telling = candidates.find((column) => {
    const { distinct, rows } = draft.spread(column);
    return draft.with('asked')
      ? rows > 0
      : distinct === rows && rows >= (isExport ? draft.table.body.length : 1);
  });
  // Where a name repeats, the same buyer may be meant. A segment is shared by many.
  const isShared =
    isExport || key?.clues.isGroup === true || (telling?.clues.isId === true && !hasOneMeasure(draft));
  if (key && !isShared) return key;
  if (telling ?? isExport) return telling ?? (key?.clues.isId ? key : undefined);
  return candidates.at(0) ?? (leading && numbersAsNames(draft, leading));
}

/** A first column of numbers is ids, or else the values of a table without names. */
function numbersAsNames(draft: Draft, column: Column): Column | undefined {
  const { profile, clues, text, label, index, isKept } = column;
  const hasHeadings = draft.table.headingRows.length > 0;
  if (isKept || (text === '' && hasHeadings) || clues.leaning) return column;
  const isAlone = draft.measures.length === 0 && draft.open.length === 1;
  const isValues = isPlainMeasure(column) || clues.asksValue || profile.priced > 0;
  if (isAlone || isValues || clues.weight || (clues.meaning && clues.meaning !== 'aside')) return undefined;
  const repeats = draft.repeats(column);
  const others = namedAmounts(draft).filter((other) => other !== column);
  const standsOut =
    others.length > 0 && others.every(({ profile }) => profile.priced + profile.ranges >= profile.filled);
  if (
    profile.isWhole &&
    !repeats &&
    (standsOut || isSerial(draft, column, hasHeadings ? 2 : 3) || isCodes(draft, column))
  ) {
    draft.notes.add(`Read ${described([column])} as names, although it holds numbers.`);
    return column;
  }
  const numbers = draft.sample.map(({ cells }) => Number(cellText(cells[index])));
  const rises = numbers.every((number, row) => row === 0 || number >= numbers[row - 1]);
  if (draft.hasStatedValues || (clues.isFact && repeats) || (!hasHeadings && !rises)) return undefined;

  const asNames = { label: `Read column ${label} as names`, options: { keep: [label] } };
  const values = labelsOf(draft.open.filter(({ profile }) => profile.holds === 'amounts'));
  const asValues = {
    label: `Read column ${label} as values, and number the rows`,
    options: { roles: { value: values } },
  };
  const leftOut = { label: `Leave out column ${label}, and number the rows`, options: { ignore: [label] } };
  const mayBeValues = !clues.isFact && draft.measures.length === 0;
  // The rows of a list often come in runs, one for each buyer.
  const isNames = !mayBeValues || (profile.isWhole && rises && repeats && numbers.length > 3);
  draft.ask(
    `Cell ${cellWithText(draft.firstFilled(column) ?? column.place)} could be a value or a name, so the rows may have no names.`,
    isNames ? [asNames, mayBeValues ? asValues : leftOut] : [asValues, asNames],
  );
  return isNames ? column : undefined;
}

/** Whether the rows are buyers or items: by the corner, or else by names such as "Bidder 1" and "Lot 2". */
export function sideOfRows(draft: Draft, names: Column | undefined): Side {
  if (!names || names.clues.key) return names?.clues.key ?? 'buyer';
  const across = namedAmounts(draft).flatMap((column) => (column === names ? [] : column.text));
  const down = draft.sample.map(({ cells }) => cellText(cells[names.index]));
  const are = (texts: string[], side: Side): boolean =>
    texts.length > 0 && texts.every((text) => numberedSide(text) === side);
  return (are(across, 'buyer') && !are(down, 'buyer')) || (are(down, 'item') && !are(across, 'item'))
    ? 'item'
    : 'buyer';
}
