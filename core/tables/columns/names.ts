import { foldName } from '../../language/names';
import { capitalised, cite } from '../../wording';
import { intervalEnd, withoutCurrency, type End } from '../cells/headings';
import { isLiteral } from '../cells/name-cells';
import { isRow } from '../sheet/lines';
import type { Column, Columns, Labelled } from './columns';
import type { Side } from './keys';
import { endAsked, isQuestion, subjectsOf } from './question-text';

/** A row or a column of values, with the buyer or item that it is about. */
export interface Named<Line extends Labelled = Labelled> {
  readonly line: Line;
  readonly role: 'value' | End;
  readonly name: string;
  /** What it looks like, if it is an end that does not pair up. */
  readonly flaw?: string;
}

/** A line under its own heading, with the role that the user gave it. */
export function plainlyNamed<Line extends Labelled>(line: Line, text = line.text): Named<Line> {
  const role = line.stated === 'low' || line.stated === 'high' ? line.stated : 'value';
  return { line, role, name: isLiteral(text) ? text : withoutCurrency(text).text };
}

export function isEnd({ clues }: Column): boolean {
  return clues.meaning === 'low' || clues.meaning === 'high';
}

/** What each column is about, and whether it holds values or one end of them. */
export function namedColumns(columns: Columns, values: readonly Column[], side: Side): Named<Column>[] {
  const named = values.map((line, at) =>
    plainlyNamed(line, line.heading.question ?? (line.text || `${capitalised(side)} ${at + 1}`)),
  );
  const isAsked = ({ line: { text, heading } }: Named<Column>): boolean =>
    !isLiteral(text) && (isQuestion(text) || (columns.isExport && !heading.question && /\]$| - /.test(text)));
  const questions = columns.table.settings.isAsWritten ? [] : withSubjects(named.filter(isAsked));
  const changed = new Map(questions.map((each) => [each.line, each]));
  // "Buyer, Low, High" is about one item, and not about two that are called Low and High.
  const [low, high] = ['low', 'high'].map((end) =>
    values.find(({ clues, isKept, stated }) => clues.meaning === end && !isKept && !stated),
  );
  if (low && high)
    changed.set(low, { line: low, role: 'low', name: '' }).set(high, { line: high, role: 'high', name: '' });
  return paired(named.map((each) => changed.get(each.line) ?? each));
}

/** Questions, named by what they ask about. */
function withSubjects(questions: readonly Named<Column>[]): Named<Column>[] {
  const found = subjectsOf(questions.map(({ name }) => name)).map((subject) => withoutCurrency(subject).text);
  const ends = questions.map(({ line }) => endAsked(line.text));
  // "The least you would pay" and "The most you would pay" may be all that tells two questions apart.
  const isPair = questions.length === 2 && ends.includes('low') && ends.includes('high');
  const subjects = isPair && found.every((each) => endAsked(each) && !intervalEnd(each)) ? ['', ''] : found;
  const keys = subjects.map(foldName);
  return questions.map((each, position) => {
    const twins = ends.filter((_, other) => keys[other] === keys[position]);
    const hasPartner = twins.length === 2 && new Set(twins.map((end) => end ?? 'high')).size === 2;
    const role = hasPartner && !each.line.stated ? (ends[position] ?? 'high') : each.role;
    const isTold = twins.length === 1 || role !== 'value' || each.line.heading.question !== undefined;
    return { ...each, role, name: isTold ? subjects[position] : each.name };
  });
}

/** Each line whose name an earlier one has, after that earlier one. */
export function twinsAmong<Each extends Named>(lines: readonly Each[], matchCase = false): [Each, Each][] {
  const firsts = new Map<string, Each>();
  return lines
    .filter(({ role }) => role !== 'high')
    .flatMap((line): [Each, Each][] => {
      const key = matchCase ? line.name : foldName(line.name);
      const first = firsts.get(key);
      firsts.set(key, first ?? line);
      return first ? [[first, line]] : [];
    });
}

/** Gives `Loft low` and `Loft high` their roles, and one name. Ends that have their roles pair up in order if not by name. */
export function paired<Line extends Labelled>(lines: readonly Named<Line>[]): Named<Line>[] {
  const ends = lines.map(endOf);
  const keyOf = (end: End, name: string): string => `${end} ${foldName(name)}`;
  const firsts = new Map<string, number>();
  ends.forEach(
    (end, at) => end && !firsts.has(keyOf(end.end, end.name)) && firsts.set(keyOf(end.end, end.name), at),
  );
  const partners = ends.map((end) => end && firsts.get(keyOf(end.end === 'low' ? 'high' : 'low', end.name)));
  const isPaired = ends.map(
    (end, at) => end && partners[at] !== undefined && firsts.get(keyOf(end.end, end.name)) === at,
  );
  const hasPairs = isPaired.includes(true);
  const [lows, highs] = ['low', 'high'].map((end) =>
    lines.filter(({ role }, at) => role === end && !isPaired[at]),
  );

  return lines.map((named, at) => {
    const [end, partner] = [ends[at], partners[at]];
    if (!end) return named;
    if (isPaired[at]) {
      const { name } = ends[Math.min(at, partner ?? at)] ?? end;
      return { ...named, role: end.end, name: withoutCurrency(name).text };
    }
    const position = (named.role === 'low' ? lows : highs).indexOf(named);
    if (position >= 0 && position < Math.min(lows.length, highs.length))
      return { ...named, name: lines.length === 2 ? '' : lows[position].name };
    if (partner !== undefined) return { ...named, flaw: `a second ${end.end} end of ${cite(end.name)}` };
    // A lone "Phone Max" is a name, but a lone "Loft low" has lost its partner.
    const isLost =
      named.role !== 'value' || (end.isLast && (hasPairs || end.word === 'low' || end.word === 'high'));
    const missing = cite(`${end.name} ${end.end === 'low' ? 'high' : 'low'}`.trim());
    return isLost ? { ...named, flaw: `an end that has no ${missing} to go with it` } : named;
  });
}

function endOf({
  line,
  role,
  name,
}: Named): { name: string; end: End; word?: string; isLast?: boolean } | undefined {
  const written = isLiteral(name) ? undefined : intervalEnd(name);
  if (role !== 'value') return { name: written?.name ?? name, end: role };
  // Down the side of a table, Min Lee and Max Lee are people.
  return !line.isKept && !line.stated && written && (written.isLast || !isRow(line.label))
    ? written
    : undefined;
}
