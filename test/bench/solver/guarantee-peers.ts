// Two other ways to the highest guarantee of a survey with ample stock and a demand of 1.
import loadHighs from 'highs';
import type { Market } from '../../../core/market/market';
import { outcomeAt } from '../../../core/solver/evaluate/independent';
import { AllowedPrices } from '../../../core/solver/model/allowed-prices';
import { LinearModel } from '../../../core/solver/plan-search/milp/linear-model';
import { lpText } from '../../../core/solver/plan-search/milp/lp-text';
import type { Deadline } from '../../../core/solver/support/deadline';

/** Every price list in turn, in a tight loop. `share` is how much of the grid it got through. */
export function exhaustive(market: Market, deadline: Deadline) {
  const { lowest, highest, costs, step } = new AllowedPrices(market, 'open');
  const { low, high, items } = market;
  const prices = lowest.slice(0, items.length);
  const lists = prices.reduce((product, price, item) => product * ((highest[item] - price) / step + 1), 1);
  let [profit, tried] = [0, 0];
  for (; tried < lists && !deadline.passed; tried++) {
    let sum = 0;
    for (let row = 0; row < low.length; row += prices.length) {
      let sure = -1;
      for (let item = 0; item < prices.length; item++) sure = Math.max(sure, low[row + item] - prices[item]);
      let least = sure < 0 ? 0 : Infinity;
      for (let item = 0; item < prices.length && sure >= 0; item++) {
        if (high[row + item] - prices[item] >= sure) least = Math.min(least, prices[item] - costs[item]);
      }
      sum += least;
    }
    profit = Math.max(profit, sum);
    for (let item = 0; item < prices.length && (prices[item] += step) > highest[item]; item++)
      prices[item] = lowest[item];
  }
  return { profit, proven: tried === lists, share: tried / lists };
}

/** Each buyer picks an item that they surely afford, and pays no more than the margin of any that it does not surely beat. */
export async function highsGuarantee(market: Market, deadline: Deadline) {
  const { lowest, highest, costs, step } = new AllowedPrices(market, 'open');
  const items = [...market.items.keys()];
  const model = new LinearModel();
  for (const item of items) {
    model.integers.push(`steps${item}`);
    model.add(
      [
        [1, `price${item}`],
        [-step, `steps${item}`],
      ],
      '=',
      lowest[item],
    );
    model.add([[1, `price${item}`]], '<=', highest[item]);
  }
  for (const buyer of market.buyers.keys()) {
    const at = (item: number) => buyer * items.length + item;
    const valued = items.filter((item) => market.high[at(item)] > 0);
    const [picks, pays, beaten] = ['picks', 'pays', 'beaten'].map(
      (name) => (item: number) => `${name}${at(item)}`,
    );
    const most = Math.max(...valued.map((item) => market.low[at(item)]));
    const surplus = valued.flatMap((item) => [
      [market.low[at(item)], picks(item)],
      [-1, pays(item)],
    ]);
    model.objective.push([1, `earns${buyer}`]);
    model.add(
      valued.map((item) => [1, picks(item)]),
      '<=',
      1,
    );
    model.add(
      [
        [1, `earns${buyer}`],
        ...valued.flatMap((item) => [
          [-1, pays(item)],
          [costs[item], picks(item)],
        ]),
      ],
      '<=',
      0,
    );
    for (const item of valued) {
      const price = `price${item}`;
      model.binaries.push(picks(item), beaten(item));
      model.add(
        [
          [1, pays(item)],
          [-market.low[at(item)], picks(item)],
        ],
        '<=',
        0,
      );
      model.add(
        [
          [1, pays(item)],
          [-1, price],
        ],
        '<=',
        0,
      );
      model.add(
        [
          [1, pays(item)],
          [-1, price],
          [-highest[item], picks(item)],
        ],
        '>=',
        -highest[item],
      );
      model.add([...surplus, [1, price], [-market.high[at(item)] - 1, beaten(item)]], '>=', 0);
      model.add(
        [
          [1, `earns${buyer}`],
          [-1, price],
          [-most, beaten(item)],
        ],
        '<=',
        -costs[item],
      );
    }
  }
  return (await loadHighs()).withModel({ format: 'lp', data: lpText(model) }, (solver) => {
    solver.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0.99,
      time_limit: deadline.secondsLeft + 0.01,
    });
    solver.run();
    const values = new Map(
      [...solver.getSolution().colValue].map((value, column) => [solver.getColName(column), value]),
    );
    const { profit } = outcomeAt(
      market,
      items.map((item) => Math.max(lowest[item], Math.round(values.get(`price${item}`) ?? 0))),
    );
    return { profit, proven: Number(solver.info.get('mip_dual_bound')) < profit + 1 };
  });
}
