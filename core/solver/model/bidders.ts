import type { Ticks } from '../../market/amount';
import type { Values } from '../../market/market';
import type { Shape } from './problem';

/** Each item's highest bidders. Prices stay near the top, so only as many are sorted as are asked for. */
export class Bidders {
  private readonly lists: (readonly number[])[] = [];
  /** Each list holds everyone who values the item above this. */
  private readonly covered: Float64Array;

  constructor(
    private readonly shape: Shape,
    private readonly values: Values,
  ) {
    this.covered = new Float64Array(shape.items).fill(Infinity);
  }

  /** Buyers by descending value, including all who value `item` above `price`. */
  above(item: number, price: Ticks): readonly number[] {
    if (price < this.covered[item]) this.extend(item, price);
    return this.lists[item];
  }

  private extend(item: number, price: Ticks): void {
    const { buyers, items } = this.shape;
    const value = (buyer: number): Ticks => this.values[buyer * items + item];
    const threshold = Math.floor(price * 0.9);
    const list: number[] = [];
    for (let buyer = 0; buyer < buyers; buyer++) if (value(buyer) > threshold) list.push(buyer);
    this.lists[item] = list.sort((a, b) => value(b) - value(a));
    this.covered[item] = threshold;
  }
}
