import type { Ticks } from '../../../market/amount';
import type { Deadline } from '../../support/deadline';
import type { Objective } from '../../model/objective';
import type { Domain } from '../../model/domain';
import { ALWAYS, MAYBE, NEVER } from '../../model/domain';
import type { BoxedProgram } from '../simplex/dual-simplex';
import { DualSimplex } from '../simplex/dual-simplex';
import { rltCuts } from './rlt-cuts';
import { ruleCuts } from './rule-cuts';
import { envyCuts } from './envy-cuts';
import { BaseLp } from './base-lp';
import type { Basis } from './program-writer';
import { ProgramWriter } from './program-writer';
import type { Variables } from './variables';
import { LpSolution } from './lp-solution';

const PIVOTS_BETWEEN_CLOCK_READS = 25;
/** Propagating a domain, writing its program and separating cuts, in the simplex method's units of work. */
const WORK_PER_ARC = 200;
/** In scaled amounts: the simplex method's noise. */
const TOLERANCE = 1e-4;

/**
 * The linear relaxation of a domain. The simplex method only suggests multipliers for the rows: the bound
 * is recomputed from them with a margin for rounding, so it holds however wrong they are.
 */
export class Relaxation {
  /** Proven by the last solve. Not a whole number. */
  private bound = Infinity;
  private readonly simplex = new DualSimplex();
  private readonly base: BaseLp;
  private readonly writer: ProgramWriter;
  private readonly reducedCost: Float64Array;
  private overhead = 0;
  private program!: BoxedProgram;

  constructor(
    root: Domain,
    objective: Objective,
    private readonly deadline: Deadline,
  ) {
    this.base = new BaseLp(root, objective);
    this.writer = new ProgramWriter(this.base);
    this.reducedCost = new Float64Array(2 * this.variables.count);
  }

  /** They hold the last solve's solution. */
  get variables(): Variables {
    return this.base.variables;
  }

  get baseRows(): number {
    return this.base.rows.length;
  }

  get work(): number {
    return this.simplex.work + this.overhead;
  }

  /** A proven bound on the domain, from up to `pivots` pivots. It stops once the bound is below `target`. */
  solve(domain: Domain, basis: Basis, target: Ticks, pivots: number): number {
    const { simplex, variables, writer } = this;
    const { constant, unit } = this.base;
    this.program = writer.write(domain, basis);
    this.overhead += WORK_PER_ARC * domain.arcs;
    simplex.load(this.program);
    const cutoff = (target - constant) / unit - TOLERANCE;
    for (let left = pivots; left > 0 && !this.deadline.passed; left -= PIVOTS_BETWEEN_CLOCK_READS) {
      if (simplex.run(cutoff, PIVOTS_BETWEEN_CLOCK_READS)) break;
    }
    variables.share.fill(0);
    variables.payment.fill(0);
    for (let column = 0; column < this.program.columns; column++) {
      const [variable, share] = [writer.columnVariable[column], simplex.values[column]];
      if (share < 1e-9 || !variables.live[variable]) continue;
      variables.share[variable] += share;
      variables.payment[variable] += share * writer.columnPrice[column];
    }
    return (this.bound = this.safeBound());
  }

  /** The last solve's basis, with cuts added that its solution violates and no plan of the domain does. */
  cut(domain: Domain): { basis: Basis; added: number } {
    const solution = new LpSolution(domain, this.variables, TOLERANCE * this.base.unit);
    const rows = [
      ...ruleCuts(solution),
      ...solution.byItem.flatMap((_, item) => rltCuts(solution, item)),
      ...solution.byBuyer.flatMap((_, buyer) => envyCuts(solution, buyer)),
    ];
    return { basis: this.writer.basisOf(this.program, this.simplex.values, rows), added: rows.length };
  }

  /** Removes from the domain what the reduced costs show to be below `target`. */
  fixByReducedCosts(domain: Domain, target: Ticks): void {
    const { variables } = this;
    const { held, least, most, offered, priceLow, priceHigh } = domain;
    const spare = (this.bound - target) / this.base.unit;
    for (let arc = 0; arc < domain.arcs; arc++) {
      if (held[arc] === NEVER) continue;
      if (this.narrowPrices(variables.ofPair(domain.pair(arc)), spare, arc, least, most)) held[arc] = ALWAYS;
    }
    for (let item = 0; item < offered.length; item++) {
      const needed = variables.live[item] && this.narrowPrices(item, spare, item, priceLow, priceHigh);
      if (offered[item] === MAYBE && (needed || this.multiplier(item) > spare)) offered[item] = ALWAYS;
    }
  }

  /** Narrows a variable's prices to those that cost at most `spare`. True if leaving it empty costs more. */
  private narrowPrices(
    variable: number,
    spare: number,
    at: number,
    least: Float64Array,
    most: Float64Array,
  ): boolean {
    const { firstColumn, width } = this.writer;
    const dear = this.reducedCost[firstColumn[variable]];
    const cheap = this.reducedCost[firstColumn[variable] + width[variable] - 1];
    // The bound counts each positive reduced cost in full; a plan gets the one at its own price.
    const ifEmpty = spare - Math.max(0, dear) - (width[variable] === 2 ? Math.max(0, cheap) : 0);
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

  /**
   * Neumaier and Shcherbina's safe bound. For any multipliers y, cost . x <= y . limit + the most that each
   * reduced cost can add. Each rounding errs by less than EPSILON times the magnitude, which is added.
   */
  private safeBound(): number {
    const { columns, rows, limit, cost, high } = this.program;
    const { unit, constant } = this.base;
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
