import { goalObstacle, MODELS, type Market } from '../../core/market/market';
import { comparisonOf } from '../../core/report/comparison';
import { narrowing } from '../../core/report/narrowing';
import { type NamedList, sideBySide } from '../../core/report/price-lists';
import { buildReport, trialReport } from '../../core/report/report';
import { todaysPrices } from '../../core/solver/price-search/starts';
import { obstacleTo } from '../solving/choice';
import type { Answer, Findings } from '../solving/findings';
import type { Session } from '../solving/session';
import { namedPrices } from '../solving/trial-prices';
import type { HostMessage, ListsView, ResultView, StatusView } from './messages';

/** What takes a panel from showing `before` to showing `now`. */
export function changedViews(
  before: Findings | undefined,
  now: Findings,
): Omit<HostMessage, 'status' | 'soFar'> {
  const { market, answer, trial, narrowing: narrowed, comparison } = now;
  const isSameResult =
    answer === before?.answer &&
    market === before?.market &&
    trial === before.trial &&
    now.read === before.read;
  return {
    ...(!isSameResult && { result: answer ? resultView(now, answer) : null }),
    ...(now.lists !== before?.lists && { lists: listsView(now) }),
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
    chosen: { ...choice.chosen, ...(market && choice.previewFor(market)) },
    // The text may have been changed to remove an obstacle.
    obstacles: market && !stale ? obstaclesOf(market) : {},
    stale,
    following,
    notice,
    refusal: session.exploration.whatIf?.refusal,
    activity: run && { kind: run.task.kind, text: run.text },
  };
}

function obstaclesOf(market: Market): StatusView['obstacles'] {
  const models = Object.fromEntries(MODELS.map((model) => [model, obstacleTo(market, model)]));
  return { ...models, regret: goalObstacle(market, 'open', 'regret') };
}

function resultView(findings: Findings, { result, bounds }: Answer): ResultView {
  const { market, read = market, trial, isRepriced = false } = findings;
  const shown = trial ? { ...trial, ...trial.insight.outlook } : { market, ...result.plan };
  const hasPrices = shown.prices.some((price, item) => price !== null && !market.items[item].competitor);
  return {
    report: trial ? trialReport(trial) : buildReport(market, result, { bounds }),
    isTrial: trial !== undefined,
    hasNewPrices: hasPrices && !isInFile(shown, read),
    isRepriced,
    canEvaluate: todaysPrices(read) !== undefined && (isRepriced || result.open?.source !== 'evaluated'),
    canNarrow: market.low.some((value, pair) => value < market.high[pair]),
  };
}

function listsView({ market, read = market, lists = [], shownKey }: Findings): ListsView | null {
  if (lists.length < 2) return null;
  return {
    section: sideBySide(lists),
    lists: lists.map((list) => ({
      title: list.title,
      isShown: list.key === shownKey,
      isInFile: isInFile(list, read),
      isKept: list.isKept === true,
    })),
  };
}

/** Competitors do not count, since their prices are never written. */
function isInFile({ market, prices }: Pick<NamedList, 'market' | 'prices'>, file: Market): boolean {
  const written = namedPrices(file, todaysPrices(file) ?? file.items.map(() => null));
  return namedPrices(market, prices).every(
    ([, text], item) => market.items[item].competitor ?? text === written[item][1],
  );
}
