import { analyze } from '../core/language/analyze';
import { placed } from '../core/language/placed';
import type { Explained } from '../core/market/insight';
import type { Market } from '../core/market/market';
import { resultJson } from '../core/report/json';
import { questionOf } from '../core/solver/studies/explain/explain';
import { count } from '../core/wording';
import { runEstimate } from '../runner/estimate';
import { runTask, unlessCancelled } from '../runner/run';
import { InputError } from './errors';
import { checkOptions, type SolveOptions } from './options';
import type { Result } from './result';

/** What the reasons for open prices may add to a run. */
const REASONS_SECONDS = 0.5;

/** Solves or evaluates a market in a worker thread. */
export async function price(kind: 'solve' | 'evaluate', text: string, given: SolveOptions): Promise<Result> {
  checkOptions(kind, given);
  const { signal, onProgress, ...options } = given;
  const market = marketOf(text);
  const asJson = (result: Explained): Result => JSON.parse(resultJson(market, result)) as Result;

  // A listener that throws ends the run, and the caller gets its error.
  const listener = new AbortController();
  const heard: { latest?: Explained } = {};
  const result = await runTask(
    { kind, market, options },
    {
      signal: AbortSignal.any(signal ? [signal, listener.signal] : [listener.signal]),
      onProgress: (latest) => {
        try {
          onProgress?.(asJson((heard.latest = latest)));
        } catch (error) {
          listener.abort(error);
        }
      },
      onWarning: (message) => process.emitWarning(message, 'RobustPricingWarning'),
    },
  );
  listener.signal.throwIfAborted();
  // Whatever the worker sent while it was being ended is a matter of luck.
  if (!heard.latest) signal?.throwIfAborted();

  const question = questionOf(market, result, Math.min(options.timeLimit ?? Infinity, REASONS_SECONDS));
  if (!question?.prices) return asJson(result);
  const [insight, estimate] = await Promise.all([
    unlessCancelled(
      runTask({ kind: 'explain', market, options: { ...question, reasonsOnly: true } }, { signal }),
    ),
    unlessCancelled(runEstimate(market, result, given)),
  ]);
  return asJson({ ...result, insight, estimate });
}

function marketOf(text: string): Market {
  const { market, diagnostics } = analyze(text);
  if (market) return market;
  const errors = placed(text, diagnostics);
  const [{ line, column, message }] = errors;
  const more = errors.length > 1 ? ` (${count(errors.length)} errors in all)` : '';
  throw new InputError(`Line ${line}, column ${column}: ${message}${more}`, errors);
}
