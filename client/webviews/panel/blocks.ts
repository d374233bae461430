import type { Figure, Table } from '../../../core/report/blocks';
import { WITHHELD } from '../../../core/report/price-list';
import type { Name, Sentence } from '../../../core/report/sentence';
import type { Verdict } from '../../../core/report/status';
import { element, withAttributes, type Child } from '../shared/dom';
import { send } from './host';
import { paged } from './paging';

export const ROWS_AT_FIRST = 12;

/** Which disclosures the reader has opened or shut, so that a new result leaves them so. */
const opened = new Map<string, boolean>();

export function nameLink(name: Name): HTMLElement {
  const link = withAttributes(element('a.name', element('bdi', name.name)), {
    href: '#',
    title: `Go to ${name.kind} ${name.name}`,
  });
  link.addEventListener('click', (event) => {
    event.preventDefault();
    // The webview's own handler would follow the link to the top of the page.
    event.stopPropagation();
    send({ type: 'reveal', name });
  });
  return link;
}

export function sentence(parts: Sentence): Child[] {
  if (parts[0] === WITHHELD) return [element('span.withheld', WITHHELD)];
  return parts.map((part) => (typeof part === 'string' ? part : nameLink(part)));
}

export function figures(list: readonly Figure[]): HTMLElement {
  const figure = ({ label, value, explanation }: Figure): HTMLElement =>
    element('div.figure', element('dt', label), element('dd.value', value), element('dd.muted', explanation));
  return element('dl.figures', ...list.map(figure));
}

export function badge({ proven, label }: Verdict): HTMLElement {
  return element(`span.badge.${proven ? 'proven' : 'unproven'}`, label);
}

/** `label` names the table for a screen reader. */
export function table({ columns, rows, totals, note }: Table, label: string): HTMLElement {
  const row = (cells: readonly Sentence[], tag: 'th' | 'td'): HTMLElement =>
    element(
      'tr',
      ...cells.map((cell, column) =>
        element(columns[column].numeric ? `${tag}.numeric` : tag, ...sentence(cell)),
      ),
    );
  const titles = columns.map(({ title }) => [title]);
  const body = element('tbody');
  const more = paged(body, rows, (cells) => row(cells, 'td'), { key: label, atFirst: ROWS_AT_FIRST });
  const grid = element(
    'table',
    element('thead', row(titles, 'th')),
    body,
    totals && element('tfoot', row(totals, 'td')),
  );
  return element(
    'div.table',
    element('div.scroller', withAttributes(grid, { 'aria-label': label })),
    more,
    note && element('p.muted', note),
  );
}

export function disclosure(heading: string, openAtFirst: boolean, ...children: Child[]): HTMLElement {
  const summary = element('summary', element('h3', heading));
  const details = element('details', summary, ...children);
  details.open = opened.get(heading) ?? openAtFirst;
  summary.addEventListener('click', () => opened.set(heading, !details.open));
  return details;
}

export function notice(severity: 'info' | 'warning', text: Child[], action?: HTMLElement): HTMLElement {
  return element(`div.notice.${severity}`, element('div', ...text), action);
}
