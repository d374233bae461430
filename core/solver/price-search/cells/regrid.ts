import type { Ticks } from '../../../market/amount';
import type { PriceList } from '../../model/allowed-prices';
import type { Catalogue } from './catalogue';
import { allPrices, type Cells, recut } from './cells';

/** An item starts with this many even cells. With few buyers, it is also cut at each one's value. */
const FIRST = { cells: 12, buyers: 40 };
/** So many of an item's best cells are halved in a round, until all items' cells add about this share to the gap. */
const HALVING = { cells: 6, share: 0.4 };
/** A cell's slack is about this share of its width, for each person who considers its item. */
const SLACK = 0.5;

export function firstCells({ allowed, linksOf, factors, factorOf, firstLink }: Catalogue): Cells[] {
  return linksOf.map((links, item) => {
    const [from, to] = [allowed.lowest[item], allowed.highestOffered[item]];
    const cuts = Array.from(
      { length: FIRST.cells - 1 },
      (_, at) => from + ((to - from) * (at + 1)) / FIRST.cells,
    );
    for (const link of links.length < FIRST.buyers ? links : []) {
      const slot = link - firstLink[factorOf[link]];
      for (const way of factors[factorOf[link]].ways) if (way.slot === slot) cuts.push(way.cap);
    }
    return recut(allowed, allPrices(allowed, item), cuts);
  });
}

/**
 * The cells for the next round. Those whose loss passes `spare` hold nothing better than the incumbent, and are dropped.
 * The best are halved, and neighbours that are far from the best are merged. A cell also ends at each price of the
 * `marks`. That leaves no slack where the buyers choose as they do at those prices, so a bound can meet an optimum.
 * A bound that is `stuck` may hang on a few ticks that lose a whole buyer, so then no cell is too fine to halve.
 */
export function regrid(
  { allowed, people }: Catalogue,
  cells: readonly Cells[],
  losses: readonly Float64Array[],
  spare: number,
  marks: readonly PriceList[],
  stuck = false,
): Cells[] {
  return cells.map((own, item) => {
    const [loss, slack] = [losses[item], SLACK * people[item]];
    const live = [...loss.keys()].filter((cell) => loss[cell] <= spare);
    const width = (cell: number): Ticks => own.top[cell] - own.bottom[cell];
    const finest = stuck ? 0 : (HALVING.share * spare) / (cells.length * people[item]);
    const halved = live
      .toSorted((a, b) => loss[a] - loss[b])
      .slice(0, HALVING.cells)
      .filter(
        (cell) => width(cell) > finest && width(cell) < Infinity && loss[cell] < (slack * width(cell)) / 2,
      );

    const [bottom, top]: Ticks[][] = [[], []];
    let least = 0;
    for (const cell of live) {
      const last = top.length - 1;
      least = Math.min(least, loss[cell]);
      const joins =
        top[last] + allowed.step === own.bottom[cell] && least > slack * (own.top[cell] - bottom[last]);
      if (joins) top[last] = own.top[cell];
      else [bottom[last + 1], top[last + 1], least] = [own.bottom[cell], own.top[cell], loss[cell]];
    }
    const cuts = [
      ...halved.map((cell) => own.bottom[cell] + width(cell) / 2),
      ...marks.map((prices) => prices[item]),
    ];
    return recut(allowed, { bottom, top }, cuts);
  });
}
