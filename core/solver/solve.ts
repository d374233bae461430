import { InputError } from '../market/input-error';
import type { Market } from '../market/market';
import { defaultModel, goalObstacle, hasAmpleStock, modelObstacle } from '../market/market';
import type { Result } from '../market/result';
import { solveWrittenOut } from './fold-counts';
import { hasCounts } from './model/groups';
import { evaluateAmple, solveAmple } from './open/ample/solve-ample';
import { evaluateLimited, solveLimited, takesCounts } from './open/limited/solve-limited';
import { DEFAULT_TIME_LIMIT, type ProgressListener, type SolveOptions } from './options';
import { solveByPaper } from './paper/solve-by-paper';
import { todaysPrices } from './price-search/starts';
import { searchesPrices, solveRobust } from './robust/solve-robust';
import type { Job } from './support/job';

type Solver = (market: Market, job: Job) => Result | Promise<Result>;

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

  if (model === 'open') {
    const job = { method: method === 'paper' ? 'exact' : method, timeLimit, onProgress } as const;
    if (hasAmpleStock(market)) return solveAmple(market, goal, job);
    const limited = withDemandCapped(market);
    return run(limited, job, takesCounts(limited), solveLimited);
  }
  const solver = method === 'paper' ? solveByPaper : solveRobust;
  const counted = hasAmpleStock(market) && searchesPrices(market, model);
  return run(market, { method, timeLimit, onProgress }, counted, (people, job) => solver(people, model, job));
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
  const job = { method: 'exact', timeLimit, onProgress } as const;
  if (hasAmpleStock(market)) return evaluateAmple(market, prices, goal, job);
  const limited = withDemandCapped(market);
  return run(limited, job, takesCounts(limited, prices), (people, each) =>
    evaluateLimited(people, prices, each),
  );
}

/** Nobody takes two copies of an item, so with a single item every demand is in effect 1. */
function withDemandCapped(market: Market): Market {
  const most = Math.max(1, market.items.length);
  return {
    ...market,
    buyers: market.buyers.map((buyer) => ({ ...buyer, demand: Math.min(buyer.demand, most) })),
  };
}

/** A solver that does not take counts gets each person written out. */
function run(market: Market, job: Job, counted: boolean, solver: Solver): Result | Promise<Result> {
  return counted || !hasCounts(market) ? solver(market, job) : solveWrittenOut(market, job, solver);
}
