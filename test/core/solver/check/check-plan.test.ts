import { expect, test } from 'vitest';
import { checkRobustResult } from '../../../../core/solver/check/check-plan';
import { solve } from '../../../../core/solver/solve';
import { marketOf } from '../../../fixtures/markets';

const market = marketOf([
  [
    [100, 110],
    [60, 70],
  ],
  [0, [60, 65]],
  [[5, 20], 0],
]);
const result = await solve(market);
const planOf = (holders: number[][], prices: (number | null)[]) => ({ plan: { holders, prices } });

test('a true result passes', () => {
  expect(result.plan).toEqual({ holders: [[0], [1]], prices: [90, 60] });
  expect(() => checkRobustResult(market, result)).not.toThrow();
});

test.each([
  [planOf([[0], [1]], [91, 60]), 'B1 would drop or swap'],
  [planOf([[0], [1]], [90, 61]), 'B2 would drop or swap'],
  [planOf([[0], [1]], [19, 60]), 'B3 would take another'],
  [planOf([[0], [1]], [89.5, 60]), 'I1 has no valid price'],
  [planOf([[0], []], [90, 60]), 'I2 must have a price just if it is sold'],
  [planOf([[0, 2], [1]], [5, 60]), 'I1 is sold beyond its stock'],
  [planOf([[0], [0]], [90, 60]), 'B1 gets more than they want'],
  [planOf([[0], [7]], [90, 60]), 'unknown or repeated holder'],
  [{ revenue: 151 }, 'revenue is not the sum'],
  [{ profit: 151 }, 'profit is not the revenue'],
  [{ units: [{ least: 0, most: 1 }, result.units[1]] }, 'units are not those sold'],
  [{ regretFound: result.regretFound - 1 }, 'shows another regret'],
  [{ welfare: 0 }, 'welfare is not the sum'],
  [{ regret: result.regret + 1 }, 'worst case contradicts the regret'],
  [{ regret: result.regret - 1, regretIsExact: false }, 'worst case contradicts the regret'],
  [{ postedRegret: result.postedRegret - 1 }, 'exceeds the posted regret'],
  [{ lowerBound: result.regret + 1 }, 'out of order'],
  [{ lowerBound: result.regret - 1 }, 'called optimal with a gap'],
  [{ worstCase: { ...result.worstCase, earned: 150 } }, 'earns another amount'],
  [{ worstCase: { ...result.worstCase, bestProfit: 1 } }, 'hindsight revenue'],
  [{ worstCase: { ...result.worstCase, scenario: 0 } }, 'names no scenario'],
  [{ worstCase: { ...result.worstCase, ...planOf([[0], [1]], [111, 65]) } }, 'B1 would drop or swap'],
])('a false result is caught (%#)', (change, fault) => {
  expect(() => checkRobustResult(market, { ...result, ...change })).toThrow(fault);
});
