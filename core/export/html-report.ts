import type { Explained } from '../market/insight';
import type { Market } from '../market/market';
import type { ComparisonEntry, NarrowingPoint } from '../market/study';
import { comparisonOf } from '../report/comparison';
import { narrowing } from '../report/narrowing';
import { type NamedList, sideBySide } from '../report/price-lists';
import { buildReport } from '../report/report';
import { html, type Markup } from './markup';
import { ReportMarkup } from './report-markup';
import { REPORT_STYLE } from './report-style';

/** What is known beside the result. */
interface Extras {
  /** Where the market came from. */
  readonly source?: string;
  readonly lists?: readonly NamedList[];
  readonly comparison?: readonly ComparisonEntry[];
  readonly narrowing?: readonly NarrowingPoint[];
}

const TITLE = 'Robust prices';

/** The panel's report as one page that needs no script and no other file. */
export function htmlReport(market: Market, result: Explained, studies: Extras = {}): string {
  const style: Markup = { source: `<style>${REPORT_STYLE}</style>` };
  const body = new ReportMarkup().report(buildReport(market, result, studies), TITLE, {
    lists: studies.lists && studies.lists.length > 1 ? sideBySide(studies.lists) : undefined,
    comparison: studies.comparison && comparisonOf(market, studies.comparison),
    narrowing: studies.narrowing && narrowing(market, result.model, studies.narrowing),
  });
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${market.title ?? TITLE}</title>
        ${style}
      </head>
      <body>
        <main>${body}</main>
      </body>
    </html>`;
  return `${page.source}\n`;
}
