import { ROLES, type Role } from '../../sheet/roles';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut, type Remedy } from '../../sheet/table-error';
import { described, type Draft, type DraftLine } from './draft';

// What is guessed in the same way under every layout.

/** The columns that say which scenario, or which currency, a row is in. */
export function guessSideKeys(draft: Draft): void {
  for (const column of draft.open) {
    const { clues, profile, isKept, text } = column;
    if (isKept || profile.holds === 'nothing') continue;
    const isCurrency =
      profile.holds === 'currencies' ||
      (/^(?:currency|ccy|währung|devise)(?:[ _]code)?$/i.test(text) && profile.holds === 'text');
    const isScenario =
      clues.meaning === 'scenario' &&
      (profile.holds !== 'amounts' || (draft.with('buyer') && draft.with('item')));
    const role = isScenario ? 'scenario' : isCurrency ? 'currency' : undefined;
    if (role && !draft.with(role)) column.role = role;
  }
}

/** Values that have no heading are never dropped quietly. */
export function askAboutUnheaded(draft: Draft): void {
  const { headingRows, separator, isShifted, body } = draft.table;
  if (headingRows.length === 0 || draft.hasStatedValues) return;
  for (const column of draft.open) {
    const place = column.text === '' && !column.isKept && draft.firstFilled(column);
    if (!place) continue;
    column.role = 'ignored';
    // A leading column of row numbers is how pandas and R write their index.
    if (column.index === 0 && column.profile.isWhole && !draft.repeats(column)) continue;
    const hint = separator === ',' ? ' If a cell holds a comma, as 1,200 does, put it in double quotes.' : '';
    const remedies: Remedy[] = [leaveOut(column.label)];
    const isLast =
      column.index === draft.columns.length - 1 &&
      body.every(({ cells }) => cells.length === draft.columns.length);
    if (isLast && separator === ',' && column.index === 1) {
      remedies.unshift({ label: 'Read each line as one cell', options: { separator: 'tab' } });
    } else if (isLast && !isShifted && !draft.columns[0].clues.key) {
      remedies.push({ label: 'Move the headings one column to the right', options: { shiftHeadings: true } });
    }
    draft.ask(`Cell ${cellWithText(place)} is in a column without a heading.${hint}`, remedies);
  }
}

export function noteAttribute(draft: Draft, line: DraftLine, role: Role): void {
  line.role = role;
  draft.notes.add(`Read ${described([line])} as ${ROLES[role].holds}.`);
}
