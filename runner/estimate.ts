import type { Estimated } from '../core/market/estimate';
import type { Market } from '../core/market/market';
import type { Result } from '../core/market/result';
import { DEFAULT_TIME_LIMIT } from '../core/solver/options';
import { inquiryOf } from '../core/solver/studies/sample/estimate';
import { SIDES } from '../core/solver/studies/sample/refit';
import { runConversion } from './run';
import { WORKERS } from './workers';

/** The estimate that a result calls for, if any, from two threads. Rejects with a CancelledError if aborted. */
export async function runEstimate(
  market: Market,
  result: Result,
  { timeLimit = DEFAULT_TIME_LIMIT, signal }: { timeLimit?: number; signal?: AbortSignal },
  workers = WORKERS,
): Promise<Estimated | undefined> {
  const inquiry = inquiryOf(market, result, timeLimit);
  if (!inquiry) return undefined;
  const { fit } = inquiry;
  const refitting =
    typeof fit === 'string'
      ? SIDES.map((side) =>
          runConversion({ name: 'refit', inputs: [market, fit, side, inquiry.timeLimit] }, signal, workers),
        )
      : [];
  const sides = await Promise.all(refitting);
  return runConversion({ name: 'estimate', inputs: [market, inquiry, sides] }, signal, workers);
}
