import type { Estimated } from '../../core/market/estimate';
import type { Explained, Insight } from '../../core/market/insight';
import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import {
  explain,
  isQuickToExplain,
  type Question,
  questionOf,
} from '../../core/solver/studies/explain/explain';
import { inquiryOf } from '../../core/solver/studies/sample/estimate';
import { runEstimate } from '../../runner/estimate';
import { runTask } from '../../runner/run';

/** The seconds after which a panel goes without further curves. */
export const EXPLAINING_SECONDS = 8;

/**
 * Tells `onInsight` what is found. In a small market with ample stock it does so before it returns; otherwise
 * a worker does as it goes, until `signal` aborts.
 */
export async function explainSoon(
  market: Market,
  question: Question,
  signal: AbortSignal,
  onInsight: (insight: Insight) => void,
): Promise<void> {
  if (isQuickToExplain(market)) {
    onInsight(explain(market, question));
    return;
  }
  const onProgress = (insight: Insight): void => {
    if (!signal.aborted) onInsight(insight);
  };
  onProgress(await runTask({ kind: 'explain', market, options: question }, { signal, onProgress }));
}

interface Listener {
  readonly timeLimit: number;
  readonly onMore: () => void;
  readonly onFailure: (what: string, error: Error) => void;
}

/** Adds curves, reasons, the change from today's prices and any estimate to a result, as they are worked out. */
export class Explanation {
  result: Explained;
  readonly estimate: Promise<Estimated | undefined>;
  private readonly work = new AbortController();

  constructor(market: Market, result: Result, { timeLimit, onMore, onFailure }: Listener) {
    const { signal } = this.work;
    const question = questionOf(market, result, EXPLAINING_SECONDS);
    this.result = {
      ...result,
      insight: question && { items: [], finished: false },
      estimate: inquiryOf(market, result, timeLimit) && 'pending',
    };
    let isBuilt = false;
    const add = (more: Pick<Explained, 'insight' | 'estimate'>): void => {
      this.result = { ...this.result, ...more };
      if (isBuilt && !signal.aborted) onMore();
    };
    const failed = (what: string, part: 'insight' | 'estimate') => (error: unknown) => {
      if (!signal.aborted) onFailure(what, error as Error);
      add({ [part]: undefined });
      return undefined;
    };
    this.estimate = runEstimate(market, result, { timeLimit, signal }).catch(failed('estimate', 'estimate'));
    void this.estimate.then((estimate) => estimate && add({ estimate }));
    if (question)
      explainSoon(market, question, signal, (insight) => add({ insight })).catch(failed('curves', 'insight'));
    isBuilt = true;
  }

  stop(): void {
    this.work.abort();
  }
}
