import type { Market } from '../market/market';
import type { Result } from '../market/result';
import { Words } from './words';

/** Where a search stood at one moment. */
export type BoundsMoment = Pick<Result, 'seconds' | 'regret' | 'lowerBound' | 'revenue'>;

/** A search's bounds over time. Numbers are in the file's own units. */
export interface BoundsChart {
  readonly heading: string;
  readonly text: string;
  readonly axis: string;
  readonly bestLabel: string;
  /** Absent under `open`, where only the guarantee is drawn. */
  readonly floorLabel?: string;
  readonly points: readonly { readonly seconds: number; readonly best: number; readonly floor: number }[];
}

export function boundsMoment({ seconds, regret, lowerBound, revenue }: Result): BoundsMoment {
  return { seconds, regret, lowerBound, revenue };
}

/** `moments` are those before `latest`. Nothing is drawn until there are two. */
export function boundsChart(
  market: Market,
  moments: readonly BoundsMoment[],
  latest: Result,
): BoundsChart | undefined {
  if (moments.length === 0) return undefined;
  const words = new Words(market);
  const points = [...moments, latest].map(({ seconds, regret, lowerBound, revenue }) => ({
    seconds,
    best: words.units(latest.open ? revenue : regret),
    floor: words.units(lowerBound),
  }));
  if (latest.open) {
    return {
      heading: 'How the guarantee rose',
      text: 'Every guarantee on the way was proven.',
      axis: words.withCurrency('Revenue'),
      bestLabel: 'Guaranteed revenue',
      points,
    };
  }
  return {
    heading: 'How the bounds closed',
    text: 'The least possible regret lies between the two lines. When they meet, the plan is proven optimal.',
    axis: words.withCurrency('Regret'),
    bestLabel: 'Best plan so far (at most)',
    floorLabel: 'Any plan (at least)',
    points,
  };
}
