import { roundStep } from '../market/amount';
import type { Layer, Mark, Plot, Point } from '../report/blocks';
import { html, type Markup } from './markup';

/** Maps an amount onto 0 to 100. Everything is placed in percent, so a plot fits any width with no script. */
type Scale = (amount: number) => number;

/** The finest tick of an axis whose amounts are not all whole. */
const FINEST = 1e-6;
const MOST_GAPS = 5.5;

export function scale(from: number, to: number): Scale {
  return (amount) => (to === from ? 50 : (100 * (amount - from)) / (to - from));
}

/** A plot under its title. The ends of the horizontal axis are in `data-from` and `data-to`. */
export function plotMarkup({ description, xLabel, yLabel, fromZero, layers, marks = [] }: Plot): Markup {
  const points = layers.flatMap((layer) => layer.points);
  const xs = [...points.map(([x]) => x), ...marks.map(({ x }) => x)];
  const ys = [...points.flatMap(([, y, top = y]) => [y, top]), ...(fromZero ? [0] : [])];
  const [[from, to], [bottom, top]] = [extent(xs), extent(ys)];
  // Only zero may lie on the axis.
  const floor = bottom === 0 ? 0 : bottom - (top - bottom) / 10;
  const [x, y] = [scale(from, to), scale(top === 0 && floor === 0 ? 1 : top, floor)];
  const [stops, levels] = [ticks(xs), ticks(ys)];
  const [xText, yText] = [tickText(stops), tickText(levels)];
  return html`<figure class="plot">
    <figcaption>
      ${yLabel}${layers.map(({ label, tone, shape }) => label && key(`${tone} ${shape}`, label))}
    </figcaption>
    <svg
      class="area"
      role="img"
      aria-label="${description}"
      data-from="${String(from)}"
      data-to="${String(to)}"
    >
      ${levels.map(
        (level) =>
          html`<line x2="100%" y1="${y(level)}%" y2="${y(level)}%" />
            <text x="-6" y="${y(level)}%" dy="4" text-anchor="end">${yText(level)}</text>`,
      )}
      <line class="axis" x2="100%" y1="100%" y2="100%" />
      ${stops.map((stop) => html`<text x="${x(stop)}%" y="100%" dy="15" text-anchor="middle">${xText(stop)}</text>`)}
      <text x="50%" y="100%" dy="30" text-anchor="middle">${xLabel}</text>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${layers.flatMap(withEdge).map((layer) => html`<path class="${layer.tone} ${layer.shape}" d="${pathOf(layer, x, y)}" />`)}
      </svg>
      ${marks.map((mark) => markMarkup(mark, x(mark.x)))}
    </svg>
  </figure>`;
}

/** An entry of a legend. `look` names the classes of what it stands for. */
export function key(look: string, label: string): Markup {
  return html`<span class="key ${look}">${label}</span>`;
}

function withEdge(layer: Layer): Layer[] {
  return layer.shape === 'band' ? [layer, { ...layer, shape: 'line' }] : [layer];
}

function markMarkup({ kind, label }: Mark, x: number): Markup {
  const anchor = x < 10 ? 'start' : x > 90 ? 'end' : 'middle';
  return html`<line class="mark ${kind}" x1="${x}%" x2="${x}%" y1="-3" y2="100%" />
    ${label && html`<text class="mark-label" x="${x}%" y="-7" text-anchor="${anchor}">${label}</text>`}`;
}

function pathOf({ shape, points }: Layer, x: Scale, y: Scale): string {
  const at = (across: number, up: number): string =>
    `${Math.round(100 * x(across)) / 100},${Math.round(100 * y(up)) / 100}`;
  const lower = points.map(([across, up]) => at(across, up));
  const bar = ([left, bottom, top = bottom]: Point, index: number): string => {
    const [right] = points[index + 1];
    return `M${at(left, bottom)}L${at(left, top)} ${at(right, top)} ${at(right, bottom)}Z`;
  };
  switch (shape) {
    case 'line':
    case 'dashed':
      return `M${lower.join(' ')}`;
    case 'dots':
      return lower.map((point) => `M${point}h0`).join('');
    case 'band':
      return `M${[...lower, ...points.map(([across, up, top = up]) => at(across, top)).reverse()].join(' ')}Z`;
    case 'bars':
      return points.slice(0, -1).map(bar).join('');
  }
}

function extent(amounts: readonly number[]): [least: number, most: number] {
  return [amounts.reduce((a, b) => Math.min(a, b)), amounts.reduce((a, b) => Math.max(a, b))];
}

/** A few round amounts from the least to the greatest. */
function ticks(amounts: readonly number[]): number[] {
  const [least, most] = extent(amounts);
  if (least === most) return [least];
  const unit = amounts.every(Number.isInteger) ? 1 : FINEST;
  const step = unit * roundStep((most - least) / MOST_GAPS / unit);
  const first = Math.ceil(least / step - FINEST);
  const last = Math.floor(most / step + FINEST);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

function tickText(amounts: readonly number[]): (amount: number) => string {
  const isLarge = amounts.some((amount) => Math.abs(amount) >= 100_000);
  const format = new Intl.NumberFormat('en', isLarge ? COMPACT : PLAIN);
  return (amount) => format.format(amount).replace('-', '−');
}

const PLAIN = { maximumSignificantDigits: 8 };
const COMPACT = { notation: 'compact', maximumSignificantDigits: 6 } as const;
