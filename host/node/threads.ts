// Threads in Node. `../web/threads.ts` has the same exports, and the bundler picks one for `#threads`.
import { join } from 'node:path';
import { parentPort, Worker } from 'node:worker_threads';
import type { Thread } from '../thread';

export { setImmediate as nextTurn } from 'node:timers/promises';

/** It lies beside the bundle. */
export const WORKER_FILE = join(__dirname, 'worker.js');

export function startThread(file: string): Thread {
  return new Worker(file, { name: 'Robust Pricing' });
}

/** Node reads a thread's file by itself. */
export const preload: (read: (file: string) => PromiseLike<Uint8Array>) => Promise<void> = () =>
  Promise.resolve();

/** A timer that does not keep the process alive. */
export function idleTimer(work: () => void, milliseconds: number): ReturnType<typeof setTimeout> {
  return setTimeout(work, milliseconds).unref();
}

/** Within a thread: the one that started it. */
export const parent = {
  send: (message: unknown): void => parentPort?.postMessage(message),
  listen: (receive: (message: never) => void): void => void parentPort?.on('message', receive as () => void),
};

/** The bytes that this thread holds, if they can be known. */
export function memoryUsed(): number | undefined {
  const { heapTotal, external } = process.memoryUsage();
  return heapTotal + external;
}
