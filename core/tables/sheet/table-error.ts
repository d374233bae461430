import { InputError } from '../../market/input-error';
import type { ImportOptions } from './import-options';
import { linesText } from './lines';

/** One way to settle a question: import again with these options laid over the earlier ones. */
export interface Remedy {
  readonly label: string;
  readonly options: ImportOptions;
}

/** What stops an import. The message names the place and the cause, and the likeliest remedy comes first. */
export interface Question {
  readonly message: string;
  readonly remedies: readonly Remedy[];
}

/** A table that cannot be read as it stands. */
export class TableError extends InputError implements Question {
  constructor(
    message: string,
    readonly remedies: readonly Remedy[] = [],
    /** For a terminal, which cannot show the table: lines that help to answer. */
    readonly help: readonly string[] = [],
  ) {
    super(message);
  }
}

/** A fault in one row's cells. The rows that have such faults may be left out, all at once. */
export class RowFault extends TableError {}

export function leaveOut(lines: string | readonly string[]): Remedy {
  const ignore = [lines].flat();
  return { label: `Leave out ${linesText(ignore)}`, options: { ignore } };
}

export function useAsHeadings(row: number): Remedy {
  return { label: `Use row ${row} as the headings`, options: { headerRow: row } };
}
