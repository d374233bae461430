// Follows a brute-force optimum down the tree, and checks that no single step on the way excludes it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Market } from '../../../../core/market/market';
import { ALWAYS, type Domain, NEVER } from '../../../../core/solver/model/domain';
import { PROFIT } from '../../../../core/solver/model/objective';
import { hindsightProblem, type Problem, robustProblem } from '../../../../core/solver/model/problem';
import { Propagator } from '../../../../core/solver/model/propagator';
import { priceAssignments } from '../../../../core/solver/plan-search/assignment';
import { branchesOf, lastResort } from '../../../../core/solver/plan-search/branches';
import { PlanIncumbent } from '../../../../core/solver/plan-search/plan-incumbent';
import { NO_BASIS } from '../../../../core/solver/plan-search/relaxation/program-writer';
import { Relaxation } from '../../../../core/solver/plan-search/relaxation/relaxation';
import type { Row } from '../../../../core/solver/plan-search/relaxation/row';
import type { Variables } from '../../../../core/solver/plan-search/relaxation/variables';
import { Workspace } from '../../../../core/solver/plan-search/workspace';
import { Deadline } from '../../../../core/solver/support/deadline';
import { markets } from '../../../fixtures/markets';
import { allocations, highestPrices, worstScenarios } from '../brute-force';

type Optimum = ReturnType<typeof optimaOf>[number];

/** The best plans that hand nobody an item that is surely worthless to them. */
function optimaOf(market: Market, kind: string) {
  const judged = kind === 'robust' ? market : { ...market, low: market.high, high: market.low };
  const plans = allocations(market).flatMap((bundles) => {
    const pairs = bundles.flatMap((bundle, buyer) =>
      bundle.map((item) => buyer * market.items.length + item),
    );
    const prices = highestPrices(market, bundles, worstScenarios(judged, bundles));
    if (!prices || pairs.some((pair) => market.high[pair] === 0)) return [];
    return [{ pairs, prices, profit: bundles.flat().reduce((sum, item) => sum + prices[item], 0) }];
  });
  const best = plans.reduce((most, { profit }) => Math.max(most, profit), 0);
  return plans.filter(({ profit }) => profit === best);
}

/** What the domain says that is false of the plan. */
function exclusions(domain: Domain, { pairs, prices }: Optimum) {
  const found: string[] = [];
  const within = (what: string, least: number, value: number, most: number) =>
    (least <= value && value <= most) || found.push(`${what}: ${value} is not in ${least}..${most}`);
  const arcs = domain.pairsWhere(() => true);
  for (const pair of pairs) if (!arcs.includes(pair)) found.push(`pair ${pair} is gone`);
  arcs.forEach((pair, arc) => {
    const held = pairs.includes(pair);
    if (domain.held[arc] === (held ? NEVER : ALWAYS)) found.push(`pair ${pair} is decided wrongly`);
    if (held) within(`pair ${pair}`, domain.least[arc], prices[domain.item[arc]], domain.most[arc]);
  });
  prices.forEach((price, item) => {
    const copies = pairs.filter((pair) => pair % prices.length === item).length;
    if (domain.offered[item] === (copies > 0 ? NEVER : ALWAYS)) found.push(`item ${item} is decided wrongly`);
    if (copies === 0) return;
    within(`price ${item}`, domain.priceLow[item], price, domain.priceHigh[item]);
    within(`copies ${item}`, domain.copiesLow[item], copies, domain.copiesHigh[item]);
  });
  within('sales', domain.soldLow, pairs.length, domain.soldHigh);
  return found;
}

function activityOf(row: Row, variables: Variables, { pairs, prices }: Optimum) {
  const filled = new Map(pairs.map((pair) => [variables.ofPair(pair), prices[pair % prices.length]]));
  prices.forEach((price, item) => price < Infinity && filled.set(item, price));
  return row.variables.reduce((sum, variable, term) => {
    if (!filled.has(variable)) return sum;
    return (
      sum +
      row.factors[term] *
        (row.anchors.length > 0 ? Math.min(row.anchors[term] - filled.get(variable)!, row.caps[term]) : 1)
    );
  }, 0);
}

function follow(problem: Problem, optimum: Optimum, pick: number) {
  const workspace = new Workspace(problem, new Deadline(Infinity));
  let domain = workspace.presolved.copy();
  const survives = (step: string) => expect(exclusions(domain, optimum), step).toEqual([]);
  survives('presolve');
  priceAssignments(new PlanIncumbent(workspace, PROFIT))!.fixByReducedCosts(domain, optimum.profit);
  survives("the assignment's reduced costs");
  const propagator = new Propagator(problem, 'highest prices');
  const relaxation = new Relaxation(domain, PROFIT, workspace.deadline);
  for (let basis = NO_BASIS, depth = 0; depth < 12; depth++) {
    for (let round = 0; round < 3; round++) {
      expect(propagator.round(domain)).not.toBe('empty');
      survives('propagation');
    }
    for (let round = 0; round < 3; round++) {
      expect(relaxation.solve(domain, basis, -Infinity, 1000)).toBeGreaterThanOrEqual(optimum.profit);
      ({ basis } = relaxation.cut(domain));
      for (const cut of basis.rows) {
        expect(activityOf(cut, relaxation.variables, optimum), 'a cut').toBeLessThanOrEqual(cut.limit);
      }
    }
    relaxation.fixByReducedCosts(domain, optimum.profit);
    survives("the relaxation's reduced costs");
    const fallback = lastResort(domain, relaxation.variables);
    if (!fallback) return;
    const kept = [...branchesOf(domain, relaxation.variables), fallback].map((branch) => {
      const children = [domain.copy(), domain.copy()];
      children.forEach((child, upper) => branch.apply(child, upper === 1));
      const child = children.find((child) => exclusions(child, optimum).length === 0);
      expect(child, branch.key).toBeDefined();
      return child!;
    });
    domain = kept[pick % kept.length];
  }
}

describe.each([
  ['robust', robustProblem],
  ['hindsight', hindsightProblem],
])('in %s problems', (kind, problemOf) => {
  test.each([
    ['single copies', { buyers: 5, items: 4, value: 30, width: 8 }],
    ['many ties', { buyers: 4, items: 4, value: 3, width: 1 }],
    ['stock', { buyers: 6, items: 3, value: 30, width: 4, stock: 4 }],
    ['stock and demand', { buyers: 3, items: 4, value: 30, width: 5, stock: 3, demand: 3 }],
    ['scenarios', { buyers: 4, items: 3, value: 30, width: 9, stock: 2, demand: 2, scenarios: 3 }],
  ])('with %s, no presolve step, propagation, cut or branch excludes an optimum', (_, sizes) => {
    const property = fc.property(markets(sizes), fc.nat(), (drawn, pick) => {
      const market = kind === 'robust' ? drawn : { ...drawn, scenarios: [] };
      const optima = optimaOf(market, kind);
      follow(problemOf(market), optima[pick % optima.length], pick);
    });
    fc.assert(property);
  });
});
