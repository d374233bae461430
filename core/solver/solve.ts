import { InputError } from '../market/input-error';
import { defaultModel, goalObstacle, type Market, modelObstacle } from '../market/market';
import type { Result } from '../market/result';
import { DEFAULT_TIME_LIMIT, type ProgressListener, type SolveOptions } from './options';
import { todaysPrices } from './price-search/starts';
import { runStrategy } from './strategies/table';

/** Prices a market. Every result, the last and those on the way, has passed an independent check. */
export async function solve(
  written: Market,
  options: SolveOptions = {},
  onProgress?: ProgressListener,
): Promise<Result> {
  const { goal = written.goal ?? 'guarantee', method = 'exact', timeLimit = DEFAULT_TIME_LIMIT } = options;
  const market = { ...written, goal };
  const model = options.model ?? defaultModel(market);
  const obstacle = modelObstacle(market, model) ?? goalObstacle(market, model, goal);
  if (obstacle) throw new InputError(obstacle);
  if (model !== 'open') return runStrategy(market, model, { method, timeLimit, onProgress });
  return runStrategy(withDemandCapped(market), model, {
    method: method === 'paper' ? 'exact' : method,
    timeLimit,
    onProgress,
  });
}

/** What the market's own prices guarantee in an open sale. They are `optimal` only if none are better. */
export async function evaluate(
  market: Market,
  options: SolveOptions = {},
  onProgress?: ProgressListener,
): Promise<Result> {
  const { goal = market.goal ?? 'guarantee', timeLimit = DEFAULT_TIME_LIMIT } = options;
  const prices = todaysPrices(market);
  if (!prices) {
    throw new InputError(
      'No item has a price to evaluate. Give each item on sale its price, as in "item Loft price 275".',
    );
  }
  return runStrategy(
    withDemandCapped({ ...market, goal }),
    'open',
    { method: 'exact', timeLimit, onProgress },
    prices,
  );
}

/** Nobody takes two copies of an item, so with a single item every demand is in effect 1. */
function withDemandCapped(market: Market): Market {
  if (market.items.length > 1) return market;
  return { ...market, buyers: market.buyers.map((buyer) => ({ ...buyer, demand: 1 })) };
}
