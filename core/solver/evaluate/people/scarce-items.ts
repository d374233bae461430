import type { Ticks } from '../../../market/amount';
import type { Budget } from '../../support/budget';
import type { Component } from './components';
import type { SalesFlow } from './sales-flow';

/** Demand beyond this many items a buyer is left out of the count of forced sales. */
const COUNTED_DEMAND = 8;

/** Items that end with stock left, and the least profit that is consistent with that. */
export interface Leftovers {
  readonly items: readonly number[];
  readonly profit: Ticks;
}

/** The items of a component that may or may not sell out, prepared for searching over sets of leftovers. */
export class ScarceItems {
  /** The profit if every item that can sell out does. */
  readonly soldOutProfit: Ticks;
  readonly items: number[] = [];
  /** For each of `items`, the most that its unsold copies can be worth. */
  readonly losses: Ticks[] = [];
  /** A set of forced sales is this many words, with one bit for each unit of a buyer's demand. */
  readonly words: number;
  private readonly bits: number;
  /** The sales forced by leaving each of `items`, and last by the ample items. */
  private readonly masks: Int32Array;

  constructor(
    readonly flow: SalesFlow,
    component: Component,
    budget: Budget,
  ) {
    const { offer } = flow;
    const { market } = offer;
    flow.leaveOnly([]);
    this.soldOutProfit = flow.leastProfit(budget);
    for (const item of component.items) {
      if (offer.neverSellsOut(item) || budget.exhausted) continue;
      flow.setFate(item, 'left');
      const unsold = market.items[item].stock - flow.leastSales(item, budget);
      flow.setFate(item, 'sold-out');
      // Leaving an item of no margin loses nothing, and only forces other sales.
      if (unsold <= 0 || offer.margin[item] === 0) continue;
      this.items.push(item);
      this.losses.push(unsold * offer.margin[item]);
    }

    const unitsOf = (buyer: number): number => Math.min(market.buyers[buyer].demand, COUNTED_DEMAND);
    const firstBit = new Array<number>(market.buyers.length);
    let bits = 0;
    for (const buyer of component.buyers) [firstBit[buyer], bits] = [bits, bits + unitsOf(buyer)];
    this.bits = bits;
    this.words = Math.ceil(bits / 32);
    this.masks = new Int32Array((this.items.length + 1) * this.words);
    const force = (item: number, index: number): void => {
      for (const buyer of offer.sureBuyers[item]) {
        // A single copy that is left makes the buyer full; one of several may be their purchase.
        const units = unitsOf(buyer);
        const single = market.items[item].stock === 1;
        const first = firstBit[buyer] + (single ? 0 : item % units);
        for (let bit = first; bit < first + (single ? units : 1); bit++) {
          this.masks[index * this.words + (bit >> 5)] |= 1 << (bit & 31);
        }
      }
    };
    this.items.forEach(force);
    for (const item of component.items) if (offer.neverSellsOut(item)) force(item, this.items.length);
  }

  /** Room for `count` sets of forced sales. The first holds those that the ample items force. */
  forcedSets(count: number): Int32Array {
    const sets = new Int32Array(count * this.words);
    sets.set(this.masks.subarray(this.items.length * this.words));
    return sets;
  }

  /** Writes set `to` as set `from` plus the sales forced by leaving `items[index]`, and returns its size. */
  force(sets: Int32Array, from: number, to: number, index: number): number {
    const { words, masks } = this;
    let size = 0;
    for (let word = 0; word < words; word++) {
      let bits = sets[from * words + word] | masks[index * words + word];
      sets[to * words + word] = bits;
      bits -= (bits >>> 1) & 0x55555555;
      bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
      size += Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return size;
  }

  /** Indexes of `items`, with neighbours that force different sales, so that the count soon prunes. */
  spreadOut(budget: Budget): number[] {
    const waiting = [...this.items.keys()];
    const steps = waiting.length ** 2 * this.words;
    if (steps > budget.left / 4) return waiting;
    budget.spend(steps);
    const sets = this.forcedSets(3);
    const sizes = waiting.map((index) => this.force(sets, 0, 1, index));
    const likeness = sizes.map(() => 0);
    const order: number[] = [];
    for (let next = 0; waiting.length > 0;) {
      const [last] = waiting.splice(next, 1);
      order.push(last);
      this.force(sets, 0, 1, last);
      next = 0;
      waiting.forEach((index, place) => {
        const shared = sizes[last] + sizes[index] - this.force(sets, 1, 2, index);
        likeness[index] = 0.7 * likeness[index] + shared - (sizes[last] * sizes[index]) / this.bits;
        if (likeness[index] < likeness[waiting[next]]) next = place;
      });
    }
    return order;
  }

  /** The most copies that can be sold for less than `profit`. */
  mostSalesBelow(profit: Ticks): number {
    const { margin, market, possibleBuyers } = this.flow.offer;
    let sales = 0;
    let room = profit - 1;
    for (const item of this.flow.byFallingMargin.toReversed()) {
      const stock = Math.min(market.items[item].stock, possibleBuyers[item].length);
      const copies = margin[item] === 0 ? stock : Math.min(stock, Math.floor(room / margin[item]));
      sales += copies;
      room -= copies * margin[item];
    }
    return sales;
  }
}
