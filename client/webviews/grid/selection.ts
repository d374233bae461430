import type { Sheet } from '../../grid/messages';
import { COLUMN, lastPosition, type Position, ROW } from './layout';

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
  const between = (lines: readonly { name: string }[], first: number, last: number): string[] =>
    lines.slice(Math.max(0, first), Math.max(0, last + 1)).map(({ name }) => name);
  return list === 'buyer'
    ? between(sheet.buyers, top - ROW.firstBuyer, bottom - ROW.firstBuyer)
    : between(sheet.items, left - COLUMN.firstItem, right - COLUMN.firstItem);
}

/** Where a cell has moved between two sheets, or undefined if its buyer or item is gone. */
export function follow(position: Position, before: Sheet, after: Sheet): Position | undefined {
  const row = followLine(position.row, ROW.firstBuyer, before.buyers, after.buyers);
  const column = followLine(position.column, COLUMN.firstItem, before.items, after.items);
  return row === undefined || column === undefined ? undefined : { row, column };
}

type Lines = readonly { readonly name: string }[];

function followLine(line: number, first: number, before: Lines, after: Lines): number | undefined {
  if (line < first) return line;
  if (line - first >= before.length) return first + after.length;
  const { name } = before[line - first];
  if (after.at(line - first)?.name === name) return line;
  const index = after.findIndex((other) => other.name === name);
  return index < 0 ? undefined : first + index;
}
