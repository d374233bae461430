import { ownAgainst } from '../problem';
import type { Region } from '../search/region';
import { ALWAYS, NEVER } from '../search/region';
import { Row } from './row';
import type { Slots } from './slots';

const SHARE_TOLERANCE = 1e-6;
const ROWS_PER_BUYER = Number(process.env.RPB ?? 2);

/** Finds rows that every plan of a region satisfies, and that the relaxation's solution breaks. */
export class Separator {
  private readonly byBuyer: number[][];
  /** Arcs that may be held, and those among them that the solution uses. */
  private readonly byItem: number[][];
  private readonly usedByItem: number[][];
  private readonly slotOf: Int32Array;

  constructor(
    private readonly region: Region,
    private readonly slots: Slots,
    /** The least breach of a row of amounts that is worth mending. */
    private readonly tolerance: number,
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
      if (region.held[arc] !== NEVER) this.byItem[region.item[arc]].push(arc);
    }
  }

  brokenRows(): Row[] {
    const { region, slots, slotOf } = this;
    const { buyers, items, stock } = region.problem;
    const rows: Row[] = [];
    for (let item = 0; item < items; item++) {
      const used = this.usedByItem[item];
      used.length = 0;
      for (const arc of this.byItem[item]) {
        const share = slots.share[slotOf[arc]];
        if (share > 1e-9) used.push(arc);
        if (region.held[arc] === ALWAYS && share < 1 - SHARE_TOLERANCE)
          rows.push(new Row(-1).add(slotOf[arc], -1));
      }
      if (stock[item] > 1 && slots.live[item]) this.separateCopies(item, rows);
    }
    for (let buyer = 0; buyer < buyers; buyer++) this.separateEnvy(buyer, rows);
    return rows;
  }

  /**
   * All copies of an item have one price. Each row is a product of two things that are never negative:
   * the price's distance from an end of its range (or just 1), and how far a count is from its limit.
   */
  private separateCopies(item: number, rows: Row[]): void {
    const { region, slots, slotOf } = this;
    const distances = [
      { sign: 1 },
      { sign: -1, end: region.priceLow[item] },
      { sign: 1, end: region.priceHigh[item] },
    ];
    for (const { sign, end } of distances) {
      const tolerance = end === undefined ? SHARE_TOLERANCE : this.tolerance;
      const distance = (slot: number): number =>
        end === undefined ? slots.share[slot] : sign * slots.gain(slot, end);
      let sum = 0;
      for (const slot of this.usedByItem[item].map((arc) => slotOf[arc])) {
        sum += distance(slot);
        if (distance(slot) - distance(item) > tolerance)
          rows.push(new Row().add(slot, sign, end).add(item, -sign, end));
      }
      for (const [side, copies] of [
        [1, region.copiesHigh[item]],
        [-1, region.copiesLow[item]],
      ]) {
        if (side * (sum - copies * distance(item)) <= copies * tolerance) continue;
        const row = new Row().add(item, -side * sign * copies, end);
        for (const arc of this.byItem[item]) row.add(slotOf[arc], side * sign, end);
        rows.push(row);
      }
    }
  }

  /**
   * Where others hold an item, the buyer gains at least as much from each of `demand` other items:
   *
   *     (demand - |left out|) * temptation(item) <= sum of gains on the items not left out
   *
   * Both sides count only what is beyond the surplus that the buyer is sure to have.
   */
  private separateEnvy(buyer: number, rows: Row[]): void {
    const { region, slots, slotOf } = this;
    const { problem } = region;
    const demand = problem.demand[buyer];
    let sure = Infinity;
    for (let at = buyer; at < region.surplusLow.length; at += problem.buyers)
      sure = Math.min(sure, region.surplusLow[at]);
    const worth = (held: number, tempting: number): number =>
      ownAgainst(problem, region.pair(held), region.pair(tempting)) - sure;
    const arcs = this.byBuyer[buyer];
    const used = arcs.filter((arc) => slots.share[slotOf[arc]] > 0);

    const broken: { arc: number; breach: number; leftOut: number[] }[] = [];
    for (const arc of arcs) {
      const value = problem.peak[region.pair(arc)] - sure;
      if (value <= region.priceLow[region.item[arc]]) continue;
      const temptation = this.temptation(arc, value);
      if (temptation <= this.tolerance) continue;
      const gains = used
        .filter((held) => held !== arc)
        .map((held) => ({ held, gain: slots.gain(slotOf[held], worth(held, arc)) }));
      let rest = gains.reduce((sum, { gain }) => sum + gain, 0);
      const leftOut: number[] = [];
      for (const { held, gain } of demand > 1 ? gains.sort((a, b) => b.gain - a.gain) : []) {
        // Leaving out a gain above the average lowers the average.
        const count = demand - leftOut.length;
        if (count === 1 || gain * count <= rest) break;
        leftOut.push(held);
        rest -= gain;
      }
      const breach = temptation - rest / (demand - leftOut.length);
      if (breach > this.tolerance) broken.push({ arc, breach, leftOut });
    }
    for (const { arc, leftOut } of broken.sort((a, b) => b.breach - a.breach).slice(0, ROWS_PER_BUYER)) {
      const row = this.temptationRow(arc, problem.peak[region.pair(arc)] - sure, demand - leftOut.length);
      for (const held of arcs) {
        if (held !== arc && region.held[held] !== NEVER && !leftOut.includes(held))
          row.add(slotOf[held], -1, worth(held, arc));
      }
      rows.push(row);
    }
  }

  /** What the arc's buyer, who values its item at `value`, would gain from it while others hold it. */
  private temptation(arc: number, value: number): number {
    const { region, slots, slotOf } = this;
    const item = region.item[arc];
    if (region.problem.stock[item] > 1) return slots.gain(item, value) - slots.gain(slotOf[arc], value);
    let sum = 0;
    for (const rival of this.usedByItem[item])
      if (rival !== arc) sum += Math.max(0, slots.gain(slotOf[rival], value));
    return sum;
  }

  private temptationRow(arc: number, value: number, factor: number): Row {
    const { region, slots, slotOf } = this;
    const item = region.item[arc];
    const row = new Row();
    if (region.problem.stock[item] > 1) return row.add(item, factor, value).add(slotOf[arc], -factor, value);
    // The row holds for any subset of the rivals, so it takes those who strengthen it.
    for (const rival of this.byItem[item]) {
      const tempts = value >= region.most[rival] || slots.gain(slotOf[rival], value) > 0;
      if (rival !== arc && tempts) row.add(slotOf[rival], factor, value);
    }
    return row;
  }
}
