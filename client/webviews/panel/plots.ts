import * as Plot from '@observablehq/plot';
import type { BoundsChart } from '../../../core/report/bounds';
import type { Narrowing } from '../../../core/report/narrowing';
import type { Histogram } from '../../../core/report/open-market';
import { count } from '../../../core/wording';
import { element, withAttributes } from '../shared/dom';

const REVENUE = 'var(--revenue)';
const REGRET = 'var(--regret)';
/** The second line of a plot is dashed, so that colour is not all that tells the two apart. */
const DASHES = '5 3';

const tick = (amount: number): string =>
  amount.toLocaleString('en', {
    notation: amount < 100_000 ? 'standard' : 'compact',
    maximumSignificantDigits: 6,
  });

export function boundsPlot({ points, axis, bestLabel, floorLabel, text }: BoundsChart): HTMLElement {
  const steps = { x: 'seconds', curve: 'step-after' } as const;
  const colour = floorLabel ? REGRET : REVENUE;
  const floor = [
    Plot.areaY(points, { ...steps, y1: 'floor', y2: 'best', fill: REGRET, fillOpacity: 0.1 }),
    Plot.line(points, { ...steps, y: 'floor', stroke: REVENUE, strokeWidth: 2, strokeDasharray: DASHES }),
  ];
  const keys = floorLabel ? { regret: bestLabel, 'revenue.dashed': floorLabel } : { revenue: bestLabel };
  return figure(text, keys, {
    x: { label: 'Seconds', zero: true },
    y: { label: axis },
    marks: [
      floorLabel ? floor : [],
      Plot.line(points, { ...steps, y: 'best', stroke: colour, strokeWidth: 2 }),
      Plot.dot(points.slice(-1), { x: 'seconds', y: 'best', fill: colour, r: 3.5 }),
    ],
  });
}

/** Revenue and regret each get a plot, as one is often a hundred times the other. */
export function narrowingPlots({ points, revenueLabel, regretLabel }: Narrowing): HTMLElement {
  const plot = (y: 'revenue' | 'regret', label: string, colour: string): HTMLElement =>
    figure(
      `${label} as the ranges narrow. The table below has the figures.`,
      {},
      {
        x: {
          label: 'Width of the ranges left',
          domain: [100, 0],
          tickFormat: (percent: number) => `${percent}%`,
        },
        y: { label, zero: y === 'regret', insetBottom: y === 'regret' ? 0 : 8 },
        marks: [
          Plot.line(points, { x: 'widthPercent', y, stroke: colour, strokeWidth: 2 }),
          Plot.dot(points, { x: 'widthPercent', y, fill: colour, r: 3.5 }),
        ],
      },
    );
  return element('div.plots', plot('revenue', revenueLabel, REVENUE), plot('regret', regretLabel, REGRET));
}

export function histogramPlot({ bins, guarantee, axis, text }: Histogram): HTMLElement {
  const title = (bin: Histogram['bins'][number]): string => `${bin.label}: ${count(bin.count, 'sale')}`;
  const keys = { 'revenue.block': 'Simulated sales', 'regret.dashed': 'Guaranteed revenue' };
  return figure(text, keys, {
    x: { label: axis, inset: 8, tickFormat: tick },
    y: { label: 'Sales' },
    marks: [
      // The stroke keeps a bin that is a single tick wide in sight.
      Plot.rectY(bins, {
        x1: 'from',
        x2: 'to',
        y: 'count',
        fill: REVENUE,
        fillOpacity: 0.55,
        stroke: REVENUE,
        title,
      }),
      Plot.ruleX([guarantee], { stroke: REGRET, strokeWidth: 2, strokeDasharray: DASHES }),
    ],
  });
}

/** A plot that fills its column, under a legend of `keys`: each swatch's classes, and its label. */
function figure(
  description: string,
  keys: Partial<Record<string, string>>,
  options: Plot.PlotOptions,
): HTMLElement {
  const canvas = withAttributes(element('div.canvas'), { role: 'img', 'aria-label': description });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (!canvas.isConnected) observer.disconnect();
    else if (contentRect.width > 0)
      canvas.replaceChildren(draw(options, contentRect.width, contentRect.height));
  });
  observer.observe(canvas);
  const legend = Object.entries(keys).map(([classes, label]) => element(`span.key.${classes}`, label));
  return element('figure.plot', legend.length > 0 && element('figcaption.legend', ...legend), canvas);
}

function draw(options: Plot.PlotOptions, width: number, height: number): Element {
  const plot = Plot.plot({
    width,
    height,
    marginLeft: 56,
    marginTop: 26,
    marginBottom: 38,
    x: { labelArrow: 'none', labelAnchor: 'center', ticks: Math.min(6, width / 90), ...options.x },
    y: {
      labelArrow: 'none',
      zero: true,
      nice: true,
      grid: true,
      ticks: 4,
      tickSize: 0,
      tickFormat: tick,
      ...options.y,
    },
    marks: [Plot.frame({ anchor: 'bottom', strokeOpacity: 0.5 }), options.marks],
  });
  // Plot's own style element has no nonce, so its rules are in our stylesheet.
  plot.querySelector('style')?.remove();
  return plot;
}
