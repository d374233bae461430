/**
 * A linear constraint on variables: the sum of `factor * share` is at most `limit`. A row with anchors sums
 * `factor * share * (anchor - price)`, so its form does not depend on any range of prices.
 */
export class Row {
  readonly variables: number[] = [];
  readonly factors: number[] = [];
  readonly anchors: number[] = [];

  constructor(readonly limit = 0) {}

  add(variable: number, factor: number, anchor?: number): this {
    this.variables.push(variable);
    this.factors.push(factor);
    if (anchor !== undefined) this.anchors.push(anchor);
    return this;
  }
}
