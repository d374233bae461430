import { type Analysis, analyze } from '../language/analyze';
import type { Action } from '../language/edits/action';
import { editMarket } from '../language/edits/edit-market';
import type { Edit } from '../language/span';
import { type PackedSheet, packSheet, type CellProblem } from './sheet';
import { sheetOf } from './sheet-of';

/** Past this many, the editor applies one long replacement much faster than the separate edits. */
const MOST_EDITS = 1000;

/** All that the grid needs of a text. It holds no syntax tree, so a worker can hand it over quickly. */
export interface Reading {
  readonly text: string;
  readonly sheet: PackedSheet;
  /** Where the things start that a warning can stand on. Absent while the text has errors. */
  readonly starts?: Readonly<Record<'buyers' | 'items' | 'prices' | 'rules', readonly number[]>>;
}

export function readGrid(text: string): Reading {
  return readingOf(analyze(text));
}

/** The edits that carry out an action, and the reading after them. Throws an InputError if it is refused. */
export function editGrid(text: string, action: Action): { edits: readonly Edit[]; after: Reading } {
  const { edits, after } = editMarket(analyze(text), action);
  if (edits.length <= MOST_EDITS) return { edits, after: readingOf(after) };
  const { start } = edits[0];
  const { end } = edits[edits.length - 1];
  const growth = after.tree.text.length - text.length;
  return {
    edits: [{ start, end, text: after.tree.text.slice(start, end + growth) }],
    after: readingOf(after),
  };
}

/** Puts a warning on its name, price or rule. One that stands on none is left over from an earlier text. */
export function placeWarning({ starts }: Reading, offset: number, message: string): CellProblem | undefined {
  if (!starts) return undefined;
  const warning = { severity: 'warning', message, offset } as const;
  const [item, priced, rule] = [starts.items, starts.prices, starts.rules].map((list) =>
    list.indexOf(offset),
  );
  if (item >= 0) return { ...warning, item };
  if (priced >= 0) return { ...warning, item: priced, field: 'price' };
  if (rule >= 0) return { ...warning, rule };
  const buyer = starts.buyers.indexOf(offset);
  return buyer < 0 ? undefined : { ...warning, buyer };
}

function readingOf(analysis: Analysis): Reading {
  const { tree, market } = analysis;
  return {
    text: tree.text,
    sheet: packSheet(sheetOf(analysis)),
    starts: market && {
      buyers: tree.buyers.map(({ name }) => name.start),
      items: tree.items.map(({ name }) => name.start),
      prices: tree.items.map(({ price }) => price?.value.start ?? -1),
      rules: tree.rules.map(({ start }) => start),
    },
  };
}
