import { hasAmpleStock } from '../market/market';
import type { Plot } from './blocks';
import { curvesOf, demandPlot, type Curves } from './curves';
import { intervalChart, type IntervalChart } from './intervals';
import { stepSentence } from './open-reasons';
import { amountOr, WITHHELD } from './price-list';
import { REASON_LABELS, reasonSentence } from './reasons';
import type { Name, Sentence } from './sentence';
import type { Subject } from './subject';

export interface Reasons {
  readonly heading: string;
  /** What holds for every item. */
  readonly note?: string;
  /** What a curve shows. */
  readonly measure?: string;
  /** How to read the curves, if there are any. */
  readonly key?: { readonly line: string; readonly band: string };
  /** One for each of the seller's items, in declared order. */
  readonly items: readonly ItemReason[];
}

/** It has one picture at most: curves under `open`, else the ranges of a few buyers or the demand of many. */
export interface ItemReason {
  readonly index: number;
  readonly item: Name;
  /** The amount, or `withheld`. */
  readonly price: string;
  /** The kind of reason, in a few words. */
  readonly label: string;
  readonly reason: Sentence;
  readonly curves?: Curves;
  /** Its curves are still being worked out. */
  readonly isPending?: true;
  readonly intervals?: IntervalChart;
  readonly demand?: Plot;
}

/** With this many buyers, and this many for each item, a few of their ranges say little. */
const CROWD = { buyers: 12, perItem: 5 };

export function reasonsOf(subject: Subject): Reasons {
  const { words, prices, source, result, insight } = subject;
  const { market, ownItems } = words;
  const isAmple = hasAmpleStock(market);
  const isCrowd = market.buyers.length > Math.max(CROWD.buyers, CROWD.perItem * ownItems.length);
  const picture = (item: number): Pick<ItemReason, 'curves' | 'isPending' | 'intervals' | 'demand'> => {
    const curves = curvesOf(subject, item, isAmple);
    if (curves) return { curves };
    if (source !== 'planned' && insight?.finished === false) return { isPending: true };
    return isCrowd || !result
      ? { demand: demandPlot(subject, item) }
      : { intervals: intervalChart(words, result, item) };
  };
  const items = ownItems.map((item) => ({
    index: item,
    item: words.item(item),
    price: amountOr(words, prices[item], WITHHELD),
    label:
      REASON_LABELS[
        source === 'tried' || !result
          ? prices[item] === null
            ? 'not-posted'
            : 'posted'
          : result.reasons[item].kind
      ],
    reason:
      source === 'tried' || !result
        ? prices[item] === null
          ? ['It is not on offer.']
          : stepSentence(subject, item)
        : reasonSentence(words, result, item),
    ...picture(item),
  }));
  const curved = items.filter(({ curves }) => curves).length;
  const notes = [
    source !== 'planned' && items.length > 1 && 'Each price is varied with the others held still.',
    source === 'solved' &&
      !isAmple &&
      items.length > 1 &&
      'One may be low so that its buyers leave a scarce item to someone else.',
    source !== 'planned' &&
      insight?.finished &&
      curved < items.length &&
      'There was not time to vary every price.',
  ].filter(Boolean);
  return {
    heading: source === 'planned' || source === 'solved' ? 'Why these prices?' : 'What does each price do?',
    measure: words.withCurrency(`Total ${words.earnings}`),
    note: notes.length > 0 ? notes.join(' ') : undefined,
    key:
      curved > 0
        ? { line: 'Guaranteed', band: isAmple ? 'Up to the best case' : 'Up to a ceiling on the best case' }
        : undefined,
    items,
  };
}
