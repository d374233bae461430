import { COMPETITOR } from '../../../core/language/edits/action';
import type { Request } from '../../grid/messages';
import { button, element, redraw, withAttributes } from '../shared/dom';
import type { Grid } from './grid';
import { lastPosition, NAMES, type Position, problemPosition } from './layout';
import { RulesBar } from './rules-bar';
import { selectedNames } from './selection';
import { SettingsBar } from './settings-bar';
import { addCompetitor, deleteLines } from './typing';

const LISTS = ['buyer', 'item'] as const;

/** Everything above the grid: its buttons, the market's settings and rules, and a notice while it has errors. */
export class Toolbar {
  private readonly settings: SettingsBar;
  private readonly rules: RulesBar;
  readonly element: HTMLElement;
  private readonly deleters = LISTS.map((list) =>
    button('secondary', `Delete ${list}`, () => this.deleteSelected(list)),
  );
  private readonly competitorAdder = button('secondary', 'Add competitor', () => this.addCompetitor());
  private readonly expander = withAttributes(
    button('link', '', () => this.grid.toggleUnused()),
    {
      title: 'Costs, price floors and caps, counts, demands, the goal, the price step, rules and competitors',
    },
  );
  private readonly notice = withAttributes(element('div.notice'), { role: 'status' });
  private noticeShown: string | undefined;

  constructor(private readonly grid: Grid) {
    this.settings = new SettingsBar(grid);
    this.rules = new RulesBar(grid);
    for (const deleter of this.deleters) deleter.classList.add('deleter');
    const solve = button('primary', 'Solve', () => this.request({ kind: 'solve' }));
    const actions = element('div.actions', solve, this.competitorAdder, ...this.deleters, this.expander);
    this.element = element(
      'header',
      element('div.bars', actions, this.settings.element, this.rules.element),
      this.notice,
    );
  }

  draw(): void {
    const { sheet, selection } = this.grid;
    LISTS.forEach((list, index) => {
      const names = selectedNames(sheet, selection, list);
      this.deleters[index].disabled = sheet.lock !== undefined || names.length === 0;
      this.deleters[index].title = `Delete ${names.length === 1 ? names[0] : `the selected ${list}s`}`;
    });
    this.competitorAdder.disabled = sheet.lock !== undefined;
    this.competitorAdder.hidden = !sheet.showsAll && !sheet.items.some(({ stock }) => stock === COMPETITOR);
    this.expander.textContent = sheet.showsAll ? 'Fewer fields' : 'More fields';
    this.settings.draw();
    this.rules.draw();
    this.drawNotice();
  }

  /** Enters whatever is being typed above the grid. */
  commit(): void {
    this.settings.commit();
    this.rules.commit();
  }

  deleteSelected(list: 'buyer' | 'item'): void {
    const { grid } = this;
    grid.perform(() => deleteLines(grid.sheet, grid.selection, list));
    grid.focus();
  }

  private addCompetitor(): void {
    const { grid } = this;
    const { length } = grid.sheet.items;
    grid.perform(() => addCompetitor(grid.sheet));
    if (grid.sheet.items.length === length) return;
    if (!this.goTo({ row: NAMES, column: lastPosition(grid.sheet).column - 1 })) return;
    grid.startDraft('editing');
    grid.input.box.select();
  }

  /** Whether the draft let the selection move. */
  private goTo(position: Position): boolean {
    this.grid.focus();
    const free = this.grid.commitDraft();
    if (free) this.grid.select(position);
    return free;
  }

  private request(request: Request): void {
    const { grid } = this;
    if (grid.commitDraft()) grid.host.request(request, (cause) => grid.status.complain(cause));
    else grid.focus();
  }

  private drawNotice(): void {
    const { problems, lock } = this.grid.sheet;
    const errors = problems.filter(({ severity }) => severity === 'error');
    const first = errors.at(0);
    const state = JSON.stringify([errors.length, first, lock]);
    if (state === this.noticeShown) return;
    this.noticeShown = state;
    this.notice.hidden = !first && !lock;
    this.notice.classList.toggle('error', first !== undefined);
    if (!first) {
      redraw(this.notice, lock && element('div', 'This document is read-only.'));
      return;
    }

    const consequence = lock === 'unreadable' ? ', so the grid cannot be edited' : '';
    const headline = `The text has ${errors.length === 1 ? 'an error' : 'errors'}${consequence}. `;
    const position = lock ? undefined : problemPosition(this.grid.sheet, first);
    redraw(
      this.notice,
      element('div', element('strong', headline), first.message),
      position && button('link', 'Go to the cell', () => this.goTo(position)),
      button('link', 'Show in the text', () => this.request({ kind: 'show-text', offset: first.offset })),
    );
  }
}
