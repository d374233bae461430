import type { DifferenceBounds } from '../../model/difference-bounds';
import type { Slack } from '../slack';
import { firstOf, OpenBuyers, type Tally } from './open-buyers';
import type { Payoff } from './payoff';

/**
 * Narrows each open buyer's options to those that a node leaves possible, and adds what they may pay to a tally.
 * How much that is depends on who settles their choice, so each kind of payoff has a subclass.
 *
 * Say that a buyer values A at 8 and B at 5, in a node where A costs 6..9 and B 2..4. B always leaves a surplus, so
 * buying nothing is closed. A is possible, but only while it costs at most 3 more than B and at most 8: its
 * doubts are B and the origin. In a child where A costs 6 and B 4, A has no doubts left, and the buyer is settled.
 */
export abstract class OptionBounds {
  /** How many options the buyer at hand still has, which they are, and each one's doubts. */
  protected live = 0;
  protected options = new Int32Array(64);
  /** A bit for each rival that may or may not beat the option, and `leadBit` if its lead may or may not hold. */
  protected doubts = new Int32Array(64);
  protected readonly leadBit: number;

  constructor(
    protected readonly size: number,
    protected readonly slack: Slack,
  ) {
    this.leadBit = 1 << size;
  }

  /** Everyone, with all their options and every item as a rival. */
  static atRoot({ count, start, allowed }: Payoff): OpenBuyers {
    const root = new OpenBuyers();
    const options: number[] = [];
    for (let buyer = 0; buyer < count.length; buyer++) {
      for (let option = start[buyer]; option < start[buyer + 1]; option++)
        options[option - start[buyer]] = option;
      root.add(buyer, 2 ** allowed.size - 1, options, start[buyer + 1] - start[buyer]);
    }
    return root;
  }

  /** Goes through the buyers of `parent`, and keeps in `child` those who stay open. `top` is the node's highest prices. */
  narrow(
    payoff: Payoff,
    { most }: DifferenceBounds,
    top: Float64Array,
    parent: OpenBuyers,
    child: OpenBuyers,
    tally: Tally,
  ): void {
    for (let record = 0; record < parent.end && tally.bound > -Infinity; record = parent.after(record)) {
      const buyer = parent.buyer(record);
      const rivals = this.rivalsWithin(most, payoff, buyer, parent.rivals(record));
      const sure = this.keepPossible(payoff, most, top, parent, record, rivals);
      const doubted = this.dropBeaten(payoff, most, sure);
      if (this.live === 1 && doubted === 0) {
        tally.settled[payoff.item[this.options[0]]] += payoff.count[buyer];
        tally.constant += payoff.count[buyer] * payoff.offset[this.options[0]];
      } else {
        const later = this.addBuyer(payoff, buyer, rivals, doubted & ~this.leadBit, top, tally);
        child.add(buyer, later, this.options, this.live);
      }
    }
  }

  /** Those of the parent's `rivals` that matter within the node. */
  protected abstract rivalsWithin(most: Float64Array, payoff: Payoff, buyer: number, rivals: number): number;

  /**
   * Adds an open buyer to the tally, and blames any slack between its two sums. `doubted` is the rivals that some
   * option is in doubt about. Returns the rivals that matter further down.
   */
  protected abstract addBuyer(
    payoff: Payoff,
    buyer: number,
    rivals: number,
    doubted: number,
    top: Float64Array,
    tally: Tally,
  ): number;

  /** Fills in the live options. Of those without doubts, returns the one that the buyer would take; else -1. */
  private keepPossible(
    payoff: Payoff,
    most: Float64Array,
    top: Float64Array,
    parent: OpenBuyers,
    record: number,
    rivals: number,
  ): number {
    const { other, item, own, offset, versus, lead, sense } = payoff;
    const count = parent.choices(record);
    if (count > this.options.length)
      [this.options, this.doubts] = [new Int32Array(2 * count), new Int32Array(2 * count)];
    const { size, leadBit, options, doubts } = this;
    const row = parent.buyer(record) * size;
    let live = 0;
    let sure = -1;
    let sureRank = -Infinity;
    each: for (let index = 0; index < count; index++) {
      const option = parent.choice(record, index);
      const taken = item[option];
      let doubt = 0;
      for (let rest = rivals & ~(1 << taken); rest !== 0; rest &= rest - 1) {
        const rival = firstOf(rest);
        // The option holds while its price exceeds the rival's by at most this.
        const limit = own[option] - other[row + rival];
        if (limit >= most[taken * size + rival]) continue;
        if (limit < -most[rival * size + taken]) continue each;
        doubt |= 1 << rival;
      }
      if (lead[option] < most[taken * size + versus[option]]) {
        if (lead[option] < -most[versus[option] * size + taken]) continue;
        doubt |= leadBit;
      }
      const rank = sense * (top[taken] + offset[option]);
      if (doubt === 0 && rank > sureRank) {
        sure = option;
        sureRank = rank;
      }
      doubts[live] = doubt;
      options[live++] = option;
    }
    this.live = live;
    return sure;
  }

  /** Drops the options that `sure` is preferred to throughout the node. Returns all doubts of the rest. */
  private dropBeaten({ item, offset, sense }: Payoff, most: Float64Array, sure: number): number {
    const { size, options, doubts } = this;
    let kept = 0;
    let doubted = 0;
    for (let index = 0; index < this.live; index++) {
      const option = options[index];
      if (sure >= 0 && option !== sure) {
        const richer = sense > 0 ? sure : option;
        const poorer = sense > 0 ? option : sure;
        if (most[item[poorer] * size + item[richer]] <= offset[richer] - offset[poorer]) continue;
      }
      doubted |= doubts[kept] = doubts[index];
      options[kept++] = option;
    }
    this.live = kept;
    return doubted;
  }
}
