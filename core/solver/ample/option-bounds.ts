import type { Ticks } from '../../market/amount';
import type { DifferenceBounds } from '../model/difference-bounds';
import type { Slack } from '../price-search/slack';
import type { Payoff } from './payoff';

/** What is known of one payoff within a node. */
export interface Tally {
  /** People whose choice is settled, for each item, and the sum of their offsets and the payoff's constant. */
  readonly settled: Float64Array;
  constant: Ticks;
  /** What the others pay: at most, and at the node's highest prices. */
  bound: Ticks;
  atHighest: Ticks;
}

/**
 * Bounds buyers with options one by one within a node, and writes down what is still open for the nodes below.
 * A buyer's record is their index, a bit mask of the items that their options must still be held against,
 * the number of their live options, and those options.
 */
export class OptionBounds {
  /** For each live option of the buyer at hand: the items that may or may not beat it, and its lead's doubt. */
  private doubts = new Int32Array(64);
  private readonly leadBit: number;

  constructor(
    private readonly size: number,
    private readonly slack: Slack,
  ) {
    this.leadBit = 1 << size;
  }

  /** Every buyer's record at the root. */
  static rootRecords({ count, start, allowed }: Payoff): number[] {
    const records: number[] = [];
    for (let buyer = 0; buyer < count.length; buyer++) {
      records.push(buyer, 2 ** allowed.size - 1, start[buyer + 1] - start[buyer]);
      for (let option = start[buyer]; option < start[buyer + 1]; option++) records.push(option);
    }
    return records;
  }

  /** Reads the records in `from..to`, and writes those that stay open from `end` on. Returns the new end. */
  filter(
    payoff: Payoff,
    node: DifferenceBounds,
    top: Float64Array,
    records: Int32Array,
    [from, to, end]: readonly [number, number, number],
    tally: Tally,
  ): number {
    const { size, leadBit } = this;
    const { most } = node;
    const { other, item, own, offset, versus, lead, sense } = payoff;
    for (let at = from; at < to && tally.bound > -Infinity;) {
      const buyer = records[at];
      const row = buyer * size;
      const mask = sense < 0 ? this.favourites(other, row, records[at + 1], most) : records[at + 1];
      const last = at + 3 + records[at + 2];
      if (last - at > this.doubts.length) this.doubts = new Int32Array(2 * (last - at));
      const { doubts } = this;
      const first = end + 3;
      let live = 0;
      let sure = -1;
      let surePays = -Infinity;
      options: for (at += 3; at < last; at++) {
        const option = records[at];
        const taken = item[option];
        let doubt = 0;
        for (let rest = mask & ~(1 << taken); rest !== 0; rest &= rest - 1) {
          const beater = 31 - Math.clz32(rest & -rest);
          const limit = own[option] - other[row + beater];
          if (limit >= most[taken * size + beater]) continue;
          if (limit + most[beater * size + taken] < 0) continue options;
          doubt |= 1 << beater;
        }
        if (lead[option] < most[taken * size + versus[option]]) {
          if (lead[option] + most[versus[option] * size + taken] < 0) continue;
          doubt |= leadBit;
        }
        if (doubt === 0 && sense * (top[taken] + offset[option]) > surePays) {
          sure = option;
          surePays = sense * (top[taken] + offset[option]);
        }
        doubts[live] = doubt;
        records[first + live++] = option;
      }

      // An option that is open throughout the node removes those that it beats throughout.
      let kept = 0;
      let doubted = 0;
      for (let index = 0; index < live; index++) {
        const option = records[first + index];
        if (sure >= 0 && option !== sure) {
          const apart = most[sense > 0 ? item[option] * size + item[sure] : item[sure] * size + item[option]];
          if (apart <= sense * (offset[sure] - offset[option])) continue;
        }
        doubted |= doubts[kept] = doubts[index];
        records[first + kept++] = option;
      }

      const count = payoff.count[buyer];
      if (kept === 1 && doubted === 0) {
        tally.settled[item[records[first]]] += count;
        tally.constant += count * offset[records[first]];
        continue;
      }
      if (sense > 0) this.addRichest(payoff, buyer, top, records, first, kept, tally);
      else this.addPoorest(payoff, buyer, mask, top, records, first, kept, tally);
      records[end] = buyer;
      records[end + 1] = sense > 0 ? doubted & ~leadBit : mask;
      records[end + 2] = kept;
      end = first + kept;
    }
    return end;
  }

  /** The items of `mask` that may have the greatest surplus at the `other` values. The first of equals wins. */
  private favourites(other: Float64Array, row: number, mask: number, most: Float64Array): number {
    const { size } = this;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const item = 31 - Math.clz32(rest & -rest);
      for (let others = mask & ~(1 << item); others !== 0; others &= others - 1) {
        const beater = 31 - Math.clz32(others & -others);
        const edge = other[row + beater] - other[row + item] - most[beater * size + item];
        if (edge < (beater < item ? 0 : 1)) continue;
        mask &= ~(1 << item);
        break;
      }
    }
    return mask;
  }

  /** The buyer pays at most the richest option, at the highest price that leaves it open. */
  private addRichest(
    { other, item, own, offset, versus, lead, count }: Payoff,
    buyer: number,
    top: Float64Array,
    records: Int32Array,
    first: number,
    live: number,
    tally: Tally,
  ): void {
    const { doubts, leadBit } = this;
    const row = buyer * this.size;
    let bound = -Infinity;
    let atHighest = -Infinity;
    let richest = 0;
    let culprit = 0;
    let culpritPrice = 0;
    for (let index = 0; index < live; index++) {
      const option = records[first + index];
      let price = top[item[option]];
      let binding = -1;
      for (let rest = doubts[index] & ~leadBit; rest !== 0; rest &= rest - 1) {
        const beater = 31 - Math.clz32(rest & -rest);
        const cap = own[option] - other[row + beater] + top[beater];
        if (cap >= price) continue;
        price = cap;
        binding = beater;
      }
      if (doubts[index] & leadBit && lead[option] + top[versus[option]] < price) {
        binding = versus[option];
        price = lead[option] + top[binding];
      }
      const pays = price + offset[option];
      if (binding < 0 && pays > atHighest) atHighest = pays;
      if (pays <= bound) continue;
      bound = pays;
      richest = item[option];
      culprit = binding;
      culpritPrice = price;
    }
    tally.bound += count[buyer] * bound;
    tally.atHighest += count[buyer] * atHighest;
    if (bound <= atHighest) return;
    const slack =
      atHighest > -Infinity ? bound - atHighest : Math.abs(bound) + top[richest] + top[culprit] + 1;
    this.slack.blame(richest, culprit, culpritPrice - top[culprit], count[buyer] * slack);
  }

  /**
   * An option is open just if it holds against the favourite: the best item at the `other` values. So for
   * each possible favourite the buyer pays at most the poorest option that surely holds against it. Any other
   * option is open too, or else the favourite's price is low enough to close it.
   */
  private addPoorest(
    { other, item, own, offset, versus, lead, count }: Payoff,
    buyer: number,
    mask: number,
    top: Float64Array,
    records: Int32Array,
    first: number,
    live: number,
    tally: Tally,
  ): void {
    const { doubts, leadBit } = this;
    const row = buyer * this.size;
    let topSurplus = -Infinity;
    let topFavourite = 0;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const favourite = 31 - Math.clz32(rest & -rest);
      if (other[row + favourite] - top[favourite] <= topSurplus) continue;
      topSurplus = other[row + favourite] - top[favourite];
      topFavourite = favourite;
    }
    let atHighest = Infinity;
    let poorest = 0;
    let richest = -Infinity;
    for (let index = 0; index < live; index++) {
      const option = records[first + index];
      const price = top[item[option]];
      const pays = price + offset[option];
      if (pays > richest) richest = pays;
      if (pays >= atHighest || price - top[versus[option]] > lead[option]) continue;
      if (item[option] !== topFavourite && own[option] - price < topSurplus) continue;
      atHighest = pays;
      poorest = index;
    }

    let bound = atHighest;
    let hopeful = 0;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const favourite = 31 - Math.clz32(rest & -rest);
      const value = other[row + favourite];
      let pays = richest;
      let ownOffset = Infinity;
      for (let index = 0; index < live; index++) {
        const option = records[first + index];
        if (doubts[index] & (leadBit | (1 << favourite))) continue;
        if (item[option] === favourite) ownOffset = Math.min(ownOffset, offset[option]);
        else pays = Math.min(pays, top[item[option]] + offset[option]);
      }
      pays = Math.min(pays, value - topSurplus + ownOffset);
      for (let index = 0; index < live && pays > bound; index++) {
        const option = records[first + index];
        const doubtsLead = doubts[index] & leadBit;
        if (item[option] === favourite || (doubtsLead && versus[option] !== favourite)) continue;
        const limit = doubtsLead ? Math.min(own[option] - value, lead[option]) : own[option] - value;
        pays = Math.min(pays, top[item[option]] + Math.max(offset[option], ownOffset - limit - 1));
      }
      if (pays <= bound) continue;
      bound = pays;
      hopeful = favourite;
    }
    tally.bound += count[buyer] * bound;
    tally.atHighest += count[buyer] * atHighest;
    if (bound === atHighest) return;

    // The poorest option at the highest prices is not open throughout, or the bound would be its pay.
    const option = records[first + poorest];
    const slack = count[buyer] * (bound - atHighest);
    if (doubts[poorest] & (1 << hopeful)) {
      this.slack.blame(item[option], hopeful, own[option] - other[row + hopeful], slack);
    } else this.slack.blame(item[option], versus[option], lead[option], slack);
  }
}
