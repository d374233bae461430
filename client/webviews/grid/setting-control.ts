import type { Sheet } from '../../../core/grid/sheet';
import { type Setting, YES } from '../../../core/market/settings';
import { element, withAttributes } from '../shared/dom';
import { markProblem } from './mark-problem';
import { TextField } from './text-field';

/** The labelled text box, check box or list of choices for one setting. */
export class SettingControl {
  readonly element: HTMLElement;
  private readonly box: HTMLElement;
  private readonly control: TextField | HTMLSelectElement | HTMLInputElement;

  constructor(
    readonly setting: Setting,
    onEnter: (text: string, onRefusal?: () => void) => void,
  ) {
    const { field, kind, label, help } = setting;
    if (kind.form === 'choice') {
      const options = [
        new Option(field === 'model' ? 'automatic' : 'default', ''),
        ...kind.choices.map((choice) => new Option(choice)),
      ];
      const select = element('select', ...options);
      select.addEventListener('change', () => onEnter(select.value));
      this.control = select;
    } else if (kind.form === 'flag') {
      const check = withAttributes(element('input'), { type: 'checkbox' });
      check.addEventListener('change', () => onEnter(check.checked ? YES : ''));
      this.control = check;
    } else {
      const box: TextField = new TextField({ class: `${kind.form}-setting` }, (text) =>
        onEnter(text, () => box.restore(text)),
      );
      this.control = box;
    }
    this.box = this.control instanceof TextField ? this.control.element : this.control;
    this.element = withAttributes(element('label', label, this.box), { title: help });
  }

  draw({ settings, unusableChoices, problems, showsAll }: Sheet): void {
    const { control } = this;
    const { field, isBasic, follows = field } = this.setting;
    const isInUse = settings[follows] !== undefined || this.box === document.activeElement;
    this.element.hidden = !isBasic && !showsAll && !isInUse;
    markProblem(
      this.box,
      problems.find(({ setting }) => setting === field),
    );
    const text = settings[field] ?? '';
    if (control instanceof TextField) control.show(text);
    else if (control instanceof HTMLInputElement) control.checked = text !== '';
    else {
      control.value = text;
      for (const option of control.options) option.disabled = unusableChoices.includes(option.value);
    }
  }

  commit(): void {
    if (this.control instanceof TextField) this.control.commit();
  }
}
