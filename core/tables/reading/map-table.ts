import { described, having, type Column, type Columns } from '../columns/columns';
import { isEnd } from '../columns/names';
import type { Chosen, Source } from '../kinds/kind';
import { KINDS } from '../kinds/kinds';
import type { Line, Mapping } from '../mapping/mapping';
import type { Notes } from '../sheet/notes';
import { isMeasure, METER, ownerOf, ROLES } from '../sheet/roles';
import type { Row } from '../sheet/sheet';
import { choose, type Choice } from './choose';
import { checkCodes } from './codes';
import { rowRoles } from './rows';

/** A table as it is read. */
export interface Mapped {
  readonly mapping: Mapping;
  readonly sources: readonly Source[];
  readonly rows: readonly Row[];
  /** Whether each buyer seems to be one respondent to a survey. */
  readonly isSample: boolean;
}

/** Throws a TableError for the first thing that must be asked. Before that, `onColumns` gets what is known so far. */
export function mapTable(columns: Columns, notes: Notes, onColumns?: (mapping: Mapping) => void): Mapped {
  onColumns?.(mappingOf(columns));
  const choice = choose(columns);
  const kind = KINDS[choice.kind];
  const chosen: Chosen = { columns, roles: choice.roles, layout: choice.layout, notes };
  onColumns?.(mappingOf(columns, choice));
  noteColumns(chosen);

  // Columns that the user has named may be of further kinds.
  const others = [KINDS['buyers-by-items'], KINDS.ladder, KINDS['van-westendorp']].filter(
    ({ measures }) => !measures.includes(kind.measures[0]) && columns.stated(...measures).length > 0,
  );
  const sources = [kind, ...others]
    .flatMap((each) => each.sources(chosen))
    .sort((one, other) => one.columns[0].index - other.columns[0].index);
  const mapping = mappingOf(columns, choice, sources);
  onColumns?.(mapping);
  if (kind.rows) return { mapping, sources, rows: kind.rows(chosen), isSample: false };
  const rows = rowRoles(chosen);
  if (!columns.table.settings.isAsWritten) checkCodes(chosen);
  return {
    mapping: { ...mapping, rows: { ...mapping.rows, ...rows } },
    sources,
    rows: columns.table.body,
    isSample: isSample(chosen),
  };
}

/** Rows that are named as groups are no respondents, whatever they were asked. */
function isSample({ columns, roles }: Chosen): boolean {
  const { options, isExport, table } = columns;
  const names = having(roles, 'buyer').at(0)?.clues;
  if (names?.isGroup) return false;
  if (options.population !== undefined) return true;
  const isAsked =
    having(roles, 'answer', ...METER).length > 0 ||
    having(roles, 'value', 'low', 'high').some(({ clues }) => clues.asksValue && !clues.isValue);
  return !table.settings.isAsWritten && (isExport || isAsked || names?.isRespondent === true);
}

function mappingOf(
  { all, table, options }: Columns,
  choice?: Choice,
  sources: readonly Source[] = [],
): Mapping {
  const sourceOf = new Map(
    sources.flatMap((source) => source.columns.map((column) => [column, source] as const)),
  );
  const lineOf = (column: Column): Line => {
    const { name, price } = sourceOf.get(column) ?? {};
    return { role: choice?.roles.get(column) ?? column.stated ?? 'ignored', name, price };
  };
  return {
    kind: choice?.kind,
    layout: choice?.layout ?? (options.transpose ? 'items in rows' : 'buyers in rows'),
    headingRows: table.headingRows,
    isShifted: table.isShifted,
    columns: all.map(lineOf),
    rows: Object.fromEntries(table.trials.map((row) => [row, { role: 'ignored' }])),
  };
}

function noteColumns({ columns, roles, notes }: Chosen): void {
  for (const [column, role] of roles) {
    const { stated, clues, profile, text } = column;
    if (role === 'value' && isEnd(column) && !stated && !column.isKept)
      notes.add(`Read ${described([column])} as values; leave it out if it only sums up the others.`);
    if (stated || isMeasure(role)) continue;
    if (ownerOf(role)) notes.add(`Read ${described([column])} as ${ROLES[role].holds}.`);
    else if (
      profile.holds === 'amounts' &&
      text !== '' &&
      !clues.isId &&
      !(clues.key ?? clues.leaning) &&
      role !== 'scenario'
    )
      notes.add(`Read ${described([column])} as names, although it holds numbers.`);
  }
  const skipped = columns.all.filter((column) => !roles.has(column) && !columns.isVoid(column));
  const [own, tools] = [true, false].map((isFree) =>
    skipped.filter((column) => columns.free.includes(column) === isFree),
  );
  if (tools.length > 0) notes.add(`Skipped ${described(tools)}, which the survey tool filled in.`);
  if (own.length > 0) notes.add(`Skipped ${described(own)}.`);
}
