import type { ImportOptions } from '../../sheet/import-options';
import type { Notes } from '../../sheet/notes';
import type { Question } from '../../sheet/table-error';
import type { Line, Mapping } from '../mapping';
import type { Table } from '../table';
import { askAboutCodes } from './codes';
import { nameColumns } from './column-names';
import { Draft } from './draft';
import { guessKeys } from './keys';
import { guessListColumns } from './list-columns';
import { guessRows } from './rows';
import { guessSurveyColumns, skipBookkeeping } from './surveys';
import { askAboutTotals } from './totals';
import { guessWideColumns, takeAsWritten } from './wide-columns';

export interface Guess {
  /** The likeliest reading. It may be used only if there are no questions. */
  readonly mapping: Mapping;
  readonly questions: readonly Question[];
}

/** Gives a role to each column and row that the options leave open. Each step sees the roles given before it. */
export function guessMapping(table: Table, options: ImportOptions, notes: Notes): Guess {
  const draft = new Draft(table, options, notes);
  const { isAsWritten } = table.settings;
  if (isAsWritten) takeAsWritten(draft);
  skipBookkeeping(draft);
  guessSurveyColumns(draft);
  const layout = guessKeys(draft);
  if (layout === 'list') guessListColumns(draft);
  else guessWideColumns(draft, layout);
  nameColumns(draft, layout);
  const rows = guessRows(draft, layout);
  if (!isAsWritten) {
    askAboutTotals(draft, layout, rows);
    askAboutCodes(draft);
  }
  draft.noteSkipped();

  const { headingRows, isShifted } = table;
  const columns = draft.columns.map(({ role = 'ignored', name, price }): Line => ({ role, name, price }));
  const others = rows.map(({ place, role = 'value', name }) => [place.row.number, { role, name }] as const);
  return {
    mapping: { layout, headingRows, isShifted, columns, rows: Object.fromEntries(others) },
    questions: draft.questions,
  };
}
