import { foldName, tidyName } from '../../../core/language/names';
import { InputError } from '../../../core/market/input-error';
import { holdsAmounts } from '../../../core/tables/cells/cell-forms';
import { attributeHeaded, cornerMeaning, intervalEnd, meaningOf } from '../../../core/tables/cells/headings';
import { nameOf } from '../../../core/tables/cells/name-cells';
import { takeBand } from '../../../core/tables/cells/survey-answers';
import { cite } from '../../../core/wording';
import type { Axis, Block } from './block';
import { LABELS, type Layout, type Line, NAMES, type Position } from './layout';

export type Table = readonly (readonly string[])[];

/** Whether a table's first row names items, and whether its first column names buyers. */
export interface Headers {
  readonly items: boolean;
  readonly buyers: boolean;
}

const IMPORT_ADVICE = 'Leave it out, or use "Import Valuations from a Spreadsheet".';

/** Names are expected where the grid has its own. Elsewhere they must be plain to see. */
export function findHeaders(
  table: Table,
  { row, column }: Position,
  { buyers, items }: Block,
  layout: Layout,
): Headers {
  const [top, side] = [table[0], table.map((cells) => cells[0])];
  const [corner] = top;
  const onCaptions = row < layout.firstBuyer && column < layout.firstItem;
  const cornerIsCaption = corner === '' || cornerMeaning(corner) !== undefined;
  const wordsOnBoth =
    areWords(top.slice(1)) && areWords(side.slice(1)) && !/^[\d[]/.test(corner) && !isPriced(corner);
  if (wordsOnBoth || (onCaptions && cornerIsCaption)) return { items: true, buyers: true };

  const known = (cells: readonly string[], axis: Axis): boolean =>
    cells.every((cell) => axis.has(nameIn(cell)));
  if (onCaptions) {
    const onSide = areWords(side) && (side.length > 1 || !areWords(top.slice(1)));
    return { items: !onSide && areWords(top), buyers: onSide };
  }
  if (row === NAMES || (side.length > 1 && areWords(top) && known(top, items))) {
    return { items: true, buyers: false };
  }
  return {
    items: false,
    buyers: column === NAMES || (top.length > 1 && areWords(side) && known(side, buyers)),
  };
}

/** Whether a table with both headers has its items down the side. */
export function isTurned(table: Table, { buyers, items }: Block): boolean {
  const [top, side] = [table[0].slice(1).map(nameIn), table.slice(1).map((cells) => nameIn(cells[0]))];
  const upright = top.some((name) => items.has(name)) || side.some((name) => buyers.has(name));
  const turned = top.some((name) => buyers.has(name)) || side.some((name) => items.has(name));
  return !upright && (turned || cornerMeaning(table[0][0]) === 'item');
}

/** The row or column of the grid that each heading names, adding those that are new. A blank names none. */
export function linesNamed(headings: readonly string[], axis: Axis): (Line | undefined)[] {
  const seen = new Set<Line>();
  return headings.map((heading) => {
    if (heading === '') return undefined;
    const line = lineNamed(heading, axis);
    if (seen.has(line)) throw new InputError(`The pasted table names ${cite(heading)} twice.`);
    seen.add(line);
    return line;
  });
}

function lineNamed(heading: string, axis: Axis): Line {
  const name = nameIn(heading);
  const meaning = meaningOf(heading);
  // The items' attributes are rows among those of the buyers, and the reverse.
  const attribute = attributeHeaded(heading);
  if (attribute && attribute.owner !== axis.list) return attribute.keyword;
  if (axis.list === 'buyer' && foldName(heading) === foldName(LABELS.solved) && !axis.has(name))
    return 'solved';
  if (!axis.has(name)) {
    const isValue =
      /^[\d.\s]+(?:\.\.|\|)[\d.|\s]+$/.test(heading) || (holdsAmounts(heading) && isPriced(heading));
    if (isValue)
      throw new InputError(`${cite(heading)} is a value, but stands where the ${axis.list}s' names go.`);
    if (meaning === 'total') throw new InputError(`${cite(heading)} looks like a total. ${IMPORT_ADVICE}`);
    if (meaning === 'low' || meaning === 'high' || (heading === name && intervalEnd(heading)?.isLast)) {
      throw new InputError(`${cite(heading)} looks like one end of an interval. ${IMPORT_ADVICE}`);
    }
  }
  return axis.indexFor(name);
}

function nameIn(heading: string): string {
  return tidyName(nameOf(heading));
}

export function areWords(cells: readonly string[]): boolean {
  return cells.some(Boolean) && cells.every((cell) => /^(?:$|'|\p{L})/u.test(cell) && !isPriced(cell));
}

/** `EUR 310` and `Less than $2` are values, though they start with a letter. `Under 25` may well be a name. */
function isPriced(cell: string): boolean {
  return /\d/.test(cell) && (takeBand(cell)?.currencies.length ?? 0) > 0;
}
