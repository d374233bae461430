import type { Ticks } from '../../market/amount';
import type { Objective } from './objective';
import type { PricedAllocation, Problem } from './problem';

/**
 * Maximises an objective over the plans of a problem, a step at a time. After every step `allocation` is a
 * plan and `bound` is proven. Steps are measured in work, not time, so equal input takes an equal course.
 */
export interface Search {
  readonly allocation: PricedAllocation;
  readonly value: Ticks;
  readonly bound: Ticks;
  /** Whether the allocation is proven best, or nothing is left to try. */
  readonly finished: boolean;
  advance(): void;
  /** Takes a plan of the same problem that was found elsewhere. */
  consider(allocation: PricedAllocation | undefined): void;
  /** Takes a bound that was proven elsewhere. */
  tightenBound(bound: Ticks): void;
}

/** The plans of one problem, and a way to search them. */
export interface SearchSpace {
  readonly problem: Problem;
  /** `earlier` had this objective less its last adjustment. It is over, and the new search may take up its work. */
  search(objective: Objective, earlier?: Search): Search;
  /** A plan of another problem, made one of this problem if it can be, at prices no lower. */
  adopt(allocation: PricedAllocation): PricedAllocation | undefined;
}
