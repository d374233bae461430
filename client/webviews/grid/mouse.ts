import type { Grid } from './grid';
import { isSpare, placeAt } from './layout';
import { boundsOf, contains, samePosition, selectedNames } from './selection';

/** Click, Shift-click and drag to select; double-click to edit; right-click for the editor's own menu. */
export function listenToMouse(grid: Grid): void {
  const { table } = grid;
  const onCell = ({ target }: MouseEvent): boolean =>
    target instanceof Element && target.matches('.slick-cell');
  let dragging = false;

  table.element.addEventListener('mousedown', (event) => {
    event.preventDefault();
    grid.focus();
    if (!onCell(event)) return;
    const position = table.positionAt(event);
    if (!grid.commitDraft()) return;
    grid.status.tell('');
    if (event.button !== 0 && contains(boundsOf(grid.selection), position)) return;
    grid.select(event.shiftKey ? grid.selection.active : position, position);
    dragging = event.button === 0;
  });
  window.addEventListener('mousemove', (event) => {
    dragging &&= event.buttons === 1;
    if (!dragging) return;
    const { active, corner } = grid.selection;
    const position = table.positionAt(event, active);
    if (!samePosition(position, corner)) grid.select(active, position);
  });
  window.addEventListener('mouseup', () => (dragging = false));

  const onClick = (event: MouseEvent): void => {
    // SlickGrid would take the focus.
    event.stopPropagation();
    const { active, corner } = grid.selection;
    if (!onCell(event) || grid.input.isOpen || !samePosition(active, corner)) return;
    const place = placeAt(grid.sheet, active);
    const invites = isSpare(grid.sheet, place) && (place.kind === 'buyer' || place.kind === 'item');
    if (invites || event.detail === 2) grid.startDraft('editing');
  };
  table.element.addEventListener('click', onClick, { capture: true });

  // The editor reads this attribute to choose the entries of its menu.
  grid.element.addEventListener('contextmenu', () => {
    const any = (list: 'buyer' | 'item'): boolean =>
      !grid.sheet.lock && selectedNames(grid.sheet, grid.selection, list).length > 0;
    grid.element.dataset.vscodeContext = JSON.stringify({
      buyersSelected: any('buyer'),
      itemsSelected: any('item'),
      // A browser does not let the menu's Cut, Copy and Paste reach a webview.
      preventDefaultContextMenuItems: !navigator.userAgent.includes('Electron'),
    });
  });
}
