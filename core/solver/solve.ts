import { InputError } from '../market/input-error';
import type { Market } from '../market/market';
import { defaultModel, modelObstacle } from '../market/market';
import type { Result } from '../market/result';
import { evaluateOpen } from './open/evaluate';
import { solveOpen } from './open/solve-open';
import { DEFAULT_TIME_LIMIT, type ProgressListener, type SolveOptions } from './options';
import { solveByPaper } from './paper/solve-by-paper';
import { solveRobust } from './robust/solve-robust';

/** Prices a market. Every result, the last and those on the way, has passed an independent check. */
export async function solve(
  market: Market,
  { model = defaultModel(market), method = 'exact', timeLimit = DEFAULT_TIME_LIMIT }: SolveOptions = {},
  onProgress?: ProgressListener,
): Promise<Result> {
  const obstacle = modelObstacle(market, model);
  if (obstacle) throw new InputError(obstacle);
  const job = { method, timeLimit, onProgress };
  if (model === 'open') return solveOpen(market, job);
  return (method === 'paper' ? solveByPaper : solveRobust)(market, model, job);
}

/** What the market's own prices guarantee in an open sale. They are `optimal` only if none are better. */
export function evaluate(
  market: Market,
  { timeLimit = DEFAULT_TIME_LIMIT }: SolveOptions = {},
  onProgress?: ProgressListener,
): Promise<Result> {
  return evaluateOpen(market, { method: 'exact', timeLimit, onProgress });
}
