import type { Ticks } from '../../../market/amount';
import type { Budget } from '../../support/budget';
import type { Catalogue } from './catalogue';
import { CellOptions, from, within } from './cell-options';
import type { CellNode } from './cell-node';

/** Stands for minus infinity, and keeps differences finite. */
const NEVER = -1e300;
/** A warm sweep moves the multipliers this many times as far as averaging asks, which converges sooner. */
const OVERSHOOT = 1.3;
/** Work for each option and each cell of a link, in one pass over it. */
const WORK = { option: 0.6, cell: 2.5 };

/** What some multipliers prove. */
export interface Measure {
  /** No prices in the node's cells have a greater value. It need not be whole. */
  readonly bound: number;
  /** For each item and cell, by how much the bound falls for prices in that cell. */
  readonly losses: readonly Float64Array[];
}

/**
 * A Lagrangian bound over buyers. Each buyer picks a cell of their own for each of their items, and gains that cell's
 * multiplier. Each item picks a cell too, and pays its buyers' multipliers there. Where all agree the multipliers
 * cancel, so the sum of everyone's best is a bound, whatever they are. Sweeps choose them so that it is low.
 *
 * Say that one item has the cells 0..4 and 5..9, and two buyers value it at 4 and 9. Their curves over the cells are
 * (4, 0) and (4, 9), so alone they would pay 13. Multipliers of (0, 4.5) and (0, -4.5) give both the average, (4, 4.5).
 * The bound is then 9, and the lower cell has a loss of 1.
 */
export class Decomposition {
  readonly options: CellOptions;
  /** Each option's pay, plus the best multiplier that it can have for each item. */
  readonly worth: Float64Array;
  /** That multiplier for each need, at `2 * node.at[link] + need`. */
  private readonly terms: Float64Array;
  /** Two amounts this close count as more than their maximum. That lets sweeps out of corners where they would stick. */
  private heat = 0;
  private readonly byNeed: Float64Array;
  private readonly curves: Float64Array;
  private readonly total: Float64Array;

  /** No curve falls by more than `reach`, which is more than any buyer pays. */
  constructor(
    readonly catalogue: Catalogue,
    readonly node: CellNode,
    readonly reach: Ticks,
    private readonly budget: Budget,
  ) {
    this.options = new CellOptions(catalogue, node.cells);
    this.worth = new Float64Array(this.options.count);
    this.terms = new Float64Array(2 * node.multipliers.length);
    let [cells, curves] = [0, 0];
    node.cells.forEach(({ top }, item) => {
      cells = Math.max(cells, top.length);
      curves = Math.max(curves, top.length * catalogue.linksOf[item].length);
    });
    [this.byNeed, this.curves, this.total] = [2 * cells, curves, cells].map(
      (length) => new Float64Array(length),
    );
    this.spend(6);
  }

  /** Pays for some passes over every link. */
  spend(passes: number): void {
    this.budget.spend(
      passes * (WORK.option * this.options.entries + WORK.cell * this.node.multipliers.length + 100),
    );
  }

  /** Works out every option's worth afresh, for sweeps at this heat. With a `grain`, pay is rounded up to it. */
  reset(heat: number, grain = 1): void {
    const { worth, options } = this;
    this.heat = heat;
    for (let option = 0; option < worth.length; option++)
      worth[option] = Math.ceil(options.pay[option] / grain) * grain;
    this.terms.fill(0);
    for (let link = 0; link < this.catalogue.itemOf.length; link++) this.spread(link);
    this.spend(1);
  }

  /** Gives the buyers of each item in turn the same curve. `bars` rules cells out, for a trial. */
  sweep(bars?: (item: number, cell: number) => boolean): void {
    const { node, curves, total, reach } = this;
    const { multipliers } = node;
    const overshoot = this.heat > 0 ? OVERSHOOT : 1;
    this.catalogue.linksOf.forEach((links, item) => {
      const { length } = node.cells[item].top;
      if (length === 1 || this.budget.exhausted) return;
      this.curvesOf(item);
      for (let cell = 0; bars && cell < length; cell++) if (bars(item, cell)) total[cell] -= reach;
      for (let cell = 0; cell < length; cell++) total[cell] /= links.length;
      for (let index = 0; index < links.length; index++) {
        const at = node.at[links[index]];
        for (let cell = 0; cell < length; cell++)
          multipliers[at + cell] +=
            overshoot * (total[cell] - curves[index * length + cell] - multipliers[at + cell]);
        this.spread(links[index]);
      }
    });
    this.spend(2.5);
  }

  /** For each of an item's cells, the sum of its buyers' curves, each of which peaks at 0. */
  curvesOf(item: number): Float64Array {
    const { curves, total, reach } = this;
    const links = this.catalogue.linksOf[item];
    const { length } = this.node.cells[item].top;
    for (let cell = 0; cell < length; cell++) total[cell] = 0;
    for (let index = 0, row = 0; index < links.length; index++, row += length) {
      const peak = this.curve(links[index], row);
      for (let cell = 0; cell < length; cell++) {
        const fall = curves[row + cell] - peak;
        total[cell] += curves[row + cell] = fall > -reach ? fall : -reach;
      }
    }
    return total;
  }

  /** Takes an item's multipliers out of every worth, and marks down the options that do not hold in `cell`. */
  fix(item: number, cell: number): void {
    const { byNeed, terms, node } = this;
    for (const link of this.catalogue.linksOf[item]) {
      for (let need = 0; need < 2 * node.cells[item].top.length; need++) {
        const holds = need === within(cell) || (need === from(need >> 1) && need <= from(cell));
        byNeed[need] = -terms[2 * node.at[link] + need] - (holds ? 0 : this.reach);
      }
      this.addByNeed(link);
    }
  }

  /** A buyer's option of greatest worth; -1 if they have none. */
  bestOption(factor: number): number {
    const { worth } = this;
    const { first } = this.options;
    let best = -1;
    for (let option = first[factor]; option < first[factor + 1]; option++)
      if (best < 0 || worth[option] > worth[best]) best = option;
    return best;
  }

  /** The sum of the buyers' best worths. After a cold sweep it estimates the bound. */
  estimate(): number {
    return this.peaks().reduce((sum, peak) => sum + peak, this.catalogue.constant);
  }

  /** Runs a trial, and then puts everything back. */
  tentatively<Output>(trial: () => Output): Output {
    const lists = [this.worth, this.terms, this.node.multipliers];
    const saved = lists.map((list) => list.slice());
    const output = trial();
    lists.forEach((list, at) => list.set(saved[at]));
    return output;
  }

  /**
   * Sweeps only suggest multipliers. This rounds them to a power of two at which every sum below fits in a double, and
   * starts afresh from them. So its arithmetic is exact.
   */
  measure(): Measure {
    const { catalogue, node, curves } = this;
    const { multipliers } = node;
    const grain = this.grain();
    for (let at = 0; at < multipliers.length; at++)
      multipliers[at] = Math.round(multipliers[at] / grain) * grain;
    this.reset(0, grain);
    const peaks = this.peaks();
    let bound = peaks.reduce((sum, peak) => sum + peak, Math.ceil(catalogue.constant / grain) * grain);
    const losses = catalogue.linksOf.map((links, item) => {
      const { length } = node.cells[item].top;
      const [loss, own] = [new Float64Array(length), this.total.fill(0, 0, length)];
      for (const link of links) {
        this.curve(link, 0);
        for (let cell = 0; cell < length; cell++) {
          loss[cell] += peaks[catalogue.factorOf[link]] - curves[cell];
          own[cell] -= multipliers[node.at[link] + cell];
        }
      }
      const best = own.subarray(0, length).reduce((most, each) => Math.max(most, each));
      bound += best;
      return loss.map((each) => each + best);
    });
    this.spend(2);
    return { bound, losses };
  }

  private grain(): number {
    const { catalogue, options, node } = this;
    let size = 1 + Math.abs(catalogue.constant);
    for (const [list, starts] of [
      [options.pay, options.first],
      [node.multipliers, node.at],
    ]) {
      for (let part = 1; part < starts.length; part++) {
        let most = 0;
        for (let at = starts[part - 1]; at < starts[part]; at++) most = Math.max(most, Math.abs(list[at]));
        size += most;
      }
    }
    // No sum has an amount in it more than three times, and rounding adds far less than the rest of a factor of 8.
    return 2 ** (Math.ceil(Math.log2(size)) + 3 - 53);
  }

  private peaks(): number[] {
    return this.catalogue.factors.map((_, factor) => this.worth[this.bestOption(factor)] ?? -Infinity);
  }

  /** Writes a buyer's curve at `row`: their best worth in each cell of the link's item, less its multiplier. Returns its peak. */
  private curve(link: number, row: number): number {
    const { byNeed, worth, terms, curves, heat } = this;
    const { first, needs, needsAt } = this.options;
    const factor = this.catalogue.factorOf[link];
    const at = 2 * this.node.at[link];
    const length = this.node.at[link + 1] - this.node.at[link];
    const bend = bendAt(heat);
    for (let need = 0; need < 2 * length; need++) byNeed[need] = NEVER;
    for (let option = first[factor], end = first[factor + 1], base = needsAt[link]; option < end; option++) {
      const need = needs[base + option];
      if (worth[option] > byNeed[need] - heat)
        byNeed[need] = softMax(byNeed[need], worth[option], heat, bend);
    }
    let below = NEVER;
    let peak = NEVER;
    for (let cell = 0; cell < length; cell++) {
      below = softMax(below, byNeed[from(cell)] - terms[at + from(cell)], heat, bend);
      const best = softMax(below, byNeed[within(cell)] - terms[at + within(cell)], heat, bend);
      curves[row + cell] = best;
      if (best > peak) peak = best;
    }
    return peak;
  }

  /** Brings the worths up to date with a link's multipliers. */
  private spread(link: number): void {
    const { byNeed, terms, heat } = this;
    const { multipliers } = this.node;
    const at = this.node.at[link];
    const bend = bendAt(heat);
    let above = NEVER;
    for (let cell = this.node.at[link + 1] - at - 1; cell >= 0; cell--) {
      const own = multipliers[at + cell];
      above = softMax(above, own, heat, bend);
      byNeed[from(cell)] = above - terms[2 * at + from(cell)];
      byNeed[within(cell)] = own - terms[2 * at + within(cell)];
      terms[2 * at + from(cell)] = above;
      terms[2 * at + within(cell)] = own;
    }
    this.addByNeed(link);
  }

  private addByNeed(link: number): void {
    const { byNeed, worth } = this;
    const { first, needs, needsAt } = this.options;
    const factor = this.catalogue.factorOf[link];
    for (let option = first[factor], end = first[factor + 1], base = needsAt[link]; option < end; option++)
      worth[option] += byNeed[needs[base + option]];
  }
}

function bendAt(heat: number): number {
  return heat > 0 ? 0.25 / heat : 0;
}

/** The maximum, with its corner rounded off by a parabola. At no heat it is exact. */
function softMax(a: number, b: number, heat: number, bend: number): number {
  const overlap = heat - Math.abs(a - b);
  const most = a > b ? a : b;
  return overlap > 0 ? most + overlap * overlap * bend : most;
}
