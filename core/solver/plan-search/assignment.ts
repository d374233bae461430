import type { Ticks } from '../../market/amount';
import type { Values } from '../../market/market';
import { matchByWeight } from '../model/matching';
import type { Adjustment } from '../model/objective';
import { bestSurplusPairs } from '../model/presolve';
import type { Pair } from '../model/problem';
import type { PlanIncumbent } from './plan-incumbent';
import type { Domain } from '../model/domain';
import { NEVER } from '../model/domain';

/** How often to match again: at most this many times, and over this many pairs in all. */
const REMATCHES = 50;
const REMATCHED_PAIRS = 2_000_000;
const SHARE_LEFT_OUT = 0.015;

/** A matching's bound on the objective, with the dual solution that proves it. */
export interface AssignmentBound {
  readonly bound: Ticks;
  /** Removes from a domain what cannot reach `target`. */
  readonly fixByReducedCosts: (domain: Domain, target: Ticks) => void;
}

/**
 * The paper's heuristic: take a maximum-weight assignment, lower its prices until nobody is envious, and
 * match again without the pair that could not be sold. Undefined if the deadline passes first.
 */
export function priceAssignments(incumbent: PlanIncumbent): AssignmentBound | undefined {
  const { problem, presolved, deadline } = incumbent.workspace;
  const adjustment = incumbent.objective[incumbent.objective.length - 1];
  const weights = weightsOf(presolved, adjustment);
  const first = matchByWeight(problem, weights, deadline);
  if (!first) return undefined;

  let unsold = incumbent.propose(first.pairs);
  if (unsold !== undefined) proposeBestSurplus(incumbent, weights);
  const rounds = Math.min(REMATCHES, Math.floor(REMATCHED_PAIRS / weights.length));
  for (let round = 0; round < rounds && unsold !== undefined; round++) {
    weights[unsold] = 0;
    unsold = incumbent.propose(matchByWeight(problem, weights, deadline)?.pairs ?? []);
  }

  const bound = first.weight + adjustment.constant;
  const fixByReducedCosts = (domain: Domain, target: Ticks): void => {
    for (let arc = 0; arc < domain.arcs; arc++) {
      // Holding the arc at its highest price costs the bound its reduced cost; a lower price costs more.
      const worth = highestMargin(domain, arc) + (adjustment.bonus.get(domain.pair(arc)) ?? 0);
      const cost = Math.max(0, first.prices[domain.item[arc]] - (worth - first.surplus[domain.buyer[arc]]));
      if (cost > bound - target) domain.held[arc] = NEVER;
    }
  };
  return { bound, fixByReducedCosts };
}

/**
 * With several copies, the last buyer served sets a low price for all. So this matches again under rising
 * reserve prices, each of which leaves out about `SHARE_LEFT_OUT` more of the sales, until that stops paying.
 */
export function* priceWithReserves(incumbent: PlanIncumbent): Generator<void> {
  const { problem, presolved, deadline } = incumbent.workspace;
  const weights = weightsOf(presolved, incumbent.objective[0]);
  const first = matchByWeight(problem, weights, deadline)?.pairs ?? [];
  const margins = first.map((pair) => weights[pair]).sort((a, b) => a - b);
  for (
    let share = SHARE_LEFT_OUT, misses = 0;
    share < 1 && misses < 4 && first.length > 0;
    share += SHARE_LEFT_OUT
  ) {
    const [before, reserve] = [incumbent.value, margins[Math.floor(share * margins.length)] - 1];
    incumbent.propose(
      matchByWeight(
        problem,
        weights.map((weight) => weight - reserve),
        deadline,
      )?.pairs ?? [],
    );
    misses = incumbent.value > before ? 0 : misses + 1;
    yield;
  }
}

function highestMargin({ most, item, problem }: Domain, arc: number): Ticks {
  return most[arc] - problem.allowed.costs[item[arc]];
}

function weightsOf(domain: Domain, { bonus }: Adjustment): Values {
  const weights = new Float64Array(domain.problem.buyers * domain.problem.items).fill(-Infinity);
  for (let arc = 0; arc < domain.arcs; arc++) {
    if (domain.held[arc] !== NEVER) weights[domain.pair(arc)] = highestMargin(domain, arc);
  }
  for (const [pair, amount] of bonus) weights[pair] += amount;
  return weights;
}

/** The limit of presolve is itself a plan, once a matching has broken its ties. */
function proposeBestSurplus(incumbent: PlanIncumbent, weights: Values): void {
  const { problem, presolved, deadline } = incumbent.workspace;
  const allowed: Pair[] = bestSurplusPairs(presolved);
  const restricted = new Float64Array(weights.length);
  // Even a pair that pays nothing may be needed, to give its buyer the surplus.
  for (const pair of allowed) restricted[pair] = Math.max(1, weights[pair]);
  incumbent.propose(matchByWeight(problem, restricted, deadline)?.pairs ?? []);
}
