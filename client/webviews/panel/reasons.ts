import type { IntervalChart } from '../../../core/report/intervals';
import type { ItemReason } from '../../../core/report/report';
import { count } from '../../../core/wording';
import type { ResultView } from '../../panel/messages';
import { nameLink, sentence } from './blocks';
import { element, withAttributes, type Child } from '../shared/dom';
import { intervals, intervalsLegend } from './intervals';
import { paged } from './paging';

const CARDS_AT_FIRST = 8;

/** What the reader is looking for. It outlasts a result. */
const wanted = { text: '', label: '' };

/** A card for each item, with filters once there are many. */
export function reasonCards({ report, intervals: charts }: ResultView): Child[] {
  const entries = report.reasons.items.map((reason, item) => ({ reason, chart: charts[item] }));
  const filtered = entries.length > CARDS_AT_FIRST;
  const cards = element('div');
  const show = (): void => {
    const matches = filtered ? entries.filter(({ reason }) => isWanted(reason)) : entries;
    const list = element('ul.cards');
    const more = paged(list, matches, ({ reason, chart }) => card(reason, chart), {
      key: 'reasons',
      atFirst: CARDS_AT_FIRST,
    });
    cards.replaceChildren(list, matches.length > 0 ? more : element('p.muted', 'No items to show.'));
  };
  const controls =
    filtered && element('div.filters', textFilter(show), labelFilter(report.reasons.items, show));
  show();
  return [controls, intervalsLegend(charts), cards];
}

function card({ item, price, reason }: ItemReason, chart: IntervalChart): HTMLElement {
  const heading = element('h3', nameLink(item), ' ', element('span.price', ...sentence([price])));
  return element('li.card', element('div', heading, element('p', ...sentence(reason))), intervals(chart));
}

function isWanted({ item, label, reason }: ItemReason): boolean {
  if (wanted.label && wanted.label !== label) return false;
  const text = wanted.text.trim().toLowerCase();
  return [item, ...reason].some((part) => typeof part !== 'string' && part.name.toLowerCase().includes(text));
}

function textFilter(show: () => void): HTMLElement {
  const prompt = 'Find an item or a buyer';
  const input = withAttributes(element('input'), { type: 'text', placeholder: prompt, 'aria-label': prompt });
  input.value = wanted.text;
  input.addEventListener('input', () => {
    wanted.text = input.value;
    show();
  });
  return input;
}

function labelFilter(items: readonly ItemReason[], show: () => void): HTMLElement {
  const counts = new Map<string, number>();
  for (const { label } of items) counts.set(label, (counts.get(label) ?? 0) + 1);
  if (!counts.has(wanted.label)) wanted.label = '';
  const select = element(
    'select',
    new Option(`All reasons (${count(items.length)})`, ''),
    ...[...counts].map(([label, total]) => new Option(`${label} (${count(total)})`, label)),
  );
  select.value = wanted.label;
  select.addEventListener('change', () => {
    wanted.label = select.value;
    show();
  });
  return withAttributes(select, { 'aria-label': 'Reason' });
}
