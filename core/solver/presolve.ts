import type { Deadline } from './deadline';
import { matchByWeight } from './matching';
import type { Pair, Problem } from './problem';
import { Pricer } from './pricer';
import { NEVER, Region } from './search/region';
import { Tightener } from './search/tightener';

/** Bounds can descend in steps as small as one tick, so presolve stops after visiting this many arcs. */
const ARC_VISITS = 20_000_000;
const ROUNDS = 5000;
/** Caps on surplus to try, as shares of the greatest bound known. */
const GUESSES = [1 / 64, 1 / 8];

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
    for (const [layer, { own }] of problem.layers.entries()) {
      const matching = matchByWeight(problem, own, deadline);
      if (matching) region.surplusHigh.set(matching.surplus, layer * problem.buyers);
      if (
        matching &&
        problem.ceiling.every((v, p) => v === problem.peak[p]) &&
        matching.pairs.length === problem.stock.reduce((a, b) => a + b, 0)
      ) {
        region.priceLow.set(new Pricer(problem).price(matching.pairs)!.prices);
      }
    }
    const shortcut = descendFromGuess(region, deadline);
    if (shortcut) return shortcut.copy();
  }
  descend(region, deadline);
  return region.copy();
}

/**
 * Skips most of a long descent by guessing a cap on surplus. If every capped buyer then falls below the
 * cap, no plan exceeds it: raising all surpluses by c raises their next bounds by at most c, so whoever
 * exceeded the cap by most would exceed it by less. The argument needs one layer and single copies.
 */
function descendFromGuess(start: Region, deadline: Deadline): Region | undefined {
  const { layers, stock } = start.problem;
  if (layers.length > 1 || stock.some((copies) => copies > 1)) return undefined;
  const greatest = Math.max(0, ...start.surplusHigh);
  for (const cap of GUESSES.map((share) => Math.floor(share * greatest))) {
    if (!(cap > 0 && cap < Infinity) || deadline.passed) continue;
    const region = start.copy();
    region.surplusHigh.set(start.surplusHigh.map((surplus) => Math.min(surplus, cap)));
    descend(region, deadline);
    if (region.surplusHigh.every((surplus) => surplus < cap)) return region;
  }
  return undefined;
}

function descend(region: Region, deadline: Deadline): void {
  const tightener = new Tightener(region.problem, 'any prices');
  for (let round = 0, visits = 0; round < ROUNDS && visits < ARC_VISITS && !deadline.passed; round++) {
    visits += region.arcs * region.problem.layers.length;
    if (tightener.round(region) !== 'narrowed') {
      if (process.env.LOG) console.log('presolve', round, visits, region.arcs, region.undecided);
      break;
    }
  }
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
