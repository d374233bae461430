import type { Setting } from '../../../core/market/settings';
import type { Sheet } from '../../grid/messages';
import { element, withAttributes } from '../shared/dom';
import { TextField } from './text-field';

/** The labelled text box, or list of choices, for one setting. */
export class SettingControl {
  readonly element: HTMLElement;
  private readonly control: TextField | HTMLSelectElement;

  constructor(
    readonly setting: Setting,
    onEnter: (text: string) => void,
  ) {
    const { field, kind, label, help } = setting;
    if (kind.form === 'choice') {
      const options = [new Option('automatic', ''), ...kind.choices.map((choice) => new Option(choice))];
      const select = element('select', ...options);
      select.addEventListener('change', () => onEnter(select.value));
      this.control = select;
    } else this.control = new TextField({ class: field }, onEnter);
    const box = this.control instanceof TextField ? this.control.element : this.control;
    this.element = withAttributes(element('label', label, box), { title: help });
  }

  draw({ settings, unusableChoices }: Sheet): void {
    const { control } = this;
    const { field, isBasic } = this.setting;
    this.element.hidden = !isBasic && settings[field] === undefined;
    const text = settings[field] ?? '';
    if (control instanceof TextField) {
      control.show(text);
      return;
    }
    control.value = text;
    for (const option of control.options) option.disabled = unusableChoices.includes(option.value);
  }

  commit(): void {
    if (this.control instanceof TextField) this.control.commit();
  }
}
