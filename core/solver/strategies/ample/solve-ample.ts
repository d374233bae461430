import type { Ticks } from '../../../market/amount';
import type { Goal, Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Result } from '../../../market/result';
import { isCatalogue } from '../../price-search/payoffs/catalogue-of';
import { guaranteeObjective } from '../../price-search/payoffs/objectives';
import { AllowedPrices, listOf, type PriceList } from '../../model/allowed-prices';
import { mergeEqualBuyers } from '../../model/groups';
import { PriceIncumbent } from '../../price-search/price-incumbent';
import { PriceSearch } from '../../price-search/price-search';
import { startingPrices } from '../../price-search/starts';
import { Budget } from '../../support/budget';
import { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { finish } from '../../support/steps';
import { AmpleFindings } from './ample-findings';
import { LeastRegret } from '../../price-search/regret/least-regret';
import { type Effort, type Regret, RegretSearch } from '../../price-search/regret/regret-search';

/** Of the time left, the share that the search for the highest guarantee may take before the regret's turn. */
const GUARANTEE_SHARE = { guarantee: 0.6, regret: 0.15 };
/** Work for telling apart prices that tie on the guarantee. */
const TIE_WORK = 5e7;

/** Posted prices where nothing sells out: the highest guarantee or the least regret. */
export function solveAmple(market: Market, goal: Goal, job: Job): Result {
  const deadline = new Deadline(job.timeLimit);
  const merged = mergeEqualBuyers(market);
  const shown = new AmpleFindings(market, merged, { source: 'solved', goal }, job);
  const allowed = new AllowedPrices(merged.market, 'open');
  const starts = startingPrices(merged.market, allowed);
  shown.post(allowed.toPrices(starts[0]), true);

  const exact = job.method === 'exact';
  const early = deadline.share(GUARANTEE_SHARE[goal]);
  const objective = guaranteeObjective(merged.market, allowed);
  const incumbent = new PriceIncumbent(objective, starts[0], new Budget(Infinity, early), { keepTies: true });
  const guarantee = new PriceSearch(allowed, incumbent);
  const budget = new Budget(Infinity, deadline);
  const regrets = new RegretSearch(merged.market, allowed, budget);
  const show = (regret: Regret): void => shown.post(allowed.toPrices(regret.prices), false, regret);
  const regretOf = (prices: PriceList, effort: Effort): Regret => finish(regrets.search(prices, effort));
  const post = (urgent = false): void => {
    if (goal === 'guarantee') shown.profitBound = incumbent.bound;
    shown.post(allowed.toPrices(incumbent.best), urgent);
  };
  finish(guarantee.begin(starts), post);
  // In a catalogue the least regret is out of reach of a proof, so a good start matters more.
  if (exact && (goal === 'guarantee' || isCatalogue(merged.market, allowed)))
    finish(guarantee.finish(false), post);
  const cutShort = goal === 'guarantee' && early.passed;
  post(true);

  let best = regretOf(incumbent.best, 'estimate');
  show(best);

  if (goal === 'guarantee') {
    for (const tie of incumbent.ties.slice(1)) {
      if (budget.exhausted || budget.spent > TIE_WORK) break;
      const regret = regretOf(tie, 'estimate');
      if (regret.found < best.found) best = regret;
    }
    if (exact) best = regretOf(best.prices, 'prove');
    show(best);
    return shown.final(incumbent.proven, cutShort, deadline);
  }

  // Only prices with less proven regret replace these, so they need a bound first.
  const effort = exact ? 'prove' : 'bound';
  show((best = regretOf(best.prices, 'bound')));
  const least: LeastRegret = new LeastRegret(merged.market, allowed, regrets, best, budget, (regret) => {
    shown.lowerBound = least.lowerBound;
    show(regret);
  });
  const ties = least.search(effort);
  const guaranteeOf = (prices: PriceList): Ticks => objective.valueAt(prices, budget);
  for (const tie of ties.toSorted((a, b) => guaranteeOf(b) - guaranteeOf(a))) {
    const { found, bound, prices } = least.best;
    if (found < bound || guaranteeOf(tie) <= guaranteeOf(prices) || budget.exhausted) break;
    least.offer(tie, effort);
  }
  shown.lowerBound = least.lowerBound;
  return shown.final(least.best.bound === least.lowerBound, false, deadline);
}

/** The exact guarantee of any prices, and their regret. They are `optimal` only if a quick proof says so. */
export function evaluateAmple(market: Market, prices: Prices, goal: Goal, job: Job): Result {
  const deadline = new Deadline(job.timeLimit);
  const merged = mergeEqualBuyers(market);
  const shown = new AmpleFindings(market, merged, { source: 'evaluated', goal }, job);
  shown.post(prices, true);
  const allowed = new AllowedPrices(merged.market, 'open');
  const regrets = new RegretSearch(merged.market, allowed, new Budget(Infinity, deadline));
  shown.post(prices, true, finish(regrets.search(listOf(prices), 'estimate')));
  const regret = finish(regrets.search(listOf(prices), 'prove'));
  shown.post(prices, false, regret);
  const best =
    goal === 'regret'
      ? regret.bound === 0
      : shown.guarantee >= guaranteeObjective(merged.market, allowed).looseBound;
  return shown.final(allowed.allows(prices) && best, false, deadline);
}
