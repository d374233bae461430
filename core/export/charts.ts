import type { IntervalChart } from '../report/intervals';
import type { Histogram } from '../report/open-market';
import { html, type Markup } from './markup';

const WIDTH = 460;
const ROW = 20;
const LETTER_WIDTH = 7;
const LONGEST_NAME = 17;
const NAMES_WIDTH = 124;

/** Maps amounts from `least` to `most` onto the pixels from `left` to `right`. */
function scale(least: number, most: number, left: number, right: number): (amount: number) => number {
  return (amount) => left + (right - left) * (most > least ? (amount - least) / (most - least) : 0.5);
}

/** One item's intervals as bars, with its price as a line through them. */
export function intervalsSvg(chart: IntervalChart, priceLabel: string): Markup {
  const { bars, price, today } = chart;
  const marks = [price ?? [], today ?? []].flat();
  const amounts = [...marks, ...bars.flatMap(({ low, high }) => [low, high])];
  const labelsWidth = LETTER_WIDTH * Math.max(10, ...bars.map(({ label }) => label.length));
  const right = Math.max(NAMES_WIDTH + 60, WIDTH - labelsWidth - 12);
  const x = scale(Math.min(...amounts), Math.max(...amounts), NAMES_WIDTH + 8, right);
  const top = price === null ? 0 : ROW;
  const bottom = top + bars.length * ROW;
  const rows = bars.map(({ buyer, low, high, label, role }, index) => {
    const middle = top + (index + 0.5) * ROW;
    return html`<text x="${NAMES_WIDTH - 4}" y="${middle + 4}" text-anchor="end"
        >${shortened(buyer.name)}</text
      >
      <line x1="${x(Math.min(...amounts))}" x2="${right}" y1="${middle}" y2="${middle}" />
      <rect
        class="${role}"
        x="${x(low) - 2}"
        y="${middle - 5}"
        width="${x(high) - x(low) + 4}"
        height="10"
        rx="2"
      />
      <text class="quiet" x="${right + 10}" y="${middle + 4}">${label}</text>`;
  });
  const description = bars.map(({ buyer, label }) => `${buyer.name}: ${label}`).join('; ');
  const height = bottom + (today === undefined ? 0 : ROW);
  return html`<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${description}">
    ${rows} ${today !== undefined && mark('today', x(today), top, bottom + 2, bottom + 15, 'today')}
    ${price !== null && mark('price', x(price), top - 3, bottom, top - 7, priceLabel)}
  </svg>`;
}

/** Simulated revenues, with the guarantee as a line. */
export function histogramSvg({ bins, guarantee, axis }: Histogram): Markup {
  const [top, bottom] = [ROW, 140];
  const [first, last] = [bins[0], bins[bins.length - 1]];
  const x = scale(Math.min(guarantee, first.from), last.to, 40, WIDTH - 40);
  const y = scale(0, Math.max(...bins.map(({ count }) => count)), bottom, top);
  const columns = bins.map(({ from, to, count, label }) => {
    const width = Math.max(1, x(to) - x(from) - 1);
    return html`<rect
      class="holder"
      x="${x(from)}"
      y="${y(count)}"
      width="${width}"
      height="${bottom - y(count)}"
    >
      <title>${label}: ${count}</title>
    </rect>`;
  });
  const tick = (amount: number, anchor: string): Markup =>
    html`<text class="quiet" x="${x(amount)}" y="${bottom + 15}" text-anchor="${anchor}"
      >${amount.toLocaleString('en', { maximumFractionDigits: 6 })}</text
    >`;
  return html`<svg viewBox="0 0 ${WIDTH} ${bottom + 2 * ROW}" role="img" aria-label="${axis}">
    ${columns}
    <line x1="40" x2="${WIDTH - 40}" y1="${bottom}" y2="${bottom}" />
    ${mark('price', x(guarantee), top - 3, bottom, top - 7, 'guarantee')}
    ${tick(Math.min(guarantee, first.from), 'start')} ${tick(last.to, 'end')}
    <text class="quiet" x="${WIDTH / 2}" y="${bottom + 33}" text-anchor="middle">${axis}</text>
  </svg>`;
}

function mark(
  kind: 'price' | 'today',
  x: number,
  from: number,
  to: number,
  labelY: number,
  label: string,
): Markup {
  return html`<line class="${kind}" x1="${x}" x2="${x}" y1="${from}" y2="${to}" />
    <text class="${kind === 'today' && 'quiet'}" x="${x}" y="${labelY}" text-anchor="middle">${label}</text>`;
}

function shortened(name: string): string {
  const letters = Array.from(name.slice(0, 4 * LONGEST_NAME));
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}
