import type { Ticks } from '../../market/amount';

/** `price(item) - price(other) <= most`. Either may be the origin: an extra, last item that is always free. */
export interface PriceLimit {
  readonly item: number;
  readonly other: number;
  readonly most: Ticks;
}

/**
 * A difference-bound matrix: the price lists within some limits, held as the tightest limit on each
 * difference of two prices. One of those lists is the highest in every price at once.
 */
export class DifferenceBounds {
  private constructor(
    /** The items and the origin. */
    readonly size: number,
    /** The most that `price(item) - price(other)` can be, at `item * size + other`. */
    readonly most: Float64Array,
  ) {}

  /** The lists between two, each of which ends with the origin's 0. */
  static between(lowest: Float64Array, highest: Float64Array): DifferenceBounds {
    const size = lowest.length;
    const most = new Float64Array(size * size);
    for (let item = 0; item < size; item++) {
      for (let other = 0; other < size; other++) {
        if (item !== other) most[item * size + other] = highest[item] - lowest[other];
      }
    }
    return new DifferenceBounds(size, most);
  }

  highest(item: number): Ticks {
    return this.most[(item + 1) * this.size - 1];
  }

  lowest(item: number): Ticks {
    return -this.most[(this.size - 1) * this.size + item];
  }

  /** How far `price(item) - price(other)` ranges. */
  width(item: number, other: number): Ticks {
    return this.most[item * this.size + other] + this.most[other * this.size + item];
  }

  highestPrices(): Float64Array {
    const prices = new Float64Array(this.size);
    for (let item = 0; item < this.size; item++) prices[item] = this.highest(item);
    return prices;
  }

  /** The lists that also keep to one more limit; undefined if there are none. */
  with({ item, other, most: limit }: PriceLimit): DifferenceBounds | undefined {
    const { size, most } = this;
    if (limit + most[other * size + item] < 0) return undefined;
    if (limit >= most[item * size + other]) return this;
    const tighter = most.slice();
    for (let from = 0; from < size; from++) {
      const toOther = most[from * size + item] + limit;
      if (toOther >= most[from * size + other]) continue;
      for (let to = 0; to < size; to++) {
        tighter[from * size + to] = Math.min(most[from * size + to], toOther + most[other * size + to]);
      }
    }
    return new DifferenceBounds(size, tighter);
  }
}
