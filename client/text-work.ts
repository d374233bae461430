import type { Action } from '../core/language/edits/action';
import { runConversion } from '../runner/run';
import type { Conversions } from '../runner/tasks';
import { TEXT_WORK } from '../runner/text-work';

/** Up to this many characters, the work is done sooner than a worker starts, and holds up no other extension. */
const SHORT_TEXT = 100_000;
/** About what a cell or a name adds to a text. */
const CHARACTERS_PER_ENTRY = 20;

type Name = keyof typeof TEXT_WORK;
type Output<Work extends Name> = ReturnType<Conversions[Work]>;

/** Reads or edits a market's text, in a worker if it is long. A refusal is an InputError either way. */
export async function onText<Work extends Name>(
  name: Work,
  ...inputs: Parameters<Conversions[Work]>
): Promise<Output<Work>> {
  const growth = name === 'editGrid' ? CHARACTERS_PER_ENTRY * entriesIn(inputs[1] as Action) : 0;
  if (inputs[0].length + growth > SHORT_TEXT) return runConversion({ name, inputs });
  return Reflect.apply(TEXT_WORK[name], undefined, inputs) as Output<Work>;
}

function entriesIn(action: Action): number {
  if (action.kind !== 'write') return 0;
  const { cells, newBuyers = [], newItems = [] } = action;
  return cells.length + newBuyers.length + newItems.length;
}
