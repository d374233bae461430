import type { Market } from '../../market/market';
import type { NarrowingPoint } from '../../market/study';
import { Deadline } from '../support/deadline';
import { DEFAULT_TIME_LIMIT, type SolveOptions } from '../options';
import { solve } from '../solve';
import { shrinkMarket } from './shrink';

const WIDTH_PERCENTS = [100, 80, 60, 40, 20, 0];

/** Solves the market again and again as its uncertainty shrinks to nothing, within one time limit. */
export async function narrow(
  market: Market,
  options: SolveOptions,
  onProgress?: (points: readonly NarrowingPoint[]) => void,
): Promise<readonly NarrowingPoint[]> {
  const deadline = new Deadline(options.timeLimit ?? DEFAULT_TIME_LIMIT);
  const points: NarrowingPoint[] = [];
  for (const widthPercent of WIDTH_PERCENTS) {
    const timeLimit = deadline.secondsLeft / (WIDTH_PERCENTS.length - points.length);
    const result = await solve(shrinkMarket(market, widthPercent), { ...options, timeLimit });
    const { revenue, profit, profitIsExact, regret, regretIsExact, regretFound } = result;
    const proven = result.status === 'optimal';
    points.push({ widthPercent, revenue, profit, profitIsExact, regret, regretIsExact, regretFound, proven });
    onProgress?.([...points]);
  }
  return points;
}
