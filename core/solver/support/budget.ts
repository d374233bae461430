import type { Deadline } from './deadline';

const STEPS_BETWEEN_CLOCK_READS = 50_000;

/**
 * An allowance of work, so that a search stops at the same point on every machine. A step is about one
 * array access, and a hundred million take up to a second. The deadline overrides the allowance.
 */
export class Budget {
  spent = 0;
  private nextClockRead = 0;
  private late = false;

  constructor(
    readonly steps: number,
    private readonly limit: Deadline | Budget,
  ) {}

  get exhausted(): boolean {
    if (this.spent >= this.steps) return true;
    if (this.limit instanceof Budget) return this.limit.exhausted;
    if (this.spent >= this.nextClockRead) {
      this.nextClockRead = this.spent + STEPS_BETWEEN_CLOCK_READS;
      this.late = this.limit.passed;
    }
    return this.late;
  }

  get left(): number {
    return Math.max(0, this.steps - this.spent);
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.limit instanceof Budget) this.limit.spend(steps);
  }

  /** A smaller allowance that is paid for out of this one. */
  portion(steps: number): Budget {
    return new Budget(steps, this);
  }
}
