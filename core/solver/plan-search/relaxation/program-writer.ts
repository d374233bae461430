import type { Ticks } from '../../../market/amount';
import type { Domain } from '../../model/domain';
import type { BoxedProgram } from '../simplex/dual-simplex';
import { AT_LOW, BASIC } from '../simplex/dual-simplex';
import { SparseLines } from '../simplex/sparse-lines';
import type { BaseLp } from './base-lp';
import { powerOfTwoNear } from './base-lp';
import type { Row } from './row';
import { SHARE_TOLERANCE } from './lp-solution';

/** Where a solve left off, in terms that hold in any smaller domain. */
export interface Basis {
  /** Those beyond the base's. */
  readonly rows: readonly Row[];
  /** For the base's rows, then for `rows`; missing ones are basic. */
  readonly rowStatus: Uint8Array;
  /** The columns that are not at 0. `side` is 0 for a variable's highest price, and 1 for its lowest. */
  readonly columns: readonly { variable: number; side: number; price: Ticks; status: number }[];
}

export const NO_BASIS: Basis = { rows: [], rowStatus: new Uint8Array(0), columns: [] };

/** The basis after `added` rows have joined the first `baseRows`. */
export function withSlackRows(basis: Basis, baseRows: number, added: number): Basis {
  if (basis === NO_BASIS) return basis;
  const rowStatus = new Uint8Array(basis.rowStatus.length + added).fill(BASIC);
  rowStatus.set(basis.rowStatus.subarray(0, baseRows));
  rowStatus.set(basis.rowStatus.subarray(baseRows), baseRows + added);
  return { ...basis, rowStatus };
}

/**
 * Writes a domain's relaxation as a program for the simplex method. A variable has a column for its highest
 * price and one for its lowest, so their mixtures cover its range with no row needed.
 */
export class ProgramWriter {
  /** Each variable's first column, and how many it has. */
  readonly firstColumn: Int32Array;
  readonly width: Uint8Array;
  readonly columnVariable: Int32Array;
  readonly columnPrice: Float64Array;
  private readonly matrix = new SparseLines();
  private columns = 0;
  private addedRows: readonly Row[] = [];

  constructor(private readonly base: BaseLp) {
    const { count } = base.variables;
    this.firstColumn = new Int32Array(count);
    this.width = new Uint8Array(count);
    this.columnVariable = new Int32Array(2 * count);
    this.columnPrice = new Float64Array(2 * count);
  }

  write(domain: Domain, basis: Basis): BoxedProgram {
    const { base, firstColumn, width, matrix } = this;
    const { variables, bonus, unit } = base;
    const liveColumns = this.writeColumns(domain, basis);
    const { columns } = this;
    const rows = [...base.rows, ...basis.rows];
    const size = columns + rows.length;
    const space = new Float64Array(2 * size + rows.length);
    const cost = space.subarray(0, size);
    const high = space.subarray(size, 2 * size).fill(1, 0, liveColumns);
    const limit = space.subarray(2 * size);
    const status = new Uint8Array(size).fill(BASIC, liveColumns);
    status.set(basis.rowStatus, columns);
    for (const { variable, side, status: kept } of basis.columns) {
      if (variables.live[variable])
        status[firstColumn[variable] + Math.min(side, width[variable] - 1)] = kept;
    }
    for (let column = 0; column < columns; column++) {
      const variable = this.columnVariable[column];
      if (variable >= domain.problem.items)
        cost[column] = (this.columnPrice[column] + bonus[variable]) / unit;
    }

    matrix.clear();
    for (let index = 0; index < rows.length; index++) {
      const { scale, lowest } = this.writeRow(rows[index]);
      const most = Math.min(rows[index].limit, base.upperLimit(index, domain));
      limit[index] = most * scale;
      // Twice the lowest sum is surely below it, whatever the rounding.
      high[columns + index] =
        Math.max(0, most - Math.max(base.lowerLimit(index, domain), 2 * lowest)) * scale;
    }
    this.addedRows = basis.rows;
    return { columns, rows: matrix, limit, cost, high, status };
  }

  /** The basis of the program last written, less the rows that do not bind at `values`, plus `added`. */
  basisOf({ columns: count, status }: BoxedProgram, values: Float64Array, added: readonly Row[]): Basis {
    const fixed = this.base.rows.length;
    const rowStatus = status.slice(count);
    const rows: Row[] = [];
    for (const [index, row] of this.addedRows.entries()) {
      const slack = count + fixed + index;
      if (status[slack] === BASIC && values[slack] > SHARE_TOLERANCE) continue;
      rowStatus[fixed + rows.length] = status[slack];
      rows.push(row);
    }
    const columns = [];
    for (let column = 0; column < count; column++) {
      if (status[column] === AT_LOW) continue;
      const variable = this.columnVariable[column];
      const side = column - this.firstColumn[variable];
      columns.push({ variable, side, price: this.columnPrice[column], status: status[column] });
    }
    return { rows: [...rows, ...added], rowStatus: rowStatus.subarray(0, fixed + rows.length), columns };
  }

  /** Returns how many of the columns are of live variables; these come first. */
  private writeColumns(domain: Domain, basis: Basis): number {
    const { variables } = this.base;
    variables.load(domain);
    this.width.fill(0);
    this.columns = 0;
    for (let variable = 0; variable < variables.count; variable++) {
      if (!variables.live[variable]) continue;
      this.addColumn(variable, variables.most[variable]);
      if (variables.least[variable] < variables.most[variable])
        this.addColumn(variable, variables.least[variable]);
    }
    const live = this.columns;
    // A basic column whose variable has gone stays, fixed at 0, so that the basis is still dual feasible.
    for (const { variable, price, status } of basis.columns) {
      if (status === BASIC && !variables.live[variable]) this.addColumn(variable, price);
    }
    return live;
  }

  private addColumn(variable: number, price: Ticks): void {
    if (this.width[variable]++ === 0) this.firstColumn[variable] = this.columns;
    this.columnVariable[this.columns] = variable;
    this.columnPrice[this.columns++] = price;
  }

  /** Scales the row so that its largest entry is from 1 to 2. `lowest` is its least sum before that. */
  private writeRow({ variables, factors, anchors, caps }: Row): { scale: number; lowest: number } {
    const { matrix, firstColumn, width, columnPrice } = this;
    let largest = 0;
    let lowest = 0;
    for (let term = 0; term < variables.length; term++) {
      for (
        let column = firstColumn[variables[term]], end = column + width[variables[term]];
        column < end;
        column++
      ) {
        const entry =
          factors[term] *
          (anchors.length > 0 ? Math.min(anchors[term] - columnPrice[column], caps[term]) : 1);
        if (entry === 0) continue;
        matrix.push(column, entry);
        largest = Math.max(largest, Math.abs(entry));
        lowest += Math.min(0, entry);
      }
    }
    matrix.endLine();
    const scale = largest > 1 ? 1 / powerOfTwoNear(largest) : 1;
    for (let entry = matrix.start[matrix.count - 1]; entry < matrix.start[matrix.count]; entry++) {
      matrix.value[entry] *= scale;
    }
    return { scale, lowest };
  }
}
