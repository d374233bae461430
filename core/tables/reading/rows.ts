import { LIMITS } from '../../market/limits';
import { count } from '../../wording';
import { holdsAmounts, isNoValue } from '../cells/cell-forms';
import { cluesOf } from '../cells/heading-clues';
import { looksLikeRemark, meaningOf } from '../cells/headings';
import { isLiteral, labelAt } from '../cells/name-cells';
import { totalsAtEdges } from '../columns/aggregates';
import { described, having, labelsOf, type Column, type Labelled } from '../columns/columns';
import { doubtsText, type Doubt } from '../columns/doubts';
import { isSurvey, otherSide, sideText, type Side } from '../columns/keys';
import { paired, plainlyNamed, twinsAmong, type Named } from '../columns/names';
import type { Chosen } from '../kinds/kind';
import type { Line, Mapping } from '../mapping/mapping';
import { statedRoles } from '../sheet/import-options';
import { checkCount } from '../sheet/limits';
import { linesText } from '../sheet/lines';
import { memoised } from '../sheet/memoised';
import { isMeasure, ownerOf, ROLES, type Role } from '../sheet/roles';
import { address, cellText, cellWithText, type Cell, type Row } from '../sheet/sheet';
import { leaveOut, TableError, type Remedy } from '../sheet/table-error';

/** A `remedy` may be likelier than leaving the row out. */
type RowDoubt = Doubt & { readonly remedy?: Remedy };

/** The rows that hold anything other than values. Those that only look so make one question. */
export function rowRoles(chosen: Chosen): Mapping['rows'] {
  const { columns, roles, layout } = chosen;
  const { body, settings } = columns.table;
  const side = layout === 'items in rows' ? 'item' : 'buyer';
  const names = having(roles, side).at(0);
  // Each buyer or item has at most two rows, so a table far past the limit need not be looked at.
  const limit = side === 'buyer' ? LIMITS.buyersWithAmpleStock : LIMITS.items;
  if (layout !== 'list' && body.length > 2 * limit && !(names && columns.repeats(names)))
    checkCount(body.length, limit, `${side}s`);

  const [stated, kept] = [statedRoles(columns.options), new Set(columns.options.keep)];
  const lineOf = (row: Row, column = names?.index): Labelled => {
    const [label, place] = [String(row.number), { row, column: column ?? 0 }];
    const isKept = kept.has(label) || stated.get(label) === 'value';
    return {
      label,
      text: column === undefined ? '' : labelAt(place),
      place,
      stated: stated.get(label),
      isKept,
    };
  };
  if (layout === 'list') {
    const doubts = listTotals(chosen, lineOf);
    if (doubts.length > 0) throw aboutDoubts(doubts, side);
    return {};
  }
  const rows: Record<string, Line> = {};
  const doubts: RowDoubt[] = [];
  const nameless: Labelled[] = [];
  const rest = body
    .map((row) => lineOf(row))
    .filter((line) => {
      const found = line.stated ?? (names ? roleOf(chosen, line, side) : 'value');
      if (typeof found === 'object') doubts.push(found);
      else if (found === 'nameless') nameless.push(line);
      else if (isMeasure(found)) return true;
      else rows[line.label] = { role: found };
      return false;
    });
  const named = names && !settings.isAsWritten ? paired(rest.map((line) => plainlyNamed(line))) : [];
  for (const { line, role, name, flaw } of named) {
    if (flaw) doubts.push({ line, looksLike: flaw });
    else if (role !== 'value') rows[line.label] = { role, name };
  }
  if (having(roles, 'low').length > 0 && named.some(({ role }) => role === 'low'))
    throw new TableError('Both the rows and the columns are named low and high. Pair only one of them.');
  const doubted = new Set(doubts.map(({ line }) => line.label));
  if (!settings.isAsWritten)
    doubts.push(
      ...totals(
        chosen,
        rest.filter(({ label }) => !(label in rows) && !doubted.has(label)),
      ),
    );

  if (doubts.length > 0) throw aboutDoubts(doubts, side);
  if (nameless.length > 0) throw aboutNameless(chosen, nameless, side);
  if (names) checkTwins(chosen, names, named, side);
  return rows;
}

/** What the name of a row shows it to be, in a table of buyers by items. */
function roleOf({ columns, roles, notes }: Chosen, line: Labelled, side: Side): Role | RowDoubt | 'nameless' {
  const { text, place, label } = line;
  const cells = (wanted: (role: Role) => boolean): Cell[] =>
    [...roles].flatMap(([{ index }, role]) => (wanted(role) ? [place.row.cells[index] ?? ''] : []));
  const hasContent = (): boolean => !cells((role) => role !== 'ignored' && role !== side).every(isNoValue);
  const hasAmounts = (): boolean => cells(isMeasure).some(holdsAmounts);
  if (text === '') return hasContent() ? 'nameless' : 'ignored';
  if (line.isKept) return 'value';
  const meaning = meaningOf(text);
  const role = meaning as Role;
  const isAlways = role === 'stock' || role === 'price' || role === 'demand';
  if (ownerOf(meaning) === otherSide(side) && (isAlways || hasContent())) {
    notes.add(`Read ${described([line])} as ${ROLES[role].holds}.`);
    return role;
  }
  if (columns.table.settings.isAsWritten) return 'value';
  if (meaning === 'total' || (meaning === 'count' && side === 'buyer')) return { line, looksLike: 'a total' };
  if (meaning === 'aside' || ownerOf(meaning)) {
    if (!isAlways && !hasAmounts()) {
      notes.addCase('asides', () => `Skipped ${described([line])}, which holds no amounts.`);
      return 'ignored';
    }
    if (meaning === 'aside') return { line, looksLike: 'a heading for other figures' };
    const mayTurn = columns.stated('buyer', 'item').length === 0 && columns.options.transpose === undefined;
    const remedy = {
      label: `Read the rows as ${otherSide(side)}s`,
      options: { transpose: side === 'buyer' },
    };
    return {
      line,
      looksLike: `the ${ROLES[role].label.toLowerCase()} of ${side}s`,
      remedy: mayTurn ? remedy : undefined,
    };
  }
  if (meaning === 'low' || meaning === 'high')
    notes.addCase(
      'extremes',
      () => `Read ${described([line])} as ${sideText(side)}; leave it out if it only sums up the others.`,
    );
  if (side === 'buyer' && /^(?:.* )?(?:estimate|appraisal)$/i.test(text))
    return { line, looksLike: "the seller's own figure" };
  if (side === 'item' && cluesOf(text).weight && hasAmounts()) {
    const remedy = {
      label: `Read row ${label} as ${ROLES.count.holds}`,
      options: { roles: { count: [label] } },
    };
    return { line, looksLike: 'how many people each buyer stands for', remedy };
  }
  return looksLikeRemark(text) && !isLiteral(text) && !hasContent()
    ? { line, looksLike: 'a remark' }
    : 'value';
}

/** In a list a total is called one, or stands at an edge under a name that no other row has. */
function listTotals(chosen: Chosen, lineOf: (row: Row, column?: number) => Labelled): Doubt[] {
  const { body, totalRows } = chosen.columns.table;
  const isTotal = memoised((text: string) => meaningOf(text) === 'total');
  const keys = having(chosen.roles, 'buyer', 'item').map(({ index }) => index);
  const called = body.flatMap((row) => {
    const key = keys.find((index) => isTotal(cellText(row.cells[index])));
    return key === undefined || lineOf(row).isKept ? [] : { line: lineOf(row, key), looksLike: 'a total' };
  });
  const isNew = (row: Row): boolean =>
    keys.some((key) =>
      body.every((other) => other === row || cellText(other.cells[key]) !== cellText(row.cells[key])),
    );
  const edges = [body[0], ...body.slice(-2)].filter(isNew);
  if (called.length > 0 || edges.length + totalRows.length === 0) return called;
  return totals(
    chosen,
    body.map((row) => lineOf(row)),
  ).filter(
    ({
      line: {
        place: { row },
      },
    }) => edges.includes(row) || totalRows.includes(row.number),
  );
}

/** The rows that only sum up the others, whatever they are called. */
function totals({ columns, roles }: Chosen, lines: readonly Labelled[]): RowDoubt[] {
  const marked = lines.filter(({ place }) => columns.table.totalRows.includes(place.row.number));
  if (marked.length > 0)
    return marked
      .filter(({ isKept }) => !isKept)
      .map((line) => ({ line, looksLike: 'totals, as the workbook marks it' }));
  const cellAt = ({ place }: Labelled, { index }: Column): Cell => place.row.cells[index];
  return totalsAtEdges(lines, having(roles, 'value', 'low'), cellAt);
}

function aboutNameless({ roles }: Chosen, lines: readonly Labelled[], side: Side): TableError {
  const more = lines.length > 1 ? ` So are ${count(lines.length - 1)} more in its column.` : '';
  const measures = [...new Set(roles.values())].filter(isMeasure);
  const options = {
    ignore: labelsOf(having(roles, side)),
    roles: Object.fromEntries(measures.map((role) => [role, labelsOf(having(roles, role))])),
    transpose: side === 'item' || undefined,
  };
  return new TableError(
    `Cell ${address(lines[0].place)} is empty, but its values need the name of their ${side}.${more}`,
    [...(more ? [{ label: 'Number the rows instead', options }] : []), leaveOut(labelsOf(lines))],
  );
}

function aboutDoubts(doubts: readonly RowDoubt[], side: Side): TableError {
  const keep = labelsOf(doubts.map(({ line }) => line));
  return new TableError(doubtsText(doubts, side), [
    ...doubts.flatMap(({ remedy }) => remedy ?? []).slice(0, 1),
    leaveOut(keep),
    {
      label: `Keep ${linesText(keep)} as ${keep.length > 1 ? `${side}s` : sideText(side)}`,
      options: { keep },
    },
  ]);
}

/** A name on several rows is one buyer who answered twice, or two people. */
function checkTwins({ columns, roles }: Chosen, names: Column, lines: readonly Named[], side: Side): void {
  const { repeats, matchCase } = columns.options;
  if (repeats !== undefined || having(roles, 'asked', 'scenario').length > 0) return;
  const twins = twinsAmong(lines, matchCase);
  if (twins.length === 0) return;
  const [first, second] = twins[0].map(({ line }) => line);
  const apart: Remedy = twins.every(([one, other]) => one.name !== other.name)
    ? { label: 'Tell names apart by their letter case', options: { matchCase: true } }
    : { label: `Read each row as ${sideText(side)} of its own`, options: { repeats: 'apart' } };
  const oneOut = twins.length === 1 ? [leaveOut(second.label), leaveOut(first.label)] : [];
  const more =
    twins.length > 1 ? ` So ${twins.length > 2 ? 'do' : 'does'} ${count(twins.length - 1, 'more row')}.` : '';
  throw new TableError(
    `Cells ${cellWithText(first.place)} and ${cellWithText(second.place)} name the same ${side}.${more}`,
    [
      ...(isSurvey(columns, names) ? [apart, ...oneOut] : [...oneOut, apart]),
      { label: 'Read the range that their values span', options: { repeats: 'range' } },
      { label: 'Read the highest value', options: { repeats: 'highest' } },
      { label: 'Read the last value in the table', options: { repeats: 'last' } },
    ],
  );
}
