import type { Ticks } from '../../../market/amount';
import { type Catalogue, type Factor, NOTHING, type Way } from './catalogue';
import { withRoom } from '../../support/with-room';
import { type Cells, firstReaching } from './cells';

/** The most options that one cell of a favourite gets, for what a poorer item may take off the guarantee. */
const LEVELS = 6;
const AT_ZERO: Cells = { bottom: [0], top: [0] };

/** What an option needs of an item: to be in a cell or any above it, or to be in just that cell. */
export const from = (cell: number): number => 2 * cell;
export const within = (cell: number): number => 2 * cell + 1;

/**
 * Each buyer's options over some cells. An option is a way of paying and a cell of its item. It pays as at the top of
 * that cell, and needs of the other items what the bottom needs. So whatever a buyer does at some prices, one of their
 * options holds in the cells of those prices, and pays no less.
 *
 * Say that a buyer values A at 8 and B at 5, and both have the cells 0..3, 4..7 and 8..11. Taking A in 4..7 pays 7. At 4
 * it needs B to cost 1, so any cell of B will do. Taking A in 8..11 pays 8, and needs B from the cell 4..7.
 */
export class CellOptions {
  /** Where each factor's options start. */
  readonly first: Int32Array;
  pay = new Float64Array(0);
  /** The index of each option's way in its factor. */
  way = new Uint16Array(0);
  /** What option `at` needs of a link's item is at `needsAt[link] + at`. */
  needs = new Uint16Array(0);
  readonly needsAt: Int32Array;
  count = 0;
  entries = 0;
  /** The needs of the factor at hand, option by option. */
  private rows = new Uint16Array(0);
  private used = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly cells: readonly Cells[],
  ) {
    const { factors, firstLink, itemOf } = catalogue;
    [this.first, this.needsAt] = [new Int32Array(factors.length + 1), new Int32Array(itemOf.length)];
    factors.forEach((factor, index) => {
      const { length } = factor.items;
      const own = factor.items.map((item) => cells[item]);
      this.used = 0;
      for (let way = 0; way < factor.ways.length; way++) this.addWay(factor, own, way);
      this.first[index + 1] = this.count;
      const { rows, used } = this;
      const needs = (this.needs = withRoom(this.needs, this.entries + used));
      for (let slot = 0; slot < length; slot++) {
        this.needsAt[firstLink[index] + slot] = this.entries - this.first[index];
        let end = this.entries;
        for (let at = slot; at < used; at += length) needs[end++] = rows[at];
        this.entries = end;
      }
    });
  }

  private addWay(factor: Factor, cells: readonly Cells[], index: number): void {
    const way = factor.ways[index];
    const { slot, offset, leads, safeLeads } = way;
    const { bottom, top } = slot === NOTHING ? AT_ZERO : cells[slot];
    let cap = way.cap;
    for (let at = 0; at < cells.length; at++)
      cap = Math.min(cap, cells[at].top[cells[at].top.length - 1] + leads[at]);
    const room = bottom.length * (safeLeads ? LEVELS : 1);
    if (this.count + room > this.pay.length) {
      [this.pay, this.way] = [
        withRoom(this.pay, 2 * (this.count + room)),
        withRoom(this.way, 2 * (this.count + room)),
      ];
    }
    const rows = (this.rows = withRoom(this.rows, this.used + room * cells.length));
    for (let cell = 0; cell < bottom.length && bottom[cell] <= cap; cell++) {
      const price = top[cell] <= cap ? top[cell] : this.catalogue.allowed.stepDown(cap);
      if (safeLeads) {
        this.addLevels(factor, cells, index, cell, bottom[cell], price);
        continue;
      }
      const { used } = this;
      for (let at = 0; at < cells.length; at++) {
        if (at === slot) {
          rows[used + at] = within(cell);
          continue;
        }
        // Needs rise with the cell, so the last option's are a start.
        let reaching = cell > 0 ? rows[used + at - cells.length] >> 1 : 0;
        const tops = cells[at].top;
        const need = bottom[cell] - leads[at];
        while (tops[reaching] < need) reaching++;
        rows[used + at] = from(reaching);
      }
      this.add(index, factor.count * (price + offset), cells.length);
    }
  }

  /**
   * For the guarantee: an option for each amount that a poorer item may earn in place of the favourite. To earn more
   * than the next amount, every other item must do so too, or be too dear to tempt.
   */
  private addLevels(
    factor: Factor,
    cells: readonly Cells[],
    index: number,
    cell: number,
    bottom: Ticks,
    top: Ticks,
  ): void {
    const { costs } = this.catalogue.allowed;
    const { slot, leads, safeLeads = leads } = factor.ways[index];
    const levels = this.levelsOf(factor, cells, factor.ways[index], bottom, top);
    each: for (let level = 0; level < levels.length; level++) {
      const least = level + 1 < levels.length ? levels[level + 1] + 1 : -Infinity;
      for (let at = 0; at < cells.length; at++) {
        const need = Math.max(
          bottom - leads[at],
          Math.min(bottom - safeLeads[at], least + costs[factor.items[at]]),
        );
        const reaching = firstReaching(cells[at], need);
        if (reaching === cells[at].top.length) continue each;
        this.rows[this.used + at] = at === slot ? within(cell) : from(reaching);
      }
      this.add(index, factor.count * levels[level], cells.length);
    }
  }

  /** The favourite's margin, then in descending order some of the lesser margins that the buyer might take. */
  private levelsOf({ items }: Factor, cells: readonly Cells[], way: Way, bottom: Ticks, top: Ticks): Ticks[] {
    const { offset, leads, safeLeads = leads } = way;
    const levels = [top + offset];
    for (let at = 0; at < cells.length; at++) {
      const [rival, dearest] = [cells[at], top - safeLeads[at] - 1];
      if (dearest < bottom - leads[at] || at === way.slot) continue;
      for (let cell = firstReaching(rival, bottom - leads[at]); rival.bottom[cell] <= dearest; cell++) {
        const margin = Math.min(rival.top[cell], dearest) - this.catalogue.allowed.costs[items[at]];
        if (margin >= levels[0] || rival.top[cell] === Infinity) break;
        if (!levels.includes(margin)) levels.push(margin);
      }
    }
    levels.sort((a, b) => b - a);
    if (levels.length <= LEVELS) return levels;
    return Array.from(
      { length: LEVELS },
      (_, at) => levels[at && 1 + Math.floor(((at - 1) * (levels.length - 1)) / (LEVELS - 1))],
    );
  }

  private add(way: number, pay: Ticks, slots: number): void {
    this.way[this.count] = way;
    this.pay[this.count++] = pay;
    this.used += slots;
  }
}
