import type { Ticks } from '../../market/amount';

/** The best that a search has found, and the most that it has not ruled out. */
export class Incumbent<Candidate> {
  value: Ticks;
  private provenBound = Infinity;

  constructor(
    public best: Candidate,
    protected readonly worth: (candidate: Candidate) => Ticks,
  ) {
    this.value = worth(best);
  }

  /** No candidate has a greater value. */
  get bound(): Ticks {
    return Math.max(this.provenBound, this.value);
  }

  get proven(): boolean {
    return this.provenBound <= this.value;
  }

  /** Takes a bound that has been proven. */
  tighten(bound: Ticks): void {
    this.provenBound = Math.min(this.provenBound, bound);
  }

  /** The first of equals stays, so results are repeatable. */
  consider(candidate: Candidate | undefined): void {
    const value = candidate === undefined ? -Infinity : this.worth(candidate);
    if (candidate !== undefined && value > this.value) this.take(candidate, value);
  }

  /** Every change of `best` comes through here. */
  protected take(candidate: Candidate, value: Ticks): void {
    [this.best, this.value] = [candidate, value];
  }
}
