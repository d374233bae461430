/** Passes values on at most once an interval. The first goes at once, and the latest is never dropped. */
export class Throttle<Value> {
  private waiting?: { readonly value: Value };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly milliseconds: number,
    private readonly listener: (value: Value) => void,
  ) {}

  push(value: Value): void {
    this.waiting = { value };
    if (!this.timer) this.release();
  }

  /** Drops whatever is still waiting. */
  stop(): void {
    clearTimeout(this.timer);
  }

  private release(): void {
    const { waiting } = this;
    this.waiting = undefined;
    this.timer = waiting && setTimeout(() => this.release(), this.milliseconds);
    if (waiting) this.listener(waiting.value);
  }
}
