import { SlickGrid } from 'slickgrid';

export const ROW_HEIGHT = 24;
/** How far beyond the edges of the view cells are made, in pixels. */
const MARGIN = 6 * ROW_HEIGHT;

/** SlickGrid makes up to six screens of cells, which is too many to scroll smoothly. */
export class LeanGrid extends SlickGrid {
  override getRenderedRange(top?: number, left?: number): ReturnType<SlickGrid['getRenderedRange']> {
    const visible = this.getVisibleRange(top, left);
    const rows = MARGIN / ROW_HEIGHT;
    return {
      top: Math.max(0, visible.top - rows),
      bottom: Math.min(this.getDataLength() - 1, visible.bottom + rows + (this.getOptions().frozenRow ?? 0)),
      leftPx: Math.max(0, visible.leftPx - MARGIN),
      rightPx: visible.rightPx + MARGIN,
    };
  }
}
