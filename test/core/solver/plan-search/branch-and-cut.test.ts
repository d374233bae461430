// Branch and cut is the only source of proofs, so it is tested alone: no heuristic may hide a plan that it loses.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import { Deadline } from '../../../../core/solver/support/deadline';
import type { Objective } from '../../../../core/solver/model/objective';
import { PROFIT, valueOf } from '../../../../core/solver/model/objective';
import type { Problem } from '../../../../core/solver/model/problem';
import { hindsightProblem, robustProblem } from '../../../../core/solver/model/problem';
import { PlanIncumbent } from '../../../../core/solver/plan-search/plan-incumbent';
import { Propagator } from '../../../../core/solver/model/propagator';
import { BranchAndCut } from '../../../../core/solver/plan-search/branch-and-cut';
import { Workspace } from '../../../../core/solver/plan-search/workspace';
import { markets } from '../../../fixtures/markets';
import { allocations } from '../brute-force';

const PROBLEMS = { robust: robustProblem, hindsight: hindsightProblem };

function searchAlone(problem: Problem, objective: Objective, valueToBeat?: number) {
  const workspace = new Workspace(problem, new Deadline(Infinity));
  const incumbent = new PlanIncumbent(workspace, objective);
  if (valueToBeat !== undefined) incumbent.value = valueToBeat;
  const tree = new BranchAndCut(
    incumbent,
    workspace.presolved.copy(),
    new Propagator(problem, 'highest prices'),
  );
  const bounds = [];
  while (tree.bound > incumbent.value) {
    tree.advance(1);
    bounds.push(Math.max(tree.bound, incumbent.value));
  }
  return { value: incumbent.value, bounds };
}

/** Starting just below the optimum makes every pruning rule as sharp as it can be. */
function expectOptimum(problem: Problem, objective: Objective, optimum: number) {
  for (const start of [undefined, optimum - 1]) {
    if (start !== undefined && optimum === valueOf(objective, { pairs: [], profit: 0 })) continue;
    const { value, bounds } = searchAlone(problem, objective, start);
    expect(value).toBe(optimum);
    expect(Math.min(...bounds)).toBeGreaterThanOrEqual(optimum);
  }
}

/** Adjustments like the regret loop's: widths as penalties in hindsight, and as bonuses in the master. */
function objectiveOf({ low, high }: Market, kind: string, picks: number[][]): Objective {
  const widths = (list: number[], sign: number) =>
    new Map(list.map((pick) => pick % low.length).map((pair) => [pair, sign * (high[pair] - low[pair])]));
  if (low.length === 0) return [{ constant: 0, bonus: new Map() }];
  if (kind === 'hindsight') return [{ constant: 0, bonus: widths(picks[0], -1) }];
  return picks.map((list) => ({ constant: -list.length, bonus: widths(list, 1) }));
}

function optimumOf(market: Market, problem: Problem, objective: Objective) {
  const { pricer } = new Workspace(problem, new Deadline(Infinity));
  return allocations(market)
    .map((bundles) =>
      pricer.price(bundles.flatMap((bundle, buyer) => bundle.map((item) => buyer * problem.items + item))),
    )
    .reduce(
      (best, allocation) => (allocation ? Math.max(best, valueOf(objective, allocation)) : best),
      -Infinity,
    );
}

const picks = fc.array(fc.array(fc.nat(999), { maxLength: 8 }), { minLength: 1, maxLength: 3 });

describe.each(Object.entries(PROBLEMS))('%s problems', (kind, problemOf) => {
  test.each([
    ['single copies', { buyers: 5, items: 5, value: 30, width: 8 }],
    ['many ties', { buyers: 5, items: 5, value: 3, width: 1 }],
    ['point values', { buyers: 5, items: 4, value: 30, width: 0, stock: 2 }],
    ['demand', { buyers: 3, items: 6, value: 30, width: 6, demand: 3 }],
    ['stock', { buyers: 6, items: 3, value: 30, width: 6, stock: 4 }],
    ['stock and demand', { buyers: 4, items: 4, value: 30, width: 5, stock: 3, demand: 2 }],
    ['scenarios', { buyers: 4, items: 4, value: 30, width: 9, stock: 2, demand: 2, scenarios: 3 }],
    ['narrow intervals in the billions', { buyers: 5, items: 4, value: 9e9, width: 3, stock: 2 }],
    ['profit near 2^53', { buyers: 4, items: 4, value: 1e15, width: 1e14, stock: 2 }],
  ])('with %s, it finds the best of all allocations', (_, sizes) => {
    const property = fc.property(markets(sizes), picks, (market, picked) => {
      const problem = problemOf(market);
      const objective = objectiveOf(market, kind, picked);
      expectOptimum(problem, objective, optimumOf(market, problem, objective));
    });
    fc.assert(property);
  });
});

test('a tree that is kept through later cuts still finds the best of all allocations', () => {
  const seen = { kept: 0, refused: 0 };
  const cuts = fc.array(fc.record({ steps: fc.nat(3), depth: fc.nat(12) }), { minLength: 1, maxLength: 4 });
  const sizes = { buyers: 4, items: 6, value: 30, width: 8 };
  const property = fc.property(markets(sizes), picks, cuts, (market, picked, later) => {
    const problem = robustProblem(market);
    const workspace = new Workspace(problem, new Deadline(Infinity));
    const start = () =>
      new BranchAndCut(incumbent, workspace.presolved.copy(), new Propagator(problem, 'highest prices'));
    let incumbent = new PlanIncumbent(workspace, [...objectiveOf(market, 'robust', picked), ...PROFIT]);
    let tree = start();
    const found = [];
    for (const { steps, depth } of later) {
      for (let step = 0; step <= steps; step++) {
        tree.advance(1);
        found.push(incumbent.best);
      }
      // Like the regret loop's, the cut lowers the best plan so far, and spares those unlike it.
      const { best: allocation, objective, value } = incumbent;
      const bonus = new Map(allocation.pairs.map((pair) => [pair, -depth]));
      incumbent = new PlanIncumbent(workspace, [
        ...objective,
        { constant: value - allocation.profit, bonus },
      ]);
      for (const plan of found) incumbent.consider(plan);
      const isKept = tree.resumeFor(incumbent);
      seen[isKept ? 'kept' : 'refused']++;
      if (!isKept) tree = start();
    }
    const optimum = optimumOf(market, problem, incumbent.objective);
    while (tree.bound > incumbent.value) {
      tree.advance(1);
      expect(Math.max(tree.bound, incumbent.value)).toBeGreaterThanOrEqual(optimum);
    }
    expect(incumbent.value).toBe(optimum);
  });
  fc.assert(property);
  expect(Math.min(seen.kept, seen.refused)).toBeGreaterThan(5);
});
