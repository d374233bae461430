import type { Market } from '../market/market';
import type { Result } from '../market/result';
import { Deadline } from './deadline';
import { loadGlpk } from './milp/glpk';
import type { ProgressListener, SolveOptions } from './options';
import { DEFAULT_TIME_LIMIT } from './options';
import { solveByPaper } from './paper/solve-by-paper';
import type { RobustModel } from './regret-loop';
import { RegretLoop } from './regret-loop';
import { Reporter } from './reporter';
import { unsellableIn } from './unsellable';

/** The robust plan of least worst-case regret, under a model that applies to the market. */
export async function solveRobust(
  market: Market,
  { model, method = 'exact', timeLimit = DEFAULT_TIME_LIMIT }: SolveOptions & { readonly model: RobustModel },
  onProgress?: ProgressListener,
): Promise<Result> {
  const milp = method === 'exact' ? await loadGlpk() : undefined;
  const deadline = new Deadline(timeLimit);
  const reporter = new Reporter(market, model, method, onProgress);
  const loop = new RegretLoop(market, model, method === 'exact' ? 'exact' : 'heuristic', deadline, milp);
  reporter.progress(loop.standingOf(loop.best));
  reporter.unsellable = unsellableIn(market, loop.robust.presolved);
  while (!deadline.passed && loop.advance()) reporter.progress(loop.standingOf(loop.best));
  if (method === 'paper') return solveByPaper(market, model, loop, reporter, await loadGlpk(), deadline);
  return reporter.final(loop.standingOf(loop.best), deadline.passed);
}
