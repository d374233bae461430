import type { Market } from '../../../../core/market/market';
import type { Prices } from '../../../../core/market/plan';

function product<T>(lists: T[][]): T[][] {
  return lists.reduce<T[][]>(
    (rows, list) => rows.flatMap((row) => list.map((entry) => [...row, entry])),
    [[]],
  );
}

const range = (least: number, most: number) =>
  Array.from({ length: most - least + 1 }, (_, step) => least + step);

/** Every whole-number row of values that a buyer may have, for each scenario (the intervals count as one). */
function rowsByScenario({ buyers, items, low, high, scenarios }: Market): number[][][][] {
  const cells = (buyer: number) => items.map((_, item) => buyer * items.length + item);
  if (scenarios.length > 0) {
    return scenarios.map(({ values }) =>
      buyers.map((_, buyer) => [cells(buyer).map((cell) => values[cell])]),
    );
  }
  return [buyers.map((_, buyer) => product(cells(buyer).map((cell) => range(low[cell], high[cell]))))];
}

/** Every way to take the items of highest surplus one by one, through every tie. */
function bundles(surplus: number[], demand: number): number[][] {
  const best = Math.max(...surplus);
  if (demand === 0 || best < 0) return [[]];
  return surplus.flatMap((value, item) =>
    value === best ? bundles(surplus.with(item, -1), demand - 1).map((rest) => [item, ...rest]) : [],
  );
}

/** The least revenue over every scenario, order and tie, straight from the definition. */
export function bruteGuarantee(market: Market, prices: Prices, rows = rowsByScenario(market)): number {
  const inScenario = (rowsOf: number[][][]) => {
    const known = new Map<string, number>();
    const least = (waiting: number[], stock: number[]): number => {
      const key = `${waiting}|${stock}`;
      if (waiting.length === 0 || known.has(key)) return known.get(key) ?? 0;
      let worst = Infinity;
      for (const buyer of waiting) {
        const others = waiting.filter((other) => other !== buyer);
        for (const row of rowsOf[buyer]) {
          const surplus = row.map((value, item) => (stock[item] > 0 ? value - prices[item]! : -1));
          for (const bundle of bundles(surplus, market.buyers[buyer].demand)) {
            const paid = bundle.reduce((sum, item) => sum + prices[item]!, 0);
            const after = stock.map((copies, item) => copies - Number(bundle.includes(item)));
            worst = Math.min(worst, paid + least(others, after));
          }
        }
      }
      known.set(key, worst);
      return worst;
    };
    const onSale = market.items.map(({ stock }, item) => (prices[item] === null ? 0 : stock));
    return least([...market.buyers.keys()], onSale);
  };
  return Math.min(...rows.map(inScenario));
}

/** The highest guarantee over every whole price up to each item's highest value, and withholding. */
export function bruteOptimum(market: Market): number {
  const rows = rowsByScenario(market);
  const choices = market.items.map((_, item) => {
    const highest = Math.max(0, ...market.high.filter((_, cell) => cell % market.items.length === item));
    return [null, ...range(0, highest)];
  });
  return Math.max(...product(choices).map((prices) => bruteGuarantee(market, prices, rows)));
}
