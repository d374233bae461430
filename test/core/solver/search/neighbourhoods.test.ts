import { expect, test } from 'vitest';
import { generateMarket } from '../../../../core/market/generate';
import { Deadline } from '../../../../core/solver/support/deadline';
import { REVENUE } from '../../../../core/solver/model/objective';
import { robustProblem } from '../../../../core/solver/model/problem';
import { Incumbent } from '../../../../core/solver/search/incumbent';
import { Neighbourhoods } from '../../../../core/solver/search/neighbourhoods';
import { Workspace } from '../../../../core/solver/search/workspace';
import { solve } from '../../../../core/solver/solve';

test.each([
  ['fewer items than a first neighbourhood', { buyers: 9, items: 2, stock: 3 }],
  ['one item', { buyers: 9, items: 1, stock: 3 }],
  ['stock', { buyers: 20, items: 8, stock: 20 }],
  ['single copies', { buyers: 6, items: 12 }],
])('with %s, neighbourhoods grow until they find the optimum', async (_, shape) => {
  const market = generateMarket({ ...shape, min: 10, max: 500, width: 5, seed: 1 });
  const workspace = new Workspace(robustProblem(market), new Deadline(Infinity));
  const incumbent = new Incumbent(workspace, REVENUE);
  const neighbourhoods = new Neighbourhoods(incumbent, workspace.presolved);
  for (let turn = 0; turn < 40; turn++) neighbourhoods.advance();
  expect(incumbent.value).toBe((await solve(market, { model: 'fixed' })).revenue);
});
