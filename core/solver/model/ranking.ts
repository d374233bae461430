/** Finds the values at one rank and the next among those added. A missing value is -Infinity. */
export class Ranking {
  /** A heap of the `rank + 1` greatest values, least first. */
  private readonly top: Float64Array;
  private size = 0;

  constructor(greatestRank: number) {
    this.top = new Float64Array(greatestRank + 2);
  }

  /** Starts again, to find the `rank`-th greatest value. */
  reset(rank: number): void {
    this.size = rank + 1;
    for (let at = 0; at <= rank; at++) this.top[at] = -Infinity;
    this.top[rank + 1] = Infinity;
  }

  add(value: number): void {
    const { top, size } = this;
    if (value <= top[0]) return;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (top[child + 1] < top[child]) child++;
      if (top[child] >= value) break;
      top[at] = top[child];
      at = child;
    }
    top[at] = value;
  }

  /** Infinity at rank 0. */
  get atRank(): number {
    return this.size > 2 ? Math.min(this.top[1], this.top[2]) : this.top[1];
  }

  get afterRank(): number {
    return this.top[0];
  }

  /** The value at the rank if `value`, which was added, is left out. */
  atRankWithout(value: number): number {
    const atRank = this.atRank;
    return value >= atRank ? this.afterRank : atRank;
  }
}
