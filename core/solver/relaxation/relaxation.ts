import type { Ticks } from '../../market/amount';
import type { Deadline } from '../deadline';
import type { Objective } from '../objective';
import type { Region } from '../search/region';
import { ALWAYS, MAYBE, NEVER } from '../search/region';
import type { BoxedProgram } from '../simplex/dual-simplex';
import { AT_LOW, BASIC, DualSimplex } from '../simplex/dual-simplex';
import { SparseLines } from '../simplex/sparse-lines';
import { Row } from './row';
import { Slots } from './slots';

/** Where a solve left off: its rows, and the variables that are not at their lower ends. */
export interface Basis {
  readonly rows: readonly Row[];
  /** For the fixed rows, then for `rows`; missing ones are basic. */
  readonly rowStatus: Uint8Array;
  readonly columns: readonly { slot: number; cheap: number; price: Ticks; status: number }[];
}

export const NO_BASIS: Basis = { rows: [], rowStatus: new Uint8Array(0), columns: [] };

/**
 * The linear relaxation of a region. A slot has two columns, for its highest and its lowest price. The
 * simplex method only suggests multipliers for the rows: the bound is recomputed from them with a margin
 * for rounding, so it holds however wrong they are.
 */
export class Relaxation {
  readonly slots: Slots;
  readonly simplex = new DualSimplex();
  /** Proven by the last solve. Not a whole number. */
  bound = Infinity;
  private readonly matrix = new SparseLines();
  private readonly fixedRows: Row[];
  private readonly bonus: Float64Array;
  private readonly constant: Ticks;
  /** Amounts are divided by this power of two, which is exact. */
  private readonly unit: number;
  /** Each slot's first column, or -1; a second follows if `width` is 2. */
  private readonly firstColumn: Int32Array;
  private readonly width: Uint8Array;
  private readonly columnSlot: Int32Array;
  private readonly columnPrice: Float64Array;
  private readonly reducedCost: Float64Array;
  private program!: BoxedProgram;
  private lazyRows: readonly Row[] = [];
  multipliers = new Float64Array(0);

  constructor(root: Region, objective: Objective) {
    const slots = (this.slots = new Slots(root));
    this.firstColumn = new Int32Array(slots.count);
    this.width = new Uint8Array(slots.count);
    this.columnSlot = new Int32Array(2 * slots.count);
    this.columnPrice = new Float64Array(2 * slots.count);
    this.reducedCost = new Float64Array(2 * slots.count);
    this.bonus = new Float64Array(slots.count);
    const { buyers, items, demand, stock } = root.problem;
    const [first, ...others] = objective;
    this.constant = first.constant;
    // An item's own row is on its slot if it has one, and else on its pairs.
    const itemRows = Array.from(stock, (copies, item) =>
      copies > 1 ? new Row(1, 0).add(item, 1) : new Row(1, 0),
    );
    const copyRows = Array.from(stock, (copies, item) =>
      copies > 1 ? new Row().add(item, -copies) : itemRows[item],
    );
    const buyerRows = Array.from(demand, (most) => new Row(most, 0));
    const soldRow = new Row(buyers * items, 0);
    const cutRows = others.map(({ constant }) => new Row(constant - first.constant));
    let highest = 1;
    let deepest = 0;
    for (let arc = 0; arc < root.arcs; arc++) {
      if (root.held[arc] === NEVER) continue;
      const pair = root.pair(arc);
      const slot = slots.ofPair(pair);
      this.bonus[slot] = first.bonus.get(pair) ?? 0;
      highest = Math.max(highest, root.most[arc] + this.bonus[slot]);
      deepest += this.bonus[slot];
      for (const row of [copyRows[root.item[arc]], buyerRows[root.buyer[arc]], soldRow]) row.add(slot, 1);
      others.forEach(({ bonus }, cut) => {
        const difference = this.bonus[slot] - (bonus.get(pair) ?? 0);
        if (difference !== 0) cutRows[cut].add(slot, difference);
      });
    }
    deepest += Math.max(0, ...cutRows.map(({ limit }) => -limit));
    this.bonus[slots.shortfall] = others.length > 0 ? -deepest : 0;
    for (const row of cutRows) row.add(slots.shortfall, -deepest);
    this.fixedRows = [
      ...itemRows,
      ...buyerRows,
      soldRow,
      ...cutRows,
      ...copyRows.filter((_, item) => stock[item] > 1),
    ];
    this.unit = powerOfTwoNear(highest) / 256;
  }

  /** Differences below this are the simplex method's noise. */
  get tolerance(): number {
    return this.unit * 1e-4;
  }

  /** Solves from `basis`, until the optimum or a bound below `target`. False if it got to neither. */
  solve(region: Region, basis: Basis, target: Ticks, deadline: Deadline, pivots: number): boolean {
    const { simplex, slots } = this;
    this.build(region, basis);
    simplex.load(this.program);
    const cutoff = (target - this.constant - 0.01 - this.tolerance) / this.unit;
    let outcome = simplex.run(cutoff, Math.min(pivots, 50));
    for (; outcome === 'unfinished' && pivots > 50 && !deadline.passed; pivots -= 50)
      outcome = simplex.run(cutoff, 50);
    this.bound = this.provenBound();
    slots.share.fill(0);
    slots.payment.fill(0);
    for (let column = 0; column < this.program.columns; column++) {
      const share = simplex.values[column];
      if (share < 1e-9 || !slots.live[this.columnSlot[column]]) continue;
      slots.share[this.columnSlot[column]] += share;
      slots.payment[this.columnSlot[column]] += share * this.columnPrice[column];
    }
    return outcome !== 'unfinished';
  }

  /** The last solve's basis, less the rows that do not bind, plus new ones. */
  basis(added: readonly Row[], keepLoose: boolean): Basis {
    const { columns: count, status } = this.program;
    const fixed = this.fixedRows.length;
    const rowStatus = status.slice(count);
    const rows: Row[] = [];
    this.lazyRows.forEach((row, index) => {
      if (
        !keepLoose &&
        status[count + fixed + index] === BASIC &&
        this.simplex.values[count + fixed + index] > 1e-6
      )
        return;
      rowStatus[fixed + rows.length] = status[count + fixed + index];
      rows.push(row);
    });
    const columns = [];
    for (let column = 0; column < count; column++) {
      if (status[column] === AT_LOW) continue;
      const slot = this.columnSlot[column];
      columns.push({
        slot,
        cheap: column - this.firstColumn[slot],
        price: this.columnPrice[column],
        status: status[column],
      });
    }
    return { rows: [...rows, ...added], rowStatus: rowStatus.subarray(0, fixed + rows.length), columns };
  }

  /** Removes from the region what the reduced costs show to be below `target`. Counts the arcs decided. */
  restrict(region: Region, target: Ticks): number {
    const { items } = region.problem;
    const spare = (this.bound - target) / this.unit;
    let decided = 0;
    const narrow = (
      slot: number,
      at: number,
      state: Uint8Array,
      least: Float64Array,
      most: Float64Array,
    ): void => {
      const dear = this.reducedCost[this.firstColumn[slot]];
      const cheap = this.reducedCost[this.firstColumn[slot] + this.width[slot] - 1];
      // The bound counts each positive reduced cost in full; a plan gets the one at its own price.
      const left = spare - Math.max(0, dear) - (this.width[slot] === 2 ? Math.max(0, cheap) : 0);
      const [atMost, atLeast] = [left + dear, left + cheap];
      const range = most[at] - least[at];
      const before = state[at];
      if (atMost < 0 && atLeast < 0) most[at] = -1;
      else if (atLeast < 0)
        least[at] = most[at] - Math.floor(range * (atMost / (atMost - atLeast)) * (1 + 1e-9));
      else if (atMost < 0)
        most[at] = least[at] + Math.floor(range * (atLeast / (atLeast - atMost)) * (1 + 1e-9));
      if (left < 0) state[at] = ALWAYS;
      if (most[at] < 0 || state[at] !== before) decided++;
    };
    for (let arc = 0; arc < region.arcs; arc++) {
      if (region.held[arc] !== NEVER)
        narrow(this.slots.ofPair(region.pair(arc)), arc, region.held, region.least, region.most);
    }
    for (let item = 0; item < items; item++) {
      if (this.slots.live[item]) narrow(item, item, region.offered, region.priceLow, region.priceHigh);
      if (region.offered[item] === MAYBE && this.multipliers[item] > spare) region.offered[item] = ALWAYS;
    }
    return decided;
  }

  private build(region: Region, basis: Basis): void {
    const { slots, firstColumn, width, columnSlot, columnPrice, matrix } = this;
    slots.load(region);
    slots.live[slots.shortfall] = 1;
    let columns = 0;
    const addColumn = (slot: number, price: Ticks): void => {
      if (width[slot]++ === 0) firstColumn[slot] = columns;
      columnSlot[columns] = slot;
      columnPrice[columns++] = price;
    };
    width.fill(0);
    for (let slot = 0; slot < slots.count; slot++) {
      if (!slots.live[slot]) continue;
      addColumn(slot, slots.most[slot]);
      if (slots.least[slot] < slots.most[slot]) addColumn(slot, slots.least[slot]);
    }
    const liveColumns = columns;
    // A basic column whose slot has gone stays, fixed at 0, so that the basis is still dual feasible.
    const ghosts = basis.columns.filter(({ slot, status }) => status === BASIC && !slots.live[slot]);
    for (const { slot, price } of ghosts) addColumn(slot, price);

    const rows = [...this.fixedRows, ...basis.rows];
    const variables = columns + rows.length;
    const space = new Float64Array(3 * variables + rows.length);
    const [cost, low, high] = [0, 1, 2].map((part) =>
      space.subarray(part * variables, (part + 1) * variables),
    );
    const limit = space.subarray(3 * variables);
    const status = new Uint8Array(variables).fill(BASIC, liveColumns);
    status.set(basis.rowStatus, columns);
    for (const column of basis.columns) {
      if (slots.live[column.slot])
        status[firstColumn[column.slot] + Math.min(column.cheap, width[column.slot] - 1)] = column.status;
    }
    high.fill(1, 0, liveColumns);
    for (let column = 0; column < columns; column++) {
      const slot = columnSlot[column];
      cost[column] = slot < region.problem.items ? 0 : (columnPrice[column] + this.bonus[slot]) / this.unit;
    }

    matrix.clear();
    const { items, buyers } = region.problem;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const { slots: rowSlots, factors, anchors } = row;
      let largest = 0;
      let lowest = 0;
      for (let term = 0; term < rowSlots.length; term++) {
        const slot = rowSlots[term];
        for (let column = firstColumn[slot], end = column + width[slot]; column < end; column++) {
          const entry =
            anchors.length > 0 ? factors[term] * (anchors[term] - columnPrice[column]) : factors[term];
          if (entry === 0) continue;
          matrix.push(column, entry);
          largest = Math.max(largest, Math.abs(entry));
          lowest += Math.min(0, entry);
        }
      }
      matrix.endLine();
      const scale = 1 / powerOfTwoNear(largest || 1);
      for (let entry = matrix.start[index]; entry < matrix.start[index + 1]; entry++)
        matrix.value[entry] *= scale;
      let [floor, most] = [row.floor, row.limit];
      if (index < items && region.offered[index] === ALWAYS) floor = 1;
      if (index >= items && index < items + buyers && region.surplusLow[index - items] > 0) floor = most;
      if (index === items + buyers) [floor, most] = [region.soldLow, Math.min(most, region.soldHigh)];
      limit[index] = most * scale;
      high[columns + index] = Math.max(0, most - Math.max(floor, 2 * lowest)) * scale;
    }
    this.lazyRows = basis.rows;
    this.program = { columns, rows: matrix, limit, cost, low, high, status };
  }

  /** For any multipliers y: cost . x <= y . limit + the most that each variable's reduced cost can add. */
  private provenBound(): number {
    const { columns, rows, limit, cost, high } = this.program;
    const { reducedCost } = this;
    const multipliers = (this.multipliers = new Float64Array(rows.count));
    let sum = 0;
    let magnitude = 0;
    for (let column = 0; column < columns; column++)
      magnitude += Math.abs((reducedCost[column] = cost[column]));
    for (let row = 0; row < rows.count; row++) {
      const multiplier = (multipliers[row] = -this.simplex.reduced[columns + row]);
      if (multiplier === 0) continue;
      rows.addTo(reducedCost, row, -multiplier);
      sum += multiplier * limit[row] + Math.max(0, -multiplier) * high[columns + row];
      // No entry is above 2.
      magnitude +=
        Math.abs(multiplier) *
        (Math.abs(limit[row]) + high[columns + row] + 2 * (rows.start[row + 1] - rows.start[row]));
    }
    for (let column = 0; column < columns; column++) sum += Math.max(0, reducedCost[column]) * high[column];
    const margin =
      Number.EPSILON * (columns + 2 * rows.count + 8) * (magnitude * this.unit + Math.abs(this.constant));
    const bound = sum * this.unit + this.constant + margin;
    return Number.isNaN(bound) ? Infinity : bound;
  }
}

function powerOfTwoNear(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}
