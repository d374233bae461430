import type { Insight } from '../../core/market/insight';
import type { Market } from '../../core/market/market';
import { explain, isQuickToExplain, type Question } from '../../core/solver/studies/explain/explain';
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
