import type { Ticks } from '../../../market/amount';
import { firstOf, type Tally } from './open-buyers';
import { OptionBounds } from './option-bounds';
import type { Payoff } from './payoff';

/**
 * For a payoff whose choices go against the seller. An option is open just if it holds against the favourite: the best
 * item at the `other` values. So each possible favourite is a case, and the buyer pays at most the best case.
 *
 * Say that A is worth 8..9 and B 5..7, and the highest prices are 6 and 4. There A is the favourite, with a surplus of 2,
 * but B may give 3, so the buyer pays 4. B closes only if A costs less than 1 more, so that case pays 4 at most too.
 */
export class PoorestBounds extends OptionBounds {
  /** The items that may be the favourite. The first of equals wins. */
  protected rivalsWithin(most: Float64Array, { other }: Payoff, buyer: number, rivals: number): number {
    const { size } = this;
    const row = buyer * size;
    for (let rest = rivals; rest !== 0; rest &= rest - 1) {
      const item = firstOf(rest);
      for (let others = rivals & ~(1 << item); others !== 0; others &= others - 1) {
        const rival = firstOf(others);
        const edge = other[row + rival] - other[row + item] - most[rival * size + item];
        if (edge < (rival < item ? 0 : 1)) continue;
        rivals &= ~(1 << item);
        break;
      }
    }
    return rivals;
  }

  protected addBuyer(
    payoff: Payoff,
    buyer: number,
    favourites: number,
    _doubted: number,
    top: Float64Array,
    tally: Tally,
  ): number {
    const { other, item, own, offset, versus, lead, count } = payoff;
    const { live, options, doubts } = this;
    const row = buyer * this.size;
    let topSurplus = -Infinity;
    let topFavourite = 0;
    for (let rest = favourites; rest !== 0; rest &= rest - 1) {
      const favourite = firstOf(rest);
      if (other[row + favourite] - top[favourite] <= topSurplus) continue;
      topSurplus = other[row + favourite] - top[favourite];
      topFavourite = favourite;
    }

    // What the buyer pays at the highest prices, on which option, and the most that any option pays.
    let atHighest = Infinity;
    let poorest = 0;
    let richest = -Infinity;
    for (let index = 0; index < live; index++) {
      const option = options[index];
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
    for (let rest = favourites; rest !== 0; rest &= rest - 1) {
      const favourite = firstOf(rest);
      const pays = this.paysWith(payoff, favourite, other[row + favourite], topSurplus, top, richest, bound);
      if (pays <= bound) continue;
      bound = pays;
      hopeful = favourite;
    }
    tally.bound += count[buyer] * bound;
    tally.atHighest += count[buyer] * atHighest;
    if (bound === atHighest) return favourites;

    // The poorest option at the highest prices is not open throughout, or the bound would be its pay.
    const option = options[poorest];
    const slack = count[buyer] * (bound - atHighest);
    if (doubts[poorest] & (1 << hopeful)) {
      this.slack.blame(item[option], hopeful, own[option] - other[row + hopeful], slack);
    } else this.slack.blame(item[option], versus[option], lead[option], slack);
    return favourites;
  }

  /** The most that the buyer pays where `favourite`, worth `value`, is theirs. It may stop once that is `enough` or less. */
  private paysWith(
    { item, own, offset, versus, lead }: Payoff,
    favourite: number,
    value: Ticks,
    topSurplus: Ticks,
    top: Float64Array,
    richest: Ticks,
    enough: Ticks,
  ): Ticks {
    const { live, options, doubts, leadBit } = this;
    // No more than any option that surely holds against the favourite.
    let pays = richest;
    let ownOffset = Infinity;
    for (let index = 0; index < live; index++) {
      const option = options[index];
      if (doubts[index] & (leadBit | (1 << favourite))) continue;
      if (item[option] === favourite) ownOffset = Math.min(ownOffset, offset[option]);
      else pays = Math.min(pays, top[item[option]] + offset[option]);
    }
    // The favourite leaves at least the surplus of the highest prices, which caps its own.
    pays = Math.min(pays, value - topSurplus + ownOffset);
    // Any other option is open too, or else the favourite is cheap enough to close it.
    for (let index = 0; index < live && pays > enough; index++) {
      const option = options[index];
      const doubtsLead = doubts[index] & leadBit;
      if (item[option] === favourite || (doubtsLead && versus[option] !== favourite)) continue;
      const limit = doubtsLead ? Math.min(own[option] - value, lead[option]) : own[option] - value;
      pays = Math.min(pays, top[item[option]] + Math.max(offset[option], ownOffset - limit - 1));
    }
    return pays;
  }
}
