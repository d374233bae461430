/**
 * A linear constraint on variables: the sum of `factor * share` is at most `limit`. A row with anchors sums
 * `factor * share * min(anchor - price, cap)`, so its form does not depend on any range of prices. A capped term
 * is concave in the price, and is taken along its chord. That only lowers it, so it needs a positive factor,
 * unless its anchor is infinite.
 */
export class Row {
  readonly variables: number[] = [];
  readonly factors: number[] = [];
  readonly anchors: number[] = [];
  readonly caps: number[] = [];

  constructor(readonly limit = 0) {}

  add(variable: number, factor: number, anchor?: number, cap = Infinity): this {
    this.variables.push(variable);
    this.factors.push(factor);
    if (anchor === undefined) return this;
    this.anchors.push(anchor);
    this.caps.push(cap);
    return this;
  }
}
