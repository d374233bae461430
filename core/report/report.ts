import type { Market } from '../market/market';
import type { Result } from '../market/result';
import { count } from '../wording';
import { advice, type Advice } from './advice';
import type { Figure, Table } from './blocks';
import { regretFigures, revenueFigure, salesFigure } from './figures';
import { MODEL_WORDS } from './models';
import { histogram, worstRun, type Histogram } from './open-market';
import { priceList, priceText } from './price-list';
import { REASON_LABELS, reasonSentence } from './reasons';
import type { Name, Sentence } from './sentence';
import { verdict, type Verdict } from './status';
import { Words } from './words';
import { worstScenario, type Story } from './worst-case';

/** A result in plain words, as plain data. The panel, the terminal and the HTML report all render it. */
export interface Report {
  readonly title?: string;
  /** The market's size, the model, the method and the time taken. */
  readonly facts: readonly string[];
  /** What the selling model assumes. */
  readonly assumption: string;
  readonly verdict: Verdict;
  readonly advice?: Advice;
  readonly earnings: {
    readonly heading: string;
    readonly figures: readonly Figure[];
    readonly prices: Table;
    /** Under `open`. */
    readonly worstRun?: Story;
    readonly simulation?: Histogram;
  };
  readonly regret: {
    readonly heading: string;
    readonly figures: readonly Figure[];
    readonly worstScenario: Story;
  };
  readonly reasons: {
    readonly heading: string;
    /** What holds for every item. */
    readonly note?: string;
    /** One for each item, in declared order. */
    readonly items: readonly ItemReason[];
  };
}

export interface ItemReason {
  readonly item: Name;
  readonly withheld: boolean;
  /** The amount, or `withheld`. */
  readonly price: string;
  /** The kind of reason, in a few words. */
  readonly label: string;
  readonly reason: Sentence;
}

export function buildReport(market: Market, result: Result): Report {
  const words = new Words(market);
  const { open } = result;
  return {
    title: market.title,
    facts: [
      count(market.buyers.length, 'buyer'),
      count(market.items.length, 'item'),
      ...(market.scenarios.length > 0 ? [count(market.scenarios.length, 'scenario')] : []),
      `${result.model} model`,
      open?.source === 'evaluated' ? "today's prices" : `${result.method} method`,
      result.seconds < 0.01 ? 'under 0.01 s' : `${result.seconds.toFixed(2)} s`,
    ],
    assumption: MODEL_WORDS[result.model].description,
    verdict: verdict(words, result),
    advice: advice(market, result),
    earnings: {
      heading: 'What do I charge, and what am I sure to earn?',
      figures: [revenueFigure(words, result), salesFigure(words, result)],
      prices: priceList(words, result),
      worstRun: open && worstRun(words, result, open.worstRun),
      simulation: open?.simulation && histogram(words, result, open.simulation),
    },
    regret: {
      heading: 'What could I regret?',
      figures: regretFigures(words, result),
      worstScenario: worstScenario(words, result),
    },
    reasons: {
      heading: 'Why this price?',
      note:
        open?.source === 'solved'
          ? 'These prices work together. One may be well below what its buyers can afford, so that they take that item and leave another for someone else.'
          : undefined,
      items: result.reasons.map((reason, item) => ({
        item: words.item(item),
        withheld: result.plan.prices[item] === null,
        price: priceText(words, result, item),
        label: REASON_LABELS[reason.kind],
        reason: reasonSentence(words, result, item),
      })),
    },
  };
}
