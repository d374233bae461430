import { idleTimer, startThread, WORKER_FILE } from '#threads';
import type { Thread } from '../host/thread';

/** Enough for a solve and the explanation of the one before. */
const MOST_IDLE = 2;
const IDLE_MILLISECONDS = 10 * 60 * 1000;

/** Threads that wait between jobs. One that has solved before has compiled its code, and is several times faster. */
export class Workers {
  private readonly idle = new Map<Thread, ReturnType<typeof setTimeout>>();

  constructor(private readonly file: string) {}

  /** The thread that worked last, or a new one. It is the caller's to end or to give back. */
  take(): Thread {
    const worker = [...this.idle.keys()].at(-1) ?? this.start();
    this.forget(worker);
    worker.ref?.();
    return worker;
  }

  /** Keeps a thread that has no job. It does not keep the process alive. */
  giveBack(worker: Thread): void {
    worker.unref?.();
    if (this.idle.size >= MOST_IDLE) void worker.terminate();
    else
      this.idle.set(
        worker,
        idleTimer(() => void this.end(worker), IDLE_MILLISECONDS),
      );
  }

  /** Has a thread start up, while this one prepares its job. */
  prepare(): void {
    this.giveBack(this.take());
  }

  async endIdle(): Promise<void> {
    await Promise.all([...this.idle.keys()].map((worker) => this.end(worker)));
  }

  private start(): Thread {
    const worker = startThread(this.file);
    const forget = (): void => this.forget(worker);
    return worker.on('error', forget).on('exit', forget);
  }

  private end(worker: Thread): Promise<unknown> {
    this.forget(worker);
    return worker.terminate();
  }

  private forget(worker: Thread): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
  }
}

export const WORKERS = new Workers(WORKER_FILE);
