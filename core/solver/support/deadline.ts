/** The moment by which a search must return what it has. */
export class Deadline {
  private readonly end: number;

  constructor(seconds: number) {
    this.end = performance.now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.end - performance.now()) / 1000);
  }

  get passed(): boolean {
    return performance.now() >= this.end;
  }

  /** An earlier deadline that uses `fraction` of the time left. */
  share(fraction: number): Deadline {
    return new Deadline(this.secondsLeft * fraction);
  }
}
