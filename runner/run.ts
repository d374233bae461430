import { DEFAULT_TIME_LIMIT } from '../core/solver/options';
import { interruptedOutput } from './interruption';
import { supervise } from './supervise';
import type {
  Conversion,
  ConversionName,
  Conversions,
  RunControls,
  Task,
  TaskKind,
  TaskOutputs,
} from './tasks';
import { WORKERS } from './workers';

/** A run was aborted before it had anything to show. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';
}

/** Runs a task in a worker. Rejects with an InputError if the task does not apply to the market. */
export async function runTask<Kind extends TaskKind>(
  task: Task<Kind>,
  { signal, onProgress, onWarning }: RunControls<Kind> = {},
  workers = WORKERS,
): Promise<TaskOutputs[Kind]> {
  const patience = patienceFor(task.options.timeLimit);
  const { latest, refusal, failure, stoppedFor } = await supervise(task, {
    workers,
    signal,
    onProgress,
    patience,
  });
  if (refusal) throw refusal;
  if (latest?.final) return latest.output;

  const trouble = troubleText('The solver', failure);
  if (!latest && stoppedFor) throw new CancelledError('Cancelled before a first plan was found.');
  if (!latest) throw new Error(trouble, { cause: failure });
  if (!stoppedFor) onWarning?.(`${trouble} This is the best that it had found.`);
  return interruptedOutput(task.kind, latest.output, {
    status: stoppedFor ?? 'feasible',
    secondsSinceOutput: (performance.now() - latest.time) / 1000,
  });
}

/** Runs a conversion in a worker. It returns, or refuses its input, as the function itself would. */
export async function runConversion<Name extends ConversionName>(
  conversion: Conversion<Name>,
  signal?: AbortSignal,
  workers = WORKERS,
): Promise<Awaited<ReturnType<Conversions[Name]>>> {
  type Output = Awaited<ReturnType<Conversions[Name]>>;
  const { latest, refusal, failure, stoppedFor } = await supervise<Output>(conversion, {
    workers,
    signal,
  });
  if (stoppedFor) throw new CancelledError('Cancelled.');
  if (latest) return latest.output;
  throw refusal ?? new Error(troubleText('The work', failure), { cause: failure });
}

export function unlessCancelled<Output>(work: Promise<Output>): Promise<Output | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof CancelledError) return undefined;
    throw error;
  });
}

function troubleText(subject: string, failure: Error | undefined): string {
  return `${subject} stopped unexpectedly${failure ? `: ${failure.message.replace(/\.$/, '')}` : ''}.`;
}

/** Milliseconds until the hard stop. The solver has a moment past its limit to finish by itself. */
function patienceFor(timeLimit = DEFAULT_TIME_LIMIT): number {
  return 1000 * (timeLimit + Math.max(0.7, 0.05 * timeLimit));
}
