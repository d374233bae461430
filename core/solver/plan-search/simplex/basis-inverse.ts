import { SparseLines } from './sparse-lines';

const NEGLIGIBLE = 1e-13;
const LEAST_PIVOT = 1e-7;
/** A pivot may be this much smaller than the largest candidate, if it keeps the factors sparser. */
const PIVOT_THRESHOLD = 0.05;

/** A product of elementary matrices, each of which eliminates one column on one pivot row. */
class Eliminations {
  readonly columns = new SparseLines();
  readonly rows: number[] = [];
  readonly pivots: number[] = [];

  clear(): void {
    this.columns.clear();
  }

  /** Ends the column being written. */
  end(row: number, pivot: number): void {
    this.rows[this.columns.count] = row;
    this.pivots[this.columns.count] = pivot;
    this.columns.endLine();
  }

  apply(vector: Float64Array, step: 1 | -1): void {
    const { rows, pivots } = this;
    const { count, start, index, value } = this.columns;
    for (let left = count, at = step > 0 ? 0 : count - 1; left > 0; left--, at += step) {
      const amount = vector[rows[at]];
      if (Math.abs(amount) < NEGLIGIBLE) continue;
      const scaled = (vector[rows[at]] = amount / pivots[at]);
      for (let entry = start[at], end = start[at + 1]; entry < end; entry++)
        vector[index[entry]] -= scaled * value[entry];
    }
  }

  applyTransposed(vector: Float64Array, step: 1 | -1): void {
    const { rows, pivots } = this;
    const { count, start, index, value } = this.columns;
    for (let left = count, at = step > 0 ? 0 : count - 1; left > 0; left--, at += step) {
      let sum = vector[rows[at]];
      for (let entry = start[at], end = start[at + 1]; entry < end; entry++)
        sum -= vector[index[entry]] * value[entry];
      vector[rows[at]] = sum / pivots[at];
    }
  }
}

/** The inverse of a simplex basis: sparse LU factors, then one elimination for each later pivot. */
export class BasisInverse {
  private readonly lower = new Eliminations();
  private readonly upper = new Eliminations();
  private readonly updates = new Eliminations();
  private readonly active = new SparseLines();
  private readonly activeByRow = new SparseLines();

  get updateCount(): number {
    return this.updates.columns.count;
  }

  /** How many entries one multiplication touches at most. */
  get size(): number {
    const entries = ({ columns }: Eliminations): number => columns.start[columns.count];
    return entries(this.lower) + entries(this.upper) + entries(this.updates);
  }

  /**
   * Gives each `wanted` column a pivot row among those where `owner` is negative; the other rows belong to
   * their slacks. A column that depends on the others is left out, and a row may be left without one.
   */
  factor(columns: SparseLines, wanted: readonly number[], owner: Int32Array, work: Float64Array): void {
    const { lower, upper, active, activeByRow } = this;
    for (const list of [lower, upper, this.updates, active]) list.clear();
    for (const column of wanted) {
      for (let entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
        if (owner[columns.index[entry]] < 0) active.push(columns.index[entry], 1);
      }
      active.endLine();
    }
    activeByRow.transpose(active, owner.length);
    const order = new PivotOrder(active, activeByRow, owner);
    work.fill(0);
    for (let next = order.next(); next >= 0; next = order.next()) {
      columns.addTo(work, wanted[next], 1);
      lower.apply(work, 1);
      const row = this.eliminate(work, owner, order.rowCounts);
      if (row >= 0) owner[row] = wanted[next];
      order.remove(next, row);
    }
  }

  /** Solves B x = vector, in place. */
  solve(vector: Float64Array): void {
    this.lower.apply(vector, 1);
    this.upper.apply(vector, -1);
    this.updates.apply(vector, 1);
  }

  /** Solves x B = vector, in place. */
  solveTransposed(vector: Float64Array): void {
    this.updates.applyTransposed(vector, -1);
    this.upper.applyTransposed(vector, 1);
    this.lower.applyTransposed(vector, -1);
  }

  /** Replaces the basic column of `row` by one whose `solve` is given. */
  replace(row: number, solved: Float64Array): void {
    for (let other = 0; other < solved.length; other++) {
      if (other !== row && Math.abs(solved[other]) > NEGLIGIBLE)
        this.updates.columns.push(other, solved[other]);
    }
    this.updates.end(row, solved[row]);
  }

  /** Splits `work` into a column of each factor and clears it. Returns the pivot row, or -1. */
  private eliminate(work: Float64Array, owner: Int32Array, rowCounts: Int32Array): number {
    const { lower, upper } = this;
    const used: number[] = [];
    let largest = 0;
    for (let row = 0; row < work.length; row++) {
      if (work[row] === 0) continue;
      used.push(row);
      if (owner[row] < 0) largest = Math.max(largest, Math.abs(work[row]));
    }
    let pivotRow = -1;
    for (const row of largest < LEAST_PIVOT ? [] : used) {
      if (owner[row] >= 0 || Math.abs(work[row]) < PIVOT_THRESHOLD * largest) continue;
      if (pivotRow < 0 || rowCounts[row] < rowCounts[pivotRow]) pivotRow = row;
    }
    if (pivotRow >= 0) {
      const pivot = work[pivotRow];
      let below = false;
      for (const row of used) {
        if (row === pivotRow || Math.abs(work[row]) < NEGLIGIBLE) continue;
        if (owner[row] >= 0) upper.columns.push(row, work[row]);
        else lower.columns.push(row, work[row] / pivot);
        below ||= owner[row] < 0;
      }
      upper.end(pivotRow, pivot);
      if (below) lower.end(pivotRow, 1);
    }
    for (const row of used) work[row] = 0;
    return pivotRow;
  }
}

/** Orders columns to keep the factors sparse: singleton columns, singleton rows, then the shortest. */
class PivotOrder {
  readonly rowCounts: Int32Array;
  /** -1 once the column is removed. */
  private readonly columnCounts: Int32Array;
  private readonly singleColumns: number[] = [];
  private readonly singleRows: number[] = [];

  constructor(
    private readonly byColumn: SparseLines,
    private readonly byRow: SparseLines,
    private readonly owner: Int32Array,
  ) {
    const countsOf = ({ count, start }: SparseLines, singles: number[]): Int32Array => {
      const counts = new Int32Array(count);
      for (let line = 0; line < count; line++) {
        counts[line] = start[line + 1] - start[line];
        if (counts[line] === 1) singles.push(line);
      }
      return counts;
    };
    this.columnCounts = countsOf(byColumn, this.singleColumns);
    this.rowCounts = countsOf(byRow, this.singleRows);
  }

  /** -1 when no column is left. */
  next(): number {
    const { columnCounts, byRow } = this;
    for (let column; (column = this.singleColumns.pop()) !== undefined;) {
      if (columnCounts[column] === 1) return column;
    }
    for (let row; (row = this.singleRows.pop()) !== undefined;) {
      for (let entry = byRow.start[row]; this.owner[row] < 0 && entry < byRow.start[row + 1]; entry++) {
        if (columnCounts[byRow.index[entry]] >= 0) return byRow.index[entry];
      }
    }
    let shortest = -1;
    for (let column = 0; column < columnCounts.length; column++) {
      if (columnCounts[column] >= 0 && (shortest < 0 || columnCounts[column] < columnCounts[shortest]))
        shortest = column;
    }
    return shortest;
  }

  remove(column: number, pivotRow: number): void {
    const { byColumn, byRow, columnCounts, rowCounts } = this;
    columnCounts[column] = -1;
    for (let entry = byColumn.start[column]; entry < byColumn.start[column + 1]; entry++) {
      if (--rowCounts[byColumn.index[entry]] === 1) this.singleRows.push(byColumn.index[entry]);
    }
    if (pivotRow < 0) return;
    for (let entry = byRow.start[pivotRow]; entry < byRow.start[pivotRow + 1]; entry++) {
      const other = byRow.index[entry];
      if (columnCounts[other] > 0 && --columnCounts[other] === 1) this.singleColumns.push(other);
    }
  }
}
