import { firstOf, type Tally } from './open-buyers';
import { OptionBounds } from './option-bounds';
import type { Payoff } from './payoff';

/**
 * For a payoff whose choices go the seller's way: a buyer pays at most their richest option, at the highest price
 * that leaves it open.
 *
 * With A worth 8 and B 5, and highest prices of 9 and 4, A stays open up to 7 and B up to 4, so the bound is 7. At those
 * prices themselves the buyer takes B and pays 4. The slack of 3 is blamed on the limit A - B <= 3.
 */
export class RichestBounds extends OptionBounds {
  protected rivalsWithin(_most: Float64Array, _payoff: Payoff, _buyer: number, rivals: number): number {
    return rivals;
  }

  protected addBuyer(
    { other, item, own, offset, versus, lead, count }: Payoff,
    buyer: number,
    _rivals: number,
    doubted: number,
    top: Float64Array,
    tally: Tally,
  ): number {
    const { live, options, doubts, leadBit } = this;
    const row = buyer * this.size;
    let bound = -Infinity;
    let atHighest = -Infinity;
    let richest = 0;
    let culprit = 0;
    let culpritPrice = 0;
    for (let index = 0; index < live; index++) {
      const option = options[index];
      // The rival that caps the option's price lowest is the one that binds.
      let price = top[item[option]];
      let binding = -1;
      for (let rest = doubts[index] & ~leadBit; rest !== 0; rest &= rest - 1) {
        const rival = firstOf(rest);
        const cap = own[option] - other[row + rival] + top[rival];
        if (cap >= price) continue;
        price = cap;
        binding = rival;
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
    if (bound <= atHighest) return doubted;
    const slack =
      atHighest > -Infinity ? bound - atHighest : Math.abs(bound) + top[richest] + top[culprit] + 1;
    this.slack.blame(richest, culprit, culpritPrice - top[culprit], count[buyer] * slack);
    return doubted;
  }
}
