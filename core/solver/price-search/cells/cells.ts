import type { Ticks } from '../../../market/amount';
import type { AllowedPrices } from '../../model/allowed-prices';

/** Some of one item's allowed prices, in ascending cells. The cell of a withheld item has no top. */
export interface Cells {
  readonly bottom: readonly Ticks[];
  readonly top: readonly Ticks[];
}

/** All allowed prices of an item: one cell for those on offer, and one for withholding it. */
export function allPrices(allowed: AllowedPrices, item: number): Cells {
  const { lowest, highestOffered, highest } = allowed;
  const [bottom, top] =
    lowest[item] <= highestOffered[item] ? [[lowest[item]], [highestOffered[item]]] : [[], []];
  return allowed.withholds(highest, item)
    ? { bottom: [...bottom, highest[item]], top: [...top, Infinity] }
    : { bottom, top };
}

/** The first cell that reaches `price`; the number of cells if none does. */
export function firstReaching({ top }: Cells, price: Ticks): number {
  let from = 0;
  for (let to = top.length; from < to;) {
    const middle = (from + to) >> 1;
    if (top[middle] >= price) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The cells that `keep` takes, each split above any of the prices `cuts` that lies in it. */
export function recut(
  allowed: AllowedPrices,
  cells: Cells,
  cuts: readonly Ticks[],
  keep: (cell: number) => boolean = () => true,
): Cells {
  const [bottom, top]: Ticks[][] = [[], []];
  const sorted = cuts.map((price) => allowed.stepDown(Math.floor(price))).sort((a, b) => a - b);
  let next = 0;
  cells.top.forEach((end, cell) => {
    if (!keep(cell)) return;
    let start = cells.bottom[cell];
    for (; end < Infinity && sorted[next] < end; next++) {
      if (sorted[next] < start) continue;
      bottom.push(start);
      top.push(sorted[next]);
      start = sorted[next] + allowed.step;
    }
    bottom.push(start);
    top.push(end);
  });
  return { bottom, top };
}
