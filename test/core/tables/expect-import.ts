import { expect } from 'vitest';
import { printMarket } from '../../../core/language/print';
import { statingColumns } from '../../../core/tables/mapping/mapping';
import type { ImportOptions } from '../../../core/tables/sheet/import-options';
import { TableError } from '../../../core/tables/sheet/table-error';
import { imported, marketFrom, type File } from './helpers';

/** Takes the first way out of each question. Returns what was asked beside the import. */
export function followingHints(file: File, given: ImportOptions = {}) {
  const asked: string[] = [];
  for (let options = given; asked.length < 10;) {
    try {
      const result = imported(file, options);
      return { ...result, asked, options };
    } catch (error) {
      if (!(error instanceof TableError) || error.remedies.length === 0) throw error;
      asked.push(error.message);
      options = error.remedies[0].options;
    }
  }
  throw new Error(`The questions do not end:\n${asked.join('\n')}`);
}

/**
 * Expects one question for each of `asked`, which is a piece of it, and then the market that `lines` spell.
 * Whether that is a sample has tests of its own.
 */
export function expectImport(file: File, asked: string[], lines: string, options?: ImportOptions) {
  const result = followingHints(file, options);
  expect(result.asked).toEqual(asked.map((piece) => expect.stringContaining(piece)));
  expect(result.text.replace(/^sample\n\n?/m, '')).toBe(
    printMarket(marketFrom(lines.replaceAll('; ', '\n'))),
  );
  // The mapping is the whole of the guess: stated in full, it gives the same market.
  expect(imported(file, statingColumns(result.options, result.mapping)).text).toBe(result.text);
  return result;
}
