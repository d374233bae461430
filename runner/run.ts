import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../core/market/input-error';
import { DEFAULT_TIME_LIMIT } from '../core/solver/options';
import { interruptedOutput } from './interruption';
import type { RunControls, Task, TaskKind, TaskOutputs, WorkerMessage } from './tasks';
import { Throttle } from './throttle';

const PROGRESS_MILLISECONDS = 100;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** A run was aborted before it had anything to show. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor() {
    super('Cancelled before a first plan was found.');
  }
}

/** All that is known of a worker once it has exited. */
interface Ending<Kind extends TaskKind> {
  latest?: { readonly output: TaskOutputs[Kind]; readonly time: number; readonly final: boolean };
  refusal?: string;
  failure?: Error;
  stoppedFor?: 'cancelled' | 'time-limit';
}

/**
 * Runs a task in a worker thread of its own, and settles once that thread has gone.
 * Rejects with an InputError if the task does not apply to the market. `workerFile` lies beside the bundle.
 */
export async function runTask<Kind extends TaskKind>(
  task: Task<Kind>,
  controls: RunControls<Kind> = {},
  workerFile = join(__dirname, 'worker.js'),
): Promise<TaskOutputs[Kind]> {
  if (controls.signal?.aborted) throw new CancelledError();
  const { latest, refusal, failure, stoppedFor } = await supervise(task, controls, workerFile);
  if (refusal !== undefined) throw new InputError(refusal);
  if (latest?.final) return latest.output;

  const trouble = `The solver stopped unexpectedly${failure ? `: ${failure.message.replace(/\.$/, '')}` : ''}.`;
  if (!latest) throw stoppedFor ? new CancelledError() : new Error(trouble, { cause: failure });
  if (!stoppedFor) controls.onWarning?.(`${trouble} This is the best that it had found.`);
  return interruptedOutput(task.kind, latest.output, {
    status: stoppedFor ?? 'feasible',
    secondsSinceOutput: (performance.now() - latest.time) / 1000,
  });
}

function supervise<Kind extends TaskKind>(
  task: Task<Kind>,
  { signal, onProgress }: RunControls<Kind>,
  workerFile: string,
): Promise<Ending<Kind>> {
  const ending: Ending<Kind> = {};
  const worker = new Worker(workerFile, { workerData: task, name: 'Robust Pricing solver' });
  const progress = new Throttle<TaskOutputs[Kind]>(PROGRESS_MILLISECONDS, (output) => onProgress?.(output));
  const stop = (reason: Ending<Kind>['stoppedFor']): void => {
    ending.stoppedFor ??= reason;
    void worker.terminate();
  };
  const cancel = (): void => stop('cancelled');
  signal?.addEventListener('abort', cancel);

  // An overdue worker is stopped as soon as it has something to show.
  let overdue = false;
  const timer = setTimeout(() => {
    overdue = true;
    if (ending.latest) stop('time-limit');
  }, patience(task.options.timeLimit));

  worker.on('message', (message: WorkerMessage<Kind>) => {
    if (message.type === 'refused') ending.refusal = message.message;
    else ending.latest = { output: message.output, time: performance.now(), final: message.type === 'done' };

    if (message.type !== 'progress') void worker.terminate();
    else if (overdue) stop('time-limit');
    else if (!ending.stoppedFor) progress.push(message.output);
  });
  worker.on('error', (error) => (ending.failure = error));

  // Node delivers every message that a worker has sent before it reports the exit.
  return new Promise((resolve) =>
    worker.on('exit', () => {
      clearTimeout(timer);
      progress.stop();
      signal?.removeEventListener('abort', cancel);
      resolve(ending);
    }),
  );
}

/** Milliseconds until the hard stop. The solver has a moment past its limit to finish by itself. */
function patience(timeLimit = DEFAULT_TIME_LIMIT): number {
  return Math.min(1000 * (timeLimit + Math.max(0.7, 0.05 * timeLimit)), LONGEST_TIMER_MILLISECONDS);
}
