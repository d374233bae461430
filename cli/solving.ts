import { Option } from 'commander';
import type { Explained } from '../core/market/insight';
import { GOALS, MODELS, type Market } from '../core/market/market';
import { METHODS, type Result } from '../core/market/result';
import { progressText } from '../core/report/status';
import { DEFAULT_TIME_LIMIT, type SolveOptions } from '../core/solver/options';
import { explain, questionOf } from '../core/solver/studies/explain/explain';
import { runEstimate } from '../runner/estimate';
import { runTask } from '../runner/run';
import type { Task, TaskKind, TaskOutputs } from '../runner/tasks';
import { seconds } from './arguments';
import { writeLines } from './failure';
import { inFile } from './input';
import { ProgressLine } from './progress-line';

export const OPTIONS = {
  model: new Option('--model <model>', "how you sell (default: the file's own)").choices(MODELS),
  goal: new Option('--goal <goal>', "what open prices aim at (default: the file's own)").choices(GOALS),
  method: new Option('--method <method>', 'how to search').choices(METHODS).default('exact'),
  timeLimit: new Option('--time-limit <seconds>', 'stop then, with the best found')
    .argParser(seconds)
    .default(DEFAULT_TIME_LIMIT),
};

/** The seconds that each depth of explanation may add to a run, unless its time limit is shorter still. */
const EXPLAINING_SECONDS = { reasons: 0.5, report: 2, page: 8 };

export function priced(
  kind: 'solve' | 'evaluate',
  file: string,
  market: Market,
  options: SolveOptions,
): Promise<Result> {
  return runInterruptibly(file, { kind, market, options }, (result) => progressText(market, result));
}

/** A sample's estimate is worked out on other threads meanwhile, unless the output has no place for it. */
export async function explained(
  market: Market,
  result: Result,
  depth: keyof typeof EXPLAINING_SECONDS,
  { timeLimit = DEFAULT_TIME_LIMIT }: SolveOptions,
  estimates = true,
): Promise<Explained> {
  // Whoever has pressed Ctrl+C is waiting.
  const isCancelled = result.status === 'cancelled';
  const estimating = estimates && !isCancelled ? runEstimate(market, result, { timeLimit }) : undefined;
  const question = questionOf(
    market,
    result,
    Math.min(timeLimit, EXPLAINING_SECONDS[isCancelled ? 'reasons' : depth]),
  );
  const insight = question && explain(market, { ...question, reasonsOnly: depth === 'reasons' });
  return { ...result, insight, estimate: await estimating };
}

/** Shows progress. The first Ctrl+C ends the search and keeps its latest output; a second ends the process. */
export async function runInterruptibly<Kind extends TaskKind>(
  file: string,
  task: Task<Kind>,
  describe: (output: TaskOutputs[Kind]) => string,
): Promise<TaskOutputs[Kind]> {
  const abort = new AbortController();
  const interrupt = (): void => abort.abort();
  const progress = new ProgressLine();
  const warnings: string[] = [];
  process.once('SIGINT', interrupt);
  try {
    return await runTask(task, {
      signal: abort.signal,
      onProgress: (output) => progress.update(describe(output)),
      onWarning: (message) => warnings.push(`warning: ${message}`),
    });
  } catch (error) {
    throw inFile(file, error);
  } finally {
    process.off('SIGINT', interrupt);
    progress.close();
    writeLines(process.stderr, warnings);
  }
}
