/**
 * A linear constraint on slots: the sum of `factor * share` is at most `limit`. A row with anchors sums
 * `factor * share * (anchor - price)`, so its form does not depend on any range of prices.
 */
export class Row {
  readonly slots: number[] = [];
  readonly factors: number[] = [];
  readonly anchors: number[] = [];

  constructor(readonly limit = 0) {}

  add(slot: number, factor: number, anchor?: number): this {
    this.slots.push(slot);
    this.factors.push(factor);
    if (anchor !== undefined) this.anchors.push(anchor);
    return this;
  }
}
