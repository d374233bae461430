import type { Ticks } from '../../market/amount';
import type { Deadline } from '../deadline';
import type { Objective } from '../objective';
import type { Region } from '../search/region';
import { ALWAYS, MAYBE, NEVER } from '../search/region';
import type { BoxedProgram } from '../simplex/dual-simplex';
import { DualSimplex } from '../simplex/dual-simplex';
import { brokenCopyRows } from './copy-rows';
import { brokenEnvyRows } from './envy-rows';
import { Frame } from './frame';
import type { Basis } from './program-writer';
import { ProgramWriter } from './program-writer';
import type { Slots } from './slots';
import { Solution } from './solution';

const PIVOTS_BETWEEN_CLOCK_READS = 25;
/** Tightening a region, writing its program and looking for rows, in the simplex method's units of work. */
const WORK_PER_ARC = 200;
/** In scaled amounts: the simplex method's noise. */
const TOLERANCE = 1e-4;

/**
 * The linear relaxation of a region. The simplex method only suggests multipliers for the rows: the bound
 * is recomputed from them with a margin for rounding, so it holds however wrong they are.
 */
export class Relaxation {
  /** Proven by the last solve. Not a whole number. */
  private bound = Infinity;
  private readonly simplex = new DualSimplex();
  private readonly frame: Frame;
  private readonly writer: ProgramWriter;
  private readonly reducedCost: Float64Array;
  private overhead = 0;
  private program!: BoxedProgram;

  constructor(
    root: Region,
    objective: Objective,
    private readonly deadline: Deadline,
  ) {
    this.frame = new Frame(root, objective);
    this.writer = new ProgramWriter(this.frame);
    this.reducedCost = new Float64Array(2 * this.slots.count);
  }

  /** They hold the last solve's solution. */
  get slots(): Slots {
    return this.frame.slots;
  }

  get work(): number {
    return this.simplex.work + this.overhead;
  }

  /** A proven bound on the region, from up to `pivots` pivots. It stops once the bound is below `target`. */
  solve(region: Region, basis: Basis, target: Ticks, pivots: number): number {
    const { simplex, slots, writer } = this;
    const { constant, unit } = this.frame;
    this.program = writer.write(region, basis);
    this.overhead += WORK_PER_ARC * region.arcs;
    simplex.load(this.program);
    const cutoff = (target - constant) / unit - TOLERANCE;
    for (let left = pivots; left > 0 && !this.deadline.passed; left -= PIVOTS_BETWEEN_CLOCK_READS) {
      if (simplex.run(cutoff, PIVOTS_BETWEEN_CLOCK_READS)) break;
    }
    slots.share.fill(0);
    slots.payment.fill(0);
    for (let column = 0; column < this.program.columns; column++) {
      const [slot, share] = [writer.columnSlot[column], simplex.values[column]];
      if (share < 1e-9 || !slots.live[slot]) continue;
      slots.share[slot] += share;
      slots.payment[slot] += share * writer.columnPrice[column];
    }
    return (this.bound = this.provenBound());
  }

  /** The last solve's basis, with rows added that its solution breaks and no plan of the region does. */
  cut(region: Region): { basis: Basis; added: number } {
    const solution = new Solution(region, this.slots, TOLERANCE * this.frame.unit);
    const rows = [
      ...solution.byItem.flatMap((_, item) => brokenCopyRows(solution, item)),
      ...solution.byBuyer.flatMap((_, buyer) => brokenEnvyRows(solution, buyer)),
    ];
    return { basis: this.writer.basisOf(this.program, this.simplex.values, rows), added: rows.length };
  }

  /** Removes from the region what the reduced costs show to be below `target`. */
  restrict(region: Region, target: Ticks): void {
    const { slots } = this;
    const { held, least, most, offered, priceLow, priceHigh } = region;
    const spare = (this.bound - target) / this.frame.unit;
    for (let arc = 0; arc < region.arcs; arc++) {
      if (held[arc] === NEVER) continue;
      if (this.narrow(slots.ofPair(region.pair(arc)), spare, arc, least, most)) held[arc] = ALWAYS;
    }
    for (let item = 0; item < offered.length; item++) {
      const needed = slots.live[item] && this.narrow(item, spare, item, priceLow, priceHigh);
      if (offered[item] === MAYBE && (needed || this.multiplier(item) > spare)) offered[item] = ALWAYS;
    }
  }

  /** Narrows a slot's prices to those that cost at most `spare`. True if leaving it empty costs more. */
  private narrow(slot: number, spare: number, at: number, least: Float64Array, most: Float64Array): boolean {
    const { firstColumn, width } = this.writer;
    const dear = this.reducedCost[firstColumn[slot]];
    const cheap = this.reducedCost[firstColumn[slot] + width[slot] - 1];
    // The bound counts each positive reduced cost in full; a plan gets the one at its own price.
    const ifEmpty = spare - Math.max(0, dear) - (width[slot] === 2 ? Math.max(0, cheap) : 0);
    const [ifDear, ifCheap] = [ifEmpty + dear, ifEmpty + cheap];
    const reach = (from: number, to: number): Ticks =>
      Math.floor((most[at] - least[at]) * (from / (from - to)) * (1 + 1e-9));
    if (ifDear < 0 && ifCheap < 0) most[at] = -1;
    else if (ifCheap < 0) least[at] = Math.max(least[at], most[at] - reach(ifDear, ifCheap));
    else if (ifDear < 0) most[at] = Math.min(most[at], least[at] + reach(ifCheap, ifDear));
    return ifEmpty < 0;
  }

  private multiplier(row: number): number {
    return -this.simplex.reduced[this.program.columns + row];
  }

  /** For any multipliers y: cost . x <= y . limit + the most that each variable's reduced cost can add. */
  private provenBound(): number {
    const { columns, rows, limit, cost, high } = this.program;
    const { unit, constant } = this.frame;
    const { reducedCost } = this;
    let sum = 0;
    // At least the sum of the sizes of all terms, given that no entry of a row is above 2.
    let magnitude = 0;
    for (let column = 0; column < columns; column++)
      magnitude += Math.abs((reducedCost[column] = cost[column]));
    for (let row = 0; row < rows.count; row++) {
      const multiplier = this.multiplier(row);
      if (multiplier === 0) continue;
      const slack = multiplier < 0 ? high[columns + row] : 0;
      rows.addTo(reducedCost, row, -multiplier);
      sum += multiplier * (limit[row] - slack);
      magnitude +=
        Math.abs(multiplier) * (Math.abs(limit[row]) + slack + 2 * (rows.start[row + 1] - rows.start[row]));
    }
    for (let column = 0; column < columns; column++) sum += Math.max(0, reducedCost[column]) * high[column];
    const roundings = columns + 2 * rows.count + 8;
    const bound =
      sum * unit + constant + Number.EPSILON * roundings * (magnitude * unit + Math.abs(constant));
    return Number.isNaN(bound) ? Infinity : bound;
  }
}
