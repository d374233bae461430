import type { Market, Model } from '../market/market';
import type { NarrowingPoint } from '../market/study';
import { amountColumn, tableOf, textColumn, type Layer, type Plot, type Section } from './blocks';
import { regretText } from './figures';
import { Words } from './words';

export const NARROWING_HEADING = 'What would better research be worth?';

/** The figures as every range shrinks towards its midpoint. */
export function narrowing(market: Market, model: Model, points: readonly NarrowingPoint[]): Section {
  const words = new Words(market);
  const profitLabel = `Guaranteed ${words.earnings}`;
  const regretLabel = model === 'indexed' ? 'Regret with indexing' : 'Worst-case regret';
  const sorted = points.toSorted((a, b) => b.widthPercent - a.widthPercent);
  // Each gets a plot of its own, as one is often a hundred times the other.
  const plot = (figure: 'profit' | 'regret', label: string): Plot => {
    const line = sorted.map((point) => [point.widthPercent, words.units(point[figure])] as const).reverse();
    return {
      description: `${label} as the ranges narrow. The table below has the figures.`,
      xLabel: 'Width of the ranges left (%)',
      yLabel: words.withCurrency(label),
      fromZero: figure === 'regret',
      layers: (['line', 'dots'] as const).map((shape): Layer => ({ shape, tone: figure, points: line })),
    };
  };
  return {
    heading: NARROWING_HEADING,
    text: summary(words, sorted),
    plots: [
      plot('profit', points.every((point) => point.profitIsExact) ? profitLabel : `${profitLabel}, at least`),
      plot('regret', points.every((point) => point.regretIsExact) ? regretLabel : `${regretLabel}, at most`),
    ],
    table: tableOf(
      sorted,
      [amountColumn('Width left'), (point) => `${point.widthPercent}%`],
      [amountColumn(profitLabel), (point) => words.moneyOrFloor(point.profit, point.profitIsExact)],
      [amountColumn(regretLabel), (point) => regretText(words, point)],
      [textColumn('Plan'), (point) => (point.proven ? 'proven optimal' : 'best found')],
    ),
  };
}

/** Compares today's ranges with the point nearest to half their width. */
function summary(words: Words, points: readonly NarrowingPoint[]): string {
  if (points.length < 2) return '';
  const [now, ...narrower] = points;
  const half = narrower.reduce((nearest, next) =>
    Math.abs(next.widthPercent - 50) < Math.abs(nearest.widthPercent - 50) ? next : nearest,
  );
  const outcome = (point: NarrowingPoint): string =>
    `${words.money(point.profit)} with a regret of ${regretText(words, point)}`;
  return (
    `As things stand you are sure of ${outcome(now)}. ` +
    `With ranges ${half.widthPercent}% as wide, around the same midpoints, you would be sure of ${outcome(half)}.`
  );
}
