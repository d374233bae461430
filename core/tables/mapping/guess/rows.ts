import { LIMITS } from '../../../market/limits';
import { count } from '../../../wording';
import { holdsAmounts, isNoValue } from '../../cells/cell-forms';
import { cluesOf } from '../../cells/heading-clues';
import { intervalEnd, looksLikeRemark, meaningOf, withoutCurrency } from '../../cells/headings';
import { isLiteral, labelAt } from '../../cells/name-cells';
import { checkCount } from '../../sheet/limits';
import { ownerOf, ROLES, type Role } from '../../sheet/roles';
import { address, cellText, cellWithText, type Row } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import type { Layout } from '../mapping';
import { Doubts } from './doubts';
import { described, labelsOf, type Column, type Draft, type DraftLine } from './draft';
import { pairEnds } from './pairs';
import { stating } from './reading';
import { noteAttribute } from './shared-columns';
import { otherSide, sideText, type Side } from './sides';
import { askAboutTwins } from './twins';

const TRIAL_RUN = /^(?:survey preview|survey test|spam|preview)$/i;

/** The rows that hold anything other than values, each with its role. */
export function guessRows(draft: Draft, layout: Layout): DraftLine[] {
  const trials = trialRuns(draft);
  const skipped = new Set(trials.map(({ place }) => place.row));
  const rows = draft.table.body.filter((row) => !skipped.has(row));
  const lines =
    layout === 'list'
      ? listRows(draft, rows)
      : wideRows(draft, rows, layout === 'items in rows' ? 'item' : 'buyer');
  return [...trials, ...lines.filter(({ role }) => role !== 'value')];
}

export function lineOf(draft: Draft, row: Row, names: Column | undefined): DraftLine {
  const label = String(row.number);
  const place = { row, column: names?.index ?? 0 };
  const role = draft.stated.get(label);
  const text = names ? labelAt(place) : '';
  return {
    label,
    text,
    place,
    role,
    isStated: role !== undefined,
    isKept: draft.kept.has(label) || role === 'value',
  };
}

/** Qualtrics exports the author's own trials among the responses. */
function trialRuns(draft: Draft): DraftLine[] {
  const columns = draft.columns.filter(({ heading }) =>
    /^(?:status|distributionchannel)$/i.test(heading.code ?? ''),
  );
  const lines = draft.table.body
    .filter(({ cells }) => columns.some(({ index }) => TRIAL_RUN.test(cellText(cells[index]))))
    .map((row) => lineOf(draft, row, undefined))
    .filter(({ isKept }) => !isKept);
  for (const line of lines) {
    line.role = 'ignored';
    draft.notes.addCase(
      'trials',
      () => `Skipped row ${line.label}, which the survey tool marks as a trial or as spam.`,
    );
  }
  return lines;
}

function listRows(draft: Draft, rows: readonly Row[]): DraftLine[] {
  return (['buyer', 'item'] as const).flatMap((side) => {
    const names = draft.with(side);
    if (!names) return [];
    const isTotal = new Map<string, boolean>();
    const doubts = new Doubts(draft, side);
    const lines = rows.flatMap((row) => {
      const text = cellText(row.cells[names.index]);
      if (!isTotal.has(text)) isTotal.set(text, meaningOf(text) === 'total');
      const line = isTotal.get(text) && lineOf(draft, row, names);
      if (!line || line.isKept) return [];
      doubts.add(line, 'a total');
      return line;
    });
    doubts.ask();
    return lines;
  });
}

function wideRows(draft: Draft, rows: readonly Row[], side: Side): DraftLine[] {
  const names = draft.with(side);
  // Each buyer or item has at most two rows, so a table far past the limit need not be looked at.
  const limit = side === 'buyer' ? LIMITS.buyersWithAmpleStock : LIMITS.items;
  if (rows.length > 2 * limit && (!names || draft.spread(names).distinct > 2 * limit))
    checkCount(rows.length, limit, `${side}s`);
  const values = draft.measures;
  const used = draft.columns.filter(({ role }) => role !== 'ignored' && role !== side);
  const doubts = new Doubts(draft, side);
  const nameless: DraftLine[] = [];
  const lines = rows.map((row) => {
    const line = lineOf(draft, row, names);
    const { text } = line;
    line.name = isLiteral(text) ? text : withoutCurrency(text).text;
    if (line.role) return line;
    line.role = 'value';
    if (!names) return line;
    const hasContent = (): boolean => used.some(({ index }) => !isNoValue(row.cells[index] ?? ''));
    if (text === '') {
      line.role = 'ignored';
      if (hasContent()) nameless.push(line);
    } else if (!line.isKept) {
      classify(draft, line, side, doubts, {
        hasContent,
        hasAmounts: () => values.some(({ index }) => holdsAmounts(row.cells[index] ?? '')),
      });
    }
    return line;
  });
  doubts.ask();
  if (names && nameless.length > 0) askAboutNameless(draft, names, nameless, side);
  if (names && !draft.table.settings.isAsWritten) {
    const hasPairedColumns = draft.with('low') !== undefined;
    pairEnds(
      draft,
      lines.filter(
        ({ role, name = '' }) => role === 'low' || role === 'high' || (role === 'value' && intervalEnd(name)),
      ),
    );
    if (hasPairedColumns && lines.some(({ role }) => role === 'low')) {
      draft.ask('Both the rows and the columns are named low and high. Pair only one of them.', []);
    }
    askAboutTwins(draft, names, lines, side);
  }
  return lines;
}

function classify(
  draft: Draft,
  line: DraftLine,
  side: Side,
  doubts: Doubts,
  cells: Record<'hasContent' | 'hasAmounts', () => boolean>,
): void {
  const { text } = line;
  const meaning = meaningOf(text);
  const role = meaning as Role;
  if (
    ownerOf(meaning) === otherSide(side) &&
    (cells.hasContent() || role === 'stock' || role === 'price' || role === 'demand')
  ) {
    noteAttribute(draft, line, role);
  } else if (draft.table.settings.isAsWritten) {
    return;
  } else if (meaning === 'total' || (meaning === 'count' && side === 'buyer')) {
    doubts.add(line, 'a total');
  } else if (meaning === 'aside' || ownerOf(meaning)) {
    if (!cells.hasAmounts() && meaning !== 'stock' && meaning !== 'price' && meaning !== 'demand') {
      line.role = 'ignored';
      draft.notes.addCase('asides', () => `Skipped ${described([line])}, which holds no amounts.`);
    } else if (meaning === 'aside') doubts.add(line, 'a heading for other figures');
    else doubts.addMisplaced(line, role);
  } else if (meaning === 'low' || meaning === 'high') {
    draft.notes.addCase(
      'extremes',
      () => `Read ${described([line])} as ${sideText(side)}; leave it out if it only sums up the others.`,
    );
  } else if (side === 'buyer' && /^(?:.* )?(?:estimate|appraisal)$/i.test(text)) {
    doubts.add(line, "the seller's own figure");
  } else if (side === 'item' && cluesOf(text).weight && cells.hasAmounts()) {
    line.role = 'ignored';
    draft.ask(`Cell ${cellWithText(line.place)} may head how many people each buyer stands for.`, [
      {
        label: `Read row ${line.label} as ${ROLES.count.holds}`,
        options: { roles: { count: [line.label] } },
      },
      leaveOut(line.label),
      { label: `Keep row ${line.label} as an item`, options: { keep: [line.label] } },
    ]);
  } else if (looksLikeRemark(text) && !isLiteral(text) && !cells.hasContent()) {
    doubts.add(line, 'a remark');
  }
}

function askAboutNameless(draft: Draft, names: Column, lines: readonly DraftLine[], side: Side): void {
  const more = lines.length > 1 ? ` So are ${count(lines.length - 1)} more in its column.` : '';
  const { roles } = stating(
    '',
    new Map(draft.measures.map((column) => [column, column.role ?? 'value'])),
  ).options;
  const numbered = {
    label: 'Number the rows instead',
    options: { ignore: [names.label], roles, transpose: side === 'item' || undefined },
  };
  draft.ask(
    `Cell ${address(lines[0].place)} is empty, but its values need the name of their ${side}.${more}`,
    [...(lines.length > 1 ? [numbered] : []), leaveOut(labelsOf(lines))],
  );
}
