import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { analyze } from '../../../core/language/analyze';
import type { Market } from '../../../core/market/market';
import { priceRange } from '../../../core/market/price-rules';
import { Random } from '../../../core/market/random';
import type { Result } from '../../../core/market/result';
import { findConflict } from '../../../core/market/rule-conflicts';
import { explain, questionOf } from '../../../core/solver/studies/explain/explain';
import { markets } from '../../fixtures/markets';

export const marketIn = (text: string) => analyze(text).market!;
export const example = (name: string) => readFileSync(`examples/${name}.pricing`, 'utf8');

export function explained(market: Market, result: Result) {
  const question = questionOf(market, result, Infinity);
  return { ...result, insight: question && explain(market, question) };
}

/** Small markets with today's prices, costs, counts and house rules, and perhaps a competitor. */
export function pricedLines({ ample = true, competitor = true, ...sizes } = {}) {
  const maybe = (max: number) => fc.option(fc.nat(max), { nil: undefined, freq: 2 });
  const three = <T>(entry: fc.Arbitrary<T>) => fc.tuple(entry, entry, entry);
  return fc
    .record({
      base: markets({ value: 14, width: 4, stock: 2, ...sizes }).filter(({ low }) => low.length > 0),
      extras: three(fc.record({ cost: maybe(4), price: fc.nat(16), min: maybe(4) })),
      max: maybe(12),
      counts: three(fc.constantFrom(1, 1, 2, 3)),
      step: fc.constantFrom({}, {}, { step: 2 }, { step: 3, ending: 1 }),
      gap: maybe(3),
      rival: fc.boolean(),
    })
    .map(({ base, extras, max, counts, step, gap, rival }): Market => {
      const items = base.items.map((item, index) =>
        competitor && rival && index === 2
          ? ({ name: item.name, stock: Infinity, price: extras[2].price, competitor: true } as const)
          : { ...item, ...extras[index], ...(index === 0 && { max }), ...(ample && { stock: Infinity }) },
      );
      const rule = { item: 1, relation: '>=', other: 0, amount: gap } as const;
      return {
        ...base,
        ...step,
        items,
        buyers: base.buyers.map((buyer, index) => ({ ...buyer, count: counts[index] })),
        rules: gap !== undefined && items.length > 1 ? [rule] : undefined,
      };
    })
    .filter((market) => {
      const ranges = market.items.map((_, item) => priceRange(market, item));
      return ranges.every(({ least, greatest }) => least <= greatest) && !findConflict(market);
    });
}

/** The text of a survey in which each answer is a bracket of 5, and later products are worth more. */
export function surveyText(
  buyers: number,
  items: number,
  attributes = (item: number) => ` stock unlimited cost ${3 * item + 3}`,
) {
  const random = new Random(1);
  const products = Array.from({ length: items }, (_, item) => item);
  const answers = Array.from({ length: buyers }, (_, buyer) => {
    const keenness = random.between(2, 12);
    const values = products.map((item) => {
      const low = 5 * (Math.floor((keenness * (item + 2)) / 5) + random.between(0, 3));
      return `P${item + 1}: ${low}..${low + 5}`;
    });
    return `buyer R${buyer + 1} { ${values.join(', ')} }`;
  });
  return [...products.map((item) => `item P${item + 1}${attributes(item)}`), ...answers, ''].join('\n');
}
