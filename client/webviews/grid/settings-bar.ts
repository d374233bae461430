import type { Action } from '../../../core/language/edits/action';
import { newName } from '../../../core/language/edits/typed-text';
import { foldName, tidyName } from '../../../core/language/names';
import { type SettingField, SETTINGS } from '../../../core/market/settings';
import { button, element, withAttributes } from '../shared/dom';
import { unusedName } from './block';
import type { Grid } from './grid';
import { SettingControl } from './setting-control';
import { TextField } from './text-field';

/** More scenarios than this are counted, not listed. */
const SCENARIOS_LISTED = 12;

/** The market's settings and scenarios. */
export class SettingsBar {
  private readonly controls = SETTINGS.map(
    (each) => new SettingControl(each, (text) => this.set(each.field, text)),
  );
  private readonly scenarioFields: TextField[] = [];
  private readonly scenarioList = element('span.scenarios');
  private readonly unlisted = element('span');
  private readonly adder = button('link', 'Add scenario', () => this.addScenario());
  readonly element = element(
    'fieldset',
    ...this.controls.map((control) => control.element),
    this.scenarioList,
    this.unlisted,
    this.adder,
  );

  constructor(private readonly grid: Grid) {
    this.element.ariaLabel = 'Market settings';
  }

  draw(): void {
    const { scenarios, lock } = this.grid.sheet;
    this.element.disabled = lock !== undefined;
    for (const control of this.controls) control.draw(this.grid.sheet);

    const listed = scenarios.slice(0, SCENARIOS_LISTED);
    while (this.scenarioFields.length < listed.length) this.addScenarioField();
    for (const field of this.scenarioFields.splice(listed.length)) field.element.parentElement?.remove();
    listed.forEach((name, index) => this.scenarioFields[index].show(name));
    this.unlisted.textContent = `and ${scenarios.length - listed.length} more`;
    this.unlisted.hidden = scenarios.length === listed.length;
  }

  commit(): void {
    for (const field of [...this.controls, ...this.scenarioFields]) field.commit();
  }

  private perform(plan: () => Action): void {
    this.grid.perform(() => ({ action: plan() }));
    this.draw();
  }

  private set(setting: SettingField, text: string): void {
    this.perform(() => ({ kind: 'set', setting, text: tidyName(text) }));
  }

  private addScenario(): void {
    const taken = new Set(this.grid.sheet.scenarios.map(foldName));
    const name = unusedName('Scenario', taken.size + 1, (candidate) => taken.has(foldName(candidate)));
    this.perform(() => ({ kind: 'add-scenario', name }));
    const added = this.scenarioFields.find((field) => field.element.value === name);
    added?.element.focus();
    added?.element.select();
  }

  private addScenarioField(): void {
    const index = this.scenarioFields.length;
    const label = `Scenario ${index + 1}`;
    const field = new TextField({ 'aria-label': label }, (text, name) =>
      this.perform(() => {
        const to = newName('scenario', text, this.grid.sheet.scenarios.toSpliced(index, 1));
        return { kind: 'rename', list: 'scenario', name, to };
      }),
    );
    const remover = button('link', '×', () => {
      this.adder.focus();
      this.perform(() => ({ kind: 'remove-scenario', name: this.grid.sheet.scenarios[index] }));
    });
    const purpose = `Delete scenario ${index + 1} and its values`;
    this.scenarioFields.push(field);
    this.scenarioList.append(
      element(
        'span.scenario',
        field.element,
        withAttributes(remover, { 'aria-label': purpose, title: purpose }),
      ),
    );
  }
}
