import { linesText } from '../../sheet/lines';
import { cellText, type Row } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import type { Layout } from '../mapping';
import { aggregateOf } from './aggregates';
import { capitalised, described, labelsOf, type Column, type Draft, type DraftLine } from './draft';
import { lineOf } from './rows';

interface Total {
  readonly line: DraftLine;
  readonly what: string;
}

/** Asks about rows and columns at the table's edge that only sum up the others, whatever they are called. */
export function askAboutTotals(draft: Draft, layout: Layout, special: DraftLine[]): void {
  const taken = new Set(special.map(({ place }) => place.row));
  const columns =
    layout === 'list'
      ? []
      : totalColumns(
          draft,
          draft.sample.filter((row) => !taken.has(row)),
        );
  const rows = totalRows(
    draft,
    layout,
    draft.table.body.filter((row) => !taken.has(row)),
  );
  special.push(...rows.map(({ line }) => line));
  const found = [...columns, ...rows];
  if (found.length === 0) return;
  const labels = labelsOf(found.map(({ line }) => line));
  for (const { line } of found) line.role = 'ignored';
  draft.ask(found.map(({ line, what }) => `${capitalised(described([line]))} holds ${what}.`).join(' '), [
    leaveOut(labels),
    { label: `Keep ${linesText(labels)} as values`, options: { keep: labels } },
  ]);
}

function totalColumns(draft: Draft, rows: readonly Row[]): Total[] {
  return atEdges(
    draft.measures.filter(({ role }) => role === 'value'),
    (line, others) => {
      if (line.isKept || line.isStated) return undefined;
      const what = aggregateOf(line.text, rows, ({ cells }) =>
        [line, ...others].map(({ index }) => cells[index]),
      );
      return what ? { line, what } : undefined;
    },
  );
}

function totalRows(draft: Draft, layout: Layout, rows: readonly Row[]): Total[] {
  const keys = draft.columns.filter(({ role }) => role === 'buyer' || role === 'item');
  const marked = rows.filter(({ number }) => draft.table.totalRows.includes(number));
  if (marked.length > 0) {
    const lines = marked.map((row) => lineOf(draft, row, keys.at(0))).filter(({ isKept }) => !isKept);
    return lines.map((line) => ({ line, what: 'totals, as the workbook marks it' }));
  }
  const values = draft.measures.filter(({ role }) => role === 'value' || role === 'low');
  return atEdges(rows, (row, others) => {
    const line = lineOf(draft, row, keys.at(0));
    // In a list, a total has a name that no other row has.
    const isNew = ({ index }: Column): boolean =>
      others.every(({ cells }) => cellText(cells[index]) !== cellText(row.cells[index]));
    if (line.isKept || (layout === 'list' && !keys.some(isNew))) return undefined;
    const what = aggregateOf(line.text, values, ({ index }) =>
      [row, ...others].map(({ cells }) => cells[index]),
    );
    return what ? { line, what } : undefined;
  });
}

/** The last line, the last two as "Sum" and "Mean" are, or the first, if they sum up the rest. */
function atEdges<Line>(
  lines: readonly Line[],
  total: (line: Line, others: readonly Line[]) => Total | undefined,
): Total[] {
  if (lines.length < 3) return [];
  for (const [from, to] of [
    [lines.length - 2, lines.length],
    [lines.length - 1, lines.length],
    [0, 1],
  ]) {
    const others = lines.toSpliced(from, to - from);
    const first = total(lines[from], others);
    if (first) return [first, ...lines.slice(from + 1, to).flatMap((line) => total(line, others) ?? [])];
  }
  return [];
}
