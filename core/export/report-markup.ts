import type { Figure, Mark, Section, Table } from '../report/blocks';
import type { Comparison } from '../report/comparison';
import type { Estimates } from '../report/estimates';
import type { ItemReason, Reasons } from '../report/item-reasons';
import type { Note, Offer } from '../report/note';
import { WITHHELD, type PriceList } from '../report/price-list';
import type { Report } from '../report/report';
import type { Name, Sentence } from '../report/sentence';
import { intervalsMarkup } from './interval-markup';
import { html, type Markup } from './markup';
import { key, plotMarkup } from './plot-markup';

/** What has been worked out on request, beside a result. */
export interface Studies {
  readonly lists?: Section;
  readonly comparison?: Comparison;
  readonly narrowing?: Section;
}

export type Drawn = Markup | undefined;

interface TableLook {
  readonly className?: string;
  /** Draws a cell in place of its sentence. */
  readonly cell?: (row: number, column: number) => Drawn;
  readonly lastRow?: Drawn;
}

const MARK_KEYS: Record<Mark['kind'], string> = {
  price: 'Price',
  solved: 'Solved price',
  today: "Today's price",
};
const AT_FIRST = { rows: 12, cards: 8 };

/**
 * Lays a report out as HTML that needs no script. The panel overrides the parts that it makes interactive.
 * A part that may be absent keeps its empty element, so that a redraw moves nothing that has the focus.
 */
export class ReportMarkup {
  report(report: Report, fallbackTitle: string, { lists, comparison, narrowing }: Studies): Markup {
    const { figures, estimates, notes, details, method } = report;
    const notesThat = (warn: boolean): Markup[] =>
      notes.filter(({ isWarning = false }) => isWarning === warn).map((note) => this.note(note));
    return html`${this.header(report, fallbackTitle)}
      <div id="warnings">${notesThat(true)}</div>
      <section id="prices">${this.priceList(report.prices)}</section>
      <div id="chosen">${this.chosenCurve?.(report.reasons)}</div>
      <dl id="figures">${figures.map(figure)}</dl>
      <div id="estimates">${estimates && estimatesMarkup(estimates)}</div>
      ${meanings(report)}
      <div id="notes">${notesThat(false)}</div>
      <div id="actions">${this.actions?.()}</div>
      <section id="lists">
        ${this.headed(lists, { className: 'compared figures-3', lastRow: this.listActions?.() })}
      </section>
      <section id="assumptions">${this.assumptions(report.assumptions)}</section>
      <section id="reasons">${this.reasons(report.reasons)}</section>
      <section id="segments">${this.headed(report.segments)}</section>
      <section id="choices">${this.headed(report.choices)}</section>
      <div id="studies">${comparison && this.comparison(comparison)}</div>
      <section id="details">
        ${details.length > 0 && html`<h2>Details</h2>`} ${details.map((section) => this.folded(section))}
        ${this.narrowing(narrowing)} ${method && (this.method?.(method, report) ?? this.folded(method))}
      </section>`;
  }

  comparison(comparison: Comparison): Markup {
    const { heading, text, table, figureRows } = comparison;
    const look = {
      className: `compared figures-${figureRows}`,
      lastRow: this.comparisonActions?.(comparison),
    };
    return html`<section id="comparison">
      <h2>${heading}</h2>
      <p>${text}</p>
      ${this.table(table, 'Comparison', look)}
      ${comparison.key.map((entry) => html`<p class="muted"><strong>${entry.title}.</strong> ${entry.text}</p>`)}
    </section>`;
  }

  protected actions?(): Drawn;
  protected method?(section: Section, report: Report): Markup;
  protected listActions?(): Drawn;
  protected chosenCurve?(reasons: Reasons): Drawn;
  protected comparisonActions?(comparison: Comparison): Drawn;
  protected filters?(items: readonly ItemReason[]): Drawn;
  protected priceField?(prices: PriceList, row: number): Drawn;

  /** `bdi` keeps a name in a right-to-left script from reordering the words around it. */
  protected name({ name }: Name): Markup {
    return html`<bdi>${name}</bdi>`;
  }

  protected offer({ hint }: Offer): Drawn {
    return hint ? html`<p class="offer">${hint}</p>` : undefined;
  }

  protected assumptions(section: Section | undefined): Drawn {
    return this.headed(section);
  }

  protected narrowing(section: Section | undefined): Drawn {
    return section && this.folded(section);
  }

  /** The entries of a long list to show, and a line that offers the rest. */
  protected page?<Entry>(list: string, entries: readonly Entry[], atFirst: number): [readonly Entry[], Drawn];

  /** The reasons that the reader is looking for. */
  protected wanted(items: readonly ItemReason[]): readonly ItemReason[] {
    return items;
  }

  protected folded(section: Section, controls?: Drawn): Markup {
    return html`<details id="fold-${section.heading.replace(' found', '').replace(/\W+/g, '-')}">
      <summary><h3>${section.heading}</h3></summary>
      ${this.sectionBody(section)} ${controls}
    </details>`;
  }

  private header({ title, verdict, headline }: Report, fallbackTitle: string): Markup {
    return html`<header id="answer">
      <div class="title">
        <h1>${title ?? fallbackTitle}</h1>
        ${verdict && html`<span class="badge ${verdict.proven ? 'proven' : 'unproven'}">${verdict.label}</span>`}
        ${verdict?.limit && html`<div class="limit muted">${verdict.limit.text} ${this.offer(verdict.limit.offer)}</div>`}
      </div>
      <p class="headline">${headline}</p>
      ${verdict && !verdict.proven && html`<p class="verdict muted">${verdict.explanation}</p>`}
    </header>`;
  }

  private headed(section: Section | undefined, look?: TableLook): Drawn {
    return (
      section &&
      html`<h2>${section.heading}</h2>
        ${this.sectionBody(section, look)}`
    );
  }

  private sectionBody({ heading, text, plots, table }: Section, look?: TableLook): Markup {
    return html`${text && html`<p>${text}</p>`}
    ${plots && html`<div class="plots">${plots.map(plotMarkup)}</div>`}
    ${table && this.table(table, heading, look)}`;
  }

  private sentence(parts: Sentence): Markup {
    if (parts[0] === WITHHELD) return html`<span class="withheld">${WITHHELD}</span>`;
    return html`${parts.map((part) => (typeof part === 'string' ? part : this.name(part)))}`;
  }

  protected priceList(prices: PriceList): Drawn {
    const cell = (row: number, column: number): Drawn =>
      column === 1 ? this.priceField?.(prices, row) : undefined;
    return this.table(prices, 'Prices', { className: 'prices', cell });
  }

  /** `label` names the table for a screen reader. */
  private table({ columns, rows, totals, note }: Table, label: string, look: TableLook = {}): Drawn {
    if (rows.length === 0) return undefined;
    const [shown, more] = this.page?.(label, rows, AT_FIRST.rows) ?? [rows];
    const classes = columns.map(
      ({ numeric, implied, isEstimate }) =>
        numeric && html` class="numeric${implied && ' implied'}${isEstimate && ' estimated'}"`,
    );
    const line = (cells: readonly Sentence[], row = -1): Markup => {
      const content = (cell: Sentence, column: number): Markup =>
        look.cell?.(row, column) ?? this.sentence(cell);
      return html`<tr>
        ${cells.map((cell, column) => html`<td${classes[column]}>${content(cell, column)}</td>`)}
      </tr>`;
    };
    return html`<div class="scroller">
        <table class="${look.className}" aria-label="${label}">
          ${
            columns.some(({ title }) => title) &&
            html`<thead>
              <tr>
                ${columns.map(({ title }, column) => html`<th${classes[column]}>${title}</th>`)}
              </tr>
            </thead>`
          }
          <tbody>
            ${shown.map(line)}
          </tbody>
          ${
            (totals ?? look.lastRow) &&
            html`<tfoot>
              ${totals && line(totals)}${look.lastRow}
            </tfoot>`
          }
        </table>
      </div>
      ${more} ${note && html`<p class="muted">${note}</p>`}`;
  }

  private note({ headline, text, offer }: Note): Markup {
    return html`<aside class="note">
      <p><strong>${headline}</strong> ${this.sentence(text)}</p>
      ${offer && this.offer(offer)}
    </aside>`;
  }

  private reasons(reasons: Reasons): Drawn {
    const { heading, note, items } = reasons;
    if (items.length === 0) return undefined;
    const isLong = items.length > AT_FIRST.cards;
    const wanted = isLong ? this.wanted(items) : items;
    const [shown, more] = this.page?.('reasons', wanted, AT_FIRST.cards) ?? [wanted];
    return html`<h2>${heading}</h2>
      <div>${note && html`<p>${note}</p>`}</div>
      ${isLong && this.filters?.(items)}
      ${legend(reasons, this.chosenCurve ? shown.filter(({ curves }) => !curves) : shown)}
      <ul id="cards">
        ${shown.map((reason) => this.card(reason))}
      </ul>
      ${more} ${wanted.length === 0 && html`<p class="muted">No items to show.</p>`}`;
  }

  private card(reason: ItemReason): Markup {
    const { index, item, price, curves, intervals, demand } = reason;
    return html`<li id="card-${index}" class="card ${!intervals && !demand && 'whole'}">
      <div>
        <h3>
          ${this.name(item)}
          <span class="amount"
            >${price !== WITHHELD && html`<span class="muted">at</span>`} ${this.sentence([price])}</span
          >
        </h3>
        <p>${this.sentence(reason.reason)}</p>
      </div>
      ${curves && !this.chosenCurve && html`<div class="plots">${plotMarkup(curves.profit)}${plotMarkup(curves.units)}</div>`}
      ${demand && plotMarkup(demand)} ${intervals && intervalsMarkup(intervals, (name) => this.name(name))}
    </li>`;
  }
}

function figure({ label, value, detail, explanation }: Figure): Markup {
  return html`<div class="figure" title="${explanation}">
    <dt>${label}</dt>
    <dd class="value">${value}</dd>
    <dd class="muted">${detail}</dd>
  </div>`;
}

function meanings({ figures, estimates }: Report): Markup {
  const entries = [...figures, ...(estimates ? [{ ...estimates, label: 'The estimate' }] : [])];
  return html`<details id="meanings">
    <summary class="muted">What the figures mean</summary>
    ${entries.map(({ label, explanation }) => html`<p><strong>${label}.</strong> ${explanation}</p>`)}
  </details>`;
}

function estimatesMarkup({ heading, figures, text }: Estimates): Markup {
  return html`<section class="estimates">
    <h2>${heading}</h2>
    <dl>${figures.map(figure)}</dl>
    <p>${text}</p>
  </section>`;
}

/** The keys to what the pictures on show really have. */
export function legend({ key: curveKey }: Reasons, shown: readonly ItemReason[]): Markup {
  const charts = shown.flatMap(({ intervals }) => intervals ?? []);
  const roles = new Set(charts.flatMap(({ bars }) => bars.map(({ role }) => role)));
  const marks = new Set([
    ...shown.flatMap(({ curves, demand }) => (curves?.profit ?? demand)?.marks ?? []).map(({ kind }) => kind),
    ...charts.flatMap(({ price, today }) => [price !== null && 'price', today !== undefined && 'today']),
  ]);
  const keys = [
    curveKey &&
      shown.some(({ curves }) => curves) && [
        key('profit line', curveKey.line),
        key('profit band', curveKey.band),
      ],
    shown.some(({ demand }) => demand) && [
      key('units line', 'Sure to be willing'),
      key('units band', 'Might be'),
    ],
    roles.has('holder') && key('bar holder', "Buyer's willingness to pay"),
    roles.has('rival') && key('bar rival', 'Blocks the sale'),
    roles.has('other') && key('bar other', roles.has('holder') ? 'Others' : 'Willingness to pay'),
    Object.entries(MARK_KEYS).map(([kind, label]) => marks.has(kind) && key(`upright ${kind}`, label)),
  ];
  return html`<p class="legend" aria-hidden="true">${keys}</p>`;
}
