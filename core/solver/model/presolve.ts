import type { Deadline } from '../support/deadline';
import { matchByWeight } from './matching';
import { Pricer } from './pricer';
import type { Pair, Problem } from './problem';
import { isCertain } from './problem';
import { NEVER, Domain } from './domain';
import { Propagator } from './propagator';

/** Bounds can descend in steps as small as one tick, so a descent stops after this much work. */
const ARC_VISITS = 20_000_000;
const ROUNDS = 2000;
/** Caps on surplus to try, as shares of the greatest bound known. */
const GUESSES = [1 / 64, 1 / 8];

/**
 * A domain that holds every allocation of the problem, at its highest prices. It descends towards the
 * greatest fixed point of
 *
 *     floor(i,k)  = the stock(k)-th largest other(j,k) - surplus(j) over j != i
 *     surplus(i)  = the demand(i)-th largest own(i,k) - floor(i,k)
 *
 * and drops each pair whose floor is above its value. The map is monotone: lower caps on surplus give
 * higher floors, and those give lower caps. Every plan's surpluses are at most their own image, so a cap
 * that holds for all plans still does after a step, and the descent may stop anywhere.
 */
export function presolve(problem: Problem, deadline: Deadline): Domain {
  let domain = Domain.whole(problem);
  // In hindsight a buyer can be given almost anything, so there is nothing to gain.
  if (!problem.ownAtMostOther) return domain;
  startFromEquilibrium(domain, deadline);
  for (let lower; (lower = guessLowerCap(domain, deadline));) domain = lower;
  descend(domain, deadline);
  return domain.copy();
}

/**
 * A plan is an equilibrium of the copies that it sells. With fewer copies on the market than all of them,
 * no buyer's greatest surplus is higher, and at known values no item's highest price is lower.
 */
function startFromEquilibrium(domain: Domain, deadline: Deadline): void {
  const { problem } = domain;
  const copies = problem.stock.reduce((sum, stock) => sum + stock, 0);
  for (const [layer, { own }] of problem.layers.entries()) {
    const matching = matchByWeight(problem, own, deadline);
    if (!matching) return;
    domain.surplusHigh.set(matching.surplus, layer * problem.buyers);
    if (layer === 0 && matching.pairs.length === copies && problem.allowed.unruled && isCertain(problem)) {
      domain.priceLow.set(new Pricer(problem).price(matching.pairs)?.prices ?? []);
    }
  }
}

/**
 * Skips most of a long descent by guessing a cap on surplus. If every capped buyer then falls below the
 * cap, no plan exceeds it: raising all surpluses by c raises their next bounds by at most c, so whoever
 * exceeded the cap by most would exceed it by less. The argument needs one layer, single copies and no step.
 */
function guessLowerCap(start: Domain, deadline: Deadline): Domain | undefined {
  const { layers, stock, allowed } = start.problem;
  if (layers.length > 1 || !allowed.unruled || stock.some((copies) => copies > 1)) return undefined;
  const greatest = Math.max(0, ...start.surplusHigh);
  for (const cap of GUESSES.map((share) => Math.floor(share * greatest))) {
    if (cap === 0 || cap === Infinity || deadline.passed) continue;
    const domain = start.copy();
    const confirmed = (): boolean => domain.surplusHigh.every((surplus) => surplus < cap);
    domain.surplusHigh.set(start.surplusHigh.map((surplus) => Math.min(surplus, cap)));
    descend(domain, deadline, confirmed);
    if (confirmed()) return domain;
  }
  return undefined;
}

function descend(domain: Domain, deadline: Deadline, farEnough = (): boolean => false): void {
  const propagator = new Propagator(domain.problem, 'any prices');
  for (let round = 0, visits = 0; round < ROUNDS && visits < ARC_VISITS && !deadline.passed; round++) {
    visits += domain.arcs * domain.problem.layers.length;
    if (propagator.round(domain) !== 'narrowed' || farEnough()) return;
  }
}

/** The pairs that give each buyer their greatest possible surplus. At the fixed point they form a plan. */
export function bestSurplusPairs(domain: Domain): Pair[] {
  const { buyers, layers } = domain.problem;
  return domain.pairsWhere(
    (arc) =>
      domain.held[arc] !== NEVER &&
      layers.every(
        ({ own }, layer) =>
          own[domain.pair(arc)] - domain.least[arc] >= domain.surplusHigh[layer * buyers + domain.buyer[arc]],
      ),
  );
}
