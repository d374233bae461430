import type { Market } from '../market/market';
import type { Result } from '../market/result';
import type { Layer, Plot, Point } from './blocks';
import { capitalised } from '../wording';
import { Words } from './words';

/** Where a search stood at one moment. */
export type BoundsMoment = Pick<Result, 'seconds' | 'regret' | 'lowerBound' | 'profit'>;

export function boundsMoment({ seconds, regret, lowerBound, profit }: Result): BoundsMoment {
  return { seconds, regret, lowerBound, profit };
}

/** A search's bounds over time. `moments` are those before `latest`. Nothing is drawn until there are two. */
export function boundsPlot(
  market: Market,
  moments: readonly BoundsMoment[],
  latest: Result,
): Plot | undefined {
  if (moments.length === 0) return undefined;
  const words = new Words(market);
  const all = [...moments, latest];
  // Each figure holds until the next moment.
  const steps = (figure: Exclude<keyof BoundsMoment, 'seconds'>): Point[] =>
    all.flatMap((moment, at) =>
      [moment, all.at(at + 1) ?? moment].map(
        ({ seconds }) => [seconds, words.units(moment[figure])] as const,
      ),
    );
  const plot = (description: string, yLabel: string, ...layers: Layer[]): Plot => ({
    description,
    xLabel: 'Seconds',
    yLabel: words.withCurrency(capitalised(yLabel)),
    fromZero: true,
    layers,
  });
  if (latest.open && latest.goal !== 'regret') {
    const guarantee = { shape: 'line', tone: 'profit', points: steps('profit') } as const;
    return plot('How the guarantee rose', `Guaranteed ${words.earnings}`, guarantee);
  }
  return plot(
    'How the bounds on the least regret closed. When they meet, the plan is proven best.',
    'Regret',
    { shape: 'line', tone: 'regret', label: 'Best plan so far (at most)', points: steps('regret') },
    { shape: 'dashed', tone: 'profit', label: 'Any plan (at least)', points: steps('lowerBound') },
  );
}
