export interface ThreadEvents {
  message: (message: never) => void;
  /** An exit follows. */
  error: (error: Error) => void;
  exit: () => void;
}

/** As much of Node's `Worker` as is used, and as a browser can give too. */
export interface Thread {
  postMessage(message: unknown): void;
  on<Event extends keyof ThreadEvents>(event: Event, listener: ThreadEvents[Event]): this;
  off<Event extends keyof ThreadEvents>(event: Event, listener: ThreadEvents[Event]): this;
  terminate(): Promise<unknown>;
  /** Whether it keeps the process alive, where there is one. */
  ref?(): void;
  unref?(): void;
}
