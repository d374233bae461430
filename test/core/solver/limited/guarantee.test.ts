import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Deadline } from '../../../../core/solver/support/deadline';
import { Budget } from '../../../../core/solver/support/budget';
import { checkRun } from '../../../../core/solver/check/check-open';
import { guaranteeOf } from '../../../../core/solver/evaluate/people/guarantee';
import { marketOf } from '../../../fixtures/markets';
import { bruteGuarantee } from './brute-force';
import { KINDS, pricedMarkets } from './priced-markets';

const budget = (steps: number) => new Budget(steps, new Deadline(Infinity));

describe.each(KINDS)('with $name', (kind) => {
  test('the guarantee is that of every order, scenario and tie, and a cut search brackets it', () => {
    const sizes = fc.oneof(
      pricedMarkets({ ...kind, buyers: 5, items: 4, width: kind.scenarios ? 5 : 2 }),
      pricedMarkets({ ...kind, buyers: 6, items: 6, width: kind.scenarios ? 5 : 0 }),
    );
    fc.assert(
      fc.property(sizes, ({ market, prices }) => {
        const truth = bruteGuarantee(market, prices);
        const { bound, run } = guaranteeOf(market, prices, budget(1e9));
        checkRun(market, prices, { ...run, revenue: run.profit });
        expect([bound, run.profit]).toEqual([truth, truth]);
        for (let steps = 400; steps < 20_000; steps *= 1.3) {
          const cut = guaranteeOf(market, prices, budget(steps));
          checkRun(market, prices, { ...cut.run, revenue: cut.run.profit });
          expect(cut.bound).toBeLessThanOrEqual(truth);
        }
      }),
    );
  });
});

test.each([
  ['two like buyers are a sure sale', marketOf([[[10, 20]], [[10, 20]]]), [10], 10],
  ['a price above every lower bound may sell nothing', marketOf([[[10, 20]], [[10, 20]]]), [11], 0],
  ['a tie goes against the seller', marketOf([[10, 4]]), [9, 3], 3],
  ['an item worth 0 is taken when it is free', marketOf([[10, 0]]), [10, 0], 0],
  ['a withheld item tempts nobody', marketOf([[10, 50]]), [10, null], 10],
  ['a vast stock sells to all', marketOf([[5], [7], [4]], { stock: [1e15] }), [5], 10],
])('%s', (_, market, prices, expected) => {
  expect(guaranteeOf(market, prices, budget(1e6))).toMatchObject({
    bound: expected,
    run: { profit: expected },
  });
});
