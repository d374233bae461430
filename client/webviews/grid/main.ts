import 'slickgrid/dist/styles/css/slick.grid.css';
import '../shared/controls.css';
import './styles/page.css';
import './styles/cells.css';
import type { Sheet } from '../../../core/grid/sheet';
import type { HostMessage, ViewMessage } from '../../grid/messages';
import { element } from '../shared/dom';
import { ChosenWidths, type SavedWidths } from './chosen-widths';
import { Grid } from './grid';
import { Host } from './host';
import { listenToKeyboard } from './keyboard';
import { listenToMouse } from './mouse';
import { listenToResizing } from './resizing';
import { StatusLine } from './status-line';
import { Toolbar } from './toolbar';

declare function acquireVsCodeApi(): {
  postMessage(message: ViewMessage): void;
  getState(): { widths?: SavedWidths } | undefined;
  setState(state: { widths: SavedWidths }): void;
};

const editor = acquireVsCodeApi();
let page: { grid: Grid; toolbar: Toolbar } | undefined;

const host = new Host((message) => editor.postMessage(message), {
  onSheet(sheet, outcome) {
    page ??= buildPage(sheet);
    page.grid.show(sheet, outcome);
  },
  onCommit() {
    page?.grid.commitDraft();
    page?.toolbar.commit();
  },
  onDeleteSelected: (list) => page?.toolbar.deleteSelected(list),
});

function buildPage(sheet: Sheet): { grid: Grid; toolbar: Toolbar } {
  const [main, status] = [element('main'), new StatusLine()];
  document.body.append(main, status.element);
  const chosen = new ChosenWidths(editor.getState()?.widths ?? [], (widths) => editor.setState({ widths }));
  const grid = new Grid(main, sheet, host, status, chosen);
  const toolbar = new Toolbar(grid);
  main.before(toolbar.element);
  grid.onChange = () => toolbar.draw();
  listenToKeyboard(grid);
  listenToResizing(grid);
  listenToMouse(grid);

  const takeFocus = (): void => {
    if (document.hasFocus() && document.activeElement === document.body) grid.focus();
  };
  window.addEventListener('focus', takeFocus);
  takeFocus();
  return { grid, toolbar };
}

window.addEventListener('message', (event: MessageEvent<HostMessage>) => host.receive(event.data));
editor.postMessage({ kind: 'ready' });
