import type { Column, CustomDataView } from 'slickgrid';
import { element, withAttributes } from '../shared/dom';
import type { Box } from './cell-input';
import type { Looks } from './cell-look';
import type { ChosenWidths } from './chosen-widths';
import { columnWidths } from './column-widths';
import { lastPosition, type Layout, layoutOf, NAMES, type Position } from './layout';
import { LeanGrid, ROW_HEIGHT } from './lean-grid';
import { boundsOf, contains, samePosition, type Selection } from './selection';

/** Generous, in pixels: a text that may be cut short is also given as a tooltip. */
const CHARACTER_WIDTH = 9;

/**
 * Draws the cells in sight. SlickGrid supplies the frozen panes and makes empty cells as they scroll into
 * view; they are filled here, only ever with text.
 */
export class Table {
  readonly element = withAttributes(element('div.table'), {
    id: 'table',
    'aria-label': 'Valuations of buyers for items',
    'aria-multiselectable': 'true',
  });
  /** The pane that holds the values and both scroll bars. */
  private readonly scroller: HTMLElement;
  private readonly grid: LeanGrid;
  private widths: readonly number[] = [];
  private rows = 0;
  private readonly painted = new WeakMap<HTMLElement, string>();

  constructor(
    parent: HTMLElement,
    private looks: Looks,
    private selection: Selection,
    private readonly chosen: ChosenWidths,
    private readonly onMoved: () => void,
  ) {
    parent.prepend(this.element);
    this.widths = columnWidths(looks.sheet, this.element, this.chosen);
    this.rows = lastPosition(looks.sheet).row + 1;
    const rows: CustomDataView = {
      getLength: () => this.rows,
      getItem: () => ({}),
      getItemMetadata: () => null,
    };
    this.grid = new LeanGrid(this.element, rows, this.columns(), {
      nonce: document.querySelector<HTMLMetaElement>('meta[name=csp-nonce]')?.content,
      rowHeight: ROW_HEIGHT,
      ...this.frozen(),
      skipFreezeColumnValidation: true,
      showColumnHeader: false,
      enableHtmlRendering: false,
      enableCellNavigation: false,
      enableColumnReorder: false,
      enableMouseWheelScrollHandler: false,
    });
    this.scroller = this.grid.getViewportNode(this.layout.firstItem, this.layout.firstBuyer) ?? this.element;
    for (const part of this.element.querySelectorAll<HTMLElement>('[tabindex]')) part.tabIndex = -1;
    this.grid.onRendered.subscribe(() => this.paint(':not([aria-colindex])'));
    this.grid.onScroll.subscribe(onMoved);
    this.element.addEventListener('wheel', (event) => this.forwardWheel(event), { passive: true });
    new ResizeObserver(() => {
      this.show(this.looks);
      this.grid.resizeCanvas();
      onMoved();
    }).observe(this.element);
  }

  private get layout(): Layout {
    return layoutOf(this.looks.sheet);
  }

  get pageRows(): number {
    return Math.max(1, Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1);
  }

  show(looks: Looks): void {
    const { grid } = this;
    this.chosen.follow(this.looks.sheet, looks.sheet);
    const widths = columnWidths(looks.sheet, this.element, this.chosen);
    const rows = lastPosition(looks.sheet).row + 1;
    const reshaped = widths.join() !== this.widths.join();
    const resized = rows !== this.rows;
    const before = JSON.stringify(this.frozen());
    [this.looks, this.widths, this.rows] = [looks, widths, rows];
    const refrozen = JSON.stringify(this.frozen()) !== before;
    if (reshaped) grid.setColumns(this.columns());
    if (refrozen) grid.setOptions(this.frozen());
    if (reshaped || resized || refrozen) grid.invalidate();
    withAttributes(this.element, {
      'aria-rowcount': String(rows),
      'aria-colcount': String(widths.length),
      'aria-readonly': String(looks.sheet.lock !== undefined),
    });
    this.paint('');
  }

  widthOf(column: number): number {
    return this.widths[column];
  }

  /** Gives a range of columns new widths. One that gets none fits its text again. */
  resize(first: number, last: number, change: (width: number) => number | undefined): void {
    const changes = this.widths
      .slice(first, last + 1)
      .map((width, index) => [first + index, change(width)] as const);
    this.chosen.set(this.looks.sheet, changes);
    this.show(this.looks);
    this.onMoved();
  }

  select(selection: Selection): void {
    this.selection = selection;
    for (const [cell, position] of this.cells('')) this.markSelected(cell, position);
  }

  reveal({ row, column }: Position): void {
    const { scroller } = this;
    const nearest = (scrolled: number, start: number, size: number, room: number): number =>
      start < 0 ? scrolled : Math.min(start, Math.max(scrolled, start + size - room));
    const left = this.leftOf(column) - this.leftOf(this.layout.firstItem);
    const top = (row - this.layout.firstBuyer) * ROW_HEIGHT;
    scroller.scrollTo(
      nearest(scroller.scrollLeft, left, this.widths[column], scroller.clientWidth),
      nearest(scroller.scrollTop, top, ROW_HEIGHT, scroller.clientHeight),
    );
  }

  /** Where a cell is within the table. One that has scrolled away is kept at the nearest edge. */
  boxOf({ row, column }: Position): Box {
    const { scroller } = this;
    const place = (start: number, size: number, frozen: number, scrolled: number, room: number): number =>
      start < frozen ? start : Math.max(frozen, Math.min(start - scrolled, frozen + room - size));
    const width = this.widths[column];
    const [frozenWidth, frozenHeight] = [
      this.leftOf(this.layout.firstItem),
      this.layout.firstBuyer * ROW_HEIGHT,
    ];
    return {
      left: place(this.leftOf(column), width, frozenWidth, scroller.scrollLeft, scroller.clientWidth),
      top: place(row * ROW_HEIGHT, ROW_HEIGHT, frozenHeight, scroller.scrollTop, scroller.clientHeight),
      width,
      height: ROW_HEIGHT,
    };
  }

  /** The position under the pointer. Dragged from a scrolling cell, it passes beneath the frozen ones. */
  positionAt({ clientX, clientY }: MouseEvent, draggedFrom?: Position): Position {
    const box = this.element.getBoundingClientRect();
    let [x, y] = [clientX - box.left, clientY - box.top];
    if (x >= this.leftOf(this.layout.firstItem) || (draggedFrom?.column ?? 0) >= this.layout.firstItem) {
      x += this.scroller.scrollLeft;
    }
    if (y >= this.layout.firstBuyer * ROW_HEIGHT || (draggedFrom?.row ?? 0) >= this.layout.firstBuyer) {
      y += this.scroller.scrollTop;
    }
    let column = 0;
    while (column < this.widths.length - 1 && x >= this.widths[column]) x -= this.widths[column++];
    return { row: Math.floor(y / ROW_HEIGHT), column };
  }

  private frozen(): { frozenRow: number; frozenColumn: number } {
    return { frozenRow: this.layout.firstBuyer, frozenColumn: this.layout.firstItem - 1 };
  }

  private leftOf(column: number): number {
    return this.widths.slice(0, column).reduce((sum, width) => sum + width, 0);
  }

  private columns(): Column[] {
    return this.widths.map((width, id) => ({ id, field: '', width, resizable: false, formatter: () => '' }));
  }

  private forwardWheel({ target, deltaX, deltaY, shiftKey }: WheelEvent): void {
    if (this.scroller.contains(target as Node)) return;
    this.scroller.scrollBy(shiftKey ? deltaX + deltaY : deltaX, shiftKey ? 0 : deltaY);
  }

  private *cells(filter: string): Generator<[HTMLElement, Position]> {
    for (const cell of this.element.querySelectorAll<HTMLElement>(`.slick-cell${filter}`)) {
      // SlickGrid gives a cell the class `l3` for column 3.
      yield [
        cell,
        { row: Number(cell.parentElement?.dataset.row), column: Number(cell.classList[1].slice(1)) },
      ];
    }
  }

  private paint(filter: string): void {
    for (const [cell, position] of this.cells(filter)) {
      const { row, column } = position;
      const look = this.looks.at(position);
      const signature = JSON.stringify(look);
      if (this.painted.get(cell) === signature) continue;
      this.painted.set(cell, signature);
      const { text, classes, remark, shade = '0', width = '0' } = look;
      cell.className = `slick-cell l${column} r${column} ${classes.join(' ')}`;
      cell.classList.toggle('ends-rows', row === this.layout.firstBuyer - 1);
      cell.classList.toggle('ends-columns', column === this.layout.firstItem - 1);
      cell.classList.toggle('resizable', row === NAMES);
      cell.id = cellId(position);
      cell.textContent = text;
      cell.title = remark ?? (text.length * CHARACTER_WIDTH > this.widths[column] - 16 ? text : '');
      cell.style.setProperty('--shade', shade);
      cell.style.setProperty('--width', width);
      cell.role = row === NAMES ? 'columnheader' : column === NAMES ? 'rowheader' : 'gridcell';
      cell.ariaRowIndex = String(row + 1);
      cell.ariaColIndex = String(column + 1);
      cell.removeAttribute('aria-describedby');
      this.markSelected(cell, position);
    }
  }

  private markSelected(cell: HTMLElement, position: Position): void {
    const bounds = boundsOf(this.selection);
    const selected = String(contains(bounds, position));
    if (cell.ariaSelected !== selected) cell.ariaSelected = selected;
    cell.classList.toggle('current', samePosition(position, this.selection.active));
    // The names of the selected lines stand out, as a spreadsheet's headers do.
    const { row, column } = position;
    const headsColumn = row === NAMES && column >= bounds.left && column <= bounds.right;
    const headsRow = column === NAMES && row >= bounds.top && row <= bounds.bottom;
    cell.classList.toggle('heads-selection', headsColumn || headsRow);
  }
}

export function cellId({ row, column }: Position): string {
  return `cell-${row}-${column}`;
}
