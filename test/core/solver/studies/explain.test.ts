import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasAmpleStock, type Market } from '../../../../core/market/market';
import { isOnStep, keepsRule } from '../../../../core/market/price-rules';
import { outcomeAt } from '../../../../core/solver/evaluate/independent';
import { evaluate, solve } from '../../../../core/solver/solve';
import { explain, isQuickToExplain } from '../../../../core/solver/studies/explain/explain';
import { movesBetween } from '../../../../core/solver/studies/explain/moves';
import { withPrices } from '../../../../core/solver/studies/explain/trial-prices';
import { example, explained, marketIn, pricedLines, surveyText } from '../../report/priced-lines';

const todays = (market: Market) => market.items.map(({ price }) => price ?? null);
const insightOn = (market: Market) => explain(market, { prices: todays(market), timeLimit: Infinity });
const evaluateAt = (market: Market, item: number, price: number) =>
  evaluate(withPrices(market, todays(market).with(item, price)));

describe.each([
  ['ample stock', pricedLines()],
  ['ample stock and demand', pricedLines({ demand: 2 })],
  ['ample stock and scenarios', pricedLines({ scenarios: 2 })],
  ['limited stock', pricedLines({ ample: false, demand: 2 })],
  ['limited stock and scenarios', pricedLines({ ample: false, scenarios: 2 })],
])('with %s', (_, arbitrary) => {
  test('every point of a curve, and each step, agrees with Evaluate', () =>
    fc.assert(
      fc.asyncProperty(arbitrary, fc.nat(1), async (market, wanted) => {
        const item = wanted % market.items.length;
        const { curve, up, down } = insightOn(market).items[item];
        expect(curve.map(({ price }) => price)).toContain(market.items[item].price);
        for (const point of curve) {
          const { profit, units, open } = await evaluateAt(market, item, point.price);
          expect(point).toMatchObject({ profit, worstProfit: profit, units: units[item] });
          expect(point.bestProfit).toBeGreaterThanOrEqual(open.simulation.most);
          if (!hasAmpleStock(market)) continue;
          expect(point.bestProfit).toBe(outcomeAt(market, todays(market).with(item, point.price)).bestProfit);
        }
        for (const step of down ? [up, down] : [up]) {
          expect(step.profit).toBe((await evaluateAt(market, item, step.price)).profit);
        }
      }),
      { numRuns: 15 },
    ));

  test('the guarantee is the same at every price of a flat range', async () => {
    let ranges = 0;
    await fc.assert(
      fc.property(arbitrary, (market) => {
        const { outlook, items } = insightOn(market);
        items.forEach((sensitivity, item) => {
          if (!sensitivity?.flat) return;
          ranges++;
          for (let price = sensitivity.flat.from; price <= Math.min(sensitivity.flat.to, 25); price++) {
            if (!isOnStep(market, price)) continue;
            const prices = todays(market).with(item, price);
            const { min = 0, max = Infinity } = market.items[item];
            const rules = market.rules?.filter((rule) => rule.item === item || rule.other === item) ?? [];
            expect(price >= min && price <= max && rules.every((rule) => keepsRule(rule, prices))).toBe(true);
            expect(explain(market, { prices, timeLimit: 0.5, reasonsOnly: true }).outlook.profit).toBe(
              outlook.profit,
            );
          }
        });
      }),
    );
    expect(ranges).toBeGreaterThan(10);
  });
});

test('a flat range is found to its ends, however fine the ticks', () => {
  const market = marketIn(`
    item Basic stock unlimited price 10_000
    item Pro stock unlimited price 30_000
    buyer A { Basic: 12_000..15_000, Pro: 20_000..33_000 }`);
  // Below 15,000, A is sure to prefer Pro.
  expect(insightOn(market).items[1].flat).toEqual({ from: 15_000, to: Infinity });
});

test("a survey's curves agree with Evaluate", async () => {
  const market = marketIn(surveyText(300, 3, (item) => ` stock unlimited cost 3 price ${15 + 8 * item}.99`));
  const { curve } = insightOn(market).items[1];
  expect(curve.length).toBeGreaterThan(30);
  for (const { price, profit, units } of curve.filter((_, index) => index % 7 === 0)) {
    const result = await evaluate(withPrices(market, todays(market).with(1, price)), { timeLimit: 0.05 });
    expect([profit, units]).toEqual([result.profit, result.units[1]]);
  }
});

test('margin, switching and leaving add up to what a step changes', () =>
  fc.assert(
    fc.property(
      fc.oneof(pricedLines(), pricedLines({ demand: 2 }), pricedLines({ scenarios: 2 })),
      (market) => {
        const { outlook, items } = insightOn(market);
        for (const { profit, split } of items.flatMap((item) => [item?.up ?? [], item?.down ?? []].flat()))
          expect(split.margin + split.switching.change + split.leaving.change + 0).toBe(
            profit - outlook.profit + 0,
          );
      },
    ),
  ));

test("the buyers' worst choices earn the guarantee", () =>
  fc.assert(
    fc.property(
      fc.oneof(pricedLines(), pricedLines({ demand: 2 }), pricedLines({ ample: false })),
      (market) => {
        const { outlook, buyers } = insightOn(market);
        const margin = (item) =>
          market.items[item].competitor ? 0 : market.items[item].price - (market.items[item].cost ?? 0);
        const earned = buyers
          .flatMap(({ now }) => now.taken)
          .flatMap(({ items, people }) => items.map((item) => people * margin(item)));
        expect(earned.reduce((sum, amount) => sum + amount, 0)).toBe(outlook.worstProfit);
      },
    ),
  ));

test('people stay where they can, and the rest are the moves', () => {
  const before = () => [
    { items: [0], people: 5 },
    { items: [], people: 2 },
  ];
  const after = () => [
    { items: [1], people: 4 },
    { items: [0], people: 3 },
  ];
  expect(movesBetween(2, { of: before }, { of: after })).toEqual([
    { from: [0], to: [1], people: 4, buyers: [0, 1], buyerCount: 2 },
    { from: [], to: [1], people: 4, buyers: [0, 1], buyerCount: 2 },
  ]);
});

test('a cut of a tick settles ties in prices that were made for chosen buyers', async () => {
  const flats = marketIn(example('riverside-flats'));
  const written = withPrices(flats, (await solve(flats)).plan.prices);
  const { profit, insight } = explained(written, await evaluate(written));
  expect(profit).toBe(769_000);
  expect(insight.ties.profit).toBe(1_241_998);
  expect((await evaluate(withPrices(flats, insight.ties.prices))).profit).toBe(insight.ties.profit);
});

test('a chain of ties takes a deeper cut at each link', async () => {
  const market = marketIn(`
    item X stock unlimited price 100
    item Y stock unlimited price 200
    item Z stock unlimited price 300
    buyer A { X: 110, Y: 210 }
    buyer B { Y: 220, Z: 320 }`);
  const { profit, insight } = explained(market, await evaluate(market));
  expect([profit, insight.ties.profit, insight.ties.prices]).toEqual([300, 497, [100, 199, 298]]);
});

test('ties that cost nothing go unmentioned', async () => {
  const market = marketIn('item X price 5\nitem Y price 5\nbuyer A { X: 9, Y: 9 }');
  expect(explained(market, await evaluate(market)).insight.ties).toBeUndefined();
});

test('with no time, the figures come without curves', () => {
  const market = marketIn(example('print-fair'));
  const insight = explain(market, { prices: todays(market), timeLimit: 0 });
  expect(insight).toMatchObject({ finished: true, items: [undefined, undefined, undefined] });
  expect(insight.outlook.profit).toBeLessThanOrEqual(insightOn(market).outlook.profit);
});

test('2,000 buyers and 5 products need no worker, but limited stock does', () => {
  expect(isQuickToExplain(marketIn(surveyText(2000, 5)))).toBe(true);
  expect(isQuickToExplain(marketIn(example('theatre')))).toBe(false);
});
