import type { Market } from '../market/market';
import type { Result } from '../market/result';
import type { Figure, Table } from '../report/blocks';
import { intervalChart, type IntervalChart } from '../report/intervals';
import type { Histogram } from '../report/open-market';
import { buildReport, type ItemReason, type Report } from '../report/report';
import type { Sentence } from '../report/sentence';
import type { Story } from '../report/worst-case';
import { histogramSvg, intervalsSvg } from './charts';
import { html, type Markup } from './markup';
import { REPORT_STYLE } from './report-style';

/** The panel's report as one page that needs no script and no other file. */
export function htmlReport(market: Market, result: Result): string {
  const report = buildReport(market, result);
  const { earnings, regret, reasons } = report;
  const title = report.title ?? 'Robust prices';
  const style: Markup = { source: `<style>${REPORT_STYLE}</style>` };
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${style}
      </head>
      <body>
        ${header(title, report)}
        <section>
          <h2>${earnings.heading}</h2>
          ${figures(earnings.figures)} ${table(earnings.prices)}
          ${earnings.worstRun && story(earnings.worstRun)}
          ${earnings.simulation && simulation(earnings.simulation)}
        </section>
        <section>
          <h2>${regret.heading}</h2>
          ${figures(regret.figures)} ${story(regret.worstScenario)}
        </section>
        <section>
          <h2>${reasons.heading}</h2>
          ${reasons.note && html`<p>${reasons.note}</p>`} ${legend(result)}
          ${reasons.items.map((each, item) => reason(each, intervalChart(market, result, item)))}
        </section>
      </body>
    </html>`;
  return `${page.source}\n`;
}

function header(title: string, { facts, verdict, assumption, advice }: Report): Markup {
  return html`<header>
    <h1>${title}</h1>
    <p class="quiet">${facts.join(' · ')}</p>
    <p>
      <strong class="verdict ${verdict.proven && 'proven'}">${verdict.label}.</strong> ${verdict.explanation}
    </p>
    <p class="quiet">${assumption}</p>
    ${
      advice &&
      html`<aside class="advice">
        <p><strong>${advice.headline}</strong> ${advice.cause} ${advice.suggestion}</p>
      </aside>`
    }
  </header>`;
}

function figures(list: readonly Figure[]): Markup {
  const cards = list.map(
    ({ label, value, explanation }) =>
      html`<div>
        <dt>${label}</dt>
        <dd class="value">${value}</dd>
        <dd class="quiet">${explanation}</dd>
      </div>`,
  );
  return html`<dl class="figures">${cards}</dl>`;
}

function table({ columns, rows, totals, note }: Table): Markup | undefined {
  if (rows.length === 0) return undefined;
  const classes = columns.map(({ numeric }) => numeric && html` class="numeric"`);
  const cells = (row: readonly Sentence[]): Markup[] =>
    row.map((cell, column) => html`<td${classes[column]}>${sentence(cell)}</td>`);
  return html`<table>
      <thead>
        <tr>
          ${columns.map(({ title }, column) => html`<th${classes[column]}>${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${cells(row)}
            </tr>`,
        )}
        ${
          totals &&
          html`<tr class="totals">
            ${cells(totals)}
          </tr>`
        }
      </tbody>
    </table>
    ${note && html`<p class="quiet">${note}</p>`}`;
}

function story({ heading, text, table: details }: Story): Markup {
  return html`<h3>${heading}</h3>
    <p>${text}</p>
    ${table(details)}`;
}

function simulation(histogram: Histogram): Markup {
  return html`<h3>${histogram.heading}</h3>
    <p>${histogram.text}</p>
    ${histogram.bins.length > 1 && html`<figure>${histogramSvg(histogram)}</figure>`}`;
}

function legend({ open }: Result): Markup {
  const roles = html`<span class="holder">■</span> gets the item <span class="rival">■</span> named in the
    reason <span class="other">■</span> other buyers`;
  return html`<p class="quiet">
    Each bar spans what a buyer might pay, and the solid line is the price. ${!open && roles}
  </p>`;
}

function reason({ item, price, reason: why }: ItemReason, chart: IntervalChart): Markup {
  const caption = chart.note && html`<figcaption>${chart.note}</figcaption>`;
  return html`<article class="reason">
    <div>
      <h3>${sentence([item])}: ${price}</h3>
      <p>${sentence(why)}</p>
    </div>
    ${chart.bars.length > 0 && html`<figure>${intervalsSvg(chart, price)}${caption}</figure>`}
  </article>`;
}

/** `bdi` keeps a name in a right-to-left script from reordering the words around it. */
function sentence(parts: Sentence): Markup {
  return html`${parts.map((part) => (typeof part === 'string' ? part : html`<bdi>${part.name}</bdi>`))}`;
}
