import { InputError } from '../core/market/input-error';
import { TableError } from '../core/tables/sheet/table-error';
import type { Conversion, Task, WorkerMessage } from './tasks';
import { Throttle } from './throttle';
import type { Workers } from './workers';

const PROGRESS_MILLISECONDS = 100;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

interface Supervision<Output> {
  readonly workers: Workers;
  readonly signal?: AbortSignal;
  readonly onProgress?: (output: Output) => void;
  /** Milliseconds after which the worker is stopped, as soon as it has something to show. */
  readonly patience?: number;
}

/** All that is known of a job once it has ended. */
interface Ending<Output> {
  latest?: { readonly output: Output; readonly time: number; readonly final: boolean };
  refusal?: InputError;
  failure?: Error;
  stoppedFor?: 'cancelled' | 'time-limit';
}

/** Runs a job in a worker thread, and resolves once that thread is idle again or has gone. */
export function supervise<Output>(
  job: Task | Conversion,
  { workers, signal, onProgress, patience = Infinity }: Supervision<Output>,
): Promise<Ending<Output>> {
  if (signal?.aborted) return Promise.resolve({ stoppedFor: 'cancelled' });
  return new Promise((resolve) => {
    const ending: Ending<Output> = {};
    const worker = workers.take();
    try {
      worker.postMessage(job);
    } catch (error) {
      workers.giveBack(worker);
      throw error;
    }
    const progress = new Throttle<Output>(PROGRESS_MILLISECONDS, (output) => onProgress?.(output));
    const stop = (reason: Ending<Output>['stoppedFor']): void => {
      ending.stoppedFor ??= reason;
      void worker.terminate();
    };
    const cancel = (): void => stop('cancelled');

    let overdue = false;
    const expire = (): void => {
      overdue = true;
      if (ending.latest) stop('time-limit');
    };
    const timer = setTimeout(expire, Math.min(patience, LONGEST_TIMER_MILLISECONDS));

    const receive = (message: WorkerMessage<Output>): void => {
      record(ending, message);
      if (ending.stoppedFor) return;
      if (message.type === 'progress') {
        if (overdue) stop('time-limit');
        else progress.push(message.output);
      } else if (message.isLean) {
        finish();
        workers.giveBack(worker);
      } else void worker.terminate();
    };
    const fail = (error: Error): void => void (ending.failure = error);
    const finish = (): void => {
      clearTimeout(timer);
      progress.stop();
      signal?.removeEventListener('abort', cancel);
      worker.off('message', receive).off('error', fail).off('exit', finish);
      resolve(ending);
    };
    signal?.addEventListener('abort', cancel);
    // Node delivers every message that a worker has sent before it reports the exit. A browser may drop the last.
    worker.on('message', receive).on('error', fail).on('exit', finish);
  });
}

function record<Output>(ending: Ending<Output>, message: WorkerMessage<Output>): void {
  if (message.type === 'refused') {
    const { message: text, remedies } = message;
    ending.refusal = remedies ? new TableError(text, remedies) : new InputError(text);
  } else {
    ending.latest = { output: message.output, time: performance.now(), final: message.type === 'done' };
  }
}
