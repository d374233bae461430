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
    const { buyers, items, layers, stock } = region.problem;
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
    for (let buyer = 0; buyer < buyers; buyer++) {
      for (let layer = 0; layer < layers.length; layer++) this.separateEnvy(buyer, layer, rows);
    }
    return rows;
  }

  /** All copies of an item have one price: what is left of its slot after a holder's has a price in range. */
  private separateCopies(item: number, rows: Row[]): void {
    const { region, slots, slotOf, tolerance } = this;
    const ends = [
      [1, region.priceLow[item]],
      [-1, region.priceHigh[item]],
    ];
    const stock = region.problem.stock[item];
    if (region.offered[item] === ALWAYS && slots.share[item] < 1 - SHARE_TOLERANCE)
      rows.push(new Row(-1).add(item, -1));
    for (const [sign, end] of ends) {
      const whole = sign * slots.gain(item, end);
      let sum = 0;
      for (const arc of this.usedByItem[item]) {
        const part = sign * slots.gain(slotOf[arc], end);
        sum += part;
        if (whole - part > tolerance) rows.push(new Row().add(item, sign, end).add(slotOf[arc], -sign, end));
      }
      if (stock * whole - sum <= stock * tolerance) continue;
      const row = new Row().add(item, sign * stock, end);
      for (const arc of this.byItem[item]) row.add(slotOf[arc], -sign, end);
      rows.push(row);
    }
    for (const arc of this.usedByItem[item]) {
      if (slots.share[slotOf[arc]] > slots.share[item] + SHARE_TOLERANCE)
        rows.push(new Row().add(slotOf[arc], 1).add(item, -1));
    }
  }

  /**
   * Where others hold an item, the buyer gains at least as much from each of `demand` other items:
   *
   *     (demand - |left out|) * temptation(item) <= sum of gains on the items not left out
   *
   * Both sides count only what is beyond the surplus that the buyer is sure to have.
   */
  private separateEnvy(buyer: number, layer: number, rows: Row[]): void {
    const { region, slots, slotOf } = this;
    const { buyers, demand, layers } = region.problem;
    const { own, other } = layers[layer];
    const sure = region.surplusLow[layer * buyers + buyer];
    const arcs = this.byBuyer[buyer];
    const gains: { arc: number; gain: number }[] = [];
    let total = 0;
    for (const arc of arcs) {
      if (slots.share[slotOf[arc]] === 0) continue;
      const gain = slots.gain(slotOf[arc], own[region.pair(arc)] - sure);
      gains.push({ arc, gain });
      total += gain;
    }
    if (demand[buyer] > 1) gains.sort((a, b) => b.gain - a.gain);

    const broken: { arc: number; breach: number; leftOut: number[] }[] = [];
    for (const arc of arcs) {
      const value = other[region.pair(arc)] - sure;
      if (value <= region.priceLow[region.item[arc]]) continue;
      const temptation = this.temptation(arc, value);
      if (temptation <= this.tolerance) continue;
      let rest = total - slots.gain(slotOf[arc], own[region.pair(arc)] - sure);
      const leftOut: number[] = [];
      for (const held of gains) {
        // Leaving out a gain above the average lowers the average.
        const count = demand[buyer] - leftOut.length;
        if (held.arc === arc) continue;
        if (count === 1 || held.gain * count <= rest) break;
        leftOut.push(held.arc);
        rest -= held.gain;
      }
      const breach = temptation - rest / (demand[buyer] - leftOut.length);
      if (breach > this.tolerance) broken.push({ arc, breach, leftOut });
    }
    for (const { arc, leftOut } of broken.sort((a, b) => b.breach - a.breach).slice(0, ROWS_PER_BUYER)) {
      const row = this.temptationRow(arc, other[region.pair(arc)] - sure, demand[buyer] - leftOut.length);
      for (const held of arcs) {
        if (held === arc || region.held[held] === NEVER || leftOut.includes(held)) continue;
        row.add(slotOf[held], -1, own[region.pair(held)] - sure);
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
