import type { Ticks } from '../../market/amount';
import type { Region } from '../search/region';
import type { BoxedProgram } from '../simplex/dual-simplex';
import { AT_LOW, BASIC } from '../simplex/dual-simplex';
import { SparseLines } from '../simplex/sparse-lines';
import type { Frame } from './frame';
import { powerOfTwoNear } from './frame';
import type { Row } from './row';
import { SHARE_TOLERANCE } from './solution';

/** Where a solve left off, in terms that hold in any smaller region. */
export interface Basis {
  /** Those beyond the frame's. */
  readonly rows: readonly Row[];
  /** For the frame's rows, then for `rows`; missing ones are basic. */
  readonly rowStatus: Uint8Array;
  /** The columns that are not at 0. `side` is 0 for a slot's highest price, and 1 for its lowest. */
  readonly columns: readonly { slot: number; side: number; price: Ticks; status: number }[];
}

export const NO_BASIS: Basis = { rows: [], rowStatus: new Uint8Array(0), columns: [] };

/**
 * Writes a region's relaxation as a program for the simplex method. A slot has a column for its highest
 * price and one for its lowest, so their mixtures cover its range with no row needed.
 */
export class ProgramWriter {
  /** Each slot's first column, and how many it has. */
  readonly firstColumn: Int32Array;
  readonly width: Uint8Array;
  readonly columnSlot: Int32Array;
  readonly columnPrice: Float64Array;
  private readonly matrix = new SparseLines();
  private columns = 0;
  private addedRows: readonly Row[] = [];

  constructor(private readonly frame: Frame) {
    const { count } = frame.slots;
    this.firstColumn = new Int32Array(count);
    this.width = new Uint8Array(count);
    this.columnSlot = new Int32Array(2 * count);
    this.columnPrice = new Float64Array(2 * count);
  }

  write(region: Region, basis: Basis): BoxedProgram {
    const { frame, firstColumn, width, matrix } = this;
    const { slots, bonus, unit } = frame;
    const liveColumns = this.writeColumns(region, basis);
    const { columns } = this;
    const rows = [...frame.rows, ...basis.rows];
    const variables = columns + rows.length;
    const space = new Float64Array(2 * variables + rows.length);
    const cost = space.subarray(0, variables);
    const high = space.subarray(variables, 2 * variables).fill(1, 0, liveColumns);
    const limit = space.subarray(2 * variables);
    const status = new Uint8Array(variables).fill(BASIC, liveColumns);
    status.set(basis.rowStatus, columns);
    for (const { slot, side, status: kept } of basis.columns) {
      if (slots.live[slot]) status[firstColumn[slot] + Math.min(side, width[slot] - 1)] = kept;
    }
    for (let column = 0; column < columns; column++) {
      const slot = this.columnSlot[column];
      if (slot >= region.problem.items) cost[column] = (this.columnPrice[column] + bonus[slot]) / unit;
    }

    matrix.clear();
    for (let index = 0; index < rows.length; index++) {
      const { scale, lowest } = this.writeRow(rows[index]);
      const most = Math.min(rows[index].limit, frame.ceilingOf(index, region));
      limit[index] = most * scale;
      // Twice the lowest sum is surely below it, whatever the rounding.
      high[columns + index] = Math.max(0, most - Math.max(frame.floorOf(index, region), 2 * lowest)) * scale;
    }
    this.addedRows = basis.rows;
    return { columns, rows: matrix, limit, cost, high, status };
  }

  /** The basis of the program last written, less the rows that do not bind at `values`, plus `added`. */
  basisOf({ columns: count, status }: BoxedProgram, values: Float64Array, added: readonly Row[]): Basis {
    const fixed = this.frame.rows.length;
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
      const slot = this.columnSlot[column];
      const side = column - this.firstColumn[slot];
      columns.push({ slot, side, price: this.columnPrice[column], status: status[column] });
    }
    return { rows: [...rows, ...added], rowStatus: rowStatus.subarray(0, fixed + rows.length), columns };
  }

  /** Returns how many of the columns are of live slots; these come first. */
  private writeColumns(region: Region, basis: Basis): number {
    const { slots } = this.frame;
    slots.load(region);
    this.width.fill(0);
    this.columns = 0;
    for (let slot = 0; slot < slots.count; slot++) {
      if (!slots.live[slot]) continue;
      this.addColumn(slot, slots.most[slot]);
      if (slots.least[slot] < slots.most[slot]) this.addColumn(slot, slots.least[slot]);
    }
    const live = this.columns;
    // A basic column whose slot has gone stays, fixed at 0, so that the basis is still dual feasible.
    for (const { slot, price, status } of basis.columns) {
      if (status === BASIC && !slots.live[slot]) this.addColumn(slot, price);
    }
    return live;
  }

  private addColumn(slot: number, price: Ticks): void {
    if (this.width[slot]++ === 0) this.firstColumn[slot] = this.columns;
    this.columnSlot[this.columns] = slot;
    this.columnPrice[this.columns++] = price;
  }

  /** Scales the row so that its largest entry is from 1 to 2. `lowest` is its least sum before that. */
  private writeRow({ slots, factors, anchors }: Row): { scale: number; lowest: number } {
    const { matrix, firstColumn, width, columnPrice } = this;
    let largest = 0;
    let lowest = 0;
    for (let term = 0; term < slots.length; term++) {
      for (let column = firstColumn[slots[term]], end = column + width[slots[term]]; column < end; column++) {
        const entry = factors[term] * (anchors.length > 0 ? anchors[term] - columnPrice[column] : 1);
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
