import type { Ticks } from '../../market/amount';
import type { DifferenceBounds } from '../model/difference-bounds';

/** So many times `price(item) - price(other)`. */
export type Visit = (item: number, other: number, times: number) => void;

/**
 * Bounds linear forms of the prices over one node at a time. A form has a slope for each item, and the origin's
 * makes them add up to 0. It is then a sum of differences, and the node has a limit on each of those.
 */
export class LinearForms {
  private readonly ids = new Map<string, number>();
  private readonly forms: Float64Array[] = [];
  /** For each form, its rise in the node that it was last asked about. */
  private readonly rises: Ticks[] = [];
  private readonly asked: number[] = [];
  private readonly left: Float64Array;
  private most: Float64Array = new Float64Array(0);
  private visits = 0;
  /** The node's highest prices. */
  top: Float64Array = new Float64Array(0);

  constructor(private readonly size: number) {
    this.left = new Float64Array(size);
  }

  enter(node: DifferenceBounds): void {
    [this.most, this.top] = [node.most, node.highestPrices()];
    this.visits++;
  }

  /** Equal forms share an id, and with it their bounds. `id ^ 1` is minus the form. */
  idOf(slopes: Float64Array): number {
    const known = this.ids.get(slopes.join());
    if (known !== undefined) return known;
    for (const form of [slopes, slopes.map((slope) => -slope)]) {
      this.ids.set(form.join(), this.forms.push(form) - 1);
      this.rises.push(0);
      this.asked.push(0);
    }
    return this.forms.length - 2;
  }

  slopesOf(id: number): Float64Array {
    return this.forms[id];
  }

  /** At most by how much the form exceeds, within the node, its value at the highest prices. */
  rise(id: number): Ticks {
    if (this.asked[id] !== this.visits) {
      this.asked[id] = this.visits;
      this.rises[id] = this.riseOf(this.forms[id]);
    }
    return this.rises[id];
  }

  /** The same for any form. It is split greedily into the differences that can rise least. */
  riseOf(slopes: Float64Array, visit?: Visit): Ticks {
    const { size, left, most, top } = this;
    left.set(slopes);
    for (let rise = 0; ;) {
      let item = -1;
      let other = -1;
      let narrowest = Infinity;
      for (let up = 0; up < size; up++) {
        if (left[up] <= 0) continue;
        for (let down = 0; down < size; down++) {
          const width = most[up * size + down] + most[down * size + up];
          if (left[down] >= 0 || width >= narrowest) continue;
          narrowest = width;
          item = up;
          other = down;
        }
      }
      if (item < 0) return rise;
      const times = Math.min(left[item], -left[other]);
      left[item] -= times;
      left[other] += times;
      rise += times * (most[item * size + other] - (top[item] - top[other]));
      visit?.(item, other, times);
    }
  }
}
