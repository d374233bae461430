import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../core/market/input-error';
import type { Market } from '../core/market/market';
import { evaluate } from '../core/solver/open/evaluate';
import type { SolveOptions } from '../core/solver/options';
import { solve } from '../core/solver/solve';
import { compare } from '../core/solver/studies/compare';
import { narrow } from '../core/solver/studies/narrow';
import type { Task, TaskKind, TaskOutputs, WorkerMessage } from './tasks';

type Work<Output> = (
  market: Market,
  options: SolveOptions,
  onProgress: (output: Output) => void,
) => Promise<Output>;

const WORK: { [Kind in TaskKind]: Work<TaskOutputs[Kind]> } = { solve, evaluate, compare, narrow };

function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

async function perform({ kind, market, options }: Task): Promise<void> {
  try {
    // Every improvement is sent at once: this thread may be stopped at any moment.
    const output = await WORK[kind](market, options, (output) => send({ type: 'progress', output }));
    send({ type: 'done', output });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ type: 'refused', message: error.message });
  }
}

// Any other failure reaches the starting thread as the worker's `error` event.
perform(workerData as Task).catch((error: unknown) =>
  process.nextTick(() => {
    throw error;
  }),
);
