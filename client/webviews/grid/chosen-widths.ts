import type { Sheet } from '../../../core/grid/sheet';
import { layoutOf, lineAt } from './layout';

/** In pixels. */
const NARROWEST = 40;
const WIDEST = 800;

export type SavedWidths = readonly (readonly [column: string, width: number])[];

/** The widths that the user has given to columns. They stay with their item, wherever it moves. */
export class ChosenWidths {
  private readonly widths: Map<string, number>;

  constructor(
    saved: SavedWidths,
    private readonly save: (widths: SavedWidths) => void,
  ) {
    this.widths = new Map(saved);
  }

  get(sheet: Sheet, column: number): number | undefined {
    return this.widths.get(keyOf(sheet, column));
  }

  /** A column without a width fits its text. */
  set(sheet: Sheet, changes: readonly (readonly [column: number, width: number | undefined])[]): void {
    for (const [column, width] of changes) {
      if (width === undefined) this.widths.delete(keyOf(sheet, column));
      else this.widths.set(keyOf(sheet, column), Math.round(Math.max(NARROWEST, Math.min(width, WIDEST))));
    }
    this.save([...this.widths]);
  }

  /** Hands the width of a renamed item on to its new name. */
  follow(before: Sheet, after: Sheet): void {
    if (before.items.length !== after.items.length) return;
    const changed = before.items.flatMap(({ name }, item) => (name === after.items[item].name ? [] : item));
    if (changed.length !== 1) return;
    const width = this.get(before, layoutOf(before).firstItem + changed[0]);
    this.set(after, [[layoutOf(after).firstItem + changed[0], width]]);
  }
}

function keyOf(sheet: Sheet, column: number): string {
  const line = lineAt(layoutOf(sheet).columns, column);
  return typeof line === 'number' ? `item ${sheet.items.at(line)?.name ?? ''}` : line;
}
