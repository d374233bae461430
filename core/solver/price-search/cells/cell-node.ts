import type { Catalogue } from './catalogue';
import { type Cells, firstReaching } from './cells';

/** Some price lists, as cells for each item, with a multiplier for each link and each cell of its item. */
export interface CellNode {
  readonly cells: readonly Cells[];
  /** Where each link's multipliers start. */
  readonly at: Int32Array;
  readonly multipliers: Float64Array;
}

/** Each cell starts with the multipliers of the parent's cell that holds its top. */
export function nodeOf({ itemOf }: Catalogue, cells: readonly Cells[], parent?: CellNode): CellNode {
  const at = new Int32Array(itemOf.length + 1);
  itemOf.forEach((item, link) => (at[link + 1] = at[link] + cells[item].top.length));
  const multipliers = new Float64Array(at[itemOf.length]);
  if (parent) {
    const sources = cells.map(({ top }, item) =>
      top.map((price) => firstReaching(parent.cells[item], price)),
    );
    itemOf.forEach((item, link) => {
      for (let cell = 0; cell < sources[item].length; cell++)
        multipliers[at[link] + cell] = parent.multipliers[parent.at[link] + sources[item][cell]];
    });
  }
  return { cells, at, multipliers };
}
