import type { Ticks } from '../../../market/amount';
import type { Values } from '../../../market/market';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { Layer } from '../../model/problem';
import type { Sense } from '../../evaluate/bundle-picker';
import type { Option } from './options';

/** A buyer who is not described by options: one with a higher demand, or who must be content in several scenarios. */
export interface BundleBuyer {
  readonly count: number;
  readonly demand: number;
  /** Where their values start in each layer. */
  readonly row: number;
  /** Where there are several, each has known values. */
  readonly layers: readonly Layer[];
}

/**
 * A sum over independent buyers, as a function of the prices: a constant, plus what each pays on the richest
 * or the poorest option that is open to them. The options lie in flat arrays, for the searches' inner loops.
 */
export class Payoff {
  constant: Ticks = 0;
  readonly bundleBuyers: BundleBuyer[] = [];
  /** For each buyer with options: how many people, and where their options start. */
  readonly count: number[] = [];
  readonly start: number[] = [0];
  /** At `buyer * size + item`. */
  other = new Float64Array(0);
  item = new Uint16Array(0);
  versus = new Uint16Array(0);
  own = new Float64Array(0);
  offset = new Float64Array(0);
  lead = new Float64Array(0);

  readonly sense: Sense;

  /** Choices and ties go `for` the seller as in a plan, or `against` as at posted prices, where zero surplus sells. */
  constructor(
    readonly allowed: AllowedPrices,
    choices: 'for' | 'against',
  ) {
    this.sense = choices === 'for' ? 1 : -1;
  }

  get options(): number {
    return this.start[this.count.length];
  }

  /** Leaves out the options that no allowed prices open, and those that another one always beats. */
  addBuyer(count: number, other: Values, options: readonly Option[]): void {
    const { size, lowest } = this.allowed;
    const row = this.count.length * size;
    this.other = withRoom(this.other, row + size);
    this.other.set(other, row);
    let at = this.options;
    this.reserve(at + options.length);
    const unconditional = new Array<Option | undefined>(size);
    for (const option of options) if (option.versus === option.item) unconditional[option.item] = option;
    for (const option of options) {
      const { item, own, offset } = option;
      const plain = unconditional[item];
      if (item < size - 1 && own < lowest[item]) continue;
      if (plain && plain !== option && this.sense * plain.offset >= this.sense * offset) continue;
      this.item[at] = item;
      this.versus[at] = option.versus;
      this.own[at] = own;
      this.offset[at] = offset;
      this.lead[at++] = option.lead;
    }
    this.count.push(count);
    this.start.push(at);
  }

  private reserve(options: number): void {
    if (options <= this.item.length) return;
    [this.item, this.versus] = [withRoom(this.item, options), withRoom(this.versus, options)];
    [this.own, this.offset, this.lead] = [this.own, this.offset, this.lead].map((list) =>
      withRoom(list, options),
    );
  }
}

export function withRoom<List extends Float64Array | Int32Array | Uint16Array>(
  list: List,
  length: number,
): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(Math.ceil(1.5 * length));
  longer.set(list);
  return longer;
}
