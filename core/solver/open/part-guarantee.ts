import type { Ticks } from '../../market/amount';
import { Random } from '../../market/random';
import type { OpenRun } from '../../market/result';
import type { Budget } from './budget';
import { Contest, type Leftovers } from './contest';
import { guessLeftovers } from './guess-leftovers';
import { LeftoverSearch } from './leftover-search';
import type { Offer } from './offer';
import { OrderSearch } from './order-search';
import { pairBound } from './pair-bound';
import type { Part } from './parts';
import { playFlow } from './play-flow';
import { SalesFlow } from './sales-flow';

/** Shuffled orders to try when a run earns more than its flow. */
const REPLAYS = 8;

export interface PartGuarantee {
  /** Proven: no run earns less. */
  readonly bound: Ticks;
  readonly run: OpenRun;
}

/** Bounds the revenue of one part from both sides. A bound above `enough` is of no use to the caller. */
export function partGuarantee(offer: Offer, part: Part, enough: Ticks, budget: Budget): PartGuarantee {
  const random = new Random(1);
  const flow = new SalesFlow(offer, part.items);
  let run = playFlow(flow, part.buyers);
  let bound = pairBound(offer, part);
  if (bound >= Math.min(enough, run.revenue) || budget.exhausted) return { bound, run };

  const contest = new Contest(flow, part, budget);
  if (budget.exhausted as boolean) return { bound, run };
  const start = { items: [], revenue: contest.soldOutRevenue };
  const rounds = Math.min(contest.items.length ** 2, budget.steps / 1e5 + 2);
  const guess = guessLeftovers(contest, start, rounds, random, budget.portion(budget.left / 8));
  const narrowed = narrow(contest, bound, guess, enough, budget.portion(budget.left * 0.9));
  bound = narrowed.bound;

  flow.leaveOnly(narrowed.worst.items);
  flow.leastRevenue(budget);
  const order = [...part.buyers];
  for (let replay = 0; replay < REPLAYS && run.revenue > narrowed.worst.revenue; replay++) {
    const played = playFlow(flow, order);
    if (played.revenue < run.revenue) run = played;
    if (budget.exhausted as boolean) break;
    random.shuffle(order);
  }
  if (bound >= Math.min(enough, run.revenue) || run.revenue <= narrowed.worst.revenue) return { bound, run };
  const orders = new OrderSearch(offer, part, bound, run, budget);
  return { bound: orders.prove() ? orders.worst.revenue : bound, run: orders.worst };
}

/** Tries to prove the worst leftovers known; failing that, bisects for the highest target in reach. */
function narrow(
  contest: Contest,
  known: Ticks,
  guess: Leftovers,
  enough: Ticks,
  budget: Budget,
): { bound: Ticks; worst: Leftovers } {
  let bound = contest.losses.reduce((revenue, loss) => revenue - loss, contest.soldOutRevenue);
  bound = Math.max(bound, known);
  let worst = guess;
  let target = Math.min(worst.revenue, enough);
  let outOfReach = target + 1;
  while (bound < target && !budget.exhausted) {
    const search = new LeftoverSearch(contest, target, 0, budget.portion(budget.left * 0.7));
    if (search.prove()) bound = search.target;
    else outOfReach = search.target;
    worst = search.found ?? worst;
    outOfReach = Math.min(outOfReach, worst.revenue + 1);
    if (outOfReach - bound < bound / 2000) break;
    target = bound + Math.floor((outOfReach - bound) / 2);
  }
  return { bound, worst };
}
