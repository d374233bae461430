import { cite, listText } from '../../wording';
import { holdsAmounts } from '../cells/cell-forms';
import { extrasOf, segmentAmong } from '../columns/attributes';
import { described, having, labelsOf, type Column, type Columns } from '../columns/columns';
import { FITS, type Reading } from '../kinds/kind';
import { KINDS } from '../kinds/kinds';
import type { Layout } from '../mapping/mapping';
import { KIND_NAMES, type KindName } from '../sheet/import-options';
import { lineRanges } from '../sheet/lines';
import { ALL_ROLES, isMeasure, ROLES, type Role } from '../sheet/roles';
import { cellWithText } from '../sheet/sheet';
import { leaveOut, TableError, useAsHeadings, type Remedy } from '../sheet/table-error';

/** A reading of one kind, with the roles of all the columns that it uses. */
export interface Choice extends Reading {
  readonly kind: KindName;
  readonly layout: Layout;
}

const WHAT_KIND = 'What kind of table is this, and which columns hold what?';
const MOST_OFFERED = 6;
const MOST_LISTED = 40;
const MOST_CITED = 3;

/** The one reading that the evidence supports. If there is none, or more than one, it asks. */
export function choose(columns: Columns): Choice {
  checkHeadings(columns);
  const { options, hasStatedValues } = columns;
  const isStated = (kind: KindName): boolean => columns.stated(...KINDS[kind].measures).length > 0;
  const given =
    options.kind ?? (columns.table.settings.isAsWritten && !hasStatedValues ? 'buyers-by-items' : undefined);
  const found = KIND_NAMES.filter(
    (kind) => (given ?? kind) === kind && (!hasStatedValues || isStated(kind)),
  ).flatMap((kind) => KINDS[kind].find(columns).flatMap((reading) => completed(columns, kind, reading)));
  const choices = ranked(found);
  const [best, next] = choices as [Choice?, Choice?];
  // Columns that the user has named may be of several kinds.
  const isTied = next?.fit === 'sure' && !hasStatedValues;
  const isOnly = !next && (options.kind !== undefined || hasStatedValues);
  if (best && (isOnly || best.fit === 'plain' || (best.fit === 'sure' && !isTied))) return best;
  throw question(columns, choices);
}

/** The best first. A strong reading of a kind that needs more evidence explains away any whose columns it covers. */
function ranked(choices: readonly Choice[]): Choice[] {
  const isStrong = ({ fit }: Choice): boolean => FITS.indexOf(fit) < FITS.indexOf('plain');
  const needs = ({ kind }: Choice): number => KIND_NAMES.indexOf(kind);
  const stronger = (choice: Choice): Choice[] =>
    choices.filter((other) => isStrong(other) && needs(other) > needs(choice));
  const isCovered = (choice: Choice): boolean =>
    stronger(choice).some(
      ({ fit, roles }) => fit !== 'barred' && measuresOf(choice).every((column) => roles.has(column)),
    );
  return choices
    .flatMap((choice): Choice[] => {
      if (choice.fit === 'barred') return stronger(choice).length > 0 ? [] : [choice];
      if (!isCovered(choice) || choice.fit === 'plain') return [choice];
      return choice.fit === 'sure' || choice.fit === 'likely' ? [{ ...choice, fit: 'plain' }] : [];
    })
    .sort(
      (one, other) =>
        FITS.indexOf(one.fit) - FITS.indexOf(other.fit) || (isStrong(one) ? needs(other) - needs(one) : 0),
    );
}

function measuresOf({ kind, roles }: Choice): Column[] {
  return having(roles, ...KINDS[kind].measures);
}

/** Values that have no heading are never dropped quietly. */
function checkHeadings(columns: Columns): void {
  const { headingRows, separator, isShifted, body } = columns.table;
  const first = columns.all.findIndex(({ text }) => text !== '');
  const unheaded = columns.free.filter(({ text, isKept, index }) => text === '' && !isKept && index > first);
  const place = unheaded.length > 0 && columns.firstFilled(unheaded[0]);
  if (!place || headingRows.length === 0 || columns.hasStatedValues) return;
  const { length } = columns.all;
  const mayShift =
    place.column === length - 1 &&
    !isShifted &&
    !columns.all[0].clues.key &&
    body.every(({ cells }) => cells.length === length);
  const hint = separator === ',' ? ' If a cell holds a comma, as 1,200 does, put it in double quotes.' : '';
  throw new TableError(`Cell ${cellWithText(place)} is in a column without a heading.${hint}`, [
    ...(place.row === body[0] && !body[0].cells.some(holdsAmounts) ? [useAsHeadings(body[0].number)] : []),
    leaveOut(labelsOf(unheaded)),
    ...(mayShift
      ? [{ label: 'Move the headings one column to the right', options: { shiftHeadings: true } }]
      : []),
  ]);
}

/** The reading with the attributes that other columns give. One that may be a weight makes it two readings. */
function completed(columns: Columns, kind: KindName, reading: Reading): Choice[] {
  const roles = new Map([
    ...columns.all.flatMap((column): [Column, Role][] => (column.stated ? [[column, column.stated]] : [])),
    ...reading.roles,
  ]);
  const [buyer, item] = [having(roles, 'buyer').at(0), having(roles, 'item').at(0)];
  const isList =
    item && (buyer ?? (kind === 'list' || (kind !== 'buyers-by-items' && columns.repeats(item))));
  const isTurned = item ?? (!buyer && kind === 'buyers-by-items' && columns.options.transpose);
  const layout = isList ? 'list' : isTurned ? 'items in rows' : 'buyers in rows';
  const open = columns.free.filter((column) => !roles.has(column));
  const extras = [...extrasOf(columns, open, layout, { buyer, item })].filter(
    ([, { role }]) => having(roles, role).length === 0,
  );
  for (const [column, { role }] of extras) roles.set(column, role);
  const unused = open.filter((column) => !roles.has(column));
  const mayLabel = layout !== 'items in rows' && !KINDS[kind].rows && having(roles, 'segment').length === 0;
  const segment = mayLabel && segmentAmong(columns, unused, buyer);
  if (segment) roles.set(segment, 'segment');
  const choice: Choice = { ...reading, kind, layout, roles };
  const weights = extras.find(([, { isSure }]) => !isSure)?.[0];
  if (!weights || reading.fit === 'barred') return [choice];
  const doubt =
    `${reading.doubt ?? ''} Cell ${cellWithText(weights.place)} may head how many people each buyer stands for.`.trim();
  const fit = reading.fit === 'sure' ? 'likely' : reading.fit === 'plain' ? 'possible' : reading.fit;
  return [roles, new Map(roles).set(weights, 'ignored')].map((roles) => ({
    ...choice,
    roles,
    fit,
    doubt,
  }));
}

function question(columns: Columns, choices: readonly Choice[]): TableError {
  const { kind } = columns.options;
  const barred = choices.findIndex(({ fit }) => fit === 'barred');
  // Of any other kind than the likeliest, one reading is enough.
  const offered = choices
    .slice(0, barred < 0 ? undefined : barred)
    .filter(
      (choice) =>
        choice.kind === choices[0].kind || choice === choices.find(({ kind }) => kind === choice.kind),
    )
    .slice(0, MOST_OFFERED);
  const help = helpFor(columns, kind ? [kind] : KIND_NAMES);
  if (offered.length === 0) {
    const none = kind
      ? `No columns look like those of ${KINDS[kind].title}. Which are they?`
      : `No columns look like amounts that people would pay, or like answers to prices. ${WHAT_KIND}`;
    return new TableError(choices.at(0)?.doubt ?? none, [], help);
  }
  const sure = offered.filter(({ fit }) => fit === 'sure');
  const both = sure.map((choice) => `${KINDS[choice.kind].title}, in ${described(measuresOf(choice))}`);
  const doubt =
    sure.length > 1
      ? `The table has both ${both.join(', and ')}.`
      : offered.map(({ doubt }) => doubt?.trim()).find(Boolean);
  const asked = offered.some(({ kind }) => kind !== offered[0].kind)
    ? WHAT_KIND
    : offered.length > 1
      ? 'Which reading is right?'
      : 'Is this reading right?';
  const message = doubt?.endsWith('?') ? doubt : `${doubt ?? ''} ${asked}`.trim();
  return new TableError(message, offered.map(stating), help);
}

/** The remedy that states all of a reading. */
function stating({ kind, roles, assuming }: Choice): Remedy {
  const used = ALL_ROLES.map((role) => [role, having(roles, role)] as const).filter(
    ([, lines]) => lines.length > 0,
  );
  const { ignored: ignore, ...stated } = Object.fromEntries(
    used.map(([role, lines]) => [role, labelsOf(lines)]),
  ) as Partial<Record<Role, string[]>>;
  const parts = used
    .filter(([role]) => role !== 'ignored')
    .map(([role, lines]) => `${ROLES[role].label.toLowerCase()} ${linesOf(lines, role)}`);
  return {
    label: `Read it as ${KINDS[kind].title}${assuming ? `, ${assuming.text}` : ''}: ${parts.join('; ')}`,
    options: { kind, roles: stated, ...(ignore && { ignore }), ...assuming?.options },
  };
}

/** By their headings, if those are few and short. */
function linesOf(lines: readonly Column[], role: Role): string {
  const isShort =
    lines.length <= (isMeasure(role) ? 5 : 1) && lines.every(({ text }) => text !== '' && text.length <= 24);
  return isShort
    ? lines.map(({ text }) => cite(text)).join(', ')
    : `in ${listText(lineRanges(labelsOf(lines)), 'and')}`;
}

function helpFor({ all, textsOf }: Columns, kinds: readonly KindName[]): string[] {
  const listed = all.filter(({ profile }) => profile.filled > 0);
  const column = (line: Column): string => {
    const values = [...new Set(textsOf(line))].filter(Boolean).slice(0, MOST_CITED).map(cite);
    return `  ${line.label}${line.text && ` (${cite(line.text)})`}: ${values.join(', ')}`;
  };
  return [
    'The columns, with a few values each:',
    ...listed.slice(0, MOST_LISTED).map(column),
    ...(listed.length > MOST_LISTED ? [`  and more, up to ${listed[listed.length - 1].label}`] : []),
    'For another reading, give the kind and its columns, as in:',
    ...kinds.map((kind) => `  --kind ${kind} ${KINDS[kind].flags}`),
  ];
}
