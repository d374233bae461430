import { foldName } from '../../../language/names';
import { intervalEnd, withoutCurrency } from '../../cells/headings';
import { isLiteral } from '../../cells/name-cells';
import { METER } from '../../sheet/roles';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import type { Layout } from '../mapping';
import { described, labelsOf, type Column, type Draft } from './draft';
import { pairEnds } from './pairs';
import { endAsked, isQuestion, priceIn, subjectsOf } from './question-text';
import { sideText } from './sides';

/** Says which item, or which buyer, each column of values is about. In a list, the rows say that. */
export function nameColumns(draft: Draft, layout: Layout): void {
  const side = layout === 'items in rows' ? 'buyer' : 'item';
  const withRoles = (...roles: string[]): Column[] =>
    draft.measures.filter(({ role = '' }) => roles.includes(role));
  if (layout !== 'list') {
    nameValues(draft, withRoles('value', 'low', 'high'), side);
    const answers = withRoles('answer');
    const rests = answers.map(({ heading, text }) =>
      draft.with('asked') ? '' : draft.options.ladder ? text : (priceIn(heading)?.rest ?? ''),
    );
    const rungs = draft.options.ladder?.length;
    subjectsOf(rests).forEach((name, step) => {
      answers[step].name = !rungs
        ? name
        : answers.length > rungs
          ? `Item ${Math.floor(step / rungs) + 1}`
          : '';
    });
    nameMeters(METER.map((role) => withRoles(role)));
  }
  const [cheap, tooExpensive] = [withRoles('cheap'), withRoles('too-expensive')];
  if (withRoles(...METER).length > 0 && (cheap.length === 0 || cheap.length !== tooExpensive.length)) {
    draft.ask('Van Westendorp\'s range needs one column "cheap" and one "too expensive" for each item.', []);
  }
  if (layout === 'list' && withRoles('low').length !== withRoles('high').length) {
    draft.ask(`Each low end needs a high end, but the table has ${described(withRoles('low', 'high'))}.`, []);
  }
}

function nameValues(draft: Draft, columns: readonly Column[], side: 'buyer' | 'item'): void {
  const isNumbered = draft.table.headingRows.length === 0;
  columns.forEach((column, position) => {
    const { text } = column;
    const number = `${side === 'item' ? 'Item' : 'Buyer'} ${position + 1}`;
    column.name = isNumbered || text === '' ? number : isLiteral(text) ? text : withoutCurrency(text).text;
  });
  const hasStem = (column: Column): boolean =>
    isQuestion(column.text) || (draft.isExport && /\]$| - /.test(column.text));
  if (!draft.table.settings.isAsWritten)
    nameQuestions(columns.filter((column) => !isLiteral(column.text) && hasStem(column)));
  if (!isNumbered) pairPlainEnds(draft, columns, side);
  pairEnds(
    draft,
    columns.filter(({ role }) => role !== 'ignored'),
  );
  askAboutTwins(draft, columns, side);
}

function nameQuestions(columns: readonly Column[]): void {
  const subjects = subjectsOf(columns.map(({ name = '' }) => name)).map(
    (subject) => withoutCurrency(subject).text,
  );
  const ends = columns.map(({ text }) => endAsked(text));
  // "The least you would pay" and "The most you would pay" may be all that tells two questions apart.
  const isOnePair =
    columns.length === 2 &&
    ends[0] &&
    ends[1] &&
    ends[0] !== ends[1] &&
    subjects.every((subject) => endAsked(subject) && !intervalEnd(subject));
  columns.forEach((column, position) => {
    const subject = isOnePair ? '' : subjects[position];
    const twins = columns.filter((_, other) => isOnePair || foldName(subjects[other]) === foldName(subject));
    const hasPartner =
      twins.length === 2 && new Set(twins.map(({ text }) => endAsked(text) ?? 'high')).size === 2;
    if (hasPartner && !column.isStated) column.role = ends[position] ?? 'high';
    if (twins.length === 1 || column.role !== 'value') column.name = subject;
  });
}

/** "Buyer, Low, High" is about one item, and not about two that are called Low and High. */
function pairPlainEnds(draft: Draft, columns: readonly Column[], side: 'buyer' | 'item'): void {
  const plain = columns.filter(
    ({ role, isKept, isStated, clues }) =>
      role === 'value' && !isKept && !isStated && (clues.meaning === 'low' || clues.meaning === 'high'),
  );
  const [low, high] = ['low', 'high'].map((end) => plain.find(({ clues }) => clues.meaning === end));
  if (!low || !high) {
    for (const column of plain)
      draft.notes.addCase(
        'extremes',
        () => `Read ${described([column])} as ${sideText(side)}; leave it out if it only sums up the others.`,
      );
    return;
  }
  [low.role, high.role] = ['low', 'high'];
  low.name = high.name = '';
  if (columns.length === 2 && side === 'item') return;
  const labels = labelsOf([low, high]);
  draft.ask(
    `Headings ${cellWithText(low.place)} and ${cellWithText(high.place)} do not say whose interval they hold. ` +
      'Head two other columns "Buyer" and "Item", or name these as in "Loft low" and "Loft high".',
    [
      {
        label: `Read only them, as the range of one ${side}`,
        options: { roles: { low: [low.label], high: [high.label] } },
      },
      ...(columns.length > 2 ? [leaveOut(labels)] : []),
      { label: 'Read them as names', options: { keep: labels } },
    ],
  );
}

function askAboutTwins(draft: Draft, columns: readonly Column[], side: string): void {
  if (draft.options.repeats !== undefined || draft.options.matchCase) return;
  const byName = new Map<string, Column>();
  for (const column of columns.filter(({ role }) => role === 'value' || role === 'low')) {
    const first = byName.get(foldName(column.name ?? ''));
    byName.set(foldName(column.name ?? ''), column);
    if (!first) continue;
    draft.ask(
      `Cells ${cellWithText(first.place)} and ${cellWithText(column.place)} name the same ${side}. Rename one of them.`,
      [leaveOut(column.label), leaveOut(first.label)],
    );
    return;
  }
}

/** With several items, the columns of each question are told apart by their subjects, and pair up in order. */
function nameMeters(questions: readonly (readonly Column[])[]): void {
  const names = subjectsOf(questions[METER.indexOf('cheap')].map(({ text }) => text));
  for (const columns of questions) {
    const own = subjectsOf(columns.map(({ text }) => text));
    columns.forEach((column, position) => {
      column.name =
        names.length < 2
          ? ''
          : names.includes(own[position])
            ? own[position]
            : (names.at(position) ?? own[position]);
    });
  }
}
