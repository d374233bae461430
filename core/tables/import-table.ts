import { analyze } from '../language/analyze';
import { printMarket } from '../language/print';
import { LIMITS } from '../market/limits';
import type { Market } from '../market/market';
import { readMarket } from './building/read-market';
import { withSheet } from './files/table-file';
import { checkedOptions, withRemedy, type ImportOptions } from './sheet/import-options';
import { megabytesText } from './sheet/limits';
import { Notes } from './sheet/notes';
import { TableError } from './sheet/table-error';

export interface Imported {
  readonly market: Market;
  /** The market in the pricing language. */
  readonly text: string;
  /** The `transpose` option that was given, or that the table implied. */
  readonly transposed: boolean;
  /** What was detected and what was left out. The first says how the table was read. */
  readonly notes: readonly string[];
}

/** Reads a CSV, TSV or xlsx file. Throws an InputError, which is a TableError if options might settle it. */
export function importTable(bytes: Uint8Array, given: ImportOptions = {}): Imported {
  const options = checkedOptions(given);
  const notes = new Notes();
  try {
    const read = withSheet(bytes, options.sheet, notes, (sheet) => readMarket(sheet, options, notes));
    const text = marketText(read.market);
    // The language has the last word, so an import never opens with errors.
    const { market, diagnostics } = analyze(text);
    if (!market) throw new TableError(`The table does not make a valid market. ${diagnostics[0].message}`);
    return { market, text, transposed: read.transposed, notes: notes.list() };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const remedies = error.remedies.map((remedy) => ({
      ...remedy,
      options: withRemedy(options, remedy.options),
    }));
    throw new TableError(error.message, remedies);
  }
}

/** Each value repeats its item's name, so a small table can make a text far past the limit. */
function marketText(market: Market): string {
  const { items, high } = market;
  const least = high.reduce(
    (sum, value, pair) => (value > 0 ? sum + items[pair % items.length].name.length + 5 : sum),
    0,
  );
  if (least <= LIMITS.textBytes) return printMarket(market);
  throw new TableError(
    `The market's text would be over the limit of ${megabytesText(LIMITS.textBytes)}. ` +
      'Shorten the names of the items, or split the table.',
  );
}
