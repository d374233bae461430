// Threads in a browser. `../node/threads.ts` says what each export is for.
import type { Thread, ThreadEvents } from '../thread';

export const WORKER_FILE = 'worker.js';

const addresses = new Map<string, string>();

/** The web extension host starts no worker from a remote address, so each bundle is read once and kept as a blob. */
export async function preload(read: (file: string) => PromiseLike<Uint8Array>): Promise<void> {
  const load = async (file: string): Promise<void> => {
    const bytes = (await read(`web/${file}`)) as Uint8Array<ArrayBuffer>;
    addresses.set(file, URL.createObjectURL(new Blob([bytes], { type: 'text/javascript' })));
  };
  await Promise.all([WORKER_FILE, 'server.js'].map(load));
}

export function startWorker(file: string): Worker {
  return new Worker(addresses.get(file) ?? file, { name: 'Robust Pricing' });
}

export function startThread(file: string): Thread {
  const worker = startWorker(file);
  const listeners = { message: new Set<unknown>(), error: new Set<unknown>(), exit: new Set<unknown>() };
  const emit = (event: keyof ThreadEvents, value?: unknown): void => {
    for (const listener of [...listeners[event]]) (listener as (value: unknown) => void)(value);
  };
  const thread: Thread = {
    postMessage: (message) => worker.postMessage(message),
    on: (event, listener) => (listeners[event].add(listener), thread),
    off: (event, listener) => (listeners[event].delete(listener), thread),
    terminate: async () => {
      worker.terminate();
      await nextTurn();
      emit('exit');
    },
  };
  worker.onmessage = ({ data }) => emit('message', data);
  worker.onerror = (event) => {
    event.preventDefault();
    emit('error', new Error(event.message));
    void thread.terminate();
  };
  return thread;
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export function idleTimer(work: () => void, milliseconds: number): ReturnType<typeof setTimeout> {
  return setTimeout(work, milliseconds);
}

export const parent = {
  send: (message: unknown): void => postMessage(message),
  listen: (receive: (message: never) => void): void =>
    addEventListener('message', ({ data }) => receive(data as never)),
};

export function memoryUsed(): number | undefined {
  return undefined;
}
