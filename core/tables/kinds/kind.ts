import type { AmountReader, Reading as Amounts } from '../cells/amount-reader';
import type { LongDecimal } from '../cells/numerals';
import type { Column, Columns, Roles } from '../columns/columns';
import type { Layout } from '../mapping/mapping';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import type { Measure } from '../sheet/roles';
import type { Place, Row } from '../sheet/sheet';

/** One kind of table: how to know it, and what its cells say. */
export interface Kind {
  /** As in "Read it as a list". */
  readonly title: string;
  /** A few rows, with commas between their cells. */
  readonly example: readonly string[];
  /** The flags that name the columns of that example. */
  readonly flags: string;
  /** The roles of the columns from which it reads values. */
  readonly measures: readonly Measure[];
  /** A sentence on where its ranges come from. */
  readonly method?: string;
  /** The readings for which the table gives evidence, the likeliest first. They keep to any stated roles. */
  find(columns: Columns): Reading[];
  /** Where each row's values are. Throws a TableError if the roles do not fit together. */
  sources(chosen: Chosen): Source[];
  /** The rows to read, if they are not the table's own. */
  rows?(chosen: Chosen): Row[];
}

/**
 * How well a reading fits, from the best. One that is `sure` is taken unless another kind is too. One that is
 * `plain` has nothing against it, and is taken unless another comes before it. One that is `barred` fits, but is
 * no market as it stands, so neither it nor a worse one is offered.
 */
export const FITS = ['sure', 'barred', 'likely', 'plain', 'possible', 'unlikely'] as const;

export interface Reading {
  /** For the columns of names and values. Any other is an attribute or is left out. */
  readonly roles: Roles;
  readonly fit: (typeof FITS)[number];
  /** Sentences on why it is not certain. */
  readonly doubt?: string;
  /** What else it takes for granted, and the same in words. */
  readonly assuming?: { readonly options: ImportOptions; readonly text: string };
}

export interface Chosen {
  readonly columns: Columns;
  readonly roles: Roles;
  readonly layout: Layout;
  readonly notes: Notes;
}

/** The columns in which each row says something about one item, or about one buyer. */
export interface Source {
  /** Empty in a list, and where the table does not name its one item. */
  readonly name: string;
  readonly columns: readonly Column[];
  /** The price that its heading asks about, as it is written. */
  readonly price?: string;
  /** The columns whose headings may name the currency; by default all of them. */
  readonly priced?: readonly Column[];
  /** The cells that hold its amounts. */
  places(rows: Rows): Place[];
  read(rows: Rows, reader: AmountReader): Said;
}

export interface Rows {
  readonly row: Row;
  /** Where rows come in pairs, the row of the high ends. */
  readonly highRow?: Row;
}

/** `nothing` says that the item is worth nothing, and undefined gives no answer. */
export type Said = Value | Answer[] | 'nothing' | 'out of order' | 'incomplete' | undefined;

/** A value, and the cell that gives it. */
export interface Value extends Amounts {
  readonly place: Place;
  /** The cell of its high end, if that has its own. */
  readonly high?: Place;
}

/** To "Would you buy it at this price?" */
export interface Answer {
  readonly isYes: boolean;
  readonly price: LongDecimal;
  readonly place: Place;
}
