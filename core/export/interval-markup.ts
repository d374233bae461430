import type { IntervalBar, IntervalChart } from '../report/intervals';
import type { Name } from '../report/sentence';
import { html, type Markup } from './markup';
import { scale } from './plot-markup';

const ROLES: Record<IntervalBar['role'], string> = {
  holder: ', buys it',
  rival: ', named in the reason',
  other: '',
};

/** One item's ranges, with its price as a line through them. It is a list, so names can be links. */
export function intervalsMarkup(
  { bars, price, today, note }: IntervalChart,
  name: (name: Name) => Markup,
): Markup | undefined {
  if (bars.length === 0) return undefined;
  const amounts = [...bars.flatMap(({ low, high }) => [low, high]), price ?? [], today ?? []].flat();
  const x = scale(Math.min(...amounts), Math.max(...amounts));
  const mark = (kind: string, amount: number): Markup =>
    html`<line class="mark ${kind}" x1="${x(amount)}%" x2="${x(amount)}%" y2="100%" />`;
  const row = ({ buyer, low, high, label, role }: IntervalBar): Markup =>
    html`<li>
      ${name(buyer)}
      <svg aria-hidden="true">
        <line x2="100%" y1="50%" y2="50%" />
        <line
          class="bar ${role} ${low === high && 'point'}"
          x1="${x(low)}%"
          x2="${x(high)}%"
          y1="50%"
          y2="50%"
        />
        ${today !== undefined && mark('today', today)} ${price !== null && mark('price', price)}
      </svg>
      <span class="range">${label}<span class="unseen">${ROLES[role]}</span></span>
    </li>`;
  return html`<div class="intervals">
    <ul>
      ${bars.map(row)}
    </ul>
    ${note && html`<p class="muted">${note}</p>`}
  </div>`;
}
