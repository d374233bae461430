import { DECIMAL_MARKS } from '../../sheet/import-options';
import { linesText } from '../../sheet/lines';
import { cellText, type Cell } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import type { Layout } from '../mapping';
import { lookOf } from '../profile';
import { capitalised, described, labelsOf, type Draft, type DraftLine } from './draft';
import { lineOf } from './rows';

/** The cells of a margin, each with the cells that it might sum up. */
type Margin = Iterable<{ readonly own: Cell | undefined; readonly others: readonly (Cell | undefined)[] }>;

/** Asks about a first or last row or column that only sums up the others, whatever it is called. */
export function askAboutTotals(draft: Draft, layout: Layout, special: DraftLine[]): void {
  const names = draft.with(layout === 'items in rows' ? 'item' : 'buyer') ?? draft.with('item');
  const taken = new Set(special.map(({ place }) => place.row));
  const rows = draft.table.body.filter((row) => !taken.has(row));
  const values = draft.measures.filter(({ role }) => role === 'value' || role === 'low' || role === 'high');
  const found: { line: DraftLine; what: string }[] = [];

  const points = layout === 'list' ? [] : values.filter(({ role }) => role === 'value');
  for (const column of new Set([points.at(-1), points.at(0)])) {
    if (!column || column.isKept || column.isStated || found.length > 0) continue;
    const others = points.filter((other) => other !== column);
    const what = aggregateOf(function* () {
      for (const { cells } of draft.sample.filter((row) => !taken.has(row)))
        yield { own: cells[column.index], others: others.map(({ index }) => cells[index]) };
    }, column);
    if (what) found.push({ line: column, what });
  }
  const marked = rows.filter(({ number }) => draft.table.totalRows.includes(number));
  for (const row of new Set([...marked, rows.at(-1), rows.at(0)])) {
    const line = row && lineOf(draft, row, names);
    if (!row || !line || line.isKept) continue;
    const what = marked.includes(row)
      ? 'totals, as the workbook marks it'
      : aggregateOf(function* () {
          const others = rows.filter((other) => other !== row);
          for (const { index } of values)
            yield { own: row.cells[index], others: others.map(({ cells }) => cells[index]) };
        }, line);
    if (!what) continue;
    found.push({ line, what });
    special.push(line);
    if (marked.length < 2) break;
  }
  if (found.length === 0) return;
  const labels = labelsOf(found.map(({ line }) => line));
  for (const { line } of found) line.role = 'ignored';
  draft.ask(found.map(({ line, what }) => `${capitalised(described([line]))} holds ${what}.`).join(' '), [
    leaveOut(labels),
    { label: `Keep ${linesText(labels)} as values`, options: { keep: labels } },
  ]);
}

/** What a margin may hold, with the evidence that it takes where its name gives none. */
const AGGREGATES = [
  { what: 'the exact sums of the others', least: 4, of: sum },
  { what: 'the averages of the others', least: 7, of: (numbers: number[]) => sum(numbers) / numbers.length },
  {
    what: 'the highest of the others',
    least: 8,
    of: (numbers: number[]) => numbers.reduce((one, other) => Math.max(one, other), 0),
  },
  {
    what: 'the lowest of the others',
    least: 8,
    of: (numbers: number[]) => numbers.reduce((one, other) => Math.min(one, other), Infinity),
  },
];
const MARGIN_NAME =
  /^(?:all|overall|everyone|alle|tous|todos|σ|∑|best|winning|(?:high|low)(?:est)?|max(?:imum)?|min(?:imum)?)(?: |$)/i;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function aggregateOf(margin: () => Margin, { text }: DraftLine): string | undefined {
  const isNamed = MARGIN_NAME.test(text);
  for (const mark of DECIMAL_MARKS) {
    // Each candidate that still fits, with its evidence, and the positions of the cells that merely equal the margin.
    let fitting = AGGREGATES.map((aggregate) => ({ ...aggregate, evidence: 0 }));
    let twins: number[] | undefined;
    let hasMarks = false;
    for (const { own, others } of margin()) {
      const number = lookOf(own, mark).number ?? NaN;
      const all = others.map((cell) => lookOf(cell, mark).number);
      const numbers = all.filter((each) => each !== undefined);
      if (Number.isNaN(number) && numbers.length === 0) continue;
      hasMarks ||= [own, ...others].some((cell) => typeof cell === 'string' && /\d[.,]\d{3}/.test(cell));
      // A margin is often rounded, but in whole numbers a near miss is as likely to be chance.
      const places = /[.,](\d+)\D*$/.exec(cellText(own))?.[1].length ?? 0;
      const slack = (places > 0 ? 0.5 * 10 ** -places : 0) + 1e-9 * Math.abs(number);
      fitting = fitting.filter(({ of }) => Math.abs(of(numbers) - number) <= slack);
      if (fitting.length === 0) break;
      // A match is worth more among several different numbers, and among larger ones.
      const different = new Set(numbers.filter((each) => each !== 0)).size;
      for (const candidate of fitting)
        candidate.evidence += Math.max(0, Math.min(3, different - 1)) * (sum(numbers) >= 50 ? 2 : 1);
      twins = (twins ?? [...all.keys()]).filter((position) => all[position] === number);
    }
    // Two buyers of one type have the same values, and neither sums up the other.
    const found = fitting.find(({ evidence, least }) => evidence >= (isNamed ? 2 : least));
    if (found && (isNamed || twins?.length === 0)) return found.what;
    if (!hasMarks) break;
  }
  return undefined;
}
