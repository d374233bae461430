import type { Ticks } from './amount';
import type { Goal, Model } from './market';
import type { Plan } from './plan';

export const METHODS = ['exact', 'paper', 'heuristic'] as const;
export type Method = (typeof METHODS)[number];

/** Why the search stopped. `optimal` means proven; `feasible` that it ended by itself without a proof. */
export type Status = 'optimal' | 'feasible' | 'time-limit' | 'cancelled';

/** A search that has stalled this near its bound, as a share of its value, ends without a proof. */
export const SETTLED_GAP = 1e-4;

/** A checked plan with its figures, in ticks. Buyers and items are indexes into the market. */
export interface Result {
  readonly model: Model;
  readonly method: Method;
  /** Under `open`: what the prices aim at, and what `optimal` speaks of. */
  readonly goal?: Goal;
  readonly status: Status;
  readonly plan: Plan;
  /** The plan's worst-case regret, or a proven upper bound on it. */
  readonly regret: Ticks;
  readonly regretIsExact: boolean;
  /** The regret in `worstCase`, which the checker has replayed. It equals `regret` if that is exact. */
  readonly regretFound: Ticks;
  /** Proven: no plan has less regret. */
  readonly lowerBound: Ticks;
  /** Worst-case regret if the listed prices are charged unchanged, or a proven upper bound on it. */
  readonly postedRegret: Ticks;
  readonly postedRegretIsExact: boolean;
  /** Method `paper` only: the figure that the paper's procedure gives, which is no bound. */
  readonly reportedRegret?: Ticks;
  /** Taken in every scenario; if not exact, a proven lower bound. */
  readonly revenue: Ticks;
  readonly revenueIsExact: boolean;
  /** As `revenue`, less the costs of the units sold. With costs, the two may have different worst cases. */
  readonly profit: Ticks;
  readonly profitIsExact: boolean;
  /** Where the guarantee is the goal and stock is ample. Proven: no allowed prices guarantee more. */
  readonly profitBound?: Ticks;
  /** For each item, bounds on the units sold over all scenarios and orders. */
  readonly units: readonly Units[];
  /** The buyers' total surplus at their lower bounds; under `open`, in the worst run. */
  readonly welfare: Ticks;
  /** One for each item. */
  readonly reasons: readonly Reason[];
  readonly worstCase: WorstCase;
  /** Present under `open`. */
  readonly open?: OpenOutcome;
  readonly seconds: number;
}

export interface Units {
  readonly least: number;
  readonly most: number;
}

/** What holds an item's price down, or why it is withheld. */
export type Reason =
  /** The price is the least that `buyer`, who holds it, might pay. */
  | { readonly kind: 'lower-bound'; readonly buyer: number }
  /** At a higher price `buyer`, who holds it, might switch to `item`. */
  | { readonly kind: 'switch'; readonly buyer: number; readonly item: number }
  /** The price is the highest that the item's `max` allows. */
  | { readonly kind: 'max' }
  /** A higher price would break a rule that ties it to `item`. */
  | { readonly kind: 'rule'; readonly item: number }
  /** Withheld: nobody is sure to pay the lowest price that its `cost`, `min` and the `step` allow. */
  | { readonly kind: 'below-min' }
  /** Withheld: a sale at the prices that `max`, `step` and the rules allow gains nothing, or is not safe. */
  | { readonly kind: 'house-rules' }
  /** Withheld: nobody is sure to pay anything for it. */
  | { readonly kind: 'unvalued' }
  /** Withheld: no robust plan sells it. `buyers` are its best sure bidder, then rivals who might top that. */
  | { readonly kind: 'unsellable'; readonly buyers: readonly number[] }
  /** Withheld: it cannot be added safely to this plan's sales. `buyers` as for `unsellable`. */
  | { readonly kind: 'contested'; readonly buyers: readonly number[] }
  /** Withheld: at the most that a remaining buyer is sure to pay, `buyer` might leave `item` for it. */
  | { readonly kind: 'protects'; readonly buyer: number; readonly item: number }
  /** Withheld: everyone who is sure to pay for it already gets all they want. */
  | { readonly kind: 'no-buyer-left' }
  /** Withheld by a plan that is not proven best; none of the reasons above was found. */
  | { readonly kind: 'not-placed' }
  /** Under `open`: posted; `sure` people can afford it in every scenario and `possible` in some. */
  | { readonly kind: 'posted'; readonly sure: number; readonly possible: number }
  /** Under `open`: not the seller's item. Its price in the plan is the competitor's own. */
  | { readonly kind: 'competitor' }
  /** Under `open`: no price is posted. */
  | { readonly kind: 'not-posted' };

/** The worst scenario found, and the best plan found for a seller who knew it in advance. */
export interface WorstCase {
  /**
   * Index of a listed scenario. With intervals, values are high where `plan` sells and low elsewhere, but
   * under `open` they are those of `arrivals`.
   */
  readonly scenario?: number;
  readonly plan: Plan;
  /** What `plan` earns there, less costs. */
  readonly bestProfit: Ticks;
  /** What our plan earns there, less costs. Under `open` it may be the greater, and the regret found is 0. */
  readonly earned: Ticks;
  /** Under `open`: how our sale goes in this scenario. */
  readonly arrivals?: readonly WorstArrival[];
}

/** People of one buyer who arrive one after another, and take the same items. */
export interface Arrival {
  readonly buyer: number;
  /** 1 if absent. */
  readonly count?: number;
  readonly items: readonly number[];
}

export interface WorstArrival extends Arrival {
  /** What they take in the hindsight plan. */
  readonly hindsight: readonly number[];
  /** With intervals, their values that are above the low end. */
  readonly raised: readonly (readonly [item: number, value: Ticks])[];
}

export interface OpenOutcome {
  /** Whether the prices were searched for, or are the file's own. */
  readonly source: 'solved' | 'evaluated';
  readonly worstRun: OpenRun;
  /** Absent where there are too many people to draw one by one. */
  readonly simulation?: Simulation;
}

/** One way in which the sale can go. */
export interface OpenRun {
  readonly revenue: Ticks;
  /** The revenue less costs. The worst run is the one of least profit. */
  readonly profit: Ticks;
  /** Index of a listed scenario. With intervals, values are high on what a buyer takes and low elsewhere. */
  readonly scenario?: number;
  /** Everyone, in order of arrival. The people of one buyer may come in several groups. */
  readonly arrivals: readonly Arrival[];
}

/** Profit over seeded runs with uniform values and a random order: an estimate, not a guarantee. */
export interface Simulation {
  readonly seed: number;
  readonly runs: number;
  readonly least: Ticks;
  readonly median: Ticks;
  readonly most: Ticks;
  /** Runs that earned from `from` up to, but not including, `to`. */
  readonly bins: readonly { readonly from: Ticks; readonly to: Ticks; readonly count: number }[];
}
