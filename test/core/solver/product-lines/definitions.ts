// Costs, counts, house rules and competitors from their definitions: every price list, scenario, order and tie.
import type { Market } from '../../../../core/market/market';
import type { Prices } from '../../../../core/market/plan';

const product = <T>(lists: T[][]) =>
  lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((entry) => [...row, entry])), [[]]);
const range = (least: number, most: number) =>
  Array.from({ length: most - least + 1 }, (_, step) => least + step);
const sum = (list: number[]) => list.reduce((total, each) => total + each, 0);

/** The market with `count` separate buyers in place of each. */
export function writtenOut(market: Market): Market {
  const lines = market.buyers.flatMap(({ count = 1 }, buyer) => range(1, count).map(() => buyer));
  const { length } = market.items;
  const rows = (values: Float64Array) =>
    Float64Array.from(lines.flatMap((line) => [...values.slice(line * length, (line + 1) * length)]));
  return {
    ...market,
    buyers: lines.map((line, person) => ({ name: `P${person}`, demand: market.buyers[line].demand })),
    low: rows(market.low),
    high: rows(market.high),
    scenarios: market.scenarios.map(({ name, values }) => ({ name, values: rows(values) })),
  };
}

/** Every price list that the house rules allow, up to the highest value or `max`. */
export function priceLists(market: Market, model: string): Prices[] {
  const { items, high, step = 1, ending = 0, rules = [] } = market;
  const choices = items.map(({ cost = 0, min = 0, max, competitor, price }): (number | null)[] => {
    if (competitor) return [price!];
    const prices = range(Math.max(cost, min), max ?? Math.max(0, ...high)).filter(
      (each) => each % step === ending,
    );
    return model === 'open' && max !== undefined ? prices : [null, ...prices];
  });
  return product(choices).filter((prices) =>
    rules.every(({ item, relation, other, amount }) => {
      const [price, against] = [prices[item], prices[other]];
      if (price === null || against === null) return true;
      return relation === '>=' ? price >= against + amount : price <= against + amount;
    }),
  );
}

export const marginsOf = ({ items }: Market, prices: Prices) =>
  items.map(({ cost = 0, competitor }, item) => (competitor ? 0 : (prices[item] ?? 0) - cost));

/** Each scenario as a row of values for each buyer. */
export function scenariosOf({ scenarios, low, high, items, buyers }: Market) {
  const flat = scenarios.length
    ? scenarios.map(({ values }) => [...values])
    : product([...low].map((least, pair) => range(least, high[pair])));
  return flat.map((values) =>
    buyers.map((_, buyer) => values.slice(buyer * items.length, (buyer + 1) * items.length)),
  );
}

/** What a buyer may take from the items on sale, one by one in order of surplus. A surplus of zero is a sale. */
export function purchases(surplus: number[], demand: number): number[][] {
  const best = Math.max(...surplus);
  if (demand === 0 || best < 0) return [[]];
  return surplus.flatMap((value, item) =>
    value === best ? purchases(surplus.with(item, -1), demand - 1).map((rest) => [item, ...rest]) : [],
  );
}

const bundlesOf = (prices: Prices, demand: number) =>
  product(prices.map((price, item) => (price === null ? [[]] : [[], [item]])))
    .map((parts) => parts.flat())
    .filter((bundle) => bundle.length <= demand);

/** The bundles of the offered items that a buyer likes best. */
export function favourites(row: number[], prices: Prices, demand: number) {
  const bundles = bundlesOf(prices, demand);
  const surpluses = bundles.map((bundle) => sum(bundle.map((item) => row[item] - prices[item]!)));
  const best = Math.max(...surpluses);
  return bundles.filter((_, at) => surpluses[at] === best);
}

/** Every vector of units that an open sale can end with in one scenario. */
function endings(market: Market, prices: Prices, rows: number[][]) {
  let states = new Map([['', { waiting: [...rows.keys()], units: prices.map(() => 0) }]]);
  for (let turn = 0; turn < rows.length; turn++) {
    const next: typeof states = new Map();
    for (const { waiting, units } of states.values()) {
      for (const buyer of waiting) {
        const surplus = rows[buyer].map((value, item) =>
          prices[item] === null || units[item] >= market.items[item].stock ? -1 : value - prices[item],
        );
        for (const bundle of purchases(surplus, market.buyers[buyer].demand)) {
          const state = {
            waiting: waiting.filter((other) => other !== buyer),
            units: units.map((sold, item) => sold + Number(bundle.includes(item))),
          };
          next.set(`${state.waiting}|${state.units}`, state);
        }
      }
    }
    states = next;
  }
  return [...states.values()].map(({ units }) => units);
}

/** Every allocation within stock that gives each buyer a favourite in all of `scenarios`. */
function envyFree(market: Market, prices: Prices, scenarios: number[][][]) {
  const choices = market.buyers.map(({ demand }, buyer) =>
    scenarios
      .map((rows) => favourites(rows[buyer], prices, demand))
      .reduce((common, bundles) =>
        common.filter((bundle) => bundles.some((each) => `${each}` === `${bundle}`)),
      ),
  );
  return product(choices).filter((bundles) =>
    market.items.every(
      ({ stock }, item) => bundles.filter((bundle) => bundle.includes(item)).length <= stock,
    ),
  );
}

const profitOf = (market: Market, prices: Prices, bundles: number[][]) =>
  sum(bundles.flat().map((item) => marginsOf(market, prices)[item]));

/**
 * Every allocation that hindsight may choose under `open`. Someone who goes without an item that sells out is content
 * if they would no longer take it one step higher, not even on a tie, or if no higher price is allowed.
 */
function rationed(market: Market, prices: Prices, rows: number[][]) {
  const { items, buyers, step = 1 } = market;
  const scarce = items.map(({ stock }, item) =>
    prices[item] !== null && stock < buyers.length ? [false, true] : [false],
  );
  return product(scarce).flatMap((soldOut) => {
    const choices = buyers.map(({ demand }, buyer) =>
      bundlesOf(prices, demand).filter((bundle) => {
        const seen = prices.map((price, item) => {
          if (!soldOut[item] || bundle.includes(item)) return price;
          return price! + step > (items[item].max ?? Infinity) ? null : price! + step - 1;
        });
        return favourites(rows[buyer], seen, demand).some((each) => `${each}` === `${bundle}`);
      }),
    );
    return product(choices).filter((bundles) =>
      items.every(({ stock }, item) => {
        const sold = bundles.filter((bundle) => bundle.includes(item)).length;
        return soldOut[item] ? sold === stock : sold <= stock;
      }),
    );
  });
}

/** Hindsight keeps the same rules. Where they allow no plan, it earns nothing. */
function hindsightIn(market: Market, lists: Prices[], rows: number[][], model: string) {
  const rations =
    model === 'open' && (market.step !== undefined || market.items.some(({ max }) => max !== undefined));
  const profits = lists.flatMap((prices) =>
    (rations ? rationed(market, prices, rows) : envyFree(market, prices, [rows])).map((plan) =>
      profitOf(market, prices, plan),
    ),
  );
  return profits.reduce((most, profit) => Math.max(most, profit), 0);
}

/** The truth about any posted prices, and the best that allowed ones can do. */
export function openTruth(counted: Market) {
  const market = writtenOut(counted);
  const [lists, scenarios] = [priceLists(market, 'open'), scenariosOf(market)];
  const optima = scenarios.map((rows) => hindsightIn(market, lists, rows, 'open'));
  const known = new Map<string, ReturnType<typeof judge>>();
  function judge(prices: Prices) {
    const ends = scenarios.map((rows) => endings(market, prices, rows));
    const least = (amounts: number[], all: number[][]) =>
      Math.min(...all.map((units) => sum(units.map((sold, item) => sold * amounts[item]))));
    const takings = prices.map((price, item) => (market.items[item].competitor ? 0 : (price ?? 0)));
    const earned = ends.map((all) => least(marginsOf(market, prices), all));
    const sales = prices.map((_, item) => ends.flat().map((units) => units[item]));
    return {
      profit: Math.min(...earned),
      revenue: Math.min(...ends.map((all) => least(takings, all))),
      regret: Math.max(0, ...earned.map((profit, scenario) => optima[scenario] - profit)),
      units: sales.map((sold) => ({ least: Math.min(...sold), most: Math.max(...sold) })),
    };
  }
  const of = (prices: Prices) =>
    known.get(`${prices}`) ?? known.set(`${prices}`, judge(prices)).get(`${prices}`)!;
  return {
    of,
    hindsight: (rows: number[][]) => hindsightIn(market, lists, rows, 'open'),
    highestGuarantee: () => Math.max(...lists.map((prices) => of(prices).profit)),
    leastRegret: () => Math.min(...lists.map((prices) => of(prices).regret)),
  };
}

/**
 * With ample stock and intervals, buyers are independent, so their ranges may be wide. This is the regret of any prices
 * against each allowed list: the sum of each buyer's worst, over all their values.
 */
export function independentRegrets(market: Market) {
  const lists = priceLists(market, 'open');
  const { length } = market.items;
  const buyers = market.buyers.map((buyer, at) => {
    const [low, high] = [market.low, market.high].map((ends) => ends.slice(at * length, (at + 1) * length));
    return { ...buyer, rows: scenariosOf({ ...market, buyers: [buyer], low, high }).map(([row]) => row) };
  });
  const earned = (
    prices: Prices,
    pick: (row: number[], demand: number) => number[][],
    end: 'min' | 'max',
  ) => {
    const margins = marginsOf(market, prices);
    return buyers.map(({ rows, demand }) =>
      rows.map((row) =>
        Math[end](...pick(row, demand).map((bundle) => sum(bundle.map((item) => margins[item])))),
      ),
    );
  };
  const theirs = lists.map((prices) =>
    earned(prices, (row, demand) => favourites(row, prices, demand), 'max'),
  );
  return (prices: Prices) => {
    const surplus = (row: number[]) => row.map((value, item) => value - (prices[item] ?? Infinity));
    const ours = earned(prices, (row, demand) => purchases(surplus(row), demand), 'min');
    return theirs.map((each) =>
      each.reduce((total, amounts, buyer) => {
        const worst = amounts.reduce(
          (most, amount, row) => Math.max(most, amount - ours[buyer][row]),
          -Infinity,
        );
        return total + (buyers[buyer].count ?? 1) * worst;
      }, 0),
    );
  };
}

/** The highest robust profit, the richest hindsight and the least regret under `fixed` or `indexed`. */
export function robustTruth(counted: Market, model: string) {
  const market = writtenOut(counted);
  const [lists, scenarios] = [priceLists(market, model), scenariosOf(market)];
  const optima = scenarios.map((rows) => hindsightIn(market, lists, rows, model));
  const plans = lists.flatMap((prices) =>
    envyFree(market, prices, scenarios).map((bundles) => {
      const profit = profitOf(market, prices, bundles);
      const rise = (rows: number[][]) =>
        sum(
          bundles.flatMap((bundle, buyer) =>
            bundle.map((item) => rows[buyer][item] - market.low[buyer * prices.length + item]),
          ),
        );
      const regrets = scenarios.map(
        (rows, at) => optima[at] - profit - (model === 'indexed' ? rise(rows) : 0),
      );
      return { profit, regret: Math.max(...regrets) };
    }),
  );
  return {
    highestProfit: plans.reduce((most, { profit }) => Math.max(most, profit), 0),
    richestHindsight: Math.max(...optima),
    leastRegret: plans.reduce((least, { regret }) => Math.min(least, regret), Infinity),
  };
}
