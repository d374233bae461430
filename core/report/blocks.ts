import type { Sentence } from './sentence';

/** A headline number. `value` says so if it is a bound: `at most 1,200 EUR`. */
export interface Figure {
  readonly label: string;
  readonly value: string;
  /** A few words that stay under it. */
  readonly detail?: string;
  /** What it means, which a page gives on request. */
  readonly explanation?: string;
}

export interface Column {
  readonly title: string;
  /** Holds amounts, which align to the right. */
  readonly numeric: boolean;
  /** The others imply it, so a narrow page leaves it out. */
  readonly implied?: true;
  /** Holds no exact figures, and must not look as if it did. */
  readonly isEstimate?: true;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Sentence[])[];
  readonly totals?: readonly Sentence[];
  /** Says which rows were left out, if any were. */
  readonly note?: string;
}

/** A part of a report: a paragraph, then any pictures, then any table. */
export interface Section {
  readonly heading: string;
  readonly text: string;
  readonly plots?: readonly Plot[];
  readonly table?: Table;
}

/** Numbers are in the file's own units. */
export interface Plot {
  /** What it shows, for a reader who cannot see it. */
  readonly description: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Whether the vertical axis reaches zero, whatever the points. */
  readonly fromZero: boolean;
  readonly layers: readonly Layer[];
  readonly marks?: readonly Mark[];
}

/** A band, whose lower edge is a line, and a bar have two heights. A bar reaches to the next point. */
export type Point = readonly [x: number, y: number, top?: number];

export interface Layer {
  readonly shape: 'line' | 'dashed' | 'dots' | 'band' | 'bars';
  readonly tone: 'profit' | 'regret' | 'units';
  /** Its key in a legend. */
  readonly label?: string;
  readonly points: readonly Point[];
}

/** An upright line. */
export interface Mark {
  readonly x: number;
  readonly kind: 'price' | 'solved' | 'today';
  readonly label?: string;
}

/** A table that explains, rather than lists the prices, stops at this many rows. */
export const EXPLAINING_ROWS = 100;

export const textColumn = (title: string): Column => ({ title, numeric: false });
export const amountColumn = (title: string): Column => ({ title, numeric: true });

/** A column with its cell for each entry, or false to leave it out. */
export type Cells<Entry> = readonly [Column, (entry: Entry) => Sentence | string] | false | undefined;

export function tableOf<Entry>(entries: readonly Entry[], ...wanted: Cells<Entry>[]): Table {
  const columns = wanted.filter((each) => each !== false && each !== undefined);
  const sentence = (cell: Sentence | string): Sentence =>
    typeof cell !== 'string' ? cell : cell ? [cell] : [];
  return {
    columns: columns.map(([column]) => column),
    rows: entries.map((entry) => columns.map(([, cell]) => sentence(cell(entry)))),
  };
}
