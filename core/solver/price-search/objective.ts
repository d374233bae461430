import type { Ticks } from '../../market/amount';
import type { PriceList } from '../model/allowed-prices';
import type { PriceLimit, DifferenceBounds } from '../model/difference-bounds';
import type { Budget } from '../support/budget';
import type { Catalogue } from './cells/catalogue';

/** The tree keeps a bit for each item, so it takes no more than these. */
export const TREE_ITEMS = 24;

/** Price lists in which the items of `group` all move by `from`, `from + stride` and so on. */
export interface Line {
  readonly prices: PriceList;
  readonly group: readonly number[];
  readonly from: Ticks;
  readonly stride: Ticks;
  readonly count: number;
}

/** What a search over prices maximises. It is -Infinity at prices that support no plan. */
export interface PriceObjective {
  /** Where the value is below `floor`, any value below that will do. */
  valueAt(prices: PriceList, budget: Budget, floor?: Ticks): Ticks;
  /** Estimates of the values on a line, where that is quicker than taking them one by one. */
  valuesAlong?(line: Line, budget: Budget): Float64Array;
  /** No allowed prices have a greater value. */
  readonly looseBound: Ticks;
  /** Undefined if the market is too large for a tree. */
  bounder(): Bounder | undefined;
  /** Builds its graph, where price cells bound it better than a tree. */
  catalogue?(): Catalogue | undefined;
}

export interface NodeBound {
  /** No price list of the node has a greater value. */
  readonly bound: Ticks;
  /** The value at the node's highest prices. If there is a branch, an estimate will do. */
  readonly atHighest: Ticks;
  /** A limit that parts the node's lists in two. There is none if its highest prices attain the bound. */
  readonly branch?: PriceLimit;
}

/** Bounds the nodes of a depth-first tree. It may build on what it found at the last node one level up. */
export interface Bounder {
  /** Undefined if no price list of the node reaches `target`. */
  bound(node: DifferenceBounds, depth: number, target: Ticks, budget: Budget): NodeBound | undefined;
}

export function pointOn({ prices, group, from, stride }: Line, index: number): PriceList {
  const moved = prices.slice();
  for (const item of group) moved[item] += from + index * stride;
  return moved;
}
