import { cite } from '../../../wording';
import { ownerOf, ROLES, type Role } from '../../sheet/roles';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut, type Remedy } from '../../sheet/table-error';
import { capitalised, described, labelsOf, type Column, type Draft } from './draft';
import { isSerial, scaleAgainst } from './look-alikes';
import { askAboutUnheaded, guessSideKeys, noteAttribute } from './shared-columns';
import { weightIn } from './weights';

const MOST_OFFERED = 4;

/** Gives roles to the columns of a list, other than its buyers and items. */
export function guessListColumns(draft: Draft): void {
  guessSideKeys(draft);
  askAboutUnheaded(draft);
  const isGuessed = draft.measures.length === 0;
  if (isGuessed) guessValues(draft);
  guessAttributes(draft);
  if (isGuessed) askAboutRivals(draft);
  for (const column of draft.open) draft.skip(column);
}

function guessValues(draft: Draft): void {
  const headed = (meaning: string): Column[] => draft.open.filter(({ clues }) => clues.meaning === meaning);
  const [lows, highs] = [headed('low'), headed('high')];
  const worded = draft.open.filter(
    ({ clues, profile }) =>
      clues.meaning === 'value' ||
      ((clues.isValue || clues.asksValue) && profile.holds === 'amounts' && !clues.meaning),
  );
  if (lows.length > 0 && highs.length > 0) {
    takeFirst(draft, lows, 'low');
    takeFirst(draft, highs, 'high');
    guessBesideEnds(draft, [lows[0], highs[0]], worded);
    return;
  }
  const amounts = draft.open.filter(
    ({ profile, clues }) =>
      profile.holds === 'amounts' &&
      !clues.isId &&
      !clues.key &&
      !ownerOf(clues.meaning) &&
      clues.meaning !== 'aside' &&
      clues.meaning !== 'total',
  );
  const unexplained = amounts.filter(
    (column) =>
      !column.clues.isFact &&
      !column.clues.weight &&
      column.clues.meaning !== 'low' &&
      !isSerial(draft, column, 5),
  );
  const candidates =
    [worded, highs, headed('price'), unexplained, amounts].find((columns) => columns.length > 0) ?? [];
  // What is the same for everyone who bids on an item is the seller's figure, and likewise for a buyer.
  const [first, ...others] = candidates.toSorted(
    (one, other) => Number(isOfOneSide(draft, one)) - Number(isOfOneSide(draft, other)),
  ) as [Column?, ...Column[]];
  if (!first) {
    draft.ask('The table has one row for each buyer and item, but no column of amounts.', []);
    return;
  }
  first.role = 'value';
  if (first.clues.meaning === 'low') {
    draft.ask(`Heading ${cellWithText(first.place)} needs a column "High" to go with it.`, [asValues(first)]);
  } else if (others.length > 0) {
    askWhichValues(draft, [first, ...others]);
  } else if (first.clues.meaning !== 'value' && first.clues.meaning !== 'price') {
    draft.notes.add(`Read ${described([first])} as the values.`);
  }
}

/** A column "Value" serves the rows that have no ends. But an auction house's estimates have ends too. */
function guessBesideEnds(draft: Draft, ends: readonly Column[], worded: readonly Column[]): void {
  const areEstimates = ends.every((end) => isOfItem(draft, end) || /estimate/i.test(end.text));
  const [plain, others] = [true, false].map((wanted) =>
    worded.filter(({ clues }) => (clues.meaning === 'value') === wanted),
  );
  const rivals = (
    areEstimates
      ? [...worded, ...draft.open.filter((column) => !worded.includes(column) && mayBeValues(draft, column))]
      : others
  ).filter((column) => !isOfItem(draft, column));
  if (rivals.length === 0) {
    takeFirst(draft, plain, 'value');
    return;
  }
  const asEnds = { label: `Read ${described(ends)} as ranges`, options: { ignore: labelsOf(rivals) } };
  const choices = rivals.slice(0, MOST_OFFERED).map(asValues);
  draft.ask(
    `Beside ${described(ends)}, ${described(rivals)} could hold the values.`,
    areEstimates ? [...choices, asEnds] : [asEnds, ...choices],
  );
  for (const column of rivals) column.role = 'ignored';
}

function takeFirst(draft: Draft, columns: readonly Column[], role: Role): void {
  columns.forEach((column, position) => (column.role = position === 0 ? role : 'ignored'));
  if (columns.length < 2) return;
  const [first, second] = columns;
  draft.ask(`Cells ${cellWithText(first.place)} and ${cellWithText(second.place)} head the same thing.`, [
    leaveOut(second.label),
    leaveOut(first.label),
  ]);
}

function askWhichValues(draft: Draft, columns: readonly Column[]): void {
  const varying = columns.filter((column) => !isOfOneSide(draft, column));
  const remedies = (varying.length > 0 ? varying : columns).slice(0, MOST_OFFERED).map(asValues);
  const stems = new Set(columns.map(({ text }) => text.replace(/\d+/g, '')));
  if (stems.size === 1) {
    remedies.unshift({
      label: 'Read the range that they span',
      options: { roles: { value: labelsOf(columns) }, repeats: 'range' },
    });
  }
  // "Item, Segment, Ada, Ben" has buyers across, and a column that only describes the items.
  const [names, other] = draft.columns.filter(({ role }) => role === 'buyer' || role === 'item') as [
    Column,
    Column?,
  ];
  if (
    other &&
    stems.size > 1 &&
    !draft.repeats(names) &&
    columns.every(({ clues }) => !clues.isValue && !clues.meaning)
  ) {
    remedies.push({
      label: `Read each of them as ${other.role === 'buyer' ? 'a buyer' : 'an item'}`,
      options: { ignore: [other.label] },
    });
  }
  draft.ask(
    `The table has one row for each buyer and item, but no heading says which column holds the values: ${described(columns)}.`,
    remedies,
  );
  for (const column of columns) column.role ??= 'ignored';
}

function asValues(column: Column): Remedy {
  return {
    label: `Read ${described([column])} as the values`,
    options: { roles: { value: [column.label] } },
  };
}

function isOfItem(draft: Draft, column: Column): boolean {
  return draft.dependence(column, draft.with('item')) === 'yes';
}

function isOfOneSide(draft: Draft, column: Column): boolean {
  return isOfItem(draft, column) || draft.dependence(column, draft.with('buyer')) === 'yes';
}

/** An attribute is the same on every row of its buyer or item. */
function guessAttributes(draft: Draft): void {
  for (const column of draft.open) {
    const weight = weightIn(draft, column);
    const role = weight ? 'count' : (column.clues.meaning as Role | undefined);
    const owner = ownerOf(role);
    if (!role || !owner || column.profile.holds === 'nothing') continue;
    const first = draft.with(role);
    const isConsistent = !draft.with(owner) || draft.dependence(column, draft.with(owner)) !== 'no';
    const isOfCounts = role === 'stock' || role === 'demand';
    if (first) {
      if (!first.isStated && !weight) takeFirst(draft, [first, column], role);
    } else if (weight === 'possible') {
      if (!isConsistent || isOfItem(draft, column)) continue;
      column.role = 'ignored';
      draft.ask(`${capitalised(described([column]))} may be how many people each buyer stands for.`, [
        { label: `Read it as ${ROLES.count.holds}`, options: { roles: { count: [column.label] } } },
        leaveOut(column.label),
      ]);
    } else if (isOfCounts || (isConsistent && column.profile.holds === 'amounts')) {
      noteAttribute(draft, column, role);
    }
  }
}

/** False if a column's heading or its data shows that it holds something else. */
function mayBeValues(draft: Draft, column: Column): boolean {
  const { clues, profile } = column;
  if (profile.holds !== 'amounts' || clues.isId || clues.isFact || clues.key || clues.weight) return false;
  if (
    clues.meaning === 'aside' ||
    clues.meaning === 'total' ||
    (ownerOf(clues.meaning) && clues.meaning !== 'price')
  )
    return false;
  if (clues.meaning === 'low') return true;
  if (clues.isValue || clues.meaning === 'high') return !isOfItem(draft, column);
  const isOfBuyer = profile.priced === 0 && draft.dependence(column, draft.with('buyer')) === 'yes';
  return !isOfItem(draft, column) && !isOfBuyer && !isSerial(draft, column, 3);
}

/** No column that may hold the values is dropped quietly. */
function askAboutRivals(draft: Draft): void {
  const value = draft.with('value');
  if (!value || draft.with('low') || draft.questions.length > 0) return;
  const isSuspect = isOfItem(draft, value);
  const rivals = draft.open.filter(
    (column) =>
      mayBeValues(draft, column) &&
      (isSuspect || column.profile.priced > 0 || !(value.clues.isValue && scaleAgainst(column, [value], 10))),
  );
  if (rivals.length === 0) return;
  const keep = {
    label: `Read ${cite(value.text)} as the values, and leave out ${described(rivals)}`,
    options: { ignore: labelsOf(rivals) },
  };
  const others = rivals
    .filter((column) => !isOfItem(draft, column))
    .slice(0, MOST_OFFERED)
    .map(asValues);
  const floor = rivals.find(
    (column) => column.clues.meaning === 'low' && draft.dependence(column, draft.with('item')) !== 'no',
  );
  const asFloor = floor
    ? [
        {
          label: `Read ${cite(floor.text)} as ${ROLES.min.holds}`,
          options: { roles: { min: [floor.label] } },
        },
      ]
    : [];
  draft.ask(
    `Beside ${described([value])}, ${described(rivals)} could hold the values.`,
    isSuspect || value.clues.meaning === 'price' ? [...others, keep] : [...asFloor, keep, ...others],
  );
  for (const column of rivals) column.role = 'ignored';
}
