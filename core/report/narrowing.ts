import type { Market, Model } from '../market/market';
import type { NarrowingPoint } from '../market/study';
import { amountColumn, textColumn, type Table } from './blocks';
import { Words } from './words';

/** What better knowledge of the buyers would be worth. Numbers are in the file's own units. */
export interface Narrowing {
  readonly text: string;
  readonly revenueLabel: string;
  readonly regretLabel: string;
  readonly points: readonly {
    readonly widthPercent: number;
    readonly revenue: number;
    readonly regret: number;
  }[];
  readonly table: Table;
}

export function narrowing(market: Market, model: Model, points: readonly NarrowingPoint[]): Narrowing {
  const words = new Words(market);
  const regretLabel = model === 'indexed' ? 'Regret with indexing' : 'Worst-case regret';
  const sorted = points.toSorted((a, b) => b.widthPercent - a.widthPercent);
  return {
    text: summary(words, sorted),
    revenueLabel: words.withCurrency('Guaranteed revenue'),
    regretLabel: words.withCurrency(
      points.every((point) => point.regretIsExact) ? regretLabel : `${regretLabel}, at most`,
    ),
    points: sorted.map(({ widthPercent, revenue, regret }) => ({
      widthPercent,
      revenue: words.units(revenue),
      regret: words.units(regret),
    })),
    table: {
      columns: [
        amountColumn('Width left'),
        amountColumn('Guaranteed revenue'),
        amountColumn(regretLabel),
        textColumn('Plan'),
      ],
      rows: sorted.map((point) => [
        [`${point.widthPercent}%`],
        [`${model === 'open' && !point.proven ? 'at least ' : ''}${words.money(point.revenue)}`],
        [words.moneyOrCeiling(point.regret, point.regretIsExact)],
        [point.proven ? 'proven optimal' : 'best found'],
      ]),
    },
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
    `${words.money(point.revenue)} with a regret of ${words.moneyOrCeiling(point.regret, point.regretIsExact)}`;
  return (
    `As things stand you are sure of ${outcome(now)}. ` +
    `With ranges ${half.widthPercent}% as wide, around the same midpoints, you would be sure of ${outcome(half)}.`
  );
}
