import { BasisInverse } from './basis-inverse';
import { SparseLines } from './sparse-lines';

export const AT_LOW = 0;
const AT_HIGH = 1;
export const BASIC = 2;

const PRIMAL_TOLERANCE = 1e-7;
const DUAL_TOLERANCE = 1e-9;
const LEAST_PIVOT = 1e-8;
const UPDATES_PER_FACTOR = 40;

/**
 * Maximise `cost . x` with `rows . x + slack = limit`. Variables are the columns, then a slack for each
 * row. Each is from 0 to `high`, so any basis is dual feasible once each other variable is at the right end.
 */
export interface BoxedProgram {
  readonly columns: number;
  readonly rows: SparseLines;
  readonly limit: Float64Array;
  readonly cost: Float64Array;
  readonly high: Float64Array;
  /** A guess at the basis, of any size; afterwards, the basis reached. */
  readonly status: Uint8Array;
}

/** The dual simplex method, with steepest-edge pricing and bound flips. Its answers are approximate. */
export class DualSimplex {
  /** The value and the reduced cost of each variable. A slack's reduced cost is minus its row's dual. */
  values = new Float64Array(0);
  reduced = new Float64Array(0);
  /** A measure of all the work done so far. */
  work = 0;
  private objective = 0;
  private readonly inverse = new BasisInverse();
  private readonly byColumn = new SparseLines();
  private program!: BoxedProgram;
  /** The basic variable of each row. */
  private owner = new Int32Array(0);
  private weights = new Float64Array(0);
  private inverseRow = new Float64Array(0);
  private column = new Float64Array(0);
  private pivotRow = new Float64Array(0);
  private readonly candidates: number[] = [];
  private readonly flips: number[] = [];

  load(program: BoxedProgram): void {
    const rows = program.rows.count;
    const variables = program.columns + rows;
    const space = new Float64Array(3 * variables + 3 * rows);
    let used = 0;
    const take = (length: number): Float64Array<ArrayBuffer> => space.subarray(used, (used += length));
    this.program = program;
    this.byColumn.transpose(program.rows, program.columns);
    this.values = take(variables);
    this.reduced = take(variables);
    this.pivotRow = take(variables);
    this.weights = take(rows).fill(1);
    this.inverseRow = take(rows);
    this.column = take(rows);
    this.owner = new Int32Array(rows);
    this.refactor();
  }

  /** Pivots up to `pivots` times. True once it is at the optimum, or the objective is below `cutoff`. */
  run(cutoff: number, pivots: number): boolean {
    for (; pivots > 0; pivots--) {
      if (this.objective < cutoff) return true;
      const row = this.leavingRow();
      if (row < 0) return true;
      if (!this.pivot(row, cutoff)) return true;
      if (this.inverse.updateCount >= UPDATES_PER_FACTOR) this.refactor();
    }
    return false;
  }

  /** Factors the basis, and computes every value and reduced cost afresh. */
  private refactor(): void {
    const { columns, rows, limit, cost, high, status } = this.program;
    const { owner, values, reduced, column, inverseRow: duals, pivotRow: weightOf } = this;
    weightOf.fill(1);
    if (this.inverse.updateCount > 0)
      for (let row = 0; row < rows.count; row++) weightOf[owner[row]] = this.weights[row];
    const wanted: number[] = [];
    for (let variable = 0; variable < columns; variable++)
      if (status[variable] === BASIC) wanted.push(variable);
    for (let row = 0; row < rows.count; row++)
      owner[row] = status[columns + row] === BASIC ? columns + row : -1;
    this.inverse.factor(this.byColumn, wanted, owner, column);
    for (const variable of wanted) status[variable] = AT_LOW;
    for (let row = 0; row < rows.count; row++) {
      if (owner[row] < 0) owner[row] = columns + row;
      status[owner[row]] = BASIC;
      duals[row] = cost[owner[row]];
      this.weights[row] = weightOf[owner[row]] || 1;
    }

    this.inverse.solveTransposed(duals);
    column.set(limit);
    this.objective = 0;
    for (let variable = 0; variable < values.length; variable++) {
      reduced[variable] = 0;
      if (status[variable] === BASIC) continue;
      const price = variable < columns ? this.byColumn.dot(duals, variable) : duals[variable - columns];
      reduced[variable] = cost[variable] - price;
      if (Math.abs(reduced[variable]) > 10 * DUAL_TOLERANCE)
        status[variable] = reduced[variable] > 0 ? AT_HIGH : AT_LOW;
      values[variable] = status[variable] === AT_HIGH ? high[variable] : 0;
      if (values[variable] !== 0) this.addVariable(column, variable, -values[variable]);
      this.objective += cost[variable] * values[variable];
    }
    this.inverse.solve(column);
    for (let row = 0; row < rows.count; row++) {
      values[owner[row]] = column[row];
      this.objective += cost[owner[row]] * column[row];
    }
    this.work += 10 * (this.inverse.size + values.length);
  }

  private leavingRow(): number {
    const { high } = this.program;
    const { owner, values, weights } = this;
    let best = -1;
    let bestScore = 0;
    for (let row = 0; row < owner.length; row++) {
      const variable = owner[row];
      const excess = Math.max(-values[variable], values[variable] - high[variable]);
      if (excess <= PRIMAL_TOLERANCE || excess * excess <= bestScore * weights[row]) continue;
      bestScore = (excess * excess) / weights[row];
      best = row;
    }
    return best;
  }

  /** Moves the basic variable of `row` to the bound that it breaks. False if nothing can take its place. */
  private pivot(row: number, cutoff: number): boolean {
    const { high, status } = this.program;
    const { owner, values, reduced, pivotRow, column } = this;
    const leaving = owner[row];
    const sign = values[leaving] > high[leaving] ? 1 : -1;
    const target = sign > 0 ? high[leaving] : 0;
    this.computePivotRow(row, sign);
    const { entering, step, fall } = this.ratioTest(
      Math.abs(values[leaving] - target),
      this.objective - cutoff,
    );
    for (let variable = 0; variable < reduced.length; variable++)
      reduced[variable] += step * pivotRow[variable];
    this.objective -= fall;
    this.work += this.inverse.size + values.length;
    if (entering < 0) return false;

    this.applyFlips();
    column.fill(0);
    this.addVariable(column, entering, 1);
    this.inverse.solve(column);
    if (Math.abs(column[row] - sign * pivotRow[entering]) > 1e-6 * Math.abs(column[row])) {
      this.refactor();
      return true;
    }
    const move = (values[leaving] - target) / column[row];
    this.updateWeights(row);
    for (let other = 0; other < owner.length; other++) values[owner[other]] -= move * column[other];
    values[entering] += move;
    values[leaving] = target;
    reduced[entering] = 0;
    status[entering] = BASIC;
    status[leaving] = sign > 0 ? AT_HIGH : AT_LOW;
    owner[row] = entering;
    this.inverse.replace(row, column);
    return true;
  }

  private computePivotRow(row: number, sign: number): void {
    const { columns, rows } = this.program;
    const { inverseRow, pivotRow } = this;
    inverseRow.fill(0);
    inverseRow[row] = 1;
    this.inverse.solveTransposed(inverseRow);
    pivotRow.fill(0);
    for (let other = 0; other < rows.count; other++) {
      if (Math.abs(inverseRow[other]) < 1e-12) continue;
      pivotRow[columns + other] = sign * inverseRow[other];
      rows.addTo(pivotRow, other, sign * inverseRow[other]);
    }
  }

  /**
   * Goes along the dual direction while the objective falls, flipping each variable whose reduced cost
   * changes sign. Among near ties, the largest pivot enters. With none left, goes past a fall of `enough`.
   */
  private ratioTest(slope: number, enough: number): { entering: number; step: number; fall: number } {
    const { high, status } = this.program;
    const { reduced, pivotRow, candidates, flips } = this;
    let count = 0;
    for (let variable = 0; variable < pivotRow.length; variable++) {
      const entry = pivotRow[variable];
      const helps =
        entry > LEAST_PIVOT
          ? status[variable] === AT_LOW
          : entry < -LEAST_PIVOT && status[variable] === AT_HIGH;
      if (helps && high[variable] > 0) candidates[count++] = variable;
    }
    flips.length = 0;
    let step = 0;
    let fall = 0;
    while (count > 0) {
      let reach = Infinity;
      for (let at = 0; at < count; at++) {
        const entry = pivotRow[candidates[at]];
        reach = Math.min(reach, DUAL_TOLERANCE / Math.abs(entry) - reduced[candidates[at]] / entry);
      }
      const flipped = flips.length;
      let entering = -1;
      let flattening = 0;
      for (let at = count - 1; at >= 0; at--) {
        const variable = candidates[at];
        if (-reduced[variable] / pivotRow[variable] > reach) continue;
        candidates[at] = candidates[--count];
        flips.push(variable);
        flattening += Math.abs(pivotRow[variable]) * high[variable];
        if (entering < 0 || Math.abs(pivotRow[variable]) > Math.abs(pivotRow[entering])) entering = variable;
      }
      if (entering < 0) break;
      const next = Math.max(step, -reduced[entering] / pivotRow[entering]);
      fall += (next - step) * slope;
      step = next;
      slope -= flattening;
      if (slope > PRIMAL_TOLERANCE) continue;
      flips.length = flipped;
      return { entering, step, fall };
    }
    const further = 2 * Math.max(0, enough - fall) + 1;
    return { entering: -1, step: step + further / slope, fall: fall + further };
  }

  private applyFlips(): void {
    const { high, status } = this.program;
    const { owner, values, column, flips } = this;
    if (flips.length === 0) return;
    column.fill(0);
    for (const variable of flips) {
      const rising = status[variable] === AT_LOW;
      const value = rising ? high[variable] : 0;
      this.addVariable(column, variable, value - values[variable]);
      values[variable] = value;
      status[variable] = rising ? AT_HIGH : AT_LOW;
    }
    this.inverse.solve(column);
    for (let row = 0; row < owner.length; row++) values[owner[row]] -= column[row];
  }

  /** Each weight follows the squared length of its row of the inverse. */
  private updateWeights(row: number): void {
    const { weights, column, inverseRow: products } = this;
    let length = 0;
    for (let other = 0; other < weights.length; other++) length += products[other] * products[other];
    this.inverse.solve(products);
    for (let other = 0; other < weights.length; other++) {
      const ratio = column[other] / column[row];
      if (ratio !== 0)
        weights[other] = Math.max(1e-4, weights[other] + ratio * (ratio * length - 2 * products[other]));
    }
    weights[row] = length / (column[row] * column[row]);
  }

  private addVariable(vector: Float64Array, variable: number, factor: number): void {
    if (variable < this.program.columns) this.byColumn.addTo(vector, variable, factor);
    else vector[variable - this.program.columns] += factor;
  }
}
