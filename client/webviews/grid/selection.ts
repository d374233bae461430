import type { Sheet, SheetMember } from '../../../core/grid/sheet';
import { lastPosition, layoutOf, type Line, lineAt, numberOfLine, type Position } from './layout';

/** A rectangle of cells, from the active one to the corner that moves as the selection is extended. */
export interface Selection {
  readonly active: Position;
  readonly corner: Position;
}

export interface Bounds {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function boundsOf({ active, corner }: Selection): Bounds {
  return {
    top: Math.min(active.row, corner.row),
    bottom: Math.max(active.row, corner.row),
    left: Math.min(active.column, corner.column),
    right: Math.max(active.column, corner.column),
  };
}

export function contains({ top, bottom, left, right }: Bounds, { row, column }: Position): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

export function samePosition(one: Position, other: Position): boolean {
  return one.row === other.row && one.column === other.column;
}

export function clamp(sheet: Sheet, { row, column }: Position): Position {
  const last = lastPosition(sheet);
  return { row: Math.max(0, Math.min(row, last.row)), column: Math.max(0, Math.min(column, last.column)) };
}

/** The names of the buyers, or the items, whose lines the selection touches. */
export function selectedNames(sheet: Sheet, selection: Selection, list: 'buyer' | 'item'): string[] {
  const { top, bottom, left, right } = boundsOf(selection);
  const { firstBuyer, firstItem } = layoutOf(sheet);
  const between = (lines: readonly { name: string }[], first: number, last: number): string[] =>
    lines.slice(Math.max(0, first), Math.max(0, last + 1)).map(({ name }) => name);
  return list === 'buyer'
    ? between(sheet.buyers, top - firstBuyer, bottom - firstBuyer)
    : between(sheet.items, left - firstItem, right - firstItem);
}

/**
 * Where a cell has moved between two sheets, or undefined if it is gone. A spare cell goes to the line that has
 * been added in its place, unless it holds a draft.
 */
export function follow(
  position: Position,
  before: Sheet,
  after: Sheet,
  hasDraft = false,
): Position | undefined {
  const [from, to] = [layoutOf(before), layoutOf(after)];
  const row = followLine(lineAt(from.rows, position.row), before.buyers, after.buyers, hasDraft);
  const column = followLine(lineAt(from.columns, position.column), before.items, after.items, hasDraft);
  if (row === undefined || column === undefined) return undefined;
  const moved = { row: numberOfLine(to.rows, row), column: numberOfLine(to.columns, column) };
  return moved.row < 0 || moved.column < 0 ? undefined : moved;
}

function followLine(
  line: Line,
  before: readonly SheetMember[],
  after: readonly SheetMember[],
  hasDraft: boolean,
): Line | undefined {
  if (typeof line !== 'number') return line;
  if (line >= before.length) return hasDraft ? after.length : line;
  const { name } = before[line];
  if (after.at(line)?.name === name) return line;
  const index = after.findIndex((other) => other.name === name);
  return index < 0 ? undefined : index;
}
