import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { WorstArrival } from '../../../market/result';
import { BundlePicker } from '../../evaluate/bundle-picker';
import { listedItems, Payoff } from '../payoffs/payoff';
import { type PairedOption, pairedOptions } from '../payoffs/options';
import { addPlainBuyer } from '../payoffs/objectives';
import { type AllowedPrices, marginsAt, type PriceList } from '../../model/allowed-prices';
import { keepChoice } from '../../evaluate/choice';
import { raisedValues, type Ranges, rangesOf } from '../../model/ranges';
import { partsOf } from './unit-buyers';

/** Pairs of choices that a payoff may hold. A buyer with more than their share of them is bounded without. */
const MOST_OPTIONS = 8_000_000;

/** One buyer's choices at our prices and at hindsight's, with values at which both happen. */
export type Choices = Omit<WorstArrival, 'buyer' | 'count'>;

/** A buyer with a demand of 1, or one item's part of a buyer whose demand cannot bind. */
interface Part extends Ranges {
  readonly items: readonly number[];
  readonly options: readonly PairedOption[];
}

/**
 * The regret of `ours` as a function of hindsight's prices, in a market of intervals. It is exact for buyers
 * whose demand is 1 or cannot bind. The others count the most that hindsight may earn less the least that we may.
 */
export function regretPayoff(market: Market, allowed: AllowedPrices, ours: PriceList): Payoff {
  const payoff = new Payoff(allowed, 'for');
  const poorest = new BundlePicker(ours, marginsAt(allowed.costs, ours), -1, true);
  const layers = [{ own: market.high, other: market.low }];
  market.buyers.forEach(({ count = 1, demand }, buyer) => {
    const row = buyer * market.items.length;
    const parts = pairsOf(market, buyer, allowed, ours);
    for (const { items, low, options } of parts ?? []) payoff.addBuyer(count, items, low, options);
    if (parts) return;
    addPlainBuyer(payoff, count, demand, layers, row);
    payoff.constant -= count * poorest.load(market.high, market.low, row).pick(demand);
  });
  return payoff;
}

/**
 * A cut: minus the regret against one hindsight price list, as a function of our prices. A buyer whose choices
 * are not paired keeps the values of `choices`, so the cut never overstates the regret, nor understates what was
 * found at `ours`.
 */
export function cutPayoff(
  market: Market,
  allowed: AllowedPrices,
  ours: PriceList,
  hindsight: PriceList,
  choices: readonly Choices[],
): Payoff {
  const payoff = new Payoff(allowed, 'against');
  const margins = marginsAt(allowed.costs, hindsight);
  market.buyers.forEach(({ count = 1, demand }, buyer) => {
    const parts = pairsOf(market, buyer, allowed, ours, hindsight);
    for (const { items, low, options } of parts ?? []) payoff.addBuyer(count, items, low, options);
    if (parts) return;
    const values = rangesOf(market, buyer).low.slice();
    for (const [item, value] of choices[buyer].raised) values[item] = value;
    addPlainBuyer(payoff, count, demand, [{ own: values, other: values }], 0);
    payoff.constant -= count * sumOf(margins, choices[buyer].hindsight);
  });
  return payoff;
}

/** For each buyer, values at which hindsight's prices beat ours by most; without pairs, by the most found. */
export function worstChoices(
  market: Market,
  allowed: AllowedPrices,
  ours: PriceList,
  hindsight: PriceList,
): Choices[] {
  const [ourMargins, theirMargins] = [ours, hindsight].map((prices) => marginsAt(allowed.costs, prices));
  const poorest = new BundlePicker(ours, ourMargins, -1, true);
  const richest = new BundlePicker(hindsight, theirMargins, 1, false);
  return market.buyers.map(({ demand }, buyer) => {
    const parts = pairsOf(market, buyer, allowed, ours);
    if (parts) return joined(parts.map((part) => choicesOf(richestOpen(part, hindsight), part, ours)));
    const ranges = rangesOf(market, buyer);
    richest.load(ranges.high, ranges.low, 0).pick(demand);
    const [least, greatest] = (['least', 'greatest'] as const).map((end) => {
      const narrowed = { low: ranges.low.slice(), high: ranges.high.slice() };
      keepChoice(narrowed, hindsight, richest.bundle, demand, end);
      const margin = poorest.load(narrowed.high, narrowed.low, 0).pick(demand);
      return { margin, items: poorest.bundle, raised: raisedValues(narrowed, poorest.bundle, ranges.low) };
    });
    const { items, raised } = least.margin <= greatest.margin ? least : greatest;
    return { items, hindsight: richest.bundle, raised };
  });
}

export function sumOf(margins: readonly Ticks[], items: readonly number[]): Ticks {
  return items.reduce((sum, item) => sum + margins[item], 0);
}

/** A buyer's options at hindsight's prices, or if those are given, at ours. */
function pairsOf(
  market: Market,
  buyer: number,
  allowed: AllowedPrices,
  ours: PriceList,
  hindsight?: PriceList,
): Part[] | undefined {
  const ranges = partsOf(market, allowed, buyer, ours);
  if (!ranges) return undefined;
  const parts: Part[] = [];
  for (const { low, high } of ranges) {
    const most = MOST_OPTIONS / (market.buyers.length * ranges.length);
    const items = listedItems(allowed, high, low);
    const options = pairedOptions(
      items,
      { low, high },
      allowed.costs,
      hindsight ?? ours,
      hindsight ? 'hindsight' : 'ours',
      most,
    );
    if (!options) return undefined;
    parts.push({ low, high, items, options });
  }
  return parts;
}

function joined(parts: readonly Choices[]): Choices {
  if (parts.length === 1) return parts[0];
  return {
    items: parts.flatMap(({ items }) => items),
    hindsight: parts.flatMap(({ hindsight }) => hindsight),
    raised: parts.flatMap(({ raised }) => raised),
  };
}

function richestOpen({ low, options }: Part, prices: PriceList): PairedOption {
  const toMatch = low.reduce((most, value, item) => Math.max(most, value - prices[item]), 0);
  return options
    .filter(
      ({ item, own, versus, lead }) => own - prices[item] >= toMatch && prices[item] - prices[versus] <= lead,
    )
    .reduce((best, option) =>
      prices[option.item] + option.offset > prices[best.item] + best.offset ? option : best,
    );
}

function choicesOf({ item, own, versus, needed }: PairedOption, { low }: Ranges, ours: PriceList): Choices {
  const origin = low.length;
  const raised: [number, Ticks][] = item < origin && own > low[item] ? [[item, own]] : [];
  if (versus < origin && versus !== item) {
    const value = Math.max(needed, own - ours[item] + ours[versus]);
    if (value > low[versus]) raised.push([versus, value]);
  }
  return { items: versus < origin ? [versus] : [], hindsight: item < origin ? [item] : [], raised };
}
