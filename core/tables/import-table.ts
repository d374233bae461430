import { people, type Market } from '../market/market';
import { count } from '../wording';
import { TableFile } from './attempt';
import { looksUnlimited } from './building/check-market';
import { withTriedHints } from './hints';
import type { Mapping } from './mapping/mapping';
import { checkedOptions, type ImportOptions } from './sheet/import-options';

export interface Imported {
  readonly market: Market;
  /** The market in the pricing language. */
  readonly text: string;
  readonly mapping: Mapping;
  /** How the table was read, what its first buyers would pay, and what was detected or left out. */
  readonly notes: readonly string[];
}

/** Reads a CSV, TSV or xlsx file. Throws an InputError, which is a TableError if options might settle it. */
export function importTable(bytes: Uint8Array, given: ImportOptions = {}): Imported {
  const options = checkedOptions(given);
  const file = new TableFile(bytes);
  const attempt = file.attempt(options);
  if (attempt.error) throw withTriedHints(file, attempt.error, options);
  const { read, mapping } = attempt;
  const { market, text, reading } = read;
  const notes = [...reading, ...read.notes];
  if (options.stock === undefined && looksUnlimited(read)) {
    notes.push(
      `There is one of each item, for ${count(people(market))} people. If the items do not sell out, add --stock unlimited.`,
    );
  }
  return { market, text, mapping, notes };
}
