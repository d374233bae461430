import { Worker } from 'node:worker_threads';
import { InputError } from '../core/market/input-error';
import { TableError } from '../core/tables/sheet/table-error';
import type { Conversion, Task, WorkerMessage } from './tasks';
import { Throttle } from './throttle';

const PROGRESS_MILLISECONDS = 100;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

interface Supervision<Output> {
  readonly workerFile: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (output: Output) => void;
  /** Milliseconds after which the worker is stopped, as soon as it has something to show. */
  readonly patience?: number;
}

/** All that is known of a worker once it has exited. */
interface Ending<Output> {
  latest?: { readonly output: Output; readonly time: number; readonly final: boolean };
  refusal?: InputError;
  failure?: Error;
  stoppedFor?: 'cancelled' | 'time-limit';
}

/** Gives a job a worker thread of its own, and resolves once that thread has gone. */
export function supervise<Output>(
  job: Task | Conversion,
  { workerFile, signal, onProgress, patience = Infinity }: Supervision<Output>,
): Promise<Ending<Output>> {
  if (signal?.aborted) return Promise.resolve({ stoppedFor: 'cancelled' });
  const ending: Ending<Output> = {};
  const worker = new Worker(workerFile, { workerData: job, name: 'Robust Pricing' });
  const progress = new Throttle<Output>(PROGRESS_MILLISECONDS, (output) => onProgress?.(output));
  const stop = (reason: Ending<Output>['stoppedFor']): void => {
    ending.stoppedFor ??= reason;
    void worker.terminate();
  };
  const cancel = (): void => stop('cancelled');
  signal?.addEventListener('abort', cancel);

  let overdue = false;
  const expire = (): void => {
    overdue = true;
    if (ending.latest) stop('time-limit');
  };
  const timer = setTimeout(expire, Math.min(patience, LONGEST_TIMER_MILLISECONDS));

  worker.on('message', (message: WorkerMessage<Output>) => {
    if (message.type === 'refused') {
      const { message: text, remedies } = message;
      ending.refusal = remedies ? new TableError(text, remedies) : new InputError(text);
    } else {
      ending.latest = { output: message.output, time: performance.now(), final: message.type === 'done' };
    }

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
