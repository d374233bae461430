import type { Ticks } from '../../../market/amount';
import type { CutRanges } from './cut-ranges';
import type { UnitBuyers } from './unit-buyers';

/** A choice or a pair that no prices of the node allow. */
const CLOSED = -1;

/** A pair of choices that some prices of the node may allow. */
class Pair {
  a = 0;
  b = 0;
  /** Its regret over the node. */
  least: Ticks = 0;
  greatest: Ticks = 0;
  /** Masks of the items `l` for which a condition may fail, at hindsight's prices and at ours. */
  theirDoubts = 0;
  ourDoubts = 0;
  favourInDoubt = false;
}

/** Bounds what `PairPicker` would pick for one buyer, over all prices of a node. */
export class PairBounds {
  /** The costliest pair that the whole node allows, if there is one. It is `settled` if no other can cost more. */
  sure?: Pair;
  settled = false;
  /** The regret on one person, unless it is settled. */
  least: Ticks = 0;
  greatest: Ticks = 0;
  /** The condition that is most to blame for that gap. Without a limit, it is the prices' own range. */
  slot = 0;
  limit?: Ticks;

  private readonly pairs: Pair[];
  private live = 0;
  private readonly theirDoubts: Int32Array;
  private readonly ourDoubts: Int32Array;
  /** Masks of the choices that the buyer may make with every value at its low end. */
  private theirFavourites = 0;
  private ourFavourites = 0;

  constructor(
    private readonly buyers: UnitBuyers,
    private readonly costs: Float64Array,
  ) {
    const { size } = buyers;
    this.pairs = Array.from({ length: size * size }, () => new Pair());
    [this.theirDoubts, this.ourDoubts] = [new Int32Array(size), new Int32Array(size)];
  }

  bound(buyer: number, ranges: CutRanges): void {
    const { size } = this.buyers;
    const { pairs, theirDoubts, ourDoubts } = this;
    const row = buyer * size;
    this.theirFavourites = this.findChoices(row, ranges, ranges.theirGap(0, 0), 0, theirDoubts);
    this.ourFavourites = this.findChoices(row, ranges, ranges.ourGap(0, 0), 1, ourDoubts);
    this.live = 0;
    let sure: Pair | undefined;
    for (let a = 0; a < size; a++) {
      if (theirDoubts[a] === CLOSED) continue;
      for (let b = 0; b < size; b++) {
        const pair = pairs[this.live];
        if (ourDoubts[b] === CLOSED || !this.open(pair, row, ranges, a, b)) continue;
        this.live++;
        const certain = (pair.theirDoubts | pair.ourDoubts) === 0 && !pair.favourInDoubt;
        if (certain && !(sure && sure.least >= pair.least)) sure = pair;
      }
    }
    let costliest: Pair | undefined;
    for (let at = 0; at < this.live; at++) {
      if (pairs[at] !== sure && !(costliest && costliest.greatest >= pairs[at].greatest))
        costliest = pairs[at];
    }
    this.sure = sure;
    this.settled = !costliest || (sure !== undefined && costliest.greatest <= sure.least);
    if (!costliest || this.settled) return;
    this.greatest = Math.max(costliest.greatest, sure?.greatest ?? -Infinity);
    this.blame(costliest, this.leastCase(), row, ranges);
  }

  /** Fills in each choice's doubts at one of the lists, and returns its favourites. */
  private findChoices(
    row: number,
    ranges: CutRanges,
    first: number,
    edge: Ticks,
    doubts: Int32Array,
  ): number {
    const { size, low, high } = this.buyers;
    const { least, greatest } = ranges;
    let favourites = 0;
    for (let item = 0; item < size; item++) {
      const tick = item === size - 1 ? edge : 0;
      const top = high[row + item] - tick;
      const width = high[row + item] - low[row + item];
      let doubt = 0;
      let favourite = true;
      for (let l = 0; l < size; l++) {
        if (l === item) continue;
        const slot = first + ranges.theirGap(item, l);
        const limit = top - low[row + l];
        if (least[slot] > limit) {
          doubt = CLOSED;
          favourite = false;
          break;
        }
        if (greatest[slot] > limit) doubt |= 1 << l;
        if (least[slot] > limit - width) favourite = false;
      }
      doubts[item] = doubt;
      if (favourite) favourites |= 1 << item;
    }
    return favourites;
  }

  /** Fills in `pair`. False if no prices of the node allow it. */
  private open(pair: Pair, row: number, ranges: CutRanges, a: number, b: number): boolean {
    const { size, low, high } = this.buyers;
    const { least, greatest } = ranges;
    const edge = b === size - 1 ? 1 : 0;
    ranges.prepare(a, b);
    let theirDoubts = this.theirDoubts[a];
    let ourDoubts = this.ourDoubts[b];
    if (a !== b && least[ranges.favour(a, b)] > -edge) return false;
    for (let l = 0; l < size && a !== b; l++) {
      if (l === a || l === b) continue;
      const theirLimit = high[row + b] - low[row + l] - edge;
      const ourLimit = high[row + a] - low[row + l];
      const theirWin = ranges.theirWin(a, b, l);
      const ourWin = ranges.ourWin(a, b, l);
      if (least[theirWin] > theirLimit || least[ourWin] > ourLimit) return false;
      if (greatest[theirWin] > theirLimit) theirDoubts |= 1 << l;
      if (greatest[ourWin] > ourLimit) ourDoubts |= 1 << l;
    }
    pair.a = a;
    pair.b = b;
    pair.least = least[ranges.pay(a, b)] - this.costs[a] + this.costs[b];
    pair.greatest = greatest[ranges.pay(a, b)] - this.costs[a] + this.costs[b];
    pair.theirDoubts = theirDoubts;
    pair.ourDoubts = ourDoubts;
    pair.favourInDoubt = a !== b && greatest[ranges.favour(a, b)] > -edge;
    return true;
  }

  /**
   * A condition holds for every `l` if it does for the favourite at that list. So each pair of favourites is a
   * case in which more pairs are sure, that one among them. Sets `least`, and returns the case that has it.
   */
  private leastCase(): Pair {
    const { pairs, live } = this;
    let cheapest = pairs[0];
    this.least = Infinity;
    for (let at = 0; at < live; at++) {
      const { a, b } = pairs[at];
      if (!((this.theirFavourites >> a) & (this.ourFavourites >> b) & 1)) continue;
      let regret = pairs[at].least;
      for (let other = 0; other < live && regret < this.least; other++) {
        const { least, theirDoubts, ourDoubts, favourInDoubt } = pairs[other];
        if (least > regret && !favourInDoubt && !(((theirDoubts >> a) | (ourDoubts >> b)) & 1))
          regret = least;
      }
      if (regret >= this.least) continue;
      this.least = regret;
      cheapest = pairs[at];
    }
    return cheapest;
  }

  /** Finds what keeps the costliest pair from being sure in the cheapest case. */
  private blame(costliest: Pair, cheapest: Pair, row: number, ranges: CutRanges): void {
    const { size, low, high } = this.buyers;
    const { a, b, theirDoubts, ourDoubts, favourInDoubt } = costliest;
    const edge = b === size - 1 ? 1 : 0;
    const [theirs, ours] = [cheapest.a, cheapest.b];
    if (favourInDoubt) this.point(ranges.favour(a, b), -edge);
    else if ((this.ourDoubts[b] >> ours) & 1)
      this.point(ranges.ourGap(b, ours), high[row + b] - low[row + ours] - edge);
    else if ((this.theirDoubts[a] >> theirs) & 1)
      this.point(ranges.theirGap(a, theirs), high[row + a] - low[row + theirs]);
    else if ((theirDoubts >> theirs) & 1)
      this.point(ranges.theirWin(a, b, theirs), high[row + b] - low[row + theirs] - edge);
    else if ((ourDoubts >> ours) & 1) this.point(ranges.ourWin(a, b, ours), high[row + a] - low[row + ours]);
    else this.point(ranges.pay(a, b), undefined);
  }

  private point(slot: number, limit: Ticks | undefined): void {
    this.slot = slot;
    this.limit = limit;
  }
}
