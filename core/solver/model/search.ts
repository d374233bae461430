import type { Incumbent } from '../support/incumbent';
import type { Objective } from './objective';
import type { PricedAllocation, Problem } from './problem';

/**
 * Maximises an objective over the plans of a problem, a step at a time. After every step `best` is a
 * plan and `bound` is proven. Steps are measured in work, not time, so equal input takes an equal course.
 */
export interface Search extends Incumbent<PricedAllocation> {
  /** Whether the best allocation is proven, or nothing is left to try. */
  readonly finished: boolean;
  advance(): void;
}

/** The plans of one problem, and a way to search them. */
export interface SearchSpace {
  readonly problem: Problem;
  /** `earlier` had this objective less its last adjustment. It is over, and the new search may take up its work. */
  search(objective: Objective, earlier?: Search): Search;
  /** A plan of another problem, made one of this problem if it can be, at prices no lower. */
  adopt(allocation: PricedAllocation): PricedAllocation | undefined;
}
