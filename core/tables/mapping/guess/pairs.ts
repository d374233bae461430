import { foldName } from '../../../language/names';
import { cite } from '../../../wording';
import { intervalEnd, withoutCurrency, type End } from '../../cells/headings';
import { isLiteral } from '../../cells/name-cells';
import { isRow } from '../../sheet/lines';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut } from '../../sheet/table-error';
import type { Draft, DraftLine } from './draft';

/** Gives `Loft low` and `Loft high` their roles, and one name. Ends that the user stated pair up in order if not by name. */
export function pairEnds(draft: Draft, lines: readonly DraftLine[]): void {
  const ends = new Map(
    lines.flatMap((line) => {
      const end = endOf(line);
      return end ? [[line, end] as const] : [];
    }),
  );
  const byEnd = new Map<string, DraftLine>();
  for (const [line, { end, name }] of ends) {
    const first = byEnd.get(`${end} ${foldName(name)}`);
    byEnd.set(`${end} ${foldName(name)}`, first ?? line);
    if (
      first &&
      !line.isStated &&
      [...ends.values()].some((other) => other.end !== end && foldName(other.name) === foldName(name))
    ) {
      line.role = 'ignored';
      ends.delete(line);
      draft.ask(
        `Cells ${cellWithText(first.place)} and ${cellWithText(line.place)} name the same end. Rename one of them.`,
        [leaveOut(line.label), leaveOut(first.label)],
      );
    }
  }
  const lone: DraftLine[] = [];
  for (const [line, { end, name }] of ends) {
    const partner = byEnd.get(`${end === 'low' ? 'high' : 'low'} ${foldName(name)}`);
    if (!partner || byEnd.get(`${end} ${foldName(name)}`) !== line) lone.push(line);
    else {
      const [first] = [line, partner].sort((one, other) => lines.indexOf(one) - lines.indexOf(other));
      line.role = end;
      line.name = withoutCurrency(ends.get(first)?.name ?? name).text;
    }
  }

  const hasPairs = lone.length < ends.size;
  const [lows, highs] = (['low', 'high'] as const).map((end) => lone.filter(({ role }) => role === end));
  const paired = lows.slice(0, highs.length).flatMap((low, position) => {
    low.name = highs[position].name = lows.length === 1 && lines.length === 2 ? '' : low.name;
    return [low, highs[position]];
  });
  for (const line of lone.filter((each) => !paired.includes(each))) {
    const { name, end, word, isLast } = ends.get(line) ?? {};
    // A lone "Phone Max" is a name, but a lone "Loft low" has lost its partner.
    if (line.role === 'value' && !(isLast && (hasPairs || word === 'low' || word === 'high'))) continue;
    const partner = `${name ?? ''} ${end === 'low' ? 'high' : 'low'}`.trim();
    draft.ask(`Heading ${cellWithText(line.place)} has no ${cite(partner)} to go with it.`, [
      {
        label: `Read ${cite(line.text)} as a name`,
        options: line.isStated ? { roles: { value: [line.label] } } : { keep: [line.label] },
      },
      leaveOut(line.label),
    ]);
    line.role = 'value';
  }
}

function endOf({
  role,
  name = '',
  label,
  isKept,
  isStated,
}: DraftLine): { name: string; end: End; word?: string; isLast?: boolean } | undefined {
  const written = isLiteral(name) ? undefined : intervalEnd(name);
  if (role === 'low' || role === 'high') return { name: written?.name ?? name, end: role };
  // Down the side of a table, Min Lee and Max Lee are people.
  return role === 'value' && !isKept && !isStated && written && (written.isLast || !isRow(label))
    ? written
    : undefined;
}
