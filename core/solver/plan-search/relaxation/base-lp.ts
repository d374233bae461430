import type { Ticks } from '../../../market/amount';
import type { Objective } from '../../model/objective';
import type { Domain } from '../../model/domain';
import { ALWAYS, NEVER } from '../../model/domain';
import { Row } from './row';
import { Variables } from './variables';

/** Amounts are scaled so that the highest is about this large. */
const SCALED_AMOUNT = 256;

export function powerOfTwoNear(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}

/** What every relaxation in a tree shares: the objective, and the rows of an assignment problem. */
export class BaseLp {
  readonly variables: Variables;
  /** One row for each item, one for each buyer, one for the number of sales, then the others. Adjustments come last. */
  readonly rows: readonly Row[];
  /** The objective is this, plus the pairs' payments, plus each variable's share of its bonus less its cost. */
  readonly constant: Ticks;
  readonly bonus: Float64Array;
  /** Amounts are divided by this power of two, which is exact. */
  readonly unit: number;

  constructor(root: Domain, [first, ...others]: Objective) {
    const variables = (this.variables = new Variables(root));
    const bonus = (this.bonus = new Float64Array(variables.count));
    const { buyers, items, demand, stock, allowed } = root.problem;
    // An item is offered at most once: in its own variable if it has one, and else to one of its holders.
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
      const variable = variables.ofPair(pair);
      bonus[variable] = first.bonus.get(pair) ?? 0;
      highest = Math.max(highest, root.most[arc] + bonus[variable]);
      for (const row of [copyRows[root.item[arc]], buyerRows[root.buyer[arc]], salesRow])
        row.add(variable, 1);
      const differences = others.map((other) => bonus[variable] - (other.bonus.get(pair) ?? 0));
      differences.forEach((difference, cut) => difference !== 0 && cutRows[cut].add(variable, difference));
      deepest += Math.max(0, ...differences);
      bonus[variable] -= allowed.costs[root.item[arc]];
    }
    bonus[variables.shortfall] = -deepest;
    for (const row of cutRows) row.add(variables.shortfall, -deepest);
    this.rows = [
      ...itemRows,
      ...buyerRows,
      salesRow,
      ...copyRows.filter((_, item) => stock[item] > 1),
      ...cutRows,
    ];
    this.constant = first.constant;
    this.unit = powerOfTwoNear(highest) / SCALED_AMOUNT;
  }

  /** The least that a row adds up to in a domain. */
  lowerLimit(row: number, { problem, offered, surplusLow, soldLow }: Domain): number {
    const { items, buyers, demand } = problem;
    if (row < items) return offered[row] === ALWAYS ? 1 : 0;
    if (row < items + buyers) return surplusLow[row - items] > 0 ? demand[row - items] : 0;
    return row === items + buyers ? soldLow : -Infinity;
  }

  /** A domain's own limit on a row. */
  upperLimit(row: number, { problem, soldHigh }: Domain): number {
    return row === problem.items + problem.buyers ? soldHigh : Infinity;
  }
}
