import { looksLikeRemark } from '../cells/headings';
import { ownerOf, ROLES, type Role } from '../sheet/roles';
import { cellWithText } from '../sheet/sheet';
import { totalsAtEdges } from './aggregates';
import type { Column, Columns } from './columns';
import type { Doubt } from './doubts';
import { isSurvey, otherSide, type Side } from './keys';
import { isNamed, lookAlike } from './look-alikes';
import { isEnd, namedColumns, twinsAmong } from './names';
import { isQuestion } from './question-text';

export interface Sorted {
  readonly values: readonly Column[];
  readonly doubts: readonly Doubt<Column>[];
  /** Facts and text. They are no values, and show that the table holds more than values. */
  readonly facts: readonly Column[];
}

const MOST_PEERS = 20;

/** Sorts the `open` columns of a table of buyers by items, whose `rows` are called by `names`. */
export function sortColumns(columns: Columns, open: readonly Column[], rows: Side, names?: Column): Sorted {
  // Where some headings ask what people would pay, the others are the rest of the questionnaire.
  const asked = open.filter(
    ({ clues, profile, heading }) =>
      clues.asksValue && !clues.isFact && (profile.numbers.length > 0 || heading.question),
  );
  const peers = asked.length > 0 ? asked : open.filter((column) => isNamed(column) || column.clues.isValue);
  const isMixed = open.some(isOther);
  const areAsked = isSurvey(columns, names) && (names !== undefined || columns.sample.length > 2);
  const suspicion = rows === 'item' ? 'plain' : isMixed ? 'mixed' : areAsked ? 'survey' : 'plain';
  const pairs = namedColumns(columns, open, otherSide(rows)).filter(({ role }) => role !== 'value');
  const ends = new Set(pairs.map(({ line }) => line));
  const named = open.filter(isNamed).length;
  const lookOf = (column: Column): string | undefined => {
    const others = peers.slice(0, MOST_PEERS).filter((peer) => peer !== column);
    const byData = ends.has(column) ? undefined : lookAlike(columns, column, others, suspicion);
    const isAnother =
      asked.length > 1 || (asked.length > 0 && (suspicion !== 'plain' || isQuestion(column.text)));
    const byPlace = isAnother && !column.clues.asksValue ? 'another question' : undefined;
    return byHeading(column, rows, named) ?? byCells(columns, column) ?? byData ?? byPlace;
  };

  const [values, facts]: Column[][] = [[], []];
  const doubts: Doubt<Column>[] = [];
  for (const line of open) {
    const isWanted = line.isKept || asked.includes(line);
    if (!isWanted && isAside(columns, line, asked.length > 0)) continue;
    const looksLike = isWanted ? undefined : lookOf(line);
    if (!isWanted && isFact(columns, line)) facts.push(line);
    else if (looksLike) doubts.push({ line, looksLike });
    else values.push(line);
  }
  const flawed = flaws(columns, values, rows);
  const isSound = (column: Column): boolean => !flawed.some(({ line }) => line === column);
  return { values: values.filter(isSound), doubts: [...doubts, ...flawed], facts };
}

/** Whether a column is headed as an attribute of the side that the `rows` are not. */
export function isMisplaced({ clues: { meaning }, profile, isKept }: Column, rows: Side): boolean {
  return !isKept && ownerOf(meaning) === otherSide(rows) && (profile.holds !== 'text' || meaning === 'stock');
}

function isOther({ clues, profile: { numbers, filled } }: Column): boolean {
  return clues.isFact || clues.isId || (numbers.length === 0 && filled > 0 && clues.meaning !== 'aside');
}

/** Notes and the like, and the rest of a questionnaire that `asksValues`. */
function isAside({ isExport }: Columns, column: Column, asksValues: boolean): boolean {
  const { clues, profile } = column;
  const isWords =
    clues.meaning === 'aside' || ownerOf(clues.meaning) !== undefined || (clues.key && profile.filled > 0);
  if (isWords && profile.numbers.length === 0) return true;
  if (!asksValues) return isExport && profile.filled === 0;
  return !clues.asksValue && (isOther(column) || (isExport && profile.holds !== 'amounts'));
}

/** Text with digits in it may be mistyped amounts, so it is not left out unasked. */
function isFact(columns: Columns, column: Column): boolean {
  const { holds, filled, priced } = column.profile;
  if (column.clues.isFact) return filled > 0 && priced === 0;
  const hasDigits = holds !== 'times' && columns.textsOf(column).some((text) => /\d/.test(text));
  return filled > 1 && !hasDigits && !isEnd(column);
}

/** So many `named` columns have headings that may be names. */
function byHeading(column: Column, rows: Side, named: number): string | undefined {
  const { clues, profile, text } = column;
  const { meaning } = clues;
  if (isMisplaced(column, rows))
    return `the ${ROLES[meaning as Role].label.toLowerCase()} of ${otherSide(rows)}s`;
  if (meaning === 'total') return 'a total';
  if (meaning === 'aside' || clues.isId || ownerOf(meaning)) return 'a heading for other figures';
  if (clues.isFact && profile.filled > 0) return `a fact about the ${rows}s`;
  if (looksLikeRemark(text) && profile.filled === 0) return 'a remark';
  // A product may be called "Value", but nobody who bids is called "Estimate".
  const isEstimate = meaning === 'value' || /\b(?:estimate|budget|appraisal)\b/i.test(text);
  return rows === 'item' && named > 0 && isEstimate ? "the seller's own figure" : undefined;
}

/** A column with any amount in it stays, so that each other cell in it gets its own message. */
function byCells({ options }: Columns, column: Column): string | undefined {
  const { holds, numbers, filled } = column.profile;
  if (numbers.length > 0 || filled < 2 || isEnd(column)) return undefined;
  if (holds !== 'dates') return 'a heading over text';
  return options.dates ? undefined : 'dates';
}

/** Those of the `values` that repeat another, sum up the others, or are ends that do not pair up. */
function flaws(columns: Columns, values: readonly Column[], rows: Side): Doubt<Column>[] {
  const { repeats, matchCase } = columns.options;
  // The columns of one question's choices share its name.
  const named = namedColumns(columns, values, otherSide(rows)).filter(({ line }) => !line.heading.question);
  const isAlone = values.length === 2 && rows === 'buyer';
  const unpaired = named.flatMap(({ line, role, flaw }) => {
    const looksLike =
      flaw ?? (role !== 'value' && isEnd(line) && !isAlone && 'an end of a range without a name');
    return looksLike ? { line, looksLike } : [];
  });
  const twins = (repeats ?? matchCase) ? [] : twinsAmong(named.filter(({ flaw }) => !flaw));
  const singles = named.filter(({ role }) => role === 'value').map(({ line }) => line);
  return [
    ...unpaired,
    ...twins.map(([first, { line }]) => ({
      line,
      looksLike: `a repeat of ${cellWithText(first.line.place)}`,
    })),
    ...totalsAtEdges(singles, columns.sample, (column, { cells }) => cells[column.index]),
  ];
}
