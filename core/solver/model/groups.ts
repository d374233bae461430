import { ATTRIBUTES, attributeValue } from '../../market/attributes';
import type { Market, Values } from '../../market/market';

/** What two buyers must share, beside their values, to be merged. A label is no difference. */
const TRAITS = ATTRIBUTES.buyer.filter(({ keyword, kind }) => kind && keyword !== 'count');

/** A market whose buyers stand for those of another, or they for it. */
export interface Regrouped {
  readonly market: Market;
  /** For each buyer of the market with more of them, the matching buyer of the market with fewer. */
  readonly lineOf: readonly number[];
}

export function hasCounts({ buyers }: Market): boolean {
  return buyers.some(({ count = 1 }) => count > 1);
}

/** The market with equal buyers merged into one, with a count. */
export function mergeEqualBuyers(market: Market): Regrouped {
  const { buyers, items, scenarios } = market;
  const tables = scenarios.length > 0 ? scenarios.map(({ values }) => values) : [market.low, market.high];
  const equal = (one: number, other: number): boolean =>
    TRAITS.every((trait) => attributeValue(buyers[one], trait) === attributeValue(buyers[other], trait)) &&
    tables.every((values) =>
      items.every((_, item) => values[one * items.length + item] === values[other * items.length + item]),
    );
  const [firsts, counts]: number[][] = [[], []];
  const byHash = new Map<number, number>();
  const lineOf = buyers.map(({ count = 1 }, buyer) => {
    let hash = 0;
    for (const values of tables) {
      for (let pair = buyer * items.length; pair < (buyer + 1) * items.length; pair++) {
        hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + values[pair]) & 0x3fffffff;
      }
    }
    // Unequal buyers with one hash just stay apart.
    let line = byHash.get(hash);
    if (line === undefined || !equal(firsts[line], buyer)) byHash.set(hash, (line = firsts.push(buyer) - 1));
    counts[line] = (counts.at(line) ?? 0) + count;
    return line;
  });
  return { market: withBuyers(market, firsts, counts), lineOf };
}

/** The market with a buyer for each person. */
export function writeOutCounts(market: Market): Regrouped {
  const lineOf = market.buyers.flatMap(({ count = 1 }, buyer) => new Array<number>(count).fill(buyer));
  return { market: withBuyers(market, lineOf, []), lineOf };
}

/** The market with these of its buyers, who may repeat, at these counts. */
export function withBuyers(market: Market, chosen: readonly number[], counts: readonly number[]): Market {
  const { length } = market.items;
  const rows = (values: Values): Values => {
    const copy = new Float64Array(chosen.length * length);
    chosen.forEach((buyer, row) => {
      for (let item = 0; item < length; item++) copy[row * length + item] = values[buyer * length + item];
    });
    return copy;
  };
  return {
    ...market,
    buyers: chosen.map((buyer, row) => ({ ...market.buyers[buyer], count: counts.at(row) ?? 1 })),
    low: rows(market.low),
    high: rows(market.high),
    scenarios: market.scenarios.map(({ name, values }) => ({ name, values: rows(values) })),
  };
}
