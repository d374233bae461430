import type { Goal, Model } from '../market/market';
import type { Method, Result } from '../market/result';

export const DEFAULT_TIME_LIMIT = 60;

export interface SolveOptions {
  /** Defaults to the market's own. */
  readonly model?: Model;
  /** Under `open`. Defaults to the market's own, else `guarantee`. */
  readonly goal?: Goal;
  /** Defaults to `exact`. */
  readonly method?: Method;
  /** In seconds. */
  readonly timeLimit?: number;
}

/**
 * Receives a complete, checked result with status `feasible` whenever the plan or a bound improves.
 * The first comes before any long search, so a caller may stop the solver and keep the latest.
 */
export type ProgressListener = (result: Result) => void;
