import { html, type Markup } from '../../../core/export/markup';
import { plotMarkup } from '../../../core/export/plot-markup';
import { legend, ReportMarkup, type Drawn } from '../../../core/export/report-markup';
import { METHODS } from '../../../core/market/result';
import type { Section } from '../../../core/report/blocks';
import type { Comparison } from '../../../core/report/comparison';
import type { ItemReason, Reasons } from '../../../core/report/item-reasons';
import { METHOD_WORDS } from '../../../core/report/models';
import { NARROWING_HEADING } from '../../../core/report/narrowing';
import type { Offer } from '../../../core/report/note';
import { WITHHELD, type PriceList } from '../../../core/report/price-list';
import type { Report } from '../../../core/report/report';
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

const PADLOCK = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="M5 7V5a3 3 0 0 1 6 0v2" />
  <rect x="3.5" y="7" width="9" height="6.5" rx="1" />
</svg>`;

/** A button that sends a message to the host. `spoken` is its name for a screen reader. */
export function sender(
  style: 'primary' | 'secondary' | 'link',
  label: string,
  message: PanelMessage,
  spoken = label,
): Markup {
  return html`<button class="${style}" data-send="${JSON.stringify(message)}" aria-label="${spoken}">
    ${label}
  </button>`;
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
    return footer(
      subjects.map((subject, index) =>
        sender('link', 'Show', { type: 'show-compared', subject }, `Show ${table.columns[index + 1].title}`),
      ),
    );
  }

  protected override listActions(): Drawn {
    const cells = this.sent.lists?.lists.map(({ title: list, isShown, isInFile, isKept }) => {
      const link = (label: string, message: PanelMessage): Markup =>
        sender('link', label, message, `${label} ${list}`);
      return html`<div class="stack">
        ${isShown ? html`<span class="muted">Shown</span>` : link('Show', { type: 'show-list', list })}
        ${isInFile ? html`<span class="muted">In the file</span>` : link('Write', { type: 'write-prices', list })}
        ${link('Export', { type: 'export', what: 'Prices', list })}
        ${isKept && link('Discard', { type: 'discard-list', list })}
      </div>`;
    });
    return cells && footer(cells);
  }

  protected override actions(): Drawn {
    const { result } = this.sent;
    if (!result) return undefined;
    const { isTrial, hasNewPrices, canEvaluate, isRepriced } = result;
    const { model, locks = [] } = this.sent.status.chosen;
    const hasLocks = model === 'open' && locks.length > 0;
    return html`<div class="actions">
        ${!isTrial && hasNewPrices && sender('primary', 'Write Prices into the Market', { type: 'write-prices' })}
        ${!isTrial && canEvaluate && sender('secondary', 'Evaluate My Prices', { type: 'evaluate' })}
        ${sender('secondary', 'Open Report', { type: 'show-report' })}
      </div>
      ${isRepriced && html`<p class="muted">The file has its new prices. Until you solve again, "today" means those that it had before.</p>`}
      ${hasLocks && html`<p class="muted">A lock binds hindsight too, so the regret here is not comparable with that of free prices.</p>`}
      <p class="exports">
        <span class="muted">Export</span>
        ${EXPORTS.map(([what, label]) => sender('link', label, { type: 'export', what }))}
      </p>`;
  }

  /** They are among the folds instead. */
  protected override assumptions(): Drawn {
    return undefined;
  }

  protected override name(name: Name): Markup {
    const message = JSON.stringify({ type: 'reveal', name } satisfies PanelMessage);
    const title = `Go to ${name.kind} ${name.name}`;
    return html`<a class="name" href="#" title="${title}" data-send="${message}">${super.name(name)}</a>`;
  }

  /** An offer for an earlier text may no longer fit. */
  protected override offer(offer: Offer): Drawn {
    return this.sent.status.stale ? undefined : sender('secondary', offer.label, { type: 'accept', offer });
  }

  protected override priceField({ fields }: PriceList, row: number): Drawn {
    const field = fields[row];
    if (!field) return undefined;
    const { typed, refusal } = this.view;
    const isTyped = typed?.item === field.item;
    const longest = fields.reduce((most, each) => Math.max(most, each?.text.length ?? 0), 0);
    const isLocked = this.sent.status.chosen.locks?.some(([name]) => name === field.name) === true;
    const canLock = isLocked || (field.text !== '' && (field.changed || !field.isCompetitor));
    const lock = html`<button
      id="lock-${field.item}"
      class="lock"
      data-send="${JSON.stringify({ type: 'lock', item: field.item } satisfies PanelMessage)}"
      aria-label="Lock ${field.name}"
      aria-pressed="${String(isLocked)}"
      title="${isLocked ? 'Free this price' : 'Lock this price'}, and solve for the rest"
      ${!canLock && html`disabled`}
    >
      ${PADLOCK}
    </button>`;
    return html`<span class="lockable"
      ><input
        ${field.isCompetitor && html`data-competitor`}
        id="price-${field.item}"
        class="price-field ${field.changed && 'changed'}"
        type="text"
        inputmode="decimal"
        size="${Math.max(longest - 1, 6)}"
        value="${isTyped ? typed.text : field.text}"
        placeholder="${WITHHELD}"
        data-item="${field.item}"
        aria-label="Price of ${field.name}"
        aria-invalid="${String(isTyped && refusal !== undefined)}"
        title="Type another price to see what it would do"
      />${lock}</span
    >`;
  }

  /** One large curve. It keeps its place while it is being worked out. */
  protected override chosenCurve(reasons: Reasons): Drawn {
    const items = reasons.items.filter(({ curves, isPending }) => curves ?? isPending);
    const chosen =
      items.find(({ index }) => index === this.view.chosen) ??
      items.find(({ price }) => price !== WITHHELD) ??
      items.at(0);
    if (!chosen) return undefined;
    const { index, item, price, curves, isPending } = chosen;
    const here = curves?.readings.find((reading) => reading.price === price);
    const reading = isPending ? 'Working it out…' : here ? `At ${here.price}: ${here.text}` : 'Not on offer';
    const options = items.map(
      (each) =>
        html`<option value="${each.index}" ${each === chosen && html`selected`}>${each.item.name}</option>`,
    );
    const slider =
      curves &&
      html`<div
        id="curve"
        class="${isPending && 'pending'}"
        role="slider"
        tabindex="0"
        data-item="${index}"
        aria-label="Price of ${item.name} on its curve"
        aria-valuemin="${String(curves.readings[0].x)}"
        aria-valuemax="${String(curves.readings[curves.readings.length - 1].x)}"
        aria-valuenow="${String((here ?? curves.readings[0]).x)}"
        aria-valuetext="${reading}"
      >
        ${plotMarkup(curves.profit)}
      </div>`;
    return html`<label class="muted">
        ${reasons.measure} as you drag the price of
        ${
          items.length > 1
            ? html`<select id="chosen-item">
                ${options}
              </select>`
            : html`<bdi>${item.name}</bdi>`
        }
      </label>
      ${slider ?? html`<div id="no-curve"></div>`}
      <p class="reading" aria-hidden="true">${reading}</p>
      ${legend(reasons, [chosen])}`;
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

  protected override method(section: Section, { assumptions }: Report): Markup {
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
    const fold = this.folded(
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
    return html`${assumptions && this.folded(assumptions)} ${fold}`;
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
      <select id="wanted-label" aria-label="Reason" ${totals.size < 2 && html`hidden`}>
        <option value="">All reasons (${count(items.length)})</option>
        ${[...totals].map(option)}
      </select>
    </div>`;
  }
}

/** A last row of controls, under a table whose first column holds captions. */
function footer(cells: readonly Markup[]): Markup {
  return html`<tr>
    <td></td>
    ${cells.map((cell) => html`<td class="numeric">${cell}</td>`)}
  </tr>`;
}
