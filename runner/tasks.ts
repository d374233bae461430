import type { Market } from '../core/market/market';
import type { Result } from '../core/market/result';
import type { ComparisonEntry, NarrowingPoint } from '../core/market/study';
import type { SolveOptions } from '../core/solver/options';

/** What each kind of task yields, both as it goes and at its end. */
export interface TaskOutputs {
  solve: Result;
  evaluate: Result;
  compare: readonly ComparisonEntry[];
  narrow: readonly NarrowingPoint[];
}

export type TaskKind = keyof TaskOutputs;

export interface Task<Kind extends TaskKind = TaskKind> {
  readonly kind: Kind;
  readonly market: Market;
  readonly options: SolveOptions;
}

export interface RunControls<Kind extends TaskKind> {
  /** Aborting ends the worker; the run then resolves with its latest output. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (output: TaskOutputs[Kind]) => void;
}
