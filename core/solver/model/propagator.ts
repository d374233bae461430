import type { Problem } from './problem';
import { Ranking } from './ranking';
import type { Domain } from './domain';
import { ALWAYS, MAYBE, NEVER } from './domain';

/** Ranges can go on narrowing a tick at a time; a few rounds get most of the benefit. */
const ROUNDS = 6;

/**
 * Narrows a domain's ranges and decides arcs by exact reasoning, without losing any of its plans.
 * Every round is valid by itself, so a caller may stop after any number of them.
 *
 * Each rule reads one constraint of the problem at the ends of the other ranges:
 *
 * - A buyer's surplus is at least the gain on each offered item that they go without. With room for `n`
 *   more items they go without one of any `n + 1`, so it is at least the `(n + 1)`-th greatest sure gain.
 * - It is at most the gain on each item held, and 0 unless they are full: so at most the `n`-th greatest
 *   gain that they could hold.
 * - A holder pays at most their value less their surplus. Anyone else needs a price of at least their
 *   value less their surplus; with `n` copies free, the price meets the `(n + 1)`-th greatest need.
 * - An item that sells `n` copies costs at most the `n`-th greatest amount that a holder could pay.
 * - An arc with no price left is never held, and one that its buyer cannot do without always is.
 * - Dominance, at the highest prices only: each price is held down by some holder, whose surplus is then
 *   0 or the gain on an item that tempts them. That caps the surplus, and puts a floor under the price. It is
 *   off where a `max`, a step or a rule may hold the price down instead.
 * - Prices round inwards to the step, and a rule narrows one item's price once the other is surely offered.
 */
export class Propagator {
  private readonly first: Ranking;
  private readonly second: Ranking;
  private readonly itemStart: Int32Array;
  private byItem = new Int32Array(0);
  /** Per arc: what its buyer is sure to be offered by the item, in the layer at hand. */
  private sureGain = new Float64Array(0);
  /** Per arc: the least price at which its buyer can do without the item. */
  private need = new Float64Array(0);
  /** Per arc: the least price that its buyer, as a holder, can hold the item down to. */
  private pull = new Float64Array(0);
  private changed = false;

  private readonly atHighest: boolean;

  /** At `highest prices`, no surplus is greater than envy makes it. That loses prices, but no allocation. */
  constructor(
    private readonly problem: Problem,
    at: 'highest prices' | 'any prices',
  ) {
    this.atHighest = at === 'highest prices' && problem.allowed.unruled;
    const greatestRank = Math.max(problem.buyers, problem.items) + 1;
    this.first = new Ranking(greatestRank);
    this.second = new Ranking(greatestRank);
    this.itemStart = new Int32Array(problem.items + 2);
  }

  /** Runs up to `rounds` rounds; false if the domain turns out to be empty. */
  propagate(domain: Domain, rounds = ROUNDS): boolean {
    for (let round = 0; round < rounds; round++) {
      const outcome = this.round(domain);
      if (outcome !== 'narrowed') return outcome === 'settled';
    }
    return true;
  }

  round(domain: Domain): 'narrowed' | 'settled' | 'empty' {
    const { arcs, buyer } = domain;
    this.index(domain);
    this.changed = false;
    this.need.fill(0, 0, arcs);
    this.pull.fill(this.atHighest ? Infinity : 0, 0, arcs);
    for (let who = 0, from = 0, to = 0; who < this.problem.buyers; who++, from = to) {
      while (to < arcs && buyer[to] === who) to++;
      if (!this.propagateBuyer(domain, who, from, to)) return 'empty';
    }
    this.propagateRules(domain);
    for (let item = 0; item < this.problem.items; item++) {
      if (!this.propagateItem(domain, item)) return 'empty';
    }
    if (!this.propagateSales(domain)) return 'empty';
    domain.compact();
    return (this.changed as boolean) ? 'narrowed' : 'settled';
  }

  private index({ arcs, item }: Domain): void {
    if (this.byItem.length < arcs) {
      this.byItem = new Int32Array(arcs);
      this.sureGain = new Float64Array(arcs);
      this.need = new Float64Array(arcs);
      this.pull = new Float64Array(arcs);
    }
    const { itemStart, byItem } = this;
    itemStart.fill(0);
    for (let arc = 0; arc < arcs; arc++) itemStart[item[arc] + 2]++;
    for (let at = 2; at < itemStart.length; at++) itemStart[at] += itemStart[at - 1];
    for (let arc = 0; arc < arcs; arc++) byItem[itemStart[item[arc] + 1]++] = arc;
  }

  private propagateBuyer(domain: Domain, buyer: number, from: number, to: number): boolean {
    const { buyers, items, demand, layers } = this.problem;
    const { item, held, least, most, offered, priceLow, priceHigh, surplusLow, surplusHigh } = domain;
    const { first: sureGains, second: ownGains, sureGain, need, pull } = this;
    const row = buyer * items;
    let free = demand[buyer];
    for (let arc = from; arc < to; arc++) if (held[arc] === ALWAYS) free--;
    if (free < 0) return false;
    const rank = Math.min(free, to - from + 1);
    let forced = -1;

    for (let layer = 0; layer < layers.length; layer++) {
      const { own, other } = layers[layer];
      const at = layer * buyers + buyer;
      let low = surplusLow[at];
      let high = surplusHigh[at];
      // The two greatest gains that an item which the buyer might not hold could offer.
      let temptation = low;
      let nextTemptation = low;
      sureGains.reset(rank);
      ownGains.reset(rank);
      for (let arc = from; arc < to; arc++) {
        const what = item[arc];
        if (held[arc] === ALWAYS) {
          high = Math.min(high, own[row + what] - least[arc]);
          continue;
        }
        if (offered[what] === NEVER) continue;
        const gain = other[row + what] - priceLow[what];
        nextTemptation = Math.max(nextTemptation, Math.min(temptation, gain));
        temptation = Math.max(temptation, gain);
        sureGain[arc] = offered[what] === ALWAYS ? other[row + what] - priceHigh[what] : -Infinity;
        if (held[arc] === NEVER) low = Math.max(low, sureGain[arc]);
        else {
          sureGains.add(sureGain[arc]);
          ownGains.add(own[row + what] - least[arc]);
        }
      }
      low = Math.max(low, sureGains.afterRank);
      high = Math.min(high, Math.max(0, ownGains.atRank), this.atHighest ? temptation : Infinity);
      if (low > high) return false;
      if (low > surplusLow[at] || high < surplusHigh[at]) this.changed = true;
      surplusLow[at] = low;
      surplusHigh[at] = high;

      for (let arc = from; arc < to; arc++) {
        if (offered[item[arc]] === NEVER) continue;
        const value = own[row + item[arc]];
        const highWithout =
          held[arc] === MAYBE
            ? Math.min(high, Math.max(0, ownGains.atRankWithout(value - least[arc])))
            : high;
        need[arc] = Math.max(need[arc], other[row + item[arc]] - highWithout);
        if (held[arc] === NEVER) continue;
        let lowIfHeld = low;
        let highIfHeld = high;
        if (held[arc] === MAYBE) {
          lowIfHeld = free === 0 ? Infinity : Math.max(low, sureGains.atRankWithout(sureGain[arc]));
          const tempts = other[row + item[arc]] - priceLow[item[arc]] === temptation;
          if (tempts) highIfHeld = Math.min(high, nextTemptation);
        }
        most[arc] = lowIfHeld > high ? -1 : Math.min(most[arc], value - lowIfHeld);
        pull[arc] = Math.min(pull[arc], value - highIfHeld);
        if (held[arc] === MAYBE && Math.max(low, sureGain[arc]) > highWithout) forced = arc;
      }
    }
    if (forced >= 0) this.decide(domain, forced, ALWAYS);
    return true;
  }

  private propagateItem(domain: Domain, item: number): boolean {
    const { stock, allowed } = this.problem;
    const { held, least, most, offered, priceLow, priceHigh, copiesLow, copiesHigh } = domain;
    const { first: needs, second: bids, need, pull, byItem } = this;
    const from = this.itemStart[item];
    const to = this.itemStart[item + 1];
    let free = copiesHigh[item];
    let low = priceLow[item];
    let high = offered[item] === NEVER ? -1 : priceHigh[item];
    for (let at = from; at < to; at++) {
      const arc = byItem[at];
      if (held[arc] !== ALWAYS) continue;
      if (offered[item] === NEVER || --free < 0) return false;
      offered[item] = ALWAYS;
      low = Math.max(low, least[arc]);
      high = Math.min(high, most[arc]);
    }
    // A buyer whose need is above the price must hold a copy.
    needs.reset(Math.min(free, to - from + 1));
    for (let at = from; at < to; at++) {
      const arc = byItem[at];
      if (held[arc] === ALWAYS) continue;
      if (held[arc] === NEVER) low = Math.max(low, need[arc]);
      else needs.add(need[arc]);
    }
    low = Math.max(low, needs.afterRank);

    let lowest = Infinity;
    let candidates = 0;
    bids.reset(copiesLow[item]);
    for (let at = from; at < to; at++) {
      const arc = byItem[at];
      if (held[arc] === NEVER) continue;
      let floor = Math.max(least[arc], low, stock[item] === 1 ? pull[arc] : 0);
      if (held[arc] === MAYBE)
        floor = free === 0 ? Infinity : Math.max(floor, needs.atRankWithout(need[arc]));
      floor = floor < Infinity ? allowed.stepUp(floor) : floor;
      if (floor > least[arc]) this.changed = true;
      least[arc] = floor;
      most[arc] = allowed.stepDown(Math.min(most[arc], high));
      if (floor > most[arc]) {
        if (held[arc] === ALWAYS) return false;
        this.decide(domain, arc, NEVER);
        continue;
      }
      // Some holder sets the price.
      lowest = Math.min(lowest, Math.max(floor, pull[arc]));
      bids.add(most[arc]);
      candidates++;
    }
    const highest = bids.atRank;
    copiesHigh[item] = Math.min(copiesHigh[item], candidates);
    if (copiesHigh[item] < copiesLow[item]) {
      if (offered[item] === ALWAYS) return false;
      if (candidates > 0) this.changed = true;
      offered[item] = NEVER;
      return true;
    }
    if (lowest > priceLow[item] || highest < priceHigh[item]) this.changed = true;
    priceLow[item] = lowest;
    priceHigh[item] = highest;
    if (offered[item] !== ALWAYS) return true;
    for (let at = from; at < to; at++) {
      const arc = byItem[at];
      const mustHold = need[arc] > highest || candidates === copiesLow[item];
      if (held[arc] === MAYBE && mustHold) this.decide(domain, arc, ALWAYS);
    }
    return true;
  }

  private propagateRules({ offered, priceLow, priceHigh }: Domain): void {
    for (const { higher, lower, gap } of this.problem.allowed.rules) {
      if (offered[lower] === ALWAYS) priceLow[higher] = Math.max(priceLow[higher], priceLow[lower] + gap);
      if (offered[higher] === ALWAYS) priceHigh[lower] = Math.min(priceHigh[lower], priceHigh[higher] - gap);
    }
  }

  /** Each item must sell the copies that the others cannot. */
  private propagateSales({ offered, copiesLow, copiesHigh, soldLow }: Domain): boolean {
    if (soldLow === 0) return true;
    const spare = copiesHigh.reduce(
      (sum, copies, item) => sum + (offered[item] === NEVER ? 0 : copies),
      -soldLow,
    );
    for (let item = 0; item < offered.length; item++) {
      const needed = copiesHigh[item] - spare;
      if (offered[item] === NEVER || needed <= (offered[item] === ALWAYS ? copiesLow[item] : 0)) continue;
      offered[item] = ALWAYS;
      copiesLow[item] = Math.max(copiesLow[item], needed);
      this.changed = true;
    }
    return spare >= 0;
  }

  private decide(domain: Domain, arc: number, held: number): void {
    domain.held[arc] = held;
    this.changed = true;
  }
}
