import type { Ticks } from '../../market/amount';
import type { Objective } from '../objective';
import type { Region } from '../search/region';
import { ALWAYS, NEVER } from '../search/region';
import { Row } from './row';
import { Slots } from './slots';

/** Amounts are scaled so that the highest is about this large. */
const SCALED_AMOUNT = 256;

export function powerOfTwoNear(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}

/** What every relaxation in a tree shares: the objective, and the rows of an assignment problem. */
export class Frame {
  readonly slots: Slots;
  /** One row for each item, one for each buyer, one for the number of sales, then the others. */
  readonly rows: readonly Row[];
  /** The objective is this, plus the pairs' payments, plus each slot's share of its bonus. */
  readonly constant: Ticks;
  readonly bonus: Float64Array;
  /** Amounts are divided by this power of two, which is exact. */
  readonly unit: number;

  constructor(root: Region, [first, ...others]: Objective) {
    const slots = (this.slots = new Slots(root));
    const bonus = (this.bonus = new Float64Array(slots.count));
    const { buyers, items, demand, stock } = root.problem;
    // An item is offered at most once: in its own slot if it has one, and else to one of its holders.
    const itemRows = Array.from(stock, (copies, item) => (copies > 1 ? new Row(1).add(item, 1) : new Row(1)));
    const copyRows = Array.from(stock, (copies, item) =>
      copies > 1 ? new Row().add(item, -copies) : itemRows[item],
    );
    const buyerRows = Array.from(demand, (most) => new Row(most));
    const salesRow = new Row(buyers * items);
    // first adjustment - shortfall <= each other adjustment
    const cutRows = others.map(({ constant }) => new Row(constant - first.constant));
    let highest = 1;
    let deepest = Math.max(0, ...cutRows.map(({ limit }) => -limit));
    for (let arc = 0; arc < root.arcs; arc++) {
      if (root.held[arc] === NEVER) continue;
      const pair = root.pair(arc);
      const slot = slots.ofPair(pair);
      bonus[slot] = first.bonus.get(pair) ?? 0;
      highest = Math.max(highest, root.most[arc] + bonus[slot]);
      for (const row of [copyRows[root.item[arc]], buyerRows[root.buyer[arc]], salesRow]) row.add(slot, 1);
      const differences = others.map((other) => bonus[slot] - (other.bonus.get(pair) ?? 0));
      differences.forEach((difference, cut) => difference !== 0 && cutRows[cut].add(slot, difference));
      deepest += Math.max(0, ...differences);
    }
    bonus[slots.shortfall] = -deepest;
    for (const row of cutRows) row.add(slots.shortfall, -deepest);
    this.rows = [
      ...itemRows,
      ...buyerRows,
      salesRow,
      ...cutRows,
      ...copyRows.filter((_, item) => stock[item] > 1),
    ];
    this.constant = first.constant;
    this.unit = powerOfTwoNear(highest) / SCALED_AMOUNT;
  }

  /** The least that a row adds up to in a region. */
  floorOf(row: number, { problem, offered, surplusLow, soldLow }: Region): number {
    const { items, buyers, demand } = problem;
    if (row < items) return offered[row] === ALWAYS ? 1 : 0;
    if (row < items + buyers) return surplusLow[row - items] > 0 ? demand[row - items] : 0;
    return row === items + buyers ? soldLow : -Infinity;
  }

  /** A region's own limit on a row. */
  ceilingOf(row: number, { problem, soldHigh }: Region): number {
    return row === problem.items + problem.buyers ? soldHigh : Infinity;
  }
}
