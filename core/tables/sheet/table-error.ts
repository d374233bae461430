import { InputError } from '../../market/input-error';
import type { ImportOptions } from './import-options';

/** One way to settle a `TableError`: import again with these options laid over the earlier ones. */
export interface Remedy {
  readonly label: string;
  readonly options: ImportOptions;
}

/** A table that cannot be read as it stands. The message names the place and the cause. */
export class TableError extends InputError {
  constructor(
    message: string,
    readonly remedies: readonly Remedy[] = [],
  ) {
    super(message);
  }
}

/** `row 7` for the label `7`, and `column F` for `F`. */
export function lineName(label: string): string {
  return `${/^\d/.test(label) ? 'row' : 'column'} ${label}`;
}

export function leaveOut(label: string): Remedy {
  return { label: `Leave out ${lineName(label)}`, options: { ignore: [label] } };
}

export function useAsHeadings(row: number): Remedy {
  return { label: `Use row ${row} as the headings`, options: { headerRow: row } };
}
