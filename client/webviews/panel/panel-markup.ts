import { html, type Markup } from '../../../core/export/markup';
import { plotMarkup } from '../../../core/export/plot-markup';
import { ReportMarkup, type Drawn } from '../../../core/export/report-markup';
import { METHODS } from '../../../core/market/result';
import type { Section } from '../../../core/report/blocks';
import type { Comparison } from '../../../core/report/comparison';
import type { Curves } from '../../../core/report/curves';
import type { ItemReason } from '../../../core/report/item-reasons';
import { METHOD_WORDS } from '../../../core/report/models';
import { NARROWING_HEADING } from '../../../core/report/narrowing';
import type { Offer } from '../../../core/report/note';
import { WITHHELD, type PriceList } from '../../../core/report/price-list';
import type { Name } from '../../../core/report/sentence';
import { count } from '../../../core/wording';
import type { Export, HostMessage, PanelMessage } from '../../panel/messages';
import type { View } from './view';

const EXPORTS: [Export, string][] = [
  ['Prices', 'Price list (CSV)'],
  ['Report', 'Report (HTML)'],
  ['Result', 'Result (JSON)'],
];
const MORE_AT_ONCE = 100;
/** A list is never cut short for the sake of so few entries. */
const SLACK = 3;

/** A button that sends a message to the host. */
export function sender(
  style: 'primary' | 'secondary' | 'link',
  label: string,
  message: PanelMessage,
): Markup {
  return html`<button class="${style}" data-send="${JSON.stringify(message)}">${label}</button>`;
}

/** The report with its controls. They carry their meaning in `data-` attributes, which the page listens for. */
export class PanelMarkup extends ReportMarkup {
  constructor(
    private readonly view: View,
    private readonly sent: HostMessage,
  ) {
    super();
  }

  override comparison(comparison: Comparison): Markup {
    const running = this.sent.status.activity?.kind === 'compare';
    const state = running ? 'Still comparing…' : 'The comparison was stopped before its end.';
    const text = this.sent.comparison?.complete ? comparison.text : `${comparison.text} ${state}`;
    return super.comparison({ ...comparison, text });
  }

  protected override comparisonActions({ subjects, table }: Comparison): Markup {
    const show = subjects.map(
      (subject, index) =>
        html`<td class="numeric">
          <button
            class="link"
            data-send="${JSON.stringify({ type: 'show-compared', subject } satisfies PanelMessage)}"
            aria-label="Show ${table.columns[index + 1].title}"
          >
            Show
          </button>
        </td>`,
    );
    return html`<tr>
      <td></td>
      ${show}
    </tr>`;
  }

  protected override actions(): Drawn {
    const { result } = this.sent;
    if (!result || result.isTrial) return undefined;
    return html`<div class="actions">
        ${result.hasNewPrices && sender('primary', 'Write Prices into the Market', { type: 'write-prices' })}
        ${result.canEvaluate && sender('secondary', 'Evaluate My Prices', { type: 'evaluate' })}
        ${sender('secondary', 'Open Report', { type: 'show-report' })}
      </div>
      <p class="exports">
        <span class="muted">Export</span>
        ${EXPORTS.map(([what, label]) => sender('link', label, { type: 'export', what }))}
      </p>`;
  }

  protected override name(name: Name): Markup {
    const message = JSON.stringify({ type: 'reveal', name } satisfies PanelMessage);
    const title = `Go to ${name.kind} ${name.name}`;
    return html`<a class="name" href="#" title="${title}" data-send="${message}">${super.name(name)}</a>`;
  }

  /** An offer for an earlier text may no longer fit. */
  protected override offer({ kind, label }: Offer): Drawn {
    return this.sent.status.stale ? undefined : sender('secondary', label, { type: 'accept', offer: kind });
  }

  protected override priceList(prices: PriceList): Drawn {
    const hint = 'Type a price, or drag it along its curve, to see what it would do.';
    return html`${super.priceList(prices)}
    ${prices.fields.some(Boolean) && html`<p class="hint muted">${hint}</p>`}`;
  }

  protected override priceField({ fields }: PriceList, row: number): Drawn {
    const field = fields[row];
    if (!field) return undefined;
    const { typed, refusal } = this.view;
    const isTyped = typed?.item === field.item;
    const longest = fields.reduce((most, each) => Math.max(most, each?.text.length ?? 0), 0);
    return html`<input
      id="price-${field.item}"
      class="price-field ${field.changed && 'changed'}"
      type="text"
      inputmode="decimal"
      size="${Math.max(longest - 1, fields.some((each) => each?.text === '') ? 6 : 4)}"
      value="${isTyped ? typed.text : field.text}"
      placeholder="${WITHHELD}"
      data-item="${field.item}"
      aria-label="Price of ${field.name}"
      aria-invalid="${String(isTyped && refusal !== undefined)}"
      title="Type another price to see what it would do"
    />`;
  }

  protected override curves(
    { index, item, price, isPending }: ItemReason,
    { profit, units, readings }: Curves,
  ): Markup {
    const here = readings.find((reading) => reading.price === price);
    const reading = isPending ? 'Working it out…' : here ? `At ${here.price}: ${here.text}` : 'Not on offer';
    return html`<div
        id="curve-${index}"
        class="plots"
        role="slider"
        tabindex="0"
        data-item="${index}"
        aria-label="Price of ${item.name} on its curve"
        aria-valuemin="${String(readings[0].x)}"
        aria-valuemax="${String(readings[readings.length - 1].x)}"
        aria-valuenow="${String((here ?? readings[0]).x)}"
        aria-valuetext="${reading}"
      >
        ${plotMarkup(profit)}${plotMarkup(units)}
      </div>
      <p class="reading muted" aria-hidden="true">${reading}</p>`;
  }

  protected override narrowing(section: Section | undefined): Drawn {
    const { result, narrowing, status } = this.sent;
    if (!result?.canNarrow || result.isTrial) return undefined;
    const running = status.activity?.kind === 'narrow';
    const text = [
      'See how the guarantee and the regret change as every range shrinks towards its midpoint.',
      section?.text,
      narrowing && !narrowing.complete && !running && 'Narrowing was stopped before its end.',
    ];
    const action = running
      ? sender('secondary', 'Stop Narrowing', { type: 'cancel' })
      : !narrowing?.complete && sender('secondary', 'Narrow the Ranges', { type: 'narrow' });
    return this.folded(
      { ...section, heading: NARROWING_HEADING, text: text.filter(Boolean).join(' ') },
      html`<div class="actions">${action}</div>`,
    );
  }

  protected override method(section: Section): Markup {
    const { model, method } = this.sent.status.chosen;
    const options = METHODS.map(
      (each) =>
        html`<option
          value="${each}"
          title="${METHOD_WORDS[each].description}"
          ${each === method && html`selected`}
          ${each === 'paper' && model === 'open' && html`disabled`}
        >
          ${METHOD_WORDS[each].title}
        </option>`,
    );
    return this.folded(
      section,
      html`<div class="actions">
        <label for="method">Method</label>
        <select id="method">
          ${options}
        </select>
        ${sender('link', 'Export the MILP (LP)', { type: 'export', what: 'Lp' })}
        ${sender('link', 'Export the valuations (CSV)', { type: 'export', what: 'Valuations' })}
      </div>`,
    );
  }

  protected override page<Entry>(
    list: string,
    entries: readonly Entry[],
    atFirst: number,
  ): [readonly Entry[], Drawn] {
    if (entries.length <= atFirst + SLACK) return [entries, undefined];
    const wanted = this.view.unfolded.get(list) ?? atFirst;
    const shown = entries.length <= wanted + SLACK ? entries.length : wanted;
    const unfold = (label: string, to: number): Markup =>
      html`<button class="link" data-list="${list}" data-to="${to}">${label}</button>`;
    const more = entries.length <= shown + MORE_AT_ONCE + SLACK ? 'Show all' : `Show ${MORE_AT_ONCE} more`;
    const line = html`<p class="paging">
      <span class="muted">Showing ${count(shown)} of ${count(entries.length)}</span>
      ${shown < entries.length && unfold(more, shown + MORE_AT_ONCE)}
      ${shown > atFirst && unfold('Show fewer', atFirst)}
    </p>`;
    return [entries.slice(0, shown), line];
  }

  protected override wanted(items: readonly ItemReason[]): readonly ItemReason[] {
    const text = this.view.wanted.text.trim().toLowerCase();
    const ofKind = items.filter(({ label }) => label === this.view.wanted.label);
    return (ofKind.length > 0 ? ofKind : items).filter(({ item, reason }) =>
      [item, ...reason].some((part) => typeof part !== 'string' && part.name.toLowerCase().includes(text)),
    );
  }

  protected override filters(items: readonly ItemReason[]): Markup {
    const { text, label: chosen } = this.view.wanted;
    const totals = new Map<string, number>();
    for (const { label } of items) totals.set(label, (totals.get(label) ?? 0) + 1);
    const option = ([label, total]: [string, number]): Markup =>
      html`<option value="${label}" ${label === chosen && html`selected`}>
        ${label} (${count(total)})
      </option>`;
    const prompt = 'Find an item or a buyer';
    return html`<div id="filters">
      <input id="wanted-text" type="text" value="${text}" placeholder="${prompt}" aria-label="${prompt}" />
      <select id="wanted-label" aria-label="Reason">
        <option value="">All reasons (${count(items.length)})</option>
        ${[...totals].map(option)}
      </select>
    </div>`;
  }
}
