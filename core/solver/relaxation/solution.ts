import type { Region } from '../search/region';
import { NEVER } from '../search/region';
import type { Slots } from './slots';

/** A share this close to a whole number counts as whole. */
export const SHARE_TOLERANCE = 1e-6;

/** The relaxation's latest solution, looked up by a region's arcs. */
export class Solution {
  readonly slotOf: Int32Array;
  /** Each buyer's arcs. */
  readonly byBuyer: number[][];
  /** Each item's arcs that may be held, and those among them that have a share. */
  readonly byItem: number[][];
  readonly usedByItem: number[][];

  constructor(
    readonly region: Region,
    readonly slots: Slots,
    /** A smaller difference between amounts is the simplex method's noise. */
    readonly tolerance: number,
  ) {
    const { buyers, items } = region.problem;
    const lists = (length: number): number[][] => Array.from({ length }, () => []);
    this.byBuyer = lists(buyers);
    this.byItem = lists(items);
    this.usedByItem = lists(items);
    this.slotOf = new Int32Array(region.arcs);
    for (let arc = 0; arc < region.arcs; arc++) {
      this.slotOf[arc] = slots.ofPair(region.pair(arc));
      this.byBuyer[region.buyer[arc]].push(arc);
      if (region.held[arc] === NEVER) continue;
      this.byItem[region.item[arc]].push(arc);
      if (this.share(arc) > 0) this.usedByItem[region.item[arc]].push(arc);
    }
  }

  share(arc: number): number {
    return this.slots.share[this.slotOf[arc]];
  }

  /** The arc's share of `value - price`. */
  gain(arc: number, value: number): number {
    return this.slots.gain(this.slotOf[arc], value);
  }
}
