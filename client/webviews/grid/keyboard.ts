import { copyText } from './copy';
import type { Grid } from './grid';
import { lastPosition, type Position } from './layout';
import { destination, neighbour } from './navigation';
import { paste } from './paste';
import { erase, fill } from './typing';

/** The keys of a spreadsheet, and its clipboard. Any other key goes on to the editor. */
export function listenToKeyboard(grid: Grid): void {
  const { input } = grid;
  const keys = new Keys(grid);
  input.box.addEventListener('keydown', (event) => {
    if (event.isComposing || event.altKey) return;
    if (input.isOpen && keepForTextBox(event)) return;
    if (!keys.handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  input.box.addEventListener('input', () => (input.isOpen ? input.showFault('') : grid.startDraft('typing')));
  input.box.addEventListener('blur', () => grid.commitDraft());

  const onClipboard = (type: 'copy' | 'cut' | 'paste', act: (data: DataTransfer) => void): void =>
    document.addEventListener(type, (event) => {
      if (document.activeElement !== input.box || input.isOpen || !event.clipboardData) return;
      event.preventDefault();
      act(event.clipboardData);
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

/** Lets a text box undo its own typing and select its own text, where the editor would act on the document. */
export function keepForTextBox(event: KeyboardEvent): boolean {
  const kept = historyStep(event) !== undefined || (isChord(event) && letterOf(event) === 'a');
  if (kept) event.stopPropagation();
  return kept;
}

function isChord({ ctrlKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey;
}

/** On a keyboard without Latin letters, shortcuts go by the key's position. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[a-z]$/i.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
}

function historyStep(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!isChord(event)) return undefined;
  if (letterOf(event) === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letterOf(event) === 'y' ? 'redo' : undefined;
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
    this.grid.select({ row: from.row + step, column });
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
    const step = historyStep(event);
    if (step) {
      // Sent by way of the host, it cannot overtake the edits before it.
      grid.status.clear();
      grid.host.request({ kind: step }, (cause) => grid.status.complain(cause));
    } else if ((event.key === 'Delete' && !event.shiftKey) || event.key === 'Backspace') {
      grid.perform(() => erase(grid.sheet, grid.selection));
    } else if (isChord(event) && letterOf(event) === 'a' && !event.shiftKey) {
      grid.select({ row: 0, column: 0 }, last, false);
    } else if (event.key === ' ' && event.ctrlKey) {
      grid.select({ ...active, row: 0 }, { ...corner, row: last.row }, false);
    } else if (event.key === ' ' && event.shiftKey) {
      grid.select({ ...active, column: 0 }, { ...corner, column: last.column }, false);
    } else return false;
    return true;
  }
}
