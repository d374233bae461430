import type { Grid } from './grid';

/** How near to a heading's edge the pointer must be, in pixels. The stylesheet shows the cursor there. */
const REACH = 5;

/** Drag the edge of a heading to resize its column; double-click it to fit the column to its text. */
export function listenToResizing(grid: Grid): void {
  const { table } = grid;
  let drag: { readonly column: number; readonly from: number; readonly width: number } | undefined;
  /** The click that ends a drag is not one on a cell. */
  let ownsClick = false;

  const columnAtEdge = (event: MouseEvent): number | undefined => {
    const { target, clientX } = event;
    if (!(target instanceof Element) || !target.matches('.resizable')) return undefined;
    const { left, right } = target.getBoundingClientRect();
    const column = Number(target.ariaColIndex) - 1;
    if (clientX >= right - REACH) return column;
    return column > 0 && clientX < left + REACH ? column - 1 : undefined;
  };
  const onPress = (event: MouseEvent): void => {
    const column = event.button === 0 ? columnAtEdge(event) : undefined;
    ownsClick = column !== undefined;
    if (column === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    grid.focus();
    if (event.detail === 2) table.resize(column, column, () => undefined);
    else drag = { column, from: event.clientX, width: table.widthOf(column) };
  };
  const endDrag = (): void => {
    drag = undefined;
    table.element.classList.remove('resizing');
  };

  grid.element.addEventListener('mousedown', onPress, { capture: true });
  grid.element.addEventListener(
    'click',
    (event) => {
      if (ownsClick) event.stopPropagation();
    },
    { capture: true },
  );
  window.addEventListener('mousemove', ({ buttons, clientX }) => {
    if (buttons !== 1) endDrag();
    if (!drag) return;
    const { column, from, width } = drag;
    table.element.classList.add('resizing');
    table.resize(column, column, () => width + clientX - from);
  });
  window.addEventListener('mouseup', endDrag);
}
