import type { Sheet } from '../../../core/grid/sheet';
import { lastPosition, layoutOf, type Position } from './layout';
import { clamp } from './selection';

/** Where a movement key leads, or undefined for any other key. `far` is Ctrl, or Cmd on a Mac. */
export function destination(
  sheet: Sheet,
  from: Position,
  key: string,
  far: boolean,
  pageRows: number,
): Position | undefined {
  const { row, column } = from;
  const spare = lastPosition(sheet);
  const { firstBuyer, firstItem } = layoutOf(sheet);
  // A long jump stops at the edge of the values first, as in a spreadsheet.
  const top = row > firstBuyer ? firstBuyer : 0;
  const left = column > firstItem ? firstItem : 0;
  const [bottom, right] = [spare.row - 1, spare.column - 1];
  const page = (rows: number): Position | undefined => (far ? undefined : { row: row + rows, column });
  const targets: Partial<Record<string, Position>> = {
    ArrowUp: { row: far ? top : row - 1, column },
    ArrowDown: { row: far ? Math.max(row, bottom) : row + 1, column },
    ArrowLeft: { row, column: far ? left : column - 1 },
    ArrowRight: { row, column: far ? Math.max(column, right) : column + 1 },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? bottom : row, column: right },
    // With Ctrl these two switch editors.
    PageUp: page(-pageRows),
    PageDown: page(pageRows),
  };
  const target = targets[key];
  return target && clamp(sheet, target);
}

/** The next cell in reading order, or the one before; undefined past either end of the grid. */
export function neighbour(sheet: Sheet, { row, column }: Position, step: 1 | -1): Position | undefined {
  const last = lastPosition(sheet);
  const width = last.column + 1;
  const index = row * width + column + step;
  if (index < 0 || index >= (last.row + 1) * width) return undefined;
  return { row: Math.floor(index / width), column: index % width };
}
