import type { Method, Result } from '../../market/result';

/** How to solve, with every default filled in. */
export interface Job {
  readonly method: Method;
  /** In seconds. */
  readonly timeLimit: number;
  readonly onProgress?: (result: Result) => void;
}
