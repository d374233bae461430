import type { Guaranteed, Insight, Sensitivity } from '../../../market/insight';
import type { Market } from '../../../market/market';
import { type Plan, type Prices, samePrices } from '../../../market/plan';
import type { Result } from '../../../market/result';
import { todaysPrices } from '../../price-search/starts';
import { Deadline } from '../../support/deadline';
import { movesBetween } from './moves';
import { Shop, type Sale } from './outlook';
import { hasSegments, type Purchases, segmentsOf, takingsOf } from './segments';
import { PriceProbe } from './sensitivity';
import { breakTies } from './ties';

/** What to work out. */
export interface Question {
  /** Posted prices, competitors' included. Absent for a plan that names its buyers. */
  readonly prices?: Prices;
  /** In place of `prices`, for the sake of its segments. */
  readonly plan?: Plan;
  /** What a longer search has already shown of them. */
  readonly known?: Guaranteed;
  /** Prices to compare with. */
  readonly baseline?: Prices;
  /** Whether the prices are being tried in place of the baseline, around which the curves then stay. */
  readonly isTrial?: boolean;
  /** Whether the prices were set by hand, so that ties may spoil them. */
  readonly checkTies?: boolean;
  /** Leaves out everything but what a step up or down would do. */
  readonly reasonsOnly?: boolean;
  /** In seconds. Items that are not reached by then go without. */
  readonly timeLimit: number;
}

/** Up to this many buyers are told of one by one. */
const FEW_BUYERS = 12;
const MOST_MOVES = 100;
/** About a twentieth of a second, in passes over one value. */
const QUICK_WORK = 3e6;

/** The question that a result raises, if there is one. */
export function questionOf(market: Market, result: Result, timeLimit: number): Question | undefined {
  const { open, plan, profit } = result;
  const today = todaysPrices(market);
  const baseline = today && !samePrices(today, plan.prices) ? today : undefined;
  if (!open) return hasSegments(market) ? { plan, baseline, timeLimit } : baseline && { baseline, timeLimit };
  const known = { profit, worstProfit: open.worstRun.profit };
  return { prices: plan.prices, known, baseline, checkTies: open.source === 'evaluated', timeLimit };
}

/** Whether `explain` is over in a moment, and so needs no thread of its own. */
export function isQuickToExplain(market: Market): boolean {
  const { isAmple, canSweep } = new Shop(market, new Deadline(0));
  const { low, items, scenarios } = market;
  const passes = canSweep ? 100 + 10 * items.length : 200 * items.length;
  return isAmple && low.length * Math.max(1, scenarios.length) * passes <= QUICK_WORK;
}

/** Works out the figures first, then each item's reason, then its curve, and reports as it goes. */
export function explain(
  market: Market,
  question: Question,
  onProgress?: (insight: Insight) => void,
): Insight {
  const { prices, plan, known, reasonsOnly, checkTies } = question;
  const deadline = new Deadline(question.timeLimit);
  const shop = new Shop(market, deadline);
  const sale = prices && shop.saleAt(prices, { thorough: !known, known });
  const before =
    question.baseline && !reasonsOnly ? shop.saleAt(question.baseline, { thorough: true }) : undefined;
  const items = market.items.map((): Sensitivity | undefined => undefined);
  const purchases = sale
    ? purchasesIn(sale)
    : plan && { prices: plan.prices, takings: takingsOf(market, plan) };
  const segments =
    purchases && !reasonsOnly && hasSegments(market)
      ? segmentsOf(market, purchases, before && purchasesIn(before))
      : undefined;
  let insight: Insight = { baseline: before?.outlook, segments, items, finished: false };
  if (!sale) return { ...insight, finished: true };
  const report = (): void => onProgress?.({ ...insight, items: [...items] });

  insight = { ...insight, outlook: sale.outlook, ...(!reasonsOnly && whoBuys(market, sale, before)) };
  report();
  if (checkTies && !reasonsOnly) {
    const ties = breakTies(market, sale.outlook, (cut) => shop.saleAt(cut).outlook, deadline.share(0.3));
    insight = { ...insight, ties };
  }
  const probes = market.items.flatMap(({ competitor }, item) =>
    competitor ? [] : { item, probe: new PriceProbe(shop, sale, item, deadline) },
  );
  // With many items, the first still get their curves.
  const reasonsDeadline = deadline.share(reasonsOnly ? 1 : 0.5);
  for (const { item, probe } of probes) if (!reasonsDeadline.passed) items[item] = probe.neighbours();
  for (const { item, probe } of reasonsOnly ? [] : probes) {
    if (deadline.passed) break;
    report();
    const marked = [!question.isTrial && prices[item], question.baseline?.[item], market.items[item].price];
    items[item] = { ...items[item], curve: probe.curve(marked.filter((price) => typeof price === 'number')) };
  }
  return { ...insight, finished: true };
}

function purchasesIn({ outlook, takings }: Sale): Purchases {
  return { prices: outlook.prices, takings };
}

function whoBuys(
  { buyers }: Market,
  sale: Sale,
  before: Sale | undefined,
): Pick<Insight, 'moves' | 'buyers'> {
  if (buyers.length > FEW_BUYERS) {
    return {
      moves: before && movesBetween(buyers.length, before.takings, sale.takings).slice(0, MOST_MOVES),
    };
  }
  return {
    buyers: buyers.map((_, buyer) => ({ now: sale.choices(buyer), before: before?.choices(buyer) })),
  };
}
