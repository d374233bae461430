import { memoryUsed, parent } from '#threads';
import { InputError } from '../core/market/input-error';
import type { Market } from '../core/market/market';
import { evaluate, solve } from '../core/solver/solve';
import { compare } from '../core/solver/studies/compare';
import { explain } from '../core/solver/studies/explain/explain';
import { narrow } from '../core/solver/studies/narrow';
import { TableError } from '../core/tables/sheet/table-error';
import type { Conversion, Task, TaskKind, TaskOptions, TaskOutputs, WorkerMessage } from './tasks';

type Work<Kind extends TaskKind> = (
  market: Market,
  options: TaskOptions<Kind>,
  onProgress: (output: TaskOutputs[Kind]) => void,
) => TaskOutputs[Kind] | Promise<TaskOutputs[Kind]>;

const WORK: { [Kind in TaskKind]: Work<Kind> } = { solve, evaluate, compare, narrow, explain };

/** An idle thread collects no garbage, so one that has grown past this is not kept. */
const LEAN_BYTES = 200e6;
/** Where memory cannot be measured, a job of this many milliseconds is taken to have grown it. */
const LEAN_MILLISECONDS = 2000;
let started = 0;

function send(message: WorkerMessage): void {
  parent.send(message.type === 'progress' ? message : { ...message, isLean: isLean() });
}

function isLean(): boolean {
  const bytes = memoryUsed();
  return bytes === undefined ? performance.now() - started < LEAN_MILLISECONDS : bytes < LEAN_BYTES;
}

function search<Kind extends TaskKind>({ kind, market, options }: Task<Kind>): unknown {
  // Every improvement is sent at once: this thread may be stopped at any moment.
  return WORK[kind](market, options, (output) => send({ type: 'progress', output }));
}

async function convert({ name, inputs }: Conversion): Promise<unknown> {
  // Loaded only now, so that a solve starts sooner.
  const { CONVERSIONS } = await import('./conversions');
  return Reflect.apply(CONVERSIONS[name], undefined, inputs);
}

async function perform(job: Task | Conversion): Promise<void> {
  try {
    send({ type: 'done', output: await ('kind' in job ? search(job) : convert(job)) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remedies = error instanceof TableError ? error.remedies : undefined;
    send({ type: 'refused', message: error.message, remedies });
  }
}

// Any other failure reaches the starting thread as the worker's `error` event.
parent.listen((job: Task | Conversion) => {
  started = performance.now();
  perform(job).catch((error: unknown) =>
    setTimeout(() => {
      throw error;
    }),
  );
});
