import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Deadline } from '../../../../core/solver/support/deadline';
import { PROFIT } from '../../../../core/solver/model/objective';
import { robustProblem } from '../../../../core/solver/model/problem';
import { PlanIncumbent } from '../../../../core/solver/plan-search/plan-incumbent';
import { Neighbourhoods } from '../../../../core/solver/plan-search/neighbourhoods';
import { Workspace } from '../../../../core/solver/plan-search/workspace';
import { markets } from '../../../fixtures/markets';
import { allocations, highestPrices, worstScenarios } from '../brute-force';

test.each([
  ['stock', { buyers: 5, items: 3, stock: 3 }],
  ['single copies', { buyers: 4, items: 4 }],
  ['demand', { buyers: 3, items: 4, demand: 2 }],
])('with %s, a neighbourhood that spans the market finds the best robust plan', (_, sizes) => {
  const property = fc.property(markets({ ...sizes, value: 30, width: 4 }), (market) => {
    fc.pre(market.items.length > 0);
    const workspace = new Workspace(robustProblem(market), new Deadline(Infinity));
    const incumbent = new PlanIncumbent(workspace, PROFIT);
    new Neighbourhoods(incumbent, workspace.presolved).advance();
    const revenues = allocations(market).map((bundles) => {
      const prices = highestPrices(market, bundles, worstScenarios(market, bundles));
      return prices ? bundles.flat().reduce((sum, item) => sum + prices[item], 0) : 0;
    });
    expect(incumbent.value).toBe(Math.max(...revenues));
  });
  fc.assert(property);
});

test('in a larger market, neighbourhoods only ever move to a better robust plan', () => {
  const property = fc.property(markets({ buyers: 9, items: 8, value: 90, stock: 3 }), (market) => {
    fc.pre(market.items.length > 0);
    const workspace = new Workspace(robustProblem(market), new Deadline(Infinity));
    const incumbent = new PlanIncumbent(workspace, PROFIT);
    const neighbourhoods = new Neighbourhoods(incumbent, workspace.presolved);
    for (let turn = 0; turn < 4; turn++) {
      const before = incumbent.value;
      neighbourhoods.advance();
      const { pairs, prices } = incumbent.best;
      const bundles = market.buyers.map((_, buyer) =>
        [...prices.keys()].filter((item) => pairs.includes(buyer * prices.length + item)),
      );
      expect(highestPrices(market, bundles, worstScenarios(market, bundles))).toEqual([...prices]);
      expect(incumbent.value).toBeGreaterThanOrEqual(before);
    }
  });
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 5) });
});
