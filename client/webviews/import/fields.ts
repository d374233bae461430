import { InputError } from '../../../core/market/input-error';
import type { Preview } from '../../../core/tables/preview-table';
import { checkedOptions, type ImportOptions } from '../../../core/tables/sheet/import-options';
import { count } from '../../../core/wording';
import { element, withAttributes } from '../shared/dom';

/** An option that is typed. */
interface TextField {
  readonly key: keyof ImportOptions;
  readonly label: string;
  readonly help: string;
  readonly size: number;
  /** What holds while the field is empty. */
  readonly placeholder?: (preview: Preview) => string | undefined;
  /** Apart from this, it is shown whenever it is set or a question is about it. */
  readonly applies?: (preview: Preview) => boolean;
  readonly parse?: (text: string) => unknown;
}

const wholeNumber = (text: string): number => Number(text.replace(/[,_ ]/g, ''));
const columns = ({ mapping }: Preview): NonNullable<Preview['mapping']>['columns'] => mapping?.columns ?? [];

const TEXT_FIELDS: readonly TextField[] = [
  {
    key: 'population',
    label: 'Population',
    help: 'How many people the buyers stand for together',
    size: 9,
    placeholder: ({ market }) => market && count(market.people),
    applies: (preview) =>
      preview.market?.stock === 'unlimited' || columns(preview).some(({ role }) => role === 'count'),
    parse: wholeNumber,
  },
  {
    key: 'openTop',
    label: 'Open ranges end at',
    help: 'An amount, or a multiple of the highest price named, such as 1.5x',
    size: 5,
  },
  {
    key: 'ladder',
    label: 'Prices asked',
    help: 'The price of each column of answers, as in 5, 10, 15',
    size: 14,
    applies: (preview) =>
      columns(preview).some(({ role, price }) => role === 'answer' && !price) &&
      !columns(preview).some(({ role }) => role === 'asked'),
    parse: (text) => text.split(/[,; ]+/),
  },
  {
    key: 'widen',
    label: 'Widen single values by %',
    help: '10 turns 300 into 270..330',
    size: 3,
    placeholder: () => '0',
    applies: ({ market }) => market?.hasPoints === true,
    parse: (text) => Number(text.replace(/ ?%$/, '').replace(',', '.')),
  },
  {
    key: 'itemName',
    label: 'Item',
    help: 'The name of the one item that the table is about',
    size: 12,
    placeholder: () => 'Product',
    applies: (preview) =>
      preview.mapping?.layout === 'buyers in rows' && columns(preview).some(({ name }) => name === ''),
  },
  {
    key: 'title',
    label: 'Title',
    help: "The market's title",
    size: 16,
    placeholder: ({ market }) => market?.options.title,
    applies: ({ mapping }) => mapping !== undefined,
  },
  {
    key: 'currency',
    label: 'Currency',
    help: 'A label for the amounts, such as EUR',
    size: 4,
    placeholder: ({ market }) => market?.options.currency,
    applies: ({ mapping }) => mapping !== undefined,
  },
  {
    key: 'headerRow',
    label: 'Heading rows',
    help: 'One row, a range such as 1-3, or none',
    size: 4,
    placeholder: ({ mapping }) =>
      mapping && ([...new Set([mapping.headingRows.at(0), mapping.headingRows.at(-1)])].join('-') || 'none'),
    applies: ({ table }) => table !== undefined,
    parse: (text) => text.toLowerCase().replace(/\s/g, ''),
  },
  {
    key: 'encoding',
    label: 'Encoding',
    help: 'The encoding of the file, such as windows-1251 or gbk',
    size: 12,
    applies: ({ market }) => market?.notes.some((note) => note.includes('encoding')) === true,
  },
];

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
  private readonly complaint = withAttributes(element('p.complaint'), { role: 'alert' });

  constructor(private readonly onChange: (options: ImportOptions) => void) {
    this.element.append(
      this.stock,
      this.sheetLabel,
      ...this.inputs.map(({ label }) => label),
      this.complaint,
    );
    this.element.hidden = true;
    this.sheet.addEventListener('change', () => {
      // What was said about one sheet's rows and columns does not hold for another's.
      const { stock, title } = this.options;
      onChange((this.options = { sheet: this.sheet.value, stock, title }));
    });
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
    const { market, table, sheets, questions } = preview;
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

    for (const { field, input, label } of this.inputs) {
      const value = options[field.key] as string | number | string[] | undefined;
      const isAsked = questions.some(({ remedies }) =>
        remedies.some((remedy) => remedy.options[field.key] !== undefined),
      );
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
