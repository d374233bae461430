import { LIMITS } from '../../market/limits';
import { count } from '../../wording';
import { TableError } from './table-error';

const MEGABYTE = 1024 * 1024;

/** The largest table accepted. Rows, columns and cell length are Excel's own bounds. */
export const TABLE_LIMITS = {
  fileBytes: LIMITS.textBytes,
  /** All the parts of a workbook that are read, together. */
  unpackedBytes: 128 * MEGABYTE,
  rows: 1_048_576,
  columns: 16_384,
  /** Blank cells count too, up to the last cell of each row. */
  cells: 8_400_000,
  cellLength: 32_767,
} as const;

export function megabytesText(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

/** Refuses a table that has `found` of something, if only `limit` are allowed. */
export function checkCount(found: number, limit: number, things: string): void {
  if (found > limit) throw new TableError(`The table is over the limit of ${count(limit)} ${things}.`);
}

/** Refuses a file by its size, which a caller may know before it reads the file. */
export function checkFileSize(bytes: number): void {
  if (bytes > TABLE_LIMITS.fileBytes) {
    throw new TableError(`The file is over the limit of ${megabytesText(TABLE_LIMITS.fileBytes)}.`);
  }
}
