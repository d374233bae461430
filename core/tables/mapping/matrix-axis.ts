import { foldName } from '../../language/names';
import { ALL_ATTRIBUTES, type Attribute } from '../../market/attributes';
import { LIMITS } from '../../market/limits';
import { cite } from '../../wording';
import { holdsAmounts } from '../cells/cell-forms';
import { intervalEnd, looksLikeRemark, meaningOf, withoutCurrency } from '../cells/headings';
import { isLiteral, nameOf } from '../cells/name-cells';
import type { ImportOptions } from '../sheet/import-options';
import { checkCount } from '../sheet/limits';
import type { Notes } from '../sheet/notes';
import { address, cellAt, cellWithText, type Place } from '../sheet/sheet';
import { leaveOut, lineName, TableError, type Remedy } from '../sheet/table-error';
import { confirmLine, hasContent, roleText, type Layout } from './layout';
import type { Heading } from './table';

/** A row or a column of a table of buyers by items. */
export interface Line {
  readonly heading: Heading;
  /** The row's number or the column's letters. */
  readonly label: string;
  /** Its index among the rows of the body, or among the columns. */
  readonly index: number;
  readonly places: () => Place[];
}

/** A buyer or an item: one line of values, or a line of low ends and one of high ends. */
interface Member {
  readonly name: string;
  readonly line: Line;
  readonly high?: Line;
}

export interface Axis {
  readonly members: readonly Member[];
  /** Lines that describe the members of the other axis, as a row "Stock" does. */
  readonly attributes: readonly { readonly attribute: Attribute; readonly line: Line }[];
  readonly currencies: Layout['currencies'];
}

type Role = 'buyer' | 'item';

/** Sorts the rows, or the columns, into buyers or items and the rest. */
export function readAxis(lines: Iterable<Line>, role: Role, options: ImportOptions, notes: Notes): Axis {
  const limit = role === 'buyer' ? LIMITS.buyers : LIMITS.items;
  const named: Member[] = [];
  const attributes: Axis['attributes'][number][] = [];
  const currencies: Layout['currencies'][number][] = [];
  for (const line of lines) {
    const { label, place } = line.heading;
    const kind = options.keep?.includes(line.label) ? 'member' : classify(line, role, options, notes);
    if (kind === 'skipped') continue;
    const { text, currency } = isLiteral(label)
      ? { text: label, currency: undefined }
      : withoutCurrency(label);
    if (currency) currencies.push({ text: currency, place });
    if (kind === 'member') named.push({ name: text, line });
    else attributes.push({ attribute: kind, line });
    checkCount(Math.ceil(named.length / 2), limit, `${role}s`);
  }
  const members = pairEnds(named, options).map((member) => ({ ...member, name: nameOf(member.name) }));
  checkCount(members.length, limit, `${role}s`);
  checkDistinct(members, role);
  return { members, attributes, currencies };
}

function classify(
  line: Line,
  role: Role,
  options: ImportOptions,
  notes: Notes,
): Attribute | 'member' | 'skipped' {
  const { label, place } = line.heading;
  const confirm = (looksLike: string, ...remedies: Remedy[]): void =>
    confirmLine({ label: line.label, place, role }, looksLike, options, remedies);
  if (label === '') {
    if (!hasContent(line.places())) return 'skipped';
    throw new TableError(`Cell ${address(place)} is empty, but its values need the name of their ${role}.`, [
      leaveOut(line.label),
    ]);
  }
  const meaning = meaningOf(label);
  const described = `${lineName(line.label)} (${cite(label)})`;
  const attribute = ALL_ATTRIBUTES.find(({ keyword }) => keyword === meaning);
  if (attribute && attribute.owner !== role) {
    notes.add(`Read ${described} as each ${attribute.owner}'s ${attribute.keyword}.`);
    return attribute;
  }
  if (attribute) {
    // It would describe the other axis, so the table may be the other way round.
    const transpose = /^\d/.test(line.label) === (role === 'buyer');
    const swap = { label: `Read the rows as ${transpose ? 'items' : 'buyers'}`, options: { transpose } };
    confirm(`the ${attribute.keyword} of ${role}s`, swap);
  }
  if (meaning === 'total') confirm('a total');
  if (meaning === 'low' || meaning === 'high') {
    notes.addCase(
      'extremes',
      () => `Read ${described} as ${roleText(role)}; leave it out if it only sums up the others.`,
    );
  }
  if (meaning === 'aside') {
    if (line.places().some((place) => holdsAmounts(cellAt(place)))) confirm('a heading for other figures');
    notes.addCase('asides', () => `Skipped ${described}, which holds no amounts.`);
    return 'skipped';
  }
  if (looksLikeRemark(label) && !isLiteral(label) && !hasContent(line.places())) confirm('a remark');
  return 'member';
}

/** Joins `Loft low` and `Loft high` into one member. */
function pairEnds(named: readonly Member[], options: ImportOptions): Member[] {
  const ends = named.map(({ name, line }) => {
    const end = isLiteral(name) || options.keep?.includes(line.label) ? undefined : intervalEnd(name);
    // Down the side of a table, Min Lee and Max Lee are people.
    return end && (end.isLast || !/^\d/.test(line.label)) ? end : undefined;
  });
  const indexes = new Map(
    ends.flatMap((end, index) => (end ? [[`${end.end} ${foldName(end.name)}`, index]] : [])),
  );
  const partners = ends.map(
    (end) => end && indexes.get(`${end.end === 'low' ? 'high' : 'low'} ${foldName(end.name)}`),
  );
  const hasPairs = partners.some((partner) => partner !== undefined);
  return named.flatMap((member, index): Member[] => {
    const [end, partner] = [ends[index], partners[index]];
    if (end && partner !== undefined) {
      if (partners[partner] !== index)
        throw namedTwice(member.line, named[partners[partner] ?? 0].line, 'end');
      const [line, high] = (end.end === 'low' ? [index, partner] : [partner, index]).map(
        (at) => named[at].line,
      );
      return index < partner ? [{ name: withoutCurrency(end.name).text, line, high }] : [];
    }
    // A lone "Phone Max" is a name, but a lone "Loft low" has lost its partner.
    if (end?.isLast && (hasPairs || end.word === 'low' || end.word === 'high')) {
      throw loneEnd(member.line, `${end.name} ${end.end === 'low' ? 'high' : 'low'}`);
    }
    return [member];
  });
}

function loneEnd({ heading, label }: Line, partner: string): TableError {
  return new TableError(`Heading ${cellWithText(heading.place)} has no ${cite(partner)} to go with it.`, [
    { label: `Read ${cite(heading.label)} as a name`, options: { keep: [label] } },
    leaveOut(label),
  ]);
}

function checkDistinct(members: readonly Member[], role: Role): void {
  const byName = new Map<string, Line>();
  for (const { name, line } of members) {
    const first = byName.get(foldName(name));
    if (first) throw namedTwice(first, line, role);
    byName.set(foldName(name), line);
  }
}

function namedTwice(first: Line, second: Line, thing: string): TableError {
  return new TableError(
    `Cells ${cellWithText(first.heading.place)} and ${cellWithText(second.heading.place)} name the same ${thing}. ` +
      'Rename one of them.',
    [leaveOut(second.label), leaveOut(first.label)],
  );
}
