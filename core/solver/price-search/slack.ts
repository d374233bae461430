import type { Ticks } from '../../market/amount';
import type { PriceLimit } from '../model/difference-bounds';

/** A limit on one price also lowers what all settled buyers pay, so blame on it counts this many times. */
const ORIGIN_WEIGHT = 4;

/**
 * Chooses a branch. A node's bound exceeds the value at its highest prices by some slack, and each buyer's
 * part of that is blamed on a limit on one difference of prices. The difference with most blame is
 * branched on, at the weighted mean of its limits.
 */
export class Slack {
  private readonly blamed: Float64Array;
  private readonly moment: Float64Array;
  private readonly least: Float64Array;
  private readonly greatest: Float64Array;

  constructor(private readonly size: number) {
    [this.blamed, this.moment, this.least, this.greatest] = Array.from(
      { length: 4 },
      () => new Float64Array(size * size),
    );
  }

  clear(): void {
    this.blamed.fill(0);
    this.moment.fill(0);
  }

  /** The node must hold prices that keep to `price(item) - price(other) <= most`, and prices that do not. */
  blame(item: number, other: number, most: Ticks, amount: number): void {
    const at = item < other ? item * this.size + other : other * this.size + item;
    const limit = item < other ? most : -most - 1;
    const first = this.blamed[at] === 0;
    if (first || limit < this.least[at]) this.least[at] = limit;
    if (first || limit > this.greatest[at]) this.greatest[at] = limit;
    const weight = Math.max(item, other) === this.size - 1 ? ORIGIN_WEIGHT * amount : amount;
    this.blamed[at] += weight;
    this.moment[at] += weight * limit;
  }

  branch(): PriceLimit | undefined {
    const { blamed, size } = this;
    let best = 0;
    for (let at = 1; at < blamed.length; at++) if (blamed[at] > blamed[best]) best = at;
    if (blamed[best] === 0) return undefined;
    const mean = Math.round(this.moment[best] / blamed[best]);
    const most = Math.min(Math.max(mean, this.least[best]), this.greatest[best]);
    return { item: Math.floor(best / size), other: best % size, most };
  }
}
