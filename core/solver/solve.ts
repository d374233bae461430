import { InputError } from '../market/input-error';
import type { Market } from '../market/market';
import { defaultModel, modelObstacle } from '../market/market';
import type { Result } from '../market/result';
import { solveOpen } from './open/solve-open';
import type { ProgressListener, SolveOptions } from './options';
import { solveRobust } from './solve-robust';

/** Prices a market. Every result, the last and those on the way, has passed an independent check. */
export async function solve(
  market: Market,
  options: SolveOptions = {},
  onProgress?: ProgressListener,
): Promise<Result> {
  const model = options.model ?? defaultModel(market);
  const obstacle = modelObstacle(market, model);
  if (obstacle) throw new InputError(obstacle);
  if (model === 'open') return solveOpen(market, options, onProgress);
  return solveRobust(market, { ...options, model }, onProgress);
}
