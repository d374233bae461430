import type { Ticks } from '../../../market/amount';
import type { Values } from '../../../market/market';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { Layer } from '../../model/problem';
import type { Sense } from '../../evaluate/bundle-picker';
import { withRoom } from '../../support/with-room';
import { TREE_ITEMS } from '../objective';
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
  /** Where each buyer's rivals start: the items that an option must match, and their `other` values. */
  readonly row: number[] = [0];
  rival = new Uint16Array(0);
  other = new Float64Array(0);
  item = new Uint16Array(0);
  versus = new Uint16Array(0);
  own = new Float64Array(0);
  offset = new Float64Array(0);
  lead = new Float64Array(0);

  readonly sense: Sense;
  /** Whether buyers leave out the items that they do not consider. If not, a rival is at `buyer * size + item`. */
  readonly sparse: boolean;

  /** Choices and ties go `for` the seller as in a plan, or `against` as at posted prices, where zero surplus sells. */
  constructor(
    readonly allowed: AllowedPrices,
    choices: 'for' | 'against',
  ) {
    this.sense = choices === 'for' ? 1 : -1;
    this.sparse = allowed.size - 1 > TREE_ITEMS;
  }

  get options(): number {
    return this.start[this.count.length];
  }

  /** Leaves out the options that no allowed prices open, and those that another one always beats. */
  addBuyer(count: number, items: readonly number[], other: Values, options: readonly Option[]): void {
    const { size, lowest } = this.allowed;
    let end = this.row[this.count.length];
    this.rival = withRoom(this.rival, end + items.length);
    this.other = withRoom(this.other, end + items.length);
    for (const item of items) {
      this.rival[end] = item;
      this.other[end++] = item < size - 1 ? other[item] : 0;
    }
    this.row.push(end);
    let at = this.options;
    this.reserve(at + options.length);
    const unconditional = new Map<number, Option>();
    for (const option of options) if (option.versus === option.item) unconditional.set(option.item, option);
    for (const option of options) {
      const { item, own, offset } = option;
      const plain = unconditional.get(item);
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

/** The items that a payoff lists for a buyer with these values, then the origin. */
export function listedItems(allowed: AllowedPrices, own: Values, other: Values): number[] {
  const items: number[] = [];
  for (let item = 0; item < own.length; item++) {
    if (own.length <= TREE_ITEMS || isConsidered(allowed, item, Math.max(own[item], other[item])))
      items.push(item);
  }
  return [...items, own.length];
}

/**
 * Whether an item of this value matters to its buyer. One that is worth 0 can only be taken free of charge, which never
 * pays more than taking nothing. So a payoff is exact without it, or if `against` the seller too high at a price of 0.
 */
export function isConsidered({ lowest, highest }: AllowedPrices, item: number, value: Ticks): boolean {
  return value >= lowest[item] && (value > 0 || highest[item] === 0);
}
