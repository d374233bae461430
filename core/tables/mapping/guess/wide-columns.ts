import { meaningOf } from '../../cells/headings';
import { ownerOf, ROLES, type Role } from '../../sheet/roles';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import type { Layout } from '../mapping';
import { Doubts } from './doubts';
import { described, labelsOf, type Column, type Draft } from './draft';
import { askAboutUnheaded, guessSideKeys, noteAttribute } from './shared-columns';
import { otherSide, type Side } from './sides';
import { guessValueColumns } from './value-columns';
import { weightIn } from './weights';

/** Gives roles to the columns of a table of buyers by items, other than the names of its rows. */
export function guessWideColumns(draft: Draft, layout: Layout): void {
  const rowSide = layout === 'items in rows' ? 'item' : 'buyer';
  guessSideKeys(draft);
  askAboutUnheaded(draft);
  const doubts = new Doubts(draft, otherSide(rowSide));
  const hasValues = draft.measures.length > 0;
  for (const column of draft.open) {
    if (column.isKept && !draft.hasStatedValues) column.role = 'value';
    else guessAttribute(draft, column, rowSide, hasValues ? undefined : doubts);
  }
  if (hasValues) skipOthers(draft);
  else guessValueColumns(draft, rowSide);
  if (
    draft.measures.length === 0 &&
    draft.questions.length === 0 &&
    draft.columns.every(({ role }) => !ownerOf(role))
  ) {
    draft.ask(
      'The table has no column of amounts. It needs names in one column and values in others, with commas, semicolons or tabs between them.',
      [],
    );
  }
}

/** For a table that says it was written as buyers by items: only its words for attributes count. */
export function takeAsWritten(draft: Draft): void {
  if (draft.hasStatedValues) return;
  for (const column of draft.open) {
    const meaning = meaningOf(column.text) as Role | undefined;
    if (column.index === 0) column.role = 'buyer';
    else if (column.text !== '') column.role = ownerOf(meaning) === 'buyer' ? meaning : 'value';
  }
}

function guessAttribute(draft: Draft, column: Column, rowSide: Side, doubts: Doubts | undefined): void {
  const { clues, profile, label } = column;
  const weight = rowSide === 'buyer' && !draft.with('count') ? weightIn(draft, column) : undefined;
  const role = clues.meaning as Role | undefined;
  if (weight === 'sure') {
    noteAttribute(draft, column, 'count');
  } else if (ownerOf(role) && role && (profile.holds !== 'text' || role === 'stock')) {
    if (ownerOf(role) === rowSide) noteAttribute(draft, column, role);
    else doubts?.addMisplaced(column, role);
  } else if (weight && !draft.hasStatedValues) {
    column.role = 'ignored';
    draft.ask(`Cell ${cellWithText(column.place)} may head how many people each buyer stands for.`, [
      { label: `Read column ${label} as ${ROLES.count.holds}`, options: { roles: { count: [label] } } },
      leaveOut(label),
      ...(doubts && profile.holds === 'amounts'
        ? [{ label: `Keep column ${label} as an item`, options: { keep: [label] } }]
        : []),
    ]);
  }
}

/** Beside a ladder, Van Westendorp's questions or the columns that the user named, only a rival for them is a question. */
function skipOthers(draft: Draft): void {
  const rivals = draft.hasStatedValues
    ? []
    : draft.open.filter(
        ({ clues, profile }) => (clues.asksValue || clues.isValue) && profile.holds === 'amounts',
      );
  for (const column of draft.open) {
    if (rivals.includes(column)) column.role = 'ignored';
    else draft.skip(column);
  }
  if (rivals.length === 0) return;
  draft.ask(`Beside ${described(draft.measures)}, ${described(rivals)} could hold the values.`, [
    leaveOut(labelsOf(rivals)),
    { label: `Read only ${described(rivals)}`, options: { roles: { value: labelsOf(rivals) } } },
  ]);
}
