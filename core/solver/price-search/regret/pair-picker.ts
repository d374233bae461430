import type { Ticks } from '../../../market/amount';
import type { PriceList } from '../../model/allowed-prices';
import type { Budget } from '../../support/budget';
import type { UnitBuyers } from './unit-buyers';

/**
 * Picks the two choices, one at our prices `p` and one at hindsight's `q`, that cost us most with one buyer.
 * Some values make them take `a` from hindsight and `b` from us just if, for every item `l` and the origin:
 *
 *     q(a) - q(l)               <= high(a) - low(l)        hindsight's choice is possible
 *     p(b) - p(l)               <= high(b) - low(l)        so is ours
 *     q(a) - q(b) - p(a) + p(b) <= 0                       hindsight's prices favour `a` over `b` more
 *     q(a) - q(l) - p(a) + p(b) <= high(b) - low(l)        `a` can beat `l` there, and lose to `b` here
 *     q(a) - q(b) + p(b) - p(l) <= high(a) - low(l)        `b` can beat `l` here, and lose to `a` there
 *
 * The last three are for `a` other than `b`. Buying nothing from us loses a tie, which takes a tick off the
 * second, third and fourth. So at 7 against hindsight's 6, a buyer with 4..9 may pay them 6 and us nothing.
 */
export class PairPicker {
  /** The last pick. */
  theirChoice = 0;
  ourChoice = 0;
  readonly everyone: readonly number[];
  private readonly theirChoices: Int32Array;

  constructor(
    readonly buyers: UnitBuyers,
    readonly costs: Float64Array,
  ) {
    this.everyone = [...buyers.counts.keys()];
    this.theirChoices = new Int32Array(buyers.size);
  }

  /** The regret on all the people of some buyers. */
  sum(ours: PriceList, theirs: PriceList, budget: Budget, among = this.everyone): Ticks {
    const { counts, size } = this.buyers;
    let regret = 0;
    for (const buyer of among) regret += counts[buyer] * this.pick(buyer, ours, theirs);
    budget.spend(size * (size + 2 * among.length));
    return regret;
  }

  /** Hindsight's margin less ours, on one person. */
  pick(buyer: number, ours: PriceList, theirs: PriceList): Ticks {
    const { costs, theirChoices } = this;
    const { size, low, high } = this.buyers;
    const origin = size - 1;
    const row = buyer * size;
    // The surplus that the buyer gets at least, at each list.
    let theirSure = 0;
    let ourSure = -1;
    for (let item = 0; item < origin; item++) {
      theirSure = Math.max(theirSure, low[row + item] - theirs[item]);
      ourSure = Math.max(ourSure, low[row + item] - ours[item]);
    }
    let possible = 0;
    for (let a = 0; a < size; a++) if (high[row + a] - theirs[a] >= theirSure) theirChoices[possible++] = a;

    let worst = -Infinity;
    for (let b = 0; b < size; b++) {
      const edge = b === origin ? 1 : 0;
      const ourRoom = high[row + b] - ours[b] - edge;
      if (ourRoom < ourSure || ourRoom < -edge) continue;
      const riseOfB = theirs[b] - ours[b];
      for (let at = 0; at < possible; at++) {
        const a = theirChoices[at];
        const regret = theirs[a] - costs[a] - (ours[b] - costs[b]);
        if (regret <= worst) continue;
        if (a !== b) {
          const riseOfA = theirs[a] - ours[a];
          if (riseOfA + edge > riseOfB || ourRoom - riseOfA < theirSure) continue;
          if (high[row + a] - theirs[a] + riseOfB < Math.max(0, ourSure)) continue;
        }
        worst = regret;
        this.theirChoice = a;
        this.ourChoice = b;
      }
    }
    return worst;
  }
}
