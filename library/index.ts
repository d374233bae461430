// All that the npm package exports. docs/library.md describes it, and the compatibility promise covers it.
import { isUint8Array } from 'node:util/types';
import { decodeText } from '../core/language/decode';
import type { PlacedDiagnostic } from '../core/language/placed';
import { InputError as Refusal } from '../core/market/input-error';
import type { ImportOptions } from '../core/tables/sheet/import-options';
import { TableError } from '../core/tables/sheet/table-error';
import { CancelledError, runConversion } from '../runner/run';
import { InputError } from './errors';
import { checkOptions, type Cancellable, type EvaluateOptions, type SolveOptions } from './options';
import { price } from './price';
import type { Result } from './result';

export { InputError };
export type { EvaluateOptions, ImportOptions, PlacedDiagnostic as Diagnostic, Result, SolveOptions };

/** A file's text, or its bytes in any encoding that the command line reads. */
export type Content = string | Uint8Array;

export interface Imported {
  /** The market in the pricing language. */
  readonly text: string;
  /** How the table was read, and what was left out. */
  readonly notes: readonly string[];
}

/** Finds the best prices. After an abort it resolves to the best so far, if there is a plan yet. */
export function solve(market: Content, options: SolveOptions = {}): Promise<Result> {
  return attempt(options, () => price('solve', textOf(market), options));
}

/** Shows what the market's own prices guarantee in an open sale. */
export function evaluate(market: Content, options: EvaluateOptions = {}): Promise<Result> {
  return attempt(options, () => price('evaluate', textOf(market), options));
}

/** Lists a market's errors or, if it has none, its warnings. */
export function check(market: Content, { signal }: Cancellable = {}): Promise<PlacedDiagnostic[]> {
  return attempt({ signal }, () =>
    runConversion({ name: 'placedDiagnostics', inputs: [textOf(market)] }, signal),
  );
}

/** Reads a CSV, TSV or xlsx table as a market. */
export function importTable(
  table: Content,
  { signal, ...options }: ImportOptions & Cancellable = {},
): Promise<Imported> {
  return attempt({ signal }, async () => {
    checkOptions('importTable', { signal, ...options });
    const bytes = typeof table === 'string' ? new TextEncoder().encode(table) : bytesOf(table);
    const { text, notes } = await runConversion({ name: 'importTable', inputs: [bytes, options] }, signal);
    return { text, notes };
  });
}

function textOf(market: Content): string {
  return typeof market === 'string' ? market : decodeText(bytesOf(market));
}

function bytesOf(content: unknown): Uint8Array {
  if (isUint8Array(content)) return content;
  throw new TypeError("Give a file's content, as a string or as bytes.");
}

/** Rejects only with errors that a caller can know. */
async function attempt<Output>({ signal }: Cancellable, work: () => Promise<Output>): Promise<Output> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CancelledError) signal?.throwIfAborted();
    if (!(error instanceof Refusal)) throw error;
    throw new InputError(error.message, [], error instanceof TableError ? error.remedies : []);
  }
}
