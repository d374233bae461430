import { actInTextBox, shortcutOf } from '../shared/text-keys';
import { copyText } from './copy';
import type { Grid } from './grid';
import { isCompetitor, lastPosition, layoutOf, NAMES, placeAt, type Position } from './layout';
import { destination, neighbour } from './navigation';
import { isTable, paste } from './paste';
import { boundsOf } from './selection';
import { erase, fill } from './typing';

/** In pixels. */
const RESIZE_STEP = 16;

/** The keys of a spreadsheet, and its clipboard. Any other key goes on to the editor. */
export function listenToKeyboard(grid: Grid): void {
  const { input } = grid;
  const keys = new Keys(grid);
  input.box.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (input.isOpen && actInTextBox(event)) return;
    if (!keys.handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  input.box.addEventListener('input', () => (input.isOpen ? input.showFault('') : grid.startDraft('typing')));
  input.box.addEventListener('blur', () => grid.commitDraft());

  const onClipboard = (type: 'copy' | 'cut' | 'paste', act: (data: DataTransfer) => void): void =>
    document.addEventListener(type, (event) => {
      const data = event.clipboardData;
      if (document.activeElement !== input.box || !data) return;
      // A text box would run the cells of a table together.
      if (input.isOpen && type === 'paste' && isTable(data.getData('text/plain'))) grid.cancelDraft();
      if (input.isOpen) return;
      event.preventDefault();
      act(data);
    });
  const copy = (data: DataTransfer): void =>
    data.setData('text/plain', copyText(grid.sheet, grid.looks.outcome, grid.selection));
  onClipboard('copy', copy);
  onClipboard('cut', (data) => {
    copy(data);
    grid.perform(() => fill(grid.sheet, grid.selection, ''));
  });
  onClipboard('paste', (data) =>
    grid.perform(() => paste(grid.sheet, grid.selection, data.getData('text/plain')), 'Nothing was pasted.'),
  );
}

function isChord({ ctrlKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey;
}

class Keys {
  /** Where a run of Tabs began; Enter goes back to that column. */
  private tabbedFrom: Position | undefined;
  /** After Escape, Tab leaves the grid. */
  private escaped = false;

  constructor(private readonly grid: Grid) {}

  /** Whether the key was the grid's. */
  handle(event: KeyboardEvent): boolean {
    const { grid, escaped } = this;
    const { input } = grid;
    if (event.key === 'Shift') return false;
    if (event.altKey) return event.shiftKey && !isChord(event) && !input.isOpen && this.resize(event.key);
    this.escaped = event.key === 'Escape' && !input.isOpen;
    if (event.key === 'Tab' && !isChord(event)) return !escaped && this.tab(event.shiftKey ? -1 : 1);
    if (event.key === 'Enter' && !isChord(event)) this.enter(event.shiftKey ? -1 : 1);
    else if (event.key === 'F2' && input.isOpen) input.open('editing');
    else if (event.key === 'F2') grid.startDraft('editing');
    else if (event.key === 'Escape' && input.isOpen) grid.cancelDraft();
    else if (event.key === 'Escape') {
      grid.status.clear();
      grid.select(grid.selection.active);
      return false;
    } else return this.move(event) || (!input.isOpen && this.command(event));
    return true;
  }

  /** Narrows or widens the selected columns, or fits them to their text again. */
  private resize(key: string): boolean {
    const { table, selection } = this.grid;
    if (key !== 'ArrowLeft' && key !== 'ArrowRight' && key !== 'ArrowUp') return false;
    const { left, right } = boundsOf(selection);
    const change = key === 'ArrowLeft' ? -RESIZE_STEP : RESIZE_STEP;
    table.resize(left, right, (width) => (key === 'ArrowUp' ? undefined : width + change));
    table.reveal(selection.active);
    return true;
  }

  private tab(step: 1 | -1): boolean {
    const { grid } = this;
    const from = grid.selection.active;
    if (!grid.commitDraft()) return true;
    const next = neighbour(grid.sheet, from, step);
    if (this.tabbedFrom?.row !== from.row) this.tabbedFrom = from;
    if (next) grid.select(next);
    return next !== undefined;
  }

  private enter(step: 1 | -1): void {
    const from = this.grid.selection.active;
    if (!this.grid.commitDraft()) return;
    const { column } = this.tabbedFrom?.row === from.row ? this.tabbedFrom : from;
    this.tabbedFrom = undefined;
    const { sheet } = this.grid;
    // Under a competitor's name, only its price is left to fill in.
    const skips =
      step === 1 && from.row === NAMES && isCompetitor(sheet, placeAt(sheet, { row: NAMES, column }));
    this.grid.select({ row: skips ? layoutOf(sheet).rows.indexOf('price') : from.row + step, column });
  }

  private move(event: KeyboardEvent): boolean {
    const { grid } = this;
    const { mode } = grid.input;
    const staysInDraft = mode === 'editing' || event.shiftKey || event.key === 'Home' || event.key === 'End';
    if (mode !== 'idle' && staysInDraft) return false;
    const { active, corner } = grid.selection;
    const target = (): Position | undefined =>
      destination(
        grid.sheet,
        event.shiftKey ? corner : active,
        event.key,
        isChord(event),
        grid.table.pageRows,
      );
    if (!target()) return false;
    this.tabbedFrom = undefined;
    if (mode === 'idle') grid.status.tell('');
    // The draft may add a line, and so a place to go to.
    if (grid.commitDraft()) grid.select(event.shiftKey ? active : (target() ?? active), target());
    return true;
  }

  private command(event: KeyboardEvent): boolean {
    const { grid } = this;
    const { active, corner } = grid.selection;
    const spare = lastPosition(grid.sheet);
    const last = { row: spare.row - 1, column: spare.column - 1 };
    const shortcut = shortcutOf(event);
    if (shortcut === 'undo' || shortcut === 'redo') {
      // Sent by way of the host, it cannot overtake the edits before it.
      grid.status.clear();
      grid.host.request({ kind: shortcut }, (cause) => grid.status.complain(cause));
    } else if ((event.key === 'Delete' && !event.shiftKey) || event.key === 'Backspace') {
      grid.perform(() => erase(grid.sheet, grid.selection));
    } else if (shortcut === 'selectAll') {
      grid.select({ row: 0, column: 0 }, last, false);
    } else if (event.key === ' ' && event.ctrlKey) {
      grid.select({ ...active, row: 0 }, { ...corner, row: last.row }, false);
    } else if (event.key === ' ' && event.shiftKey) {
      grid.select({ ...active, column: 0 }, { ...corner, column: last.column }, false);
    } else return false;
    return true;
  }
}
