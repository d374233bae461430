import { foldName } from '../../../language/names';
import { count } from '../../../wording';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut, type Remedy } from '../../sheet/table-error';
import type { Column, Draft, DraftLine } from './draft';
import { asList, isSurvey, sideText, type Side } from './sides';

const MOST_LISTS = 2;

/** A name on several rows: one buyer who answered twice, two people, or a list that no heading gave away. */
export function askAboutTwins(draft: Draft, names: Column, lines: readonly DraftLine[], side: Side): void {
  const { repeats, matchCase } = draft.options;
  if (repeats !== undefined || draft.with('asked') || draft.with('scenario')) return;
  const byName = new Map<string, DraftLine>();
  const twins = lines.flatMap((line) => {
    if (line.role !== 'value' && line.role !== 'low') return [];
    const key = matchCase ? (line.name ?? '') : foldName(line.name ?? '');
    const first = byName.get(key);
    if (!first) byName.set(key, line);
    return first ? [{ first, line }] : [];
  });
  if (twins.length === 0) return;
  const [{ first, line }] = twins;
  const apart: Remedy = twins.every((twin) => twin.first.name !== twin.line.name)
    ? { label: 'Tell names apart by their letter case', options: { matchCase: true } }
    : { label: `Read each row as ${sideText(side)} of its own`, options: { repeats: 'apart' } };
  const oneOut = twins.length === 1 ? [leaveOut(line.label), leaveOut(first.label)] : [];
  const more =
    twins.length > 1 ? ` So ${twins.length > 2 ? 'do' : 'does'} ${count(twins.length - 1, 'more row')}.` : '';
  draft.ask(
    `Cells ${cellWithText(first.place)} and ${cellWithText(line.place)} name the same ${side}.${more}`,
    [
      ...(3 * twins.length >= lines.length ? lists(draft, names, side) : []),
      ...(isSurvey(draft, names) ? [apart, ...oneOut] : [...oneOut, apart]),
      { label: 'Read the range that their values span', options: { repeats: 'range' } },
      { label: 'Read the highest value', options: { repeats: 'highest' } },
      { label: 'Read the last value in the table', options: { repeats: 'last' } },
    ],
  );
}

/** In a list, the same few whole numbers come up again and again for the other side. */
function lists(draft: Draft, names: Column, side: Side): Remedy[] {
  const values = draft.measures.filter(({ role, isStated }) => role === 'value' && !isStated);
  const doubted = draft.columns.filter(
    ({ role, isStated, clues }) => role === 'ignored' && !isStated && !clues.isFact,
  );
  return (values.length > 0 ? [...values, ...doubted] : [])
    .filter(
      (column) =>
        values.some((other) => other !== column) &&
        (column.profile.isWhole || column.profile.holds === 'text'),
    )
    .filter(
      (column) =>
        !column.clues.isValue &&
        draft.repeats(column) &&
        draft.spread(names, column).distinct > draft.spread(names).distinct,
    )
    .sort((one, other) => one.index - other.index)
    .slice(0, MOST_LISTS)
    .map((partner) => asList(names, side, partner));
}
