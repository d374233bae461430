import type { Result, Status } from '../core/market/result';
import type { TaskKind, TaskOutputs } from './tasks';

/** Why a run ended early, and how long it had gone on since its latest output. */
export interface Interruption {
  readonly status: Exclude<Status, 'optimal'>;
  readonly secondsSinceOutput: number;
}

function interruptResult(result: Result, { status, secondsSinceOutput }: Interruption): Result {
  if (result.status === 'optimal') return result;
  return { ...result, status, seconds: result.seconds + secondsSinceOutput };
}

/** A study's entries stand as they are: each says for itself whether it is proven. */
const FINISHERS: {
  [Kind in TaskKind]: (output: TaskOutputs[Kind], interruption: Interruption) => TaskOutputs[Kind];
} = {
  solve: interruptResult,
  evaluate: interruptResult,
  compare: (entries) => entries,
  narrow: (points) => points,
  explain: (insight) => ({ ...insight, finished: true }),
};

/** The latest output of an interrupted run, as its final one. */
export function interruptedOutput<Kind extends TaskKind>(
  kind: Kind,
  output: TaskOutputs[Kind],
  interruption: Interruption,
): TaskOutputs[Kind] {
  return FINISHERS[kind](output, interruption);
}
