import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateMarket } from '../../../../core/market/generate';
import type { Market } from '../../../../core/market/market';
import { Random } from '../../../../core/market/random';
import { Deadline } from '../../../../core/solver/support/deadline';
import { Budget } from '../../../../core/solver/support/budget';
import { checkRun } from '../../../../core/solver/check/check-open';
import { guaranteeOf } from '../../../../core/solver/evaluate/people/guarantee';
import { PostedPrices } from '../../../../core/solver/evaluate/people/posted-prices';
import { componentsOf } from '../../../../core/solver/evaluate/people/components';
import { SalesFlow } from '../../../../core/solver/evaluate/people/sales-flow';
import { spectralBound } from '../../../../core/solver/evaluate/people/spectral-bound';

const budget = (steps = 1e9) => new Budget(steps, new Deadline(Infinity));
const family = { min: 100, max: 500, width: 50 };
const fewRuns = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 10) };
const seeds = fc.noBias(fc.nat());

function spectral(market: Market, prices: number[]) {
  const offer = new PostedPrices(market, undefined, prices);
  return spectralBound(offer, componentsOf(offer).at(-1)!, 0, budget());
}

test('the search over leftovers agrees with trying every set of them', () => {
  const shapes = fc.record({
    seed: seeds,
    stock: fc.integer({ min: 1, max: 3 }),
    level: fc.integer({ min: 300, max: 440 }),
  });
  fc.assert(
    fc.property(shapes, ({ seed, stock, level }) => {
      const market = generateMarket({ ...family, buyers: 12 * stock, items: 12, stock, seed });
      const random = new Random(seed);
      const prices = market.items.map(() => level + random.between(0, 40));
      const items = [...prices.keys()];
      const flow = new SalesFlow(new PostedPrices(market, undefined, prices), items);
      let least = Infinity;
      for (let set = 0; set < 2 ** items.length; set++) {
        flow.leaveOnly(items.filter((item) => (set >> item) & 1));
        least = Math.min(least, flow.leastProfit(budget()));
      }
      const { bound, run } = guaranteeOf(market, prices, budget());
      checkRun(market, prices, { ...run, revenue: run.profit });
      expect([bound, run.profit]).toEqual([least, least]);
      for (let steps = 1e4; steps < 1e6; steps *= 1.5) {
        expect(guaranteeOf(market, prices, budget(steps)).bound).toBeLessThanOrEqual(least);
      }
    }),
    fewRuns,
  );
});

test('the spectral bound allows for a hidden group of buyers who shun a group of items', () => {
  const shapes = fc.record({
    seed: seeds,
    hidden: fc.integer({ min: 5, max: 40 }),
    copies: fc.integer({ min: 1, max: 2 }),
  });
  fc.assert(
    fc.property(shapes, ({ seed, hidden, copies }) => {
      const size = 90;
      const market = generateMarket({
        ...family,
        buyers: size,
        items: size,
        stock: copies,
        demand: copies,
        seed,
      });
      market.high.fill(1000);
      for (let buyer = 0; buyer < hidden; buyer++) market.low.fill(0, buyer * size, buyer * size + hidden);
      const prices = market.items.map(() => 150);
      // The other buyers come first and clear the other items, which leaves the hidden group nothing.
      const others = size - hidden;
      const arrivals = market.buyers.map((_, turn) => ({
        buyer: (hidden + turn) % size,
        items: turn < others ? [0, 1].slice(0, copies).map((copy) => hidden + ((turn + copy) % others)) : [],
      }));
      const revenue = 150 * others * copies;
      checkRun(market, prices, { revenue, profit: revenue, arrivals });
      const bound = spectral(market, prices);
      expect(bound).toBeLessThanOrEqual(revenue);
      expect(bound).toBeGreaterThan((0.8 * revenue) / copies);
    }),
    fewRuns,
  );
});

test('a large market is proven to sell three quarters of its items', () => {
  const market = generateMarket({ ...family, buyers: 300, items: 300, seed: 1 });
  const prices = market.items.map(() => 420);
  const { bound, run } = guaranteeOf(market, prices, budget(2e7));
  checkRun(market, prices, { ...run, revenue: run.profit });
  expect(bound).toBeGreaterThan(0.75 * 300 * 420);
  expect(bound).toBeLessThanOrEqual(run.profit);
});

test.each([500, 2 ** 44])('a buyer ranks a long list of items by surplus, with values up to %i', (max) => {
  const market = generateMarket({ buyers: 1, items: 200, min: 0, max, width: 0, seed: 1 });
  const items = [...market.items.keys()];
  const offer = new PostedPrices(
    market,
    undefined,
    items.map(() => 0),
  );
  expect(offer.sureItems[0]).toEqual(items.toSorted((a, b) => market.low[b] - market.low[a]));
});

test('with ample stock and demand, every sure sale is proven in work linear in their number', () => {
  const market = generateMarket({ ...family, buyers: 200, items: 200, stock: 1000, demand: 200, seed: 1 });
  const prices = market.items.map(() => 200);
  const sureSales = market.low.filter((value) => value >= 200).length;
  expect(guaranteeOf(market, prices, budget(100 * sureSales)).bound).toBe(200 * sureSales);
});
