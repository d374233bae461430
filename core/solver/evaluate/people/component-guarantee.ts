import type { Ticks } from '../../../market/amount';
import { Random } from '../../../market/random';
import type { Run } from '../run';
import type { Budget } from '../../support/budget';
import { ScarceItems, type Leftovers } from './scarce-items';
import { guessLeftovers } from './guess-leftovers';
import { LeftoverSearch } from './leftover-search';
import type { PostedPrices } from './posted-prices';
import { OrderSearch } from './order-search';
import { pairBound } from './pair-bound';
import type { Component } from './components';
import { playFlow } from './play-flow';
import { SalesFlow } from './sales-flow';
import { spectralBound } from './spectral-bound';

/** The caller needs no proof for a profit below `floor`, and no bound above `enough`. */
export interface Interest {
  readonly floor: Ticks;
  readonly enough: Ticks;
}

/** Bounds the profit of one component from both sides: no run earns less than `bound`, and `run` is real. */
export function componentGuarantee(
  offer: PostedPrices,
  component: Component,
  interest: Interest,
  budget: Budget,
): { bound: Ticks; run: Run } {
  const flow = new SalesFlow(offer, component.items);
  let run = playFlow(flow, component.buyers);
  let bound = pairBound(offer, component);
  budget.spend(200 * (component.items.length + component.buyers.length));
  const settled = (): boolean =>
    bound >= Math.min(interest.enough, run.profit) || run.profit < interest.floor || budget.exhausted;
  if (settled()) return { bound, run };
  bound = Math.max(bound, spectralBound(offer, component, interest.floor, budget.portion(budget.left * 0.8)));

  // The ample items alone may force most of the sales.
  flow.leaveOnly([], 'undecided');
  const forced = flow.leastProfit(budget);
  if (!budget.exhausted) bound = Math.max(bound, forced);

  const scarce = new ScarceItems(flow, component, budget);
  if (settled()) return { bound, run };
  const bisected = bisect(scarce, bound, interest, budget.portion(budget.left * 0.9));
  bound = bisected.bound;
  const { items, profit } = bisected.worst;
  flow.leaveOnly(items);
  flow.leastProfit(budget);
  const played = playFlow(flow, component.buyers);
  if (played.profit < run.profit) run = played;
  if (settled() || run.profit <= profit) return { bound, run };
  const orders = new OrderSearch(offer, component, bound, run, budget);
  return { bound: orders.prove() ? orders.worst.profit : bound, run: orders.worst };
}

/** Tries to prove the worst leftovers that it can guess; failing that, bisects for the best bound in reach. */
function bisect(
  scarce: ScarceItems,
  known: Ticks,
  { floor, enough }: Interest,
  budget: Budget,
): { bound: Ticks; worst: Leftovers } {
  const { soldOutProfit, losses } = scarce;
  const random = new Random(1);
  let bound = Math.max(known, soldOutProfit - losses.reduce((sum, loss) => sum + loss, 0));
  let worst: Leftovers = { items: [], profit: soldOutProfit };
  const guess = (rounds: number): Leftovers =>
    guessLeftovers(scarce, worst, rounds, random, budget.portion(budget.left / 8));
  worst = guess(losses.length);
  const circle = scarce.spreadOut(budget);
  let target = Math.min(worst.profit, enough);
  let outOfReach = Infinity;
  while (bound < target && worst.profit >= floor && !budget.exhausted) {
    const search = new LeftoverSearch(scarce, circle, target, floor, budget.portion(budget.left * 0.7));
    const proven = search.prove();
    worst = search.found ?? worst;
    if (proven) bound = search.target;
    if (worst.profit < floor || (proven && outOfReach === Infinity)) break;
    if (outOfReach === Infinity) worst = guess(losses.length ** 2);
    outOfReach = Math.min(proven ? outOfReach : search.target, worst.profit + 1);
    const useful = Math.max(bound, floor);
    if (outOfReach - useful < Math.max(2, useful / 2000)) break;
    target = useful + Math.floor((outOfReach - useful) / (useful === bound ? 2 : 8));
  }
  return { bound, worst };
}
