import type { PlacedDiagnostic } from '../core/language/placed';
import type { Remedy } from '../core/tables/sheet/table-error';

/** A market or a table that cannot be used as it is. The message says where and why. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    /** The errors in a market's text, if those are the cause. */
    readonly diagnostics: readonly PlacedDiagnostic[] = [],
    /** For a table, ways to read it, the likeliest first. Each holds all the options for the next try. */
    readonly remedies: readonly Remedy[] = [],
  ) {
    super(message);
  }
}
