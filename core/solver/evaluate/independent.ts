import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { Units } from '../../market/result';
import { costsOf, listOf, marginsAt } from '../model/allowed-prices';
import { scenariosOf, valuesIn } from '../model/scenarios';
import { BundlePicker, type Sense } from './bundle-picker';
import { forEachPossible } from './choice';

/** How posted prices fare where nothing sells out. Every figure is exact. */
export interface Outcome {
  /** The least over all scenarios and ties; with costs, each has its own worst case. */
  readonly profit: Ticks;
  readonly revenue: Ticks;
  /** The most over all scenarios and ties. */
  readonly bestProfit: Ticks;
  readonly units: readonly Units[];
  /** The listed scenario of least profit. */
  readonly scenario?: number;
}

/** What one buyer does at posted prices. */
export interface Choice {
  /** The items that they take at some values, and at all values. */
  readonly possible: readonly number[];
  readonly sure: readonly number[];
  /** Their bundle of least profit. */
  readonly worst: readonly number[];
}

/** In time linear in the number of values. The prices need not keep to the house rules. */
export function outcomeAt(market: Market, prices: Prices): Outcome {
  const { items, buyers } = market;
  const margins = marginsAt(costsOf(market), prices);
  const takings = prices.map((price, item) => (items[item].competitor ? 0 : (price ?? 0)));
  const pickerOf = (amounts: Ticks[], sense: Sense): BundlePicker =>
    new BundlePicker(listOf(prices), amounts, sense, true);
  const [poorest, cheapest, richest] = [pickerOf(margins, -1), pickerOf(takings, -1), pickerOf(margins, 1)];
  const units = items.map(() => ({ least: Infinity, most: 0 }));
  let outcome: Outcome = { profit: Infinity, revenue: Infinity, bestProfit: -Infinity, units };
  for (const scenario of scenariosOf(market)) {
    const { low, high } = valuesIn(market, scenario);
    const [sure, possible] = [new Float64Array(items.length), new Float64Array(items.length)];
    let [profit, revenue, bestProfit] = [0, 0, 0];
    buyers.forEach(({ count = 1, demand }, buyer) => {
      const row = buyer * items.length;
      profit += count * poorest.load(high, low, row).pick(demand);
      revenue += count * cheapest.load(high, low, row).pick(demand);
      bestProfit += count * richest.load(high, low, row).pick(demand);
      forEachPossible(poorest, demand, (item, always) => {
        possible[item] += count;
        if (always) sure[item] += count;
      });
    });
    units.forEach((range, item) => {
      range.least = Math.min(range.least, sure[item]);
      range.most = Math.max(range.most, possible[item]);
    });
    outcome = {
      ...outcome,
      ...(profit < outcome.profit && { profit, scenario }),
      revenue: Math.min(outcome.revenue, revenue),
      bestProfit: Math.max(outcome.bestProfit, bestProfit),
    };
  }
  return outcome;
}

/** The least that one person of each buyer earns the seller, within the intervals or in one listed scenario. */
export function leastMargins(market: Market, prices: Prices, scenario?: number): Float64Array {
  const { low, high } = valuesIn(market, scenario);
  const picker = new BundlePicker(listOf(prices), marginsAt(costsOf(market), prices), -1, true);
  return Float64Array.from(market.buyers, ({ demand }, buyer) =>
    picker.load(high, low, buyer * prices.length).pick(demand),
  );
}

/** Each buyer's choice within the intervals, or in one listed scenario. */
export function choicesAt(market: Market, prices: Prices, scenario?: number): Choice[] {
  const { low, high } = valuesIn(market, scenario);
  const picker = new BundlePicker(listOf(prices), marginsAt(costsOf(market), prices), -1, true);
  return market.buyers.map(({ demand }, buyer) => {
    const [possible, sure]: number[][] = [[], []];
    picker.load(high, low, buyer * prices.length).pick(demand);
    forEachPossible(picker, demand, (item, always) => {
      possible.push(item);
      if (always) sure.push(item);
    });
    return { possible, sure, worst: picker.bundle };
  });
}

/** Where every demand is 1, within the intervals: each buyer's item of least margin, or -1 if nothing earns as little. */
export function poorestItems(market: Market, prices: Prices): Int32Array {
  const picker = new BundlePicker(listOf(prices), marginsAt(costsOf(market), prices), -1, true);
  return Int32Array.from(market.buyers, (_, buyer) => {
    const margin = picker.load(market.high, market.low, buyer * prices.length).pick(1);
    return margin === 0 && picker.other.every((surplus) => surplus < 0) ? -1 : (picker.bundle.at(0) ?? -1);
  });
}
