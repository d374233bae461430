import type { Refits } from '../../../market/estimate';
import type { Goal, Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { AllowedPrices, type PriceList } from '../../model/allowed-prices';
import { mergeEqualBuyers, withBuyers } from '../../model/groups';
import type { PriceObjective } from '../../price-search/objective';
import { guaranteeObjective } from '../../price-search/payoffs/objectives';
import { PriceIncumbent } from '../../price-search/price-incumbent';
import { PriceSearch } from '../../price-search/price-search';
import { Cuts } from '../../price-search/regret/cuts';
import { RegretSearch } from '../../price-search/regret/regret-search';
import { startingPrices } from '../../price-search/starts';
import { Budget } from '../../support/budget';
import { Deadline } from '../../support/deadline';
import { finish } from '../../support/steps';
import { resample } from './resamples';

/** For each side. */
const RESAMPLES = { fewest: 3, most: 20 };
/** Beyond the fewest, a side adds resamples until this much work is spent, and some more for each value. */
const WORK = { fixed: 2e7, forEachValue: 1e4, most: 1.5e8 };
/** A resample is half of the respondents, but no more than make this many values, or this many for each item. */
const SIZE = { values: { guarantee: 5000, regret: 500 }, forEachItem: 30 };
const REGRET_ROUNDS = 4;

/** Resamples come in pairs. The first and the second of each pair are a side, which a thread can work on alone. */
export const SIDES = [0, 1] as const;

/** Chooses prices afresh on one side's resamples. Undefined if time runs out. */
export function refit(market: Market, goal: Goal, side: number, timeLimit: number): Refits | undefined {
  const deadline = new Deadline(timeLimit);
  const { buyers, items, low } = market;
  const most = Math.max(Math.floor(SIZE.values[goal] / items.length), SIZE.forEachItem * items.length);
  const size = Math.min(buyers.length >> 1, most);
  const work = Math.min(WORK.most, WORK.fixed + WORK.forEachValue * low.length);
  const budget = new Budget(Infinity, deadline);
  const prices: Prices[] = [];
  while (prices.length < (budget.spent < work ? RESAMPLES.most : RESAMPLES.fewest)) {
    const [lines] = resample(buyers.length, size, 2 * prices.length + side);
    const counts = lines.map((line) => buyers[line].count ?? 1);
    const part = mergeEqualBuyers(withBuyers(market, lines, counts)).market;
    const allowed = new AllowedPrices(part, 'open');
    const best = bestFor(goal, part, allowed, budget);
    if (deadline.passed) return undefined;
    prices.push(allowed.toPrices(best));
  }
  return { size, prices };
}

/** The pairs that both sides have reached. */
export function paired([first, second]: readonly (Refits | undefined)[]): Refits | undefined {
  if (!first || !second) return undefined;
  const pairs = first.prices.slice(0, second.prices.length).map((prices, at) => [prices, second.prices[at]]);
  return { size: first.size, prices: pairs.flat() };
}

/** Local search from scratch. For the regret, a few rounds of the cut generation in `LeastRegret` follow. */
function bestFor(goal: Goal, market: Market, allowed: AllowedPrices, budget: Budget): PriceList {
  const top = (objective: PriceObjective, starts: readonly PriceList[]): PriceList => {
    const search = new PriceSearch(allowed, new PriceIncumbent(objective, starts[0], budget));
    finish(goal === 'guarantee' ? search.begin(starts) : search.climb(starts));
    return search.incumbent.best;
  };
  const start = top(guaranteeObjective(market, allowed), startingPrices(market, allowed));
  if (goal === 'guarantee') return start;

  const regrets = new RegretSearch(market, allowed, budget, true);
  let best = finish(regrets.search(start, 'estimate'));
  const cuts = new Cuts(market, allowed, best);
  for (let round = 0, prices = start; round < REGRET_ROUNDS; round++) {
    prices = top(cuts, [prices]);
    const regret = finish(regrets.search(prices, 'estimate'));
    if (regret.found < best.found) best = regret;
    if (-cuts.valueAt(prices, budget) >= regret.found) break;
    cuts.add(regret);
  }
  return best.prices;
}
