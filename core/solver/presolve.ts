import type { Deadline } from './deadline';
import { matchByWeight } from './matching';
import type { Pair, Problem } from './problem';
import { NEVER, Region } from './search/region';
import { Tightener } from './search/tightener';

/** Bounds can descend in steps as small as one tick, so presolve stops after visiting this many arcs. */
const ARC_VISITS = 20_000_000;
const ROUNDS = 5000;

/**
 * A region that holds every plan of the problem. For cautious problems it descends towards the greatest
 * fixed point of
 *
 *     floor(i,k)  = the stock(k)-th largest other(j,k) - surplus(j) over j != i
 *     surplus(i)  = the demand(i)-th largest own(i,k) - floor(i,k)
 *
 * and drops each pair whose floor is above its value.
 */
export function presolve(problem: Problem, deadline: Deadline): Region {
  const region = Region.whole(problem);
  if (problem.cautious) {
    // A plan is an equilibrium of the items it offers, and fewer items never leave a buyer more surplus.
    // Starting from the whole market's equilibrium skips the long first part of the descent.
    for (const [layer, { own }] of problem.layers.entries()) {
      const matching = matchByWeight(problem, own, deadline);
      if (matching) region.surplusHigh.set(matching.surplus, layer * problem.buyers);
    }
  }
  const tightener = new Tightener(problem);
  for (let round = 0, visits = 0; round < ROUNDS && visits < ARC_VISITS && !deadline.passed; round++) {
    visits += region.arcs * problem.layers.length;
    if (tightener.round(region, false) !== 'narrowed') break;
  }
  return region.copy();
}

/** The pairs that give each buyer their greatest possible surplus. At the fixed point they form a plan. */
export function bestSurplusPairs(region: Region): Pair[] {
  const { buyers, layers } = region.problem;
  return region.pairsWhere(
    (arc) =>
      region.held[arc] !== NEVER &&
      layers.every(
        ({ own }, layer) =>
          own[region.pair(arc)] - region.least[arc] >= region.surplusHigh[layer * buyers + region.buyer[arc]],
      ),
  );
}
