import type { Advice } from '../../../core/report/advice';
import type { Table } from '../../../core/report/blocks';
import type { ItemReason } from '../../../core/report/report';
import type { Story } from '../../../core/report/worst-case';
import type { Export, ResultView } from '../../panel/messages';
import { badge, disclosure, figures, notice, ROWS_AT_FIRST, table } from './blocks';
import { button, element, type Child } from '../shared/dom';
import { send } from './host';
import { boundsPlot, histogramPlot } from './plots';
import { reasonCards } from './reasons';

const EXPORTS: [Export, string][] = [
  ['Prices', 'Price list (CSV)'],
  ['Report', 'Report (HTML)'],
  ['Result', 'Result (JSON)'],
  ['Valuations', 'Valuations (CSV)'],
  ['Lp', 'MILP (LP)'],
];

/** The verdict, and the answers to the first three questions. */
export function answers(result: ResultView, fileName: string): Child[] {
  const { title, facts, assumption, verdict, advice, reasons } = result.report;
  return [
    element(
      'header',
      element('div.title', element('h1', title ?? fileName), badge(verdict)),
      element('p.muted', facts.join(' · ')),
      element('p.verdict', verdict.explanation, ' ', element('span.muted', assumption)),
      advice && adviceNotice(advice),
    ),
    earnings(result),
    regret(result),
    element(
      'section.reasons',
      element('h2', reasons.heading),
      reasons.note && element('p', reasons.note),
      ...reasonCards(result),
    ),
  ];
}

function adviceNotice({ headline, cause, suggestion }: Advice): HTMLElement {
  return notice(
    'info',
    [element('p', element('strong', headline), ` ${cause}`), element('p', suggestion)],
    button('primary', 'Try the Open Model', () => send({ type: 'solve', model: 'open' })),
  );
}

function earnings({ report, hasNewPrices, canEvaluate }: ResultView): HTMLElement {
  const { heading, prices, worstRun, simulation } = report.earnings;
  return element(
    'section.earnings',
    element('h2', heading),
    figures(report.earnings.figures),
    table(offeredFirst(prices, report.reasons.items), 'Prices'),
    element(
      'div.actions',
      hasNewPrices && button('primary', 'Write Prices into the Market', () => send({ type: 'write-prices' })),
      canEvaluate && button('secondary', 'Evaluate My Prices', () => send({ type: 'evaluate' })),
    ),
    element(
      'p.exports',
      element('span.muted', 'Export'),
      ...EXPORTS.map(([what, label]) => button('link', label, () => send({ type: 'export', what }))),
    ),
    worstRun && story(worstRun),
    simulation &&
      disclosure(
        simulation.heading,
        true,
        element('p', simulation.text),
        simulation.bins.length > 1 && histogramPlot(simulation),
      ),
  );
}

/** A list that is cut short must not spend its first page on withheld items. */
function offeredFirst(prices: Table, items: readonly ItemReason[]): Table {
  if (items.length <= ROWS_AT_FIRST) return prices;
  const rows = (withheld: boolean): Table['rows'] =>
    prices.rows.filter((_, item) => items[item].withheld === withheld);
  return { ...prices, rows: [...rows(false), ...rows(true)] };
}

function regret({ report, bounds }: ResultView): HTMLElement {
  return element(
    'section.regret',
    element('h2', report.regret.heading),
    figures(report.regret.figures),
    story(report.regret.worstScenario),
    bounds &&
      disclosure(
        bounds.heading,
        !report.verdict.proven || bounds.points.length > 2,
        element('p', bounds.text),
        boundsPlot(bounds),
      ),
  );
}

function story({ heading, text, table: rows }: Story): HTMLElement {
  return disclosure(heading, true, element('p', text), rows.rows.length > 0 && table(rows, heading));
}
