import { InputError } from '../../../core/market/input-error';
import { SETTING } from '../../../core/market/settings';
import type { Preview } from '../../../core/tables/preview-table';
import { checkedOptions, type ImportOptions } from '../../../core/tables/sheet/import-options';
import { element, withAttributes } from '../shared/dom';
import { TEXT_FIELDS, wholeNumber } from './text-fields';

/** What no table says, and the other options that are typed or chosen. Its controls outlast every redraw. */
export class Fields {
  readonly element = withAttributes(element('section.fields'), { 'aria-label': 'Options' });
  private options: ImportOptions = {};
  private readonly sheet = element('select');
  private readonly sheetLabel = element('label', 'Sheet', this.sheet);
  private readonly radios = { one: radio(), some: radio(), unlimited: radio() };
  private readonly units = withAttributes(element('input'), {
    size: '6',
    'aria-label': 'Units of each item',
    inputmode: 'numeric',
  });
  private readonly suggestion = element('span.hint');
  private readonly stock = withAttributes(
    element(
      'div.stock',
      element('span', 'Units for sale'),
      element('label', this.radios.one, 'One of each'),
      element('span.some', element('label', this.radios.some, 'This many of each:'), this.units),
      element('label', this.radios.unlimited, 'Unlimited'),
      this.suggestion,
    ),
    { role: 'radiogroup', 'aria-label': 'Units for sale' },
  );
  private readonly inputs = TEXT_FIELDS.map((field) => {
    const input = withAttributes(element('input'), {
      size: String(field.size),
      title: field.help,
      spellcheck: 'false',
    });
    return { field, input, label: element('label', field.label, input) };
  });
  private readonly sample = withAttributes(element('input'), { type: 'checkbox' });
  private readonly sampleLabel = withAttributes(element('label', this.sample, 'Respondents to a survey'), {
    title: SETTING.sample.help,
  });
  private readonly complaint = withAttributes(element('p.complaint'), { role: 'alert' });

  constructor(private readonly onChange: (options: ImportOptions) => void) {
    this.element.append(
      this.stock,
      this.sheetLabel,
      ...this.inputs.map(({ label }) => label),
      this.sampleLabel,
      this.complaint,
    );
    this.element.hidden = true;
    this.sheet.addEventListener('change', () => {
      // What was said about one sheet's rows and columns does not hold for another's.
      const { stock, title } = this.options;
      onChange((this.options = { sheet: this.sheet.value, stock, title }));
    });
    this.sample.addEventListener('change', () => this.set(this.sample, { sample: this.sample.checked }));
    this.radios.one.addEventListener('change', () => this.set(this.units, { stock: 1 }));
    this.radios.unlimited.addEventListener('change', () => this.set(this.units, { stock: 'unlimited' }));
    for (const control of [this.radios.some, this.units]) {
      control.addEventListener('change', () => {
        this.radios.some.checked = true;
        this.units.value ||= '10';
        this.set(this.units, { stock: wholeNumber(this.units.value) });
      });
    }
    for (const { field, input } of this.inputs) {
      input.addEventListener('change', () => {
        const text = input.value.trim();
        this.set(input, { [field.key]: text === '' ? undefined : (field.parse?.(text) ?? text) });
      });
    }
  }

  get isValid(): boolean {
    return !this.element.querySelector(':invalid');
  }

  /** Takes in what is being typed. */
  commit(): void {
    const typing = document.activeElement;
    if (!(typing instanceof HTMLInputElement)) return;
    typing.blur();
    typing.focus();
  }

  show(preview: Preview, options: ImportOptions): void {
    const { market, table, sheets, question } = preview;
    this.options = options;
    this.element.hidden = false;
    this.sheetLabel.hidden = sheets.length < 2;
    this.sheet.replaceChildren(...sheets.map((name) => new Option(name, name, false, name === table?.sheet)));

    const stock = options.stock ?? market?.options.stock ?? (market ? 1 : undefined);
    this.stock.hidden = stock === undefined || market?.stock === 'given';
    const isSome =
      typeof stock === 'number' && (stock > 1 || (this.radios.some.checked && this.units.value === '1'));
    this.radios.one.checked = stock === 1 && !isSome;
    this.radios.some.checked = isSome;
    this.radios.unlimited.checked = stock === 'unlimited';
    if (isSome) fill(this.units, String(stock));
    this.suggestion.textContent =
      market?.stock === 'unlimited' ? '(suggested, since buyers far outnumber items)' : '';

    this.sampleLabel.hidden = !market;
    this.sample.checked = options.sample ?? market?.isSample ?? false;

    for (const { field, input, label } of this.inputs) {
      const value = options[field.key] as string | number | string[] | undefined;
      const isAsked = question?.remedies.some((remedy) => remedy.options[field.key] !== undefined);
      label.hidden =
        value === undefined &&
        !isAsked &&
        !field.applies?.(preview) &&
        input !== document.activeElement &&
        input.validity.valid;
      input.placeholder = field.placeholder?.(preview) ?? '';
      fill(input, [value ?? []].flat().join(', '));
    }
  }

  private set(input: HTMLInputElement, changes: ImportOptions): void {
    try {
      this.options = checkedOptions({ ...this.options, ...changes });
      input.setCustomValidity('');
      this.onChange(this.options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      input.setCustomValidity(error.message);
    }
    this.complaint.textContent =
      this.element.querySelector<HTMLInputElement>(':invalid')?.validationMessage ?? '';
  }
}

function radio(): HTMLInputElement {
  return withAttributes(element('input'), { type: 'radio', name: 'stock' });
}

/** What the user is typing, or has yet to correct, is never overwritten. */
function fill(input: HTMLInputElement, text: string): void {
  if (input !== document.activeElement && input.validity.valid) input.value = text;
}
