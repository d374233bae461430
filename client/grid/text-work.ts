import { editGrid, readGrid, type Reading } from '../../core/grid/reading';
import type { Action } from '../../core/language/edits/action';
import { runConversion } from '../../runner/run';

/** Up to this many characters, the work is done sooner than a worker starts, and holds up no other extension. */
const SHORT_TEXT = 100_000;
/** About what a cell or a name adds to a text. */
const CHARACTERS_PER_ENTRY = 20;

export async function readText(text: string): Promise<Reading> {
  return text.length <= SHORT_TEXT ? readGrid(text) : runConversion({ name: 'readGrid', inputs: [text] });
}

/** Rejects with an InputError if the action is refused. */
export async function editText(text: string, action: Action): Promise<ReturnType<typeof editGrid>> {
  return text.length + CHARACTERS_PER_ENTRY * entriesIn(action) <= SHORT_TEXT
    ? editGrid(text, action)
    : runConversion({ name: 'editGrid', inputs: [text, action] });
}

function entriesIn(action: Action): number {
  if (action.kind !== 'write') return 0;
  const { cells, newBuyers = [], newItems = [] } = action;
  return cells.length + newBuyers.length + newItems.length;
}
