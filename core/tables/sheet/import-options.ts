import { InputError } from '../../market/input-error';
import { LIMITS } from '../../market/limits';
import { cite } from '../../wording';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What the user may say about a table, where the table itself does not. */
export interface ImportOptions {
  /** A workbook's sheet, by name or by number from 1. By default the first visible one that is not empty. */
  readonly sheet?: string;
  /** The row that holds the headings, counted from 1. */
  readonly headerRow?: number;
  /** Whether rows are items and columns are buyers. By default the heading of the names decides. */
  readonly transpose?: boolean;
  /** Turns each single value into an interval of this many percent to either side. */
  readonly widen?: number;
  readonly decimalMark?: DecimalMark;
  /** Rounds amounts to this many decimal places. */
  readonly round?: number;
  /** Reads a date as the range that a spreadsheet mistook for it: 20 October as 10..20. */
  readonly dates?: 'ranges';
  /** Further texts that mean no value, such as `n/a`. */
  readonly blank?: readonly string[];
  /** Rows (by number) and columns (by letter) to leave out. */
  readonly ignore?: readonly string[];
  /** Rows and columns that look like totals or notes, but are buyers or items. */
  readonly keep?: readonly string[];
}

export const MOST_WIDENING = 100;

/** Refuses options that make no sense, and spells rows and columns as messages do. */
export function checkedOptions(options: ImportOptions): ImportOptions {
  const { widen = 0, round = 0, headerRow = 1 } = options;
  if (!(widen >= 0 && widen <= MOST_WIDENING)) {
    throw new InputError(`Values can be widened by 0 to ${MOST_WIDENING} percent.`);
  }
  if (!Number.isInteger(round) || round < 0 || round > LIMITS.decimals) {
    throw new InputError(`Amounts can be rounded to 0 to ${LIMITS.decimals} decimal places.`);
  }
  if (!Number.isInteger(headerRow) || headerRow < 1) throw new InputError('Rows are numbered from 1.');
  return { ...options, ignore: options.ignore?.map(lineLabel), keep: options.keep?.map(lineLabel) };
}

function lineLabel(text: string): string {
  const label = text.trim().toUpperCase();
  if (/^(?:[1-9]\d*|[A-Z]{1,3})$/.test(label)) return label;
  throw new InputError(`${cite(text)} is neither the number of a row nor the letter of a column.`);
}

/** `remedy`, with each of its lists added to the one that `options` already has. */
export function withRemedy(options: ImportOptions, remedy: ImportOptions): ImportOptions {
  const lists = (['blank', 'ignore', 'keep'] as const).flatMap((key) =>
    remedy[key] ? [[key, [...(options[key] ?? []), ...remedy[key]]] as const] : [],
  );
  return { ...remedy, ...Object.fromEntries(lists) };
}
