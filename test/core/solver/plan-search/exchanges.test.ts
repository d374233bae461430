import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import { PROFIT } from '../../../../core/solver/model/objective';
import { robustProblem } from '../../../../core/solver/model/problem';
import { annealExchanges } from '../../../../core/solver/plan-search/exchanges';
import { PlanIncumbent } from '../../../../core/solver/plan-search/plan-incumbent';
import { Workspace } from '../../../../core/solver/plan-search/workspace';
import { Deadline } from '../../../../core/solver/support/deadline';
import { markets } from '../../../fixtures/markets';
import { optimumAt } from '../brute-force';
import { runs } from '../product-lines/forms';

const incumbentOf = (market: Market) =>
  new PlanIncumbent(new Workspace(robustProblem(market), new Deadline(Infinity)), PROFIT);
const known = markets({ buyers: 4, items: 3, value: 30, width: 0 }).filter(({ low }) => low.length > 0);

test('exchanges, kept hot enough to go anywhere, reach the best plan of a tiny market', () => {
  const property = fc.property(known, (market) => {
    const incumbent = incumbentOf(market);
    const shares = new Map([...market.low.keys()].map((pair) => [pair, 0]));
    Array.from(annealExchanges(incumbent, { shares, gap: 1000 }));
    expect(incumbent.value).toBe(optimumAt(market, [...market.low]));
  });
  fc.assert(property, runs(0.1));
});
