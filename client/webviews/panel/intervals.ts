import type { IntervalBar, IntervalChart } from '../../../core/report/intervals';
import { nameLink } from './blocks';
import { element, withAttributes } from '../shared/dom';

const ROLES: Record<IntervalBar['role'], string> = {
  holder: ', buys it',
  rival: ', named in the reason',
  other: '',
};

/** One item's buyer intervals, with its price as a line through them. It is a list, so names can be links. */
export function intervals({ bars, price, today, note }: IntervalChart): HTMLElement | undefined {
  if (bars.length === 0) return undefined;
  const amounts = [...bars.flatMap(({ low, high }) => [low, high]), price, today].filter(
    (amount) => typeof amount === 'number',
  );
  const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
  const share = (amount: number): number => (most > least ? (amount - least) / (most - least) : 0.5);
  const mark = (kind: string, from: number, to = from): HTMLElement => {
    const span = element(`span.${kind}`);
    span.style.left = `${100 * share(from)}%`;
    span.style.right = `${100 * (1 - share(to))}%`;
    return span;
  };
  const row = (bar: IntervalBar): HTMLElement => {
    const track = element(
      'span.track',
      mark(`bar.${bar.role}${bar.low === bar.high ? '.point' : ''}`, bar.low, bar.high),
      today !== undefined && mark('line.today', today),
      price !== null && mark('line', price),
    );
    return element(
      'li',
      nameLink(bar.buyer),
      withAttributes(track, { 'aria-hidden': 'true' }),
      element('span.range', bar.label, element('span.unseen', ROLES[bar.role])),
    );
  };
  return element('div.intervals', element('ul', ...bars.map(row)), note && element('p.muted', note));
}

/** The keys to the marks that `charts` really have. */
export function intervalsLegend(charts: readonly IntervalChart[]): HTMLElement {
  const has = (role: IntervalBar['role']): boolean =>
    charts.some(({ bars }) => bars.some((bar) => bar.role === role));
  const legend = element(
    'p.legend',
    has('holder') && element('span.key.block.holder', 'Buyer'),
    has('rival') && element('span.key.block.rival', 'Blocks the sale'),
    has('other') && element('span.key.block.other', has('holder') ? 'Other bidder' : 'Bidder'),
    charts.some(({ price }) => price !== null) && element('span.key.upright', 'Price'),
    charts.some(({ today }) => today !== undefined) && element('span.key.upright.dashed', "Today's price"),
  );
  return withAttributes(legend, { 'aria-hidden': 'true' });
}
