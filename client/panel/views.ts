import { defaultModel, modelObstacle, MODELS, type Market } from '../../core/market/market';
import { comparisonColumns } from '../../core/report/comparison';
import { intervalChart } from '../../core/report/intervals';
import { narrowing } from '../../core/report/narrowing';
import { buildReport } from '../../core/report/report';
import type { Answer, Findings } from '../solving/findings';
import type { Session } from '../solving/session';
import { settingsFor } from '../solving/settings';
import type { HostMessage, ResultView, StatusView } from './messages';

/** The messages that take a panel from showing `before` to showing `now`. */
export function findingsMessages(before: Findings | undefined, now: Findings): HostMessage[] {
  const { market, answer, narrowing: narrowed, comparison } = now;
  const messages: HostMessage[] = [];
  if (answer !== before?.answer || market !== before?.market) {
    messages.push({ type: 'result', result: answer && resultView(market, answer) });
  }
  if (narrowed !== before?.narrowing) {
    const view = answer &&
      narrowed && {
        content: narrowing(market, answer.result.model, narrowed.entries),
        complete: narrowed.complete,
      };
    messages.push({ type: 'narrowing', narrowing: view });
  }
  if (comparison !== before?.comparison) {
    const view = comparison && {
      content: comparisonColumns(market, comparison.entries),
      complete: comparison.complete,
    };
    messages.push({ type: 'comparison', comparison: view });
  }
  return messages;
}

/** The model and method shown are those of the plan being sought, or else of the one on show. */
export function statusView(session: Session): StatusView {
  const { uri, fileName, findings, run, stale, notice } = session;
  const market = run?.task.market ?? findings?.market;
  const seeking = run?.task.kind === 'solve' ? run.task.options : undefined;
  const shown = findings?.answer?.result;
  return {
    state: { uri: uri.toString(), request: session.lastRequest, ...session.choice.chosen },
    fileName,
    model: seeking?.model ?? shown?.model ?? (market && defaultModel(market)),
    method: seeking?.method ?? shown?.method ?? settingsFor(uri).method,
    // The text may have been changed to remove an obstacle.
    obstacles:
      market && !stale
        ? Object.fromEntries(MODELS.map((model) => [model, modelObstacle(market, model)]))
        : {},
    stale,
    notice,
    activity: run && { kind: run.task.kind, text: run.text, bounds: run.boundsSoFar() },
  };
}

function resultView(market: Market, { result, bounds }: Answer): ResultView {
  const { items, low, high } = market;
  const { prices } = result.plan;
  return {
    report: buildReport(market, result),
    intervals: items.map((_, item) => intervalChart(market, result, item)),
    bounds,
    hasNewPrices:
      prices.some((price) => price !== null) &&
      items.some(({ price }, item) => (price ?? null) !== prices[item]),
    canEvaluate: result.open?.source !== 'evaluated' && items.some(({ price }) => price !== undefined),
    canNarrow: low.some((value, pair) => value < high[pair]),
  };
}
