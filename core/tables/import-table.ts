import { people, type Market } from '../market/market';
import { count } from '../wording';
import { checkMarket, looksUnlimited } from './building/check-market';
import { readMarket } from './building/read-market';
import { withSheet } from './files/table-file';
import { guessMapping } from './mapping/guess/guess';
import type { Mapping } from './mapping/mapping';
import { findTable } from './mapping/table';
import { flagsText } from './sheet/flags';
import { checkedOptions, withChanges, type ImportOptions } from './sheet/import-options';
import { Notes } from './sheet/notes';
import { TableError, type Question } from './sheet/table-error';

export interface Imported {
  readonly market: Market;
  /** The market in the pricing language. */
  readonly text: string;
  /** How the table was read. */
  readonly mapping: Mapping;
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
    const { mapping, built } = withSheet(bytes, options, notes, (sheet) => {
      const table = findTable(sheet, options, notes);
      const { mapping, questions } = guessMapping(table, options, notes);
      if (questions.length > 0) throw new TableError(questions[0].message, questions[0].remedies);
      return { mapping, built: readMarket(table, mapping, options, notes) };
    });
    const { market, text } = checkMarket(built);
    if (options.stock === undefined && looksUnlimited(built)) {
      notes.add(
        `There is one of each item, for ${count(people(market))} people. If the items do not sell out, add --stock unlimited.`,
      );
    }
    return {
      market,
      text,
      mapping,
      transposed: options.transpose ?? mapping.layout === 'items in rows',
      notes: notes.list(),
    };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { message, remedies } = withOptions(error, options);
    throw new TableError(message, remedies);
  }
}

/** The question with remedies that each hold all of the options for the next try, and change at least one. */
export function withOptions({ message, remedies }: Question, options: ImportOptions): Question {
  const next = remedies.map((remedy) => ({ ...remedy, options: withChanges(options, remedy.options) }));
  return { message, remedies: next.filter((remedy) => flagsText(remedy.options) !== flagsText(options)) };
}
