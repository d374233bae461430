import { EntryReader } from '../../../core/grid/entry-reader';
import type { Action } from '../../../core/language/edits/action';
import { newName } from '../../../core/language/edits/typed-text';
import { foldName, tidyName } from '../../../core/language/names';
import { type Setting, SETTINGS } from '../../../core/market/settings';
import { button, element } from '../shared/dom';
import { unusedName } from './block';
import { FieldList } from './field-list';
import type { Grid } from './grid';
import { SettingControl } from './setting-control';

/** The market's settings and scenarios. */
export class SettingsBar {
  private readonly controls = SETTINGS.map(
    (setting) => new SettingControl(setting, (text, onRefusal) => this.set(setting, text, onRefusal)),
  );
  private readonly scenarios = new FieldList({
    noun: 'Scenario',
    mostListed: 12,
    removal: (number) => `Delete scenario ${number} and its values`,
    onEnter: (index, text) => this.renameScenario(index, text),
    onRemove: (index) => {
      this.adder.focus();
      this.perform(() => ({ kind: 'remove-scenario', name: this.grid.sheet.scenarios[index] }));
    },
  });
  private readonly adder = button('link', 'Add scenario', () => this.addScenario());
  readonly element = element(
    'fieldset',
    ...this.controls.map((control) => control.element),
    this.scenarios.element,
    this.adder,
  );

  constructor(private readonly grid: Grid) {
    this.element.ariaLabel = 'Market settings';
  }

  draw(): void {
    const { sheet } = this.grid;
    this.element.disabled = sheet.lock !== undefined;
    for (const control of this.controls) control.draw(sheet);
    this.scenarios.show(sheet.scenarios);
    const isWanted =
      sheet.showsAll === true || sheet.scenarios.length > 0 || this.adder === document.activeElement;
    this.adder.classList.toggle('unused', !isWanted);
  }

  commit(): void {
    for (const part of [...this.controls, this.scenarios]) part.commit();
  }

  private perform(plan: () => Action, onRefusal?: () => void): void {
    this.grid.perform(() => ({ action: plan() }), '', onRefusal);
    this.draw();
  }

  private set({ field, kind }: Setting, typed: string, onRefusal?: () => void): void {
    this.perform(() => {
      const text =
        kind.form === 'amount'
          ? new EntryReader(this.grid.sheet, [typed]).number(field, kind.number, typed)
          : tidyName(typed);
      return { kind: 'set', setting: field, text };
    }, onRefusal);
  }

  private addScenario(): void {
    const taken = new Set(this.grid.sheet.scenarios.map(foldName));
    const name = unusedName('Scenario', taken.size + 1, (candidate) => taken.has(foldName(candidate)));
    this.perform(() => ({ kind: 'add-scenario', name }));
    const added = this.scenarios.fields.find((field) => field.element.value === name);
    added?.element.focus();
    added?.element.select();
  }

  private renameScenario(index: number, text: string): void {
    const { scenarios } = this.grid.sheet;
    this.perform(() => {
      const to = newName('scenario', text, scenarios.toSpliced(index, 1));
      return { kind: 'rename', list: 'scenario', name: scenarios[index], to };
    });
  }
}
