// The JSON result, format 1, as core/report/json.ts writes it. docs/command-line.md defines each field.
// Amounts are in the market's own units.

export type Model = 'indexed' | 'fixed' | 'open';
export type Goal = 'guarantee' | 'regret';
export type Method = 'exact' | 'paper' | 'heuristic';

export interface Result {
  readonly format: 1;
  readonly title?: string;
  readonly currency?: string;
  readonly model: Model;
  /** Under `open`: what `optimal` speaks of. */
  readonly goal?: Goal;
  readonly method: Method;
  /** `optimal` only with a proof. */
  readonly status: 'optimal' | 'feasible' | 'time-limit' | 'cancelled';
  /** The worst-case regret; if not exact, a proven upper bound. */
  readonly regret: number;
  readonly regretIsExact: boolean;
  /** The regret in `worstCase`. */
  readonly regretFound: number;
  /** Proven: no plan has less regret. */
  readonly lowerBound: number;
  /** As `regret`, if the listed prices are charged unchanged. */
  readonly postedRegret: number;
  readonly postedRegretIsExact: boolean;
  /** Method `paper` only: the figure that it gives, which is no bound. */
  readonly reportedRegret?: number;
  /** Guaranteed revenue; if not exact, a proven lower bound. */
  readonly revenue: number;
  readonly revenueIsExact: boolean;
  /** As `revenue`, less the costs of the units sold. */
  readonly profit: number;
  readonly profitIsExact: boolean;
  /** Where the guarantee is the goal and stock is ample. Proven: no allowed prices guarantee more. */
  readonly profitBound?: number;
  /** The buyers' surplus at their lower bounds; under `open`, in the worst run. */
  readonly welfare: number;
  /** The seller's items, in declared order. */
  readonly items: readonly Item[];
  readonly competitors: readonly { readonly name: string; readonly price: number; readonly units: Units }[];
  readonly worstCase: WorstCase;
  /** Under `open` only. */
  readonly open?: OpenOutcome;
  /** With `sample`, under `open` and with ample stock. Progress reports and cancelled runs have none. */
  readonly sample?: Sample;
  readonly seconds: number;
}

/** Estimates for as many new customers as the respondents stand for. They cover sampling alone. */
export interface Sample {
  readonly respondents: number;
  /** Of each interval. */
  readonly confidence: number;
  readonly profit: Interval;
  /** Over today's prices, if there are any. */
  readonly gain?: Interval;
  /** Of solved prices: where each mostly lies over the resamples; `null` if the item is never sold. */
  readonly prices?: readonly {
    readonly name: string;
    readonly low: number | null;
    readonly high: number | null;
  }[];
}

export interface Interval {
  readonly estimate: number;
  readonly low: number;
  readonly high: number;
}

export interface Sale {
  readonly name: string;
  /** `null` if the item is withheld. */
  readonly price: number | null;
  readonly buyers: readonly string[];
  /** In a market with counts: how many people of each of `buyers` take it. */
  readonly counts?: readonly number[];
}

export interface Item extends Sale {
  readonly units: Units;
  /** A sentence: what holds the price down, or why the item is withheld. */
  readonly reason: string;
  /** Later versions may add kinds. */
  readonly reasonKind: string;
}

/** Bounds on the units sold, over all scenarios and orders. */
export interface Units {
  readonly least: number;
  readonly most: number;
}

/** The worst scenario found, and the plan that would have been best in it. */
export interface WorstCase {
  /** A listed scenario's name, or `null` with intervals. */
  readonly scenario: string | null;
  readonly bestRevenue: number;
  readonly earned: number;
  readonly items: readonly (Sale & { readonly values: readonly number[] })[];
  /** Under `open`: what everyone takes from us, and in hindsight, at these values. */
  readonly arrivals?: readonly (Arrival & {
    readonly hindsight: readonly string[];
    readonly values: Readonly<Partial<Record<string, number>>>;
  })[];
}

export interface Arrival {
  readonly buyer: string;
  /** In a market with counts. */
  readonly count?: number;
  readonly items: readonly string[];
}

export interface OpenOutcome {
  readonly source: 'solved' | 'evaluated';
  readonly worstRun: {
    readonly revenue: number;
    readonly profit: number;
    readonly scenario: string | null;
    readonly arrivals: readonly Arrival[];
  };
  /** An estimate of the profit, from uniform values and a random order. */
  readonly simulation?: {
    readonly seed: number;
    readonly runs: number;
    readonly least: number;
    readonly median: number;
    readonly most: number;
    readonly bins: readonly { readonly from: number; readonly to: number; readonly count: number }[];
  };
}
