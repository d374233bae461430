import type { Sentence } from './sentence';

/** A headline number. `value` says so if it is a bound: `at most 1,200 EUR`. */
export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly explanation: string;
}

export interface Column {
  readonly title: string;
  /** Holds amounts, which align to the right. */
  readonly numeric: boolean;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Sentence[])[];
  readonly totals?: readonly Sentence[];
  /** Says which rows were left out, if any were. */
  readonly note?: string;
}

/** A table that explains, rather than lists the prices, stops at this many rows. */
export const EXPLAINING_ROWS = 100;

export const textColumn = (title: string): Column => ({ title, numeric: false });
export const amountColumn = (title: string): Column => ({ title, numeric: true });
