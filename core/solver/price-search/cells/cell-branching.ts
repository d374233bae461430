import type { Ticks } from '../../../market/amount';
import type { Cells } from './cells';
import type { Decomposition, Measure } from './decomposition';

/** A cell is nearly best if its loss is at most this share of the gap. */
const NEARLY = 0.02;
/** So many of the most undecided items are compared. One without a record gets a trial of so many sweeps a side. */
const TRIAL = { items: 16, sweeps: 4 };

/** Parts an item's prices into those up to `price`, and those above. */
export interface CellBranch {
  readonly item: number;
  readonly price: Ticks;
  /** How far apart its nearly best cells are, times the people who consider it. */
  readonly spread: number;
}

/** Branches on an item with two distant cells that are both nearly best: the one whose sides lower the bound most. */
export class CellBranching {
  /** Pseudocosts: for each item and side, how far the bound has fallen, over how much spread. */
  private readonly records = new Map<number, { fall: number; spread: number }[]>();

  record({ item, spread }: CellBranch, upper: boolean, fall: number): void {
    const sides = this.records.get(item) ?? [0, 1].map(() => ({ fall: 0, spread: 0 }));
    sides[Number(upper)].fall += Math.max(0, fall);
    sides[Number(upper)].spread += spread;
    this.records.set(item, sides);
  }

  /** The expected fall of the lower side, and of the upper. */
  fallsOf({ item, spread }: CellBranch): number[] {
    return this.records.get(item)?.map((side) => (spread * side.fall) / Math.max(1, side.spread)) ?? [0, 0];
  }

  choose(decomposition: Decomposition, { bound, losses }: Measure, gap: number): CellBranch | undefined {
    const { node, catalogue } = decomposition;
    const undecided = node.cells.flatMap(({ bottom, top }, item) => {
      const enough = Math.min(...losses[item]) + NEARLY * gap;
      const first = losses[item].findIndex((loss) => loss <= enough);
      const last = losses[item].findLastIndex((loss) => loss <= enough);
      const middle = bottom.findLastIndex((price) => price <= (top[first] + bottom[last]) / 2);
      const spread = (bottom[last] - top[first]) * catalogue.people[item];
      return spread > NEARLY * gap ? [{ item, price: top[middle], spread }] : [];
    });
    let [best, bestScore]: [CellBranch | undefined, number] = [undefined, -1];
    for (const branch of undecided.sort((a, b) => b.spread - a.spread).slice(0, TRIAL.items)) {
      for (const upper of this.records.has(branch.item) ? [] : [false, true])
        this.record(branch, upper, Math.min(gap, bound - trial(decomposition, branch, upper)));
      const score = this.fallsOf(branch).reduce(
        (product, fall) => product * (Math.min(fall, gap) + gap / 1000),
        1,
      );
      if (score > bestScore) [best, bestScore] = [branch, score];
    }
    return best;
  }
}

/** For a node that has no undecided item. Undefined if it holds just one price list. */
export function widestBranch(cells: readonly Cells[]): CellBranch | undefined {
  const widths = cells.map(
    ({ bottom, top }) => (top.at(-1) === Infinity ? bottom : top)[top.length - 1] - bottom[0],
  );
  const item = widths.reduce((widest, width, at) => (width > widths[widest] ? at : widest), 0);
  return widths[item] > 0
    ? { item, price: cells[item].bottom[0] + Math.floor((widths[item] - 1) / 2), spread: widths[item] }
    : undefined;
}

function trial(decomposition: Decomposition, { item, price }: CellBranch, upper: boolean): number {
  const { top } = decomposition.node.cells[item];
  return decomposition.tentatively(() => {
    for (let sweep = 0; sweep < TRIAL.sweeps; sweep++)
      decomposition.sweep((each, cell) => each === item && top[cell] > price !== upper);
    return decomposition.estimate();
  });
}
