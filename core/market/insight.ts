import type { Ticks } from './amount';
import type { Estimated } from './estimate';
import type { Prices } from './plan';
import type { Result, Units } from './result';

/** A result with what has been worked out around its prices. A report says more when it has that. */
export interface Explained extends Result {
  readonly insight?: Insight;
  /** Whether the prices that were evaluated were set by hand, and are not the market's own. */
  readonly isTried?: boolean;
  /** For a sample. */
  readonly estimate?: Estimated;
}

/** How an open sale would go at some prices, and at others near them. */
export interface Insight {
  /** Absent for a plan that names its buyers. */
  readonly outlook?: Outlook;
  /** At the prices to compare with: today's, or in a what-if those that it began from. */
  readonly baseline?: Outlook;
  /** From the baseline to these prices, the largest first. */
  readonly moves?: readonly Move[];
  /** One for each buyer, where there are few. */
  readonly buyers?: readonly { readonly now: Choices; readonly before?: Choices }[];
  /** Where buyers have segments. */
  readonly segments?: readonly Segment[];
  /** For each item; absent for a competitor, and where time ran out. */
  readonly items: readonly (Sensitivity | undefined)[];
  readonly ties?: TieBreak;
  /** False while more is to come. */
  readonly finished: boolean;
}

/** The true guarantee lies from `profit`, which is proven, to `worstProfit`, which a real run earns. */
export interface Guaranteed {
  readonly profit: Ticks;
  readonly worstProfit: Ticks;
}

export interface Outlook extends Guaranteed {
  readonly prices: Prices;
  /** The most that any run earns. With limited stock, an upper bound. */
  readonly bestProfit: Ticks;
  readonly units: readonly Units[];
}

/** People who take other items in one worst case than in another. */
export interface Move {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly people: number;
  /** The first few buyers that they belong to, and how many there are. */
  readonly buyers: readonly number[];
  readonly buyerCount: number;
}

export interface Segment {
  /** Absent for the buyers who have none. */
  readonly name?: string;
  readonly lines: number;
  readonly people: number;
  readonly now: Spending;
  readonly before?: Spending;
}

/** What some people do in the worst case, or under a plan. */
export interface Spending {
  readonly units: readonly (readonly [item: number, units: number])[];
  /** To the seller. */
  readonly paid: Ticks;
}

/** What one buyer's people do. */
export interface Choices {
  /** In the worst case. */
  readonly taken: readonly { readonly items: readonly number[]; readonly people: number }[];
  /** With ample stock: other items that they might take, and whether they might take nothing after all. */
  readonly others: readonly number[];
  readonly mightLeave: boolean;
}

/** What one item's price does while the others are held still. */
export interface Sensitivity {
  readonly up?: Step;
  readonly down?: Step;
  /** Proven: the guarantee is the same at every price on the step in this range, and the house rules allow them. `to` may be Infinity. */
  readonly flat?: { readonly from: Ticks; readonly to: Ticks };
  /** By rising price. */
  readonly curve?: readonly CurvePoint[];
}

export interface CurvePoint extends Guaranteed {
  readonly price: Ticks;
  readonly bestProfit: Ticks;
  /** Of this item. */
  readonly units: Units;
}

/** The next price on the step. */
export interface Step extends Guaranteed {
  readonly price: Ticks;
  /** From the worst case at the item's own price to that at this one. */
  readonly split?: Split;
}

/** A change in profit, by cause. */
export interface Split {
  /** From the `stayers`, who keep the item and pay the new price. */
  readonly margin: Ticks;
  readonly stayers: number;
  /** From those who take others of the seller's items, and those who stop or start buying from the seller. */
  readonly switching: Part;
  readonly leaving: Part;
}

interface Part {
  readonly change: Ticks;
  /** The costliest of its moves. */
  readonly move?: Move;
}

/** Slightly lower prices that leave no buyer torn between two items, and so guarantee more. */
export interface TieBreak extends Guaranteed {
  readonly prices: Prices;
  /** One of the ties: at worst, `buyer` gains as much from `other` as from `item`. */
  readonly buyer: number;
  readonly item: number;
  readonly other: number;
}
