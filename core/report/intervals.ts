import type { Result } from '../market/result';
import { count } from '../wording';
import type { Name } from './sentence';
import type { Words } from './words';

/** One item's buyer intervals, with its price as a line through them. Numbers are in the file's own units. */
export interface IntervalChart {
  readonly price: number | null;
  readonly today?: number;
  /** Highest first. */
  readonly bars: readonly IntervalBar[];
  /** Says how many buyers were left out, if any were. */
  readonly note?: string;
}

export interface IntervalBar {
  readonly buyer: Name;
  readonly low: number;
  readonly high: number;
  /** The interval in words: `310–340`. */
  readonly label: string;
  /** A `rival` is a buyer whom the item's reason names, and who does not hold it. */
  readonly role: 'holder' | 'rival' | 'other';
}

const BARS = 6;

/** Draws the buyers whom the reason names, then the item's holders, then its highest bidders. */
export function intervalChart(words: Words, result: Result, item: number): IntervalChart {
  const { market } = words;
  const reason = result.reasons[item];
  const holders = result.plan.holders[item];
  const named = 'buyers' in reason ? reason.buyers : 'buyer' in reason ? [reason.buyer] : [];
  const byBid = (a: number, b: number): number =>
    words.high(b, item) - words.high(a, item) || words.low(b, item) - words.low(a, item);
  const bidders = market.buyers.map((_, buyer) => buyer).filter((buyer) => words.high(buyer, item) > 0);
  const candidates = new Set([...named, ...holders.slice(0, BARS - 2), ...firstFew(bidders, byBid)]);
  const drawn = [...candidates].slice(0, BARS).sort(byBid);
  const hidden = bidders.length - drawn.filter((buyer) => words.high(buyer, item) > 0).length;
  const price = result.plan.prices[item];
  const today = market.items[item].price;
  return {
    price: price === null ? null : words.units(price),
    today: today === undefined || today === price ? undefined : words.units(today),
    bars: drawn.map((buyer) => ({
      buyer: words.buyer(buyer),
      low: words.units(words.low(buyer, item)),
      high: words.units(words.high(buyer, item)),
      label: words.range(buyer, item),
      role: holders.includes(buyer) ? 'holder' : named.includes(buyer) ? 'rival' : 'other',
    })),
    note: hidden > 0 ? `${count(hidden, 'more buyer')} not drawn` : undefined,
  };
}

/** The first `BARS` in the given order, without sorting the thousands behind them. */
function firstFew(buyers: readonly number[], order: (a: number, b: number) => number): number[] {
  let first: number[] = [];
  for (const buyer of buyers) {
    if (first.length === BARS && order(buyer, first[BARS - 1]) >= 0) continue;
    first = [...first, buyer].sort(order).slice(0, BARS);
  }
  return first;
}
