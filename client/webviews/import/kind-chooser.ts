import type { Preview } from '../../../core/tables/preview-table';
import type { ImportOptions, KindName } from '../../../core/tables/sheet/import-options';
import { isRow } from '../../../core/tables/sheet/lines';
import { capitalised } from '../../../core/wording';
import { element, withAttributes } from '../shared/dom';

/** What kind of table it is: a radio button for each, with a small example. */
export class KindChooser {
  readonly element = withAttributes(element('section.kinds'), {
    role: 'radiogroup',
    'aria-label': 'Kind of table',
  });
  private readonly radios = new Map<KindName, HTMLInputElement>();
  private options: ImportOptions = {};

  constructor(private readonly onChange: (options: ImportOptions) => void) {
    this.element.hidden = true;
  }

  show({ kinds, table, mapping, question }: Preview, options: ImportOptions): void {
    this.options = options;
    this.element.hidden = !table;
    if (this.radios.size === 0) this.element.append(...kinds.map((kind) => this.card(kind)));
    const isAsked = question?.remedies.some((remedy) => remedy.options.kind);
    const kind = options.kind ?? (isAsked ? undefined : mapping?.kind);
    for (const [name, radio] of this.radios) radio.checked = name === kind;
  }

  private card({ name, title, example }: Preview['kinds'][number]): HTMLElement {
    const radio = withAttributes(element('input'), { type: 'radio', name: 'kind' });
    this.radios.set(name, radio);
    // What was said about the columns of one kind does not hold for another.
    const forgotten = {
      roles: undefined,
      keep: undefined,
      transpose: undefined,
      yes: undefined,
      ticks: undefined,
    };
    radio.addEventListener('change', () => {
      const ignore = this.options.ignore?.filter(isRow);
      this.onChange({ ...this.options, ...forgotten, ignore, kind: name });
    });
    const rows = example.map((row) => element('tr', ...row.split(',').map((cell) => element('td', cell))));
    const picture = withAttributes(element('table', ...rows), { 'aria-hidden': 'true' });
    return element('label', element('span', radio, capitalised(title.replace(/^a /, ''))), picture);
  }
}
