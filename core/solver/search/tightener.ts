import type { Ticks } from '../../market/amount';
import type { Problem } from '../problem';
import { Ranking } from './ranking';
import type { Region } from './region';
import { ALWAYS, MAYBE, NEVER } from './region';

/**
 * Narrows a region's ranges and decides arcs by exact reasoning, without losing any of its plans.
 * Every round is valid by itself, so a caller may stop after any number of them.
 */
export class Tightener {
  private readonly first: Ranking;
  private readonly second: Ranking;
  private readonly itemStart: Int32Array;
  private byItem = new Int32Array(0);
  /** Per arc: a scratch value, and the least price that its buyer can hold the item's price down to. */
  private scratch = new Float64Array(0);
  private pull = new Float64Array(0);
  private changed = false;

  constructor(private readonly problem: Problem) {
    const greatestRank = Math.max(problem.buyers, problem.items) + 1;
    this.first = new Ranking(greatestRank);
    this.second = new Ranking(greatestRank);
    this.itemStart = new Int32Array(problem.items + 2);
  }

  /** Runs up to `rounds` rounds; false if the region turns out to be empty. */
  tighten(region: Region, rounds: number): boolean {
    for (let round = 0; round < rounds; round++) {
      const outcome = this.round(region, true);
      if (outcome !== 'narrowed') return outcome === 'settled';
    }
    return true;
  }

  /** With `atHighestPrices`, also uses that no surplus is greater than envy makes it. */
  round(region: Region, atHighestPrices: boolean): 'narrowed' | 'settled' | 'empty' {
    const { arcs, buyer } = region;
    this.index(region);
    this.changed = false;
    this.pull.fill(atHighestPrices ? Infinity : 0, 0, arcs);
    for (let who = 0, from = 0, to = 0; who < this.problem.buyers; who++, from = to) {
      while (to < arcs && buyer[to] === who) to++;
      if (!this.tightenBuyer(region, who, from, to, atHighestPrices)) return 'empty';
    }
    for (let item = 0; item < this.problem.items; item++) {
      if (!this.tightenItem(region, item)) return 'empty';
    }
    if (!this.tightenSales(region)) return 'empty';
    region.compact();
    return (this.changed as boolean) ? 'narrowed' : 'settled';
  }

  private index({ arcs, item }: Region): void {
    if (this.byItem.length < arcs) {
      this.byItem = new Int32Array(arcs);
      this.scratch = new Float64Array(arcs);
      this.pull = new Float64Array(arcs);
    }
    const { itemStart, byItem } = this;
    itemStart.fill(0);
    for (let arc = 0; arc < arcs; arc++) itemStart[item[arc] + 2]++;
    for (let at = 2; at < itemStart.length; at++) itemStart[at] += itemStart[at - 1];
    for (let arc = 0; arc < arcs; arc++) byItem[itemStart[item[arc] + 1]++] = arc;
  }

  private tightenBuyer(region: Region, buyer: number, from: number, to: number, atHighest: boolean): boolean {
    const { buyers, items, demand, layers } = this.problem;
    const { item, held, least, most, offered, priceLow, priceHigh, surplusLow, surplusHigh } = region;
    const { first: sureGains, second: ownGains, scratch: sureGain, pull } = this;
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
      high = Math.min(high, Math.max(0, ownGains.atRank), atHighest ? temptation : Infinity);
      if (low > high) return false;
      if (low > surplusLow[at] || high < surplusHigh[at]) this.changed = true;
      surplusLow[at] = low;
      surplusHigh[at] = high;

      for (let arc = from; arc < to; arc++) {
        if (held[arc] === NEVER || offered[item[arc]] === NEVER) continue;
        const value = own[row + item[arc]];
        let lowIfHeld = low;
        let highIfHeld = high;
        if (held[arc] === MAYBE) {
          lowIfHeld = free === 0 ? Infinity : Math.max(low, sureGains.atRankWithout(sureGain[arc]));
          const tempts = other[row + item[arc]] - priceLow[item[arc]] === temptation;
          if (tempts) highIfHeld = Math.min(high, nextTemptation);
        }
        most[arc] = lowIfHeld > high ? -1 : Math.min(most[arc], value - lowIfHeld);
        pull[arc] = Math.min(pull[arc], value - highIfHeld);
        // A buyer who needs a surplus is full, so holds each item without which they could not be.
        const needed = low > 0 && ownGains.atRankWithout(value - least[arc]) < low;
        if (held[arc] === MAYBE && (needed || sureGain[arc] > high)) forced = arc;
      }
    }
    if (forced >= 0) this.decide(region, forced, ALWAYS);
    return true;
  }

  private tightenItem(region: Region, item: number): boolean {
    const { stock } = this.problem;
    const { held, least, most, offered, priceLow, priceHigh } = region;
    const { first: needs, scratch: need, pull, byItem } = this;
    const from = this.itemStart[item];
    const to = this.itemStart[item + 1];
    let free = stock[item];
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
      need[arc] = this.need(region, arc);
      if (held[arc] === NEVER) low = Math.max(low, need[arc]);
      else needs.add(need[arc]);
    }
    low = Math.max(low, needs.afterRank);

    let lowest = Infinity;
    let highest = -Infinity;
    let candidates = 0;
    let candidate = 0;
    for (let at = from; at < to; at++) {
      const arc = byItem[at];
      if (held[arc] === NEVER) continue;
      let floor = Math.max(least[arc], low, stock[item] === 1 ? pull[arc] : 0);
      if (held[arc] === MAYBE)
        floor = free === 0 ? Infinity : Math.max(floor, needs.atRankWithout(need[arc]));
      if (floor > least[arc]) this.changed = true;
      least[arc] = floor;
      most[arc] = Math.min(most[arc], high);
      if (floor > most[arc]) {
        if (held[arc] === ALWAYS) return false;
        this.decide(region, arc, NEVER);
        continue;
      }
      // Some holder sets the price.
      lowest = Math.min(lowest, Math.max(floor, pull[arc]));
      highest = Math.max(highest, most[arc]);
      candidates++;
      candidate = arc;
    }
    if (candidates === 0) {
      if (offered[item] === ALWAYS) return false;
      offered[item] = NEVER;
      return true;
    }
    if (lowest > priceLow[item] || highest < priceHigh[item]) this.changed = true;
    priceLow[item] = lowest;
    priceHigh[item] = highest;
    if (offered[item] !== ALWAYS) return true;
    for (let at = from; at < to; at++) {
      const arc = byItem[at];
      const mustHold = need[arc] > highest || (candidates === 1 && arc === candidate);
      if (held[arc] === MAYBE && mustHold) this.decide(region, arc, ALWAYS);
    }
    return true;
  }

  /** An item is offered if too few copies could be sold without it. */
  private tightenSales({ offered, soldLow }: Region): boolean {
    if (soldLow === 0) return true;
    const { stock } = this.problem;
    const spare = stock.reduce((sum, copies, item) => sum + (offered[item] === NEVER ? 0 : copies), -soldLow);
    for (let item = 0; item < stock.length; item++) {
      if (offered[item] !== MAYBE || stock[item] <= spare) continue;
      offered[item] = ALWAYS;
      this.changed = true;
    }
    return spare >= 0;
  }

  /** The least price at which the arc's buyer can do without its item. */
  private need(region: Region, arc: number): Ticks {
    const { buyers, layers } = this.problem;
    const pair = region.pair(arc);
    let need = -Infinity;
    for (let layer = 0, at = region.buyer[arc]; layer < layers.length; layer++, at += buyers) {
      need = Math.max(need, layers[layer].other[pair] - region.surplusHigh[at]);
    }
    return need;
  }

  private decide(region: Region, arc: number, held: number): void {
    region.held[arc] = held;
    this.changed = true;
  }
}
