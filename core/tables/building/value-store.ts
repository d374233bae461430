import { toTicks } from '../../language/amounts';
import type { Ticks } from '../../market/amount';
import { LIMITS } from '../../market/limits';
import type { Market } from '../../market/market';
import type { LongDecimal } from '../cells/numerals';
import { checkCount } from '../sheet/limits';
import { address, cellWithText, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';

/** A market's amounts in ticks, which get finer as amounts with more places arrive. */
export class ValueStore {
  decimals = 0;
  /** Low and high, or one layer for each scenario. */
  readonly layers: readonly Float64Array[];
  /** Whatever else is held in ticks. */
  private readonly others: Float64Array[] = [];
  private largest?: { ticks: number; readonly place: Place };

  constructor(
    buyers: number,
    private readonly items: number,
    readonly scenarios: readonly string[],
  ) {
    const count = buyers * items * Math.max(1, scenarios.length);
    checkCount(count, LIMITS.values, 'values (buyers x items x scenarios)');
    this.layers = Array.from({ length: scenarios.length || 2 }, () => new Float64Array(buyers * items));
  }

  /** Room for `length` further amounts, such as the items' prices. Each is NaN until it is set. */
  addAmounts(length: number): Float64Array {
    const ticks = new Float64Array(length).fill(NaN);
    this.others.push(ticks);
    return ticks;
  }

  /** The ticks of `amounts`, which stand at `place`. They go stale with the next call, unless they are stored here. */
  ticks(amounts: readonly LongDecimal[], place: Place): Ticks[] {
    for (const { places } of amounts) if (places > this.decimals) this.refine(places);
    return amounts.map((amount) => this.inTicks(amount, place));
  }

  /** The values of `buyers` alone. */
  values(buyers: readonly number[]): Pick<Market, 'decimals' | 'low' | 'high' | 'scenarios'> {
    const { decimals, items } = this;
    const layers = this.layers.map((layer) => {
      buyers.forEach((buyer, position) =>
        layer.copyWithin(position * items, buyer * items, (buyer + 1) * items),
      );
      return layer.subarray(0, buyers.length * items);
    });
    const across = (pick: (one: number, other: number) => number): Float64Array =>
      layers[0].map((first, pair) => layers.reduce((best, layer) => pick(best, layer[pair]), first));
    const scenarios = this.scenarios.map((name, index) => ({ name, values: layers[index] }));
    const [low, high] = scenarios.length > 0 ? [across(Math.min), across(Math.max)] : layers;
    return { decimals, low, high, scenarios };
  }

  private inTicks(amount: LongDecimal, place: Place): Ticks {
    const ticks = toTicks({ digits: Number(amount.units), decimals: amount.places }, this.decimals);
    if (!this.largest || ticks > this.largest.ticks) this.largest = { ticks, place };
    if (this.largest.ticks <= LIMITS.revenueTicks) return ticks;
    const cause = this.largest.place === place ? '' : ` to the decimal places of ${address(place)}`;
    throw new TableError(
      `Cell ${cellWithText(this.largest.place)} is too large to hold exactly${cause}: ` +
        'the limit is 2^53 of the smallest unit in the table. Use larger units or fewer decimal places.',
    );
  }

  private refine(decimals: number): void {
    const factor = 10 ** (decimals - this.decimals);
    for (const ticks of [...this.layers, ...this.others]) {
      for (let index = 0; index < ticks.length; index++) ticks[index] *= factor;
    }
    if (this.largest) this.largest.ticks *= factor;
    this.decimals = decimals;
  }
}
