import type { Insight } from '../core/market/insight';
import type { Market } from '../core/market/market';
import type { Result } from '../core/market/result';
import type { ComparisonEntry, NarrowingPoint } from '../core/market/study';
import type { SolveOptions } from '../core/solver/options';
import type { Question } from '../core/solver/studies/explain/explain';
import type { Remedy } from '../core/tables/sheet/table-error';
import type { CONVERSIONS } from './conversions';

/** What each kind of task yields, both as it goes and at its end. */
export interface TaskOutputs {
  solve: Result;
  evaluate: Result;
  compare: readonly ComparisonEntry[];
  narrow: readonly NarrowingPoint[];
  explain: Insight;
}

export type TaskKind = keyof TaskOutputs;

export type TaskOptions<Kind extends TaskKind> = Kind extends 'explain' ? Question : SolveOptions;

export interface Task<Kind extends TaskKind = TaskKind> {
  readonly kind: Kind;
  readonly market: Market;
  readonly options: TaskOptions<Kind>;
}

export interface RunControls<Kind extends TaskKind> {
  /** Aborting ends the worker; the run then resolves with its latest output. */
  readonly signal?: AbortSignal;
  /** Called a few times a second at most, each time with the latest output. */
  readonly onProgress?: (output: TaskOutputs[Kind]) => void;
  /** Told why the worker failed, when the run still resolves with its latest output. */
  readonly onWarning?: (message: string) => void;
}

export type Conversions = typeof CONVERSIONS;
export type ConversionName = keyof Conversions;

/** A call of one of the `CONVERSIONS`. Unlike a task, it has no time limit and nothing to show until its end. */
export interface Conversion<Name extends ConversionName = ConversionName> {
  readonly name: Name;
  readonly inputs: Parameters<Conversions[Name]>;
}

/** What the worker sends to the thread that started it. */
export type WorkerMessage<Output = unknown> = (
  | { readonly type: 'progress' | 'done'; readonly output: Output }
  | { readonly type: 'refused'; readonly message: string; readonly remedies?: readonly Remedy[] }
) & {
  /** With a job's last message: the thread holds little memory, and may be kept for another job. */
  readonly isLean?: boolean;
};
