import { goalObstacle, MODELS, type Market } from '../../core/market/market';
import { comparisonOf } from '../../core/report/comparison';
import { narrowing } from '../../core/report/narrowing';
import { buildReport, trialReport } from '../../core/report/report';
import { obstacleTo } from '../solving/choice';
import type { Answer, Findings } from '../solving/findings';
import type { Session } from '../solving/session';
import type { HostMessage, ResultView, StatusView } from './messages';

/** What takes a panel from showing `before` to showing `now`. */
export function changedViews(before: Findings | undefined, now: Findings): Omit<HostMessage, 'status'> {
  const { market, answer, trial, narrowing: narrowed, comparison } = now;
  const isSameResult = answer === before?.answer && market === before?.market && trial === before.trial;
  return {
    ...(!isSameResult && { result: answer ? resultView(now, answer) : null }),
    ...(narrowed !== before?.narrowing && {
      narrowing:
        answer && narrowed
          ? { content: narrowing(market, answer.result.model, narrowed.entries), complete: narrowed.complete }
          : null,
    }),
    ...(comparison !== before?.comparison && {
      comparison: comparison
        ? { content: comparisonOf(market, comparison.entries), complete: comparison.complete }
        : null,
    }),
  };
}

export function statusView(session: Session): StatusView {
  const { uri, fileName, findings, run, stale, following, notice, choice } = session;
  const market = run?.task.market ?? findings?.market;
  return {
    state: { uri: uri.toString(), request: session.lastRequest, ...choice.chosen },
    fileName,
    chosen: market ? choice.previewFor(market) : choice.chosen,
    // The text may have been changed to remove an obstacle.
    obstacles: market && !stale ? obstaclesOf(market) : {},
    stale,
    following,
    notice,
    refusal: session.whatIf?.refusal,
    activity: run && { kind: run.task.kind, text: run.text, bounds: run.boundsSoFar() },
  };
}

function obstaclesOf(market: Market): StatusView['obstacles'] {
  const models = Object.fromEntries(MODELS.map((model) => [model, obstacleTo(market, model)]));
  return { ...models, regret: goalObstacle(market, 'open', 'regret') };
}

function resultView({ market, trial }: Findings, { result, bounds }: Answer): ResultView {
  const { items, low, high } = market;
  const own = items.flatMap(({ price, competitor }, item) =>
    competitor ? [] : { today: price ?? null, price: result.plan.prices[item] },
  );
  return {
    report: trial ? trialReport(trial) : buildReport(market, result, bounds),
    isTrial: trial !== undefined,
    hasNewPrices: own.some(({ price }) => price !== null) && own.some(({ today, price }) => today !== price),
    canEvaluate: result.open?.source !== 'evaluated' && own.some(({ today }) => today !== null),
    canNarrow: low.some((value, pair) => value < high[pair]),
  };
}
