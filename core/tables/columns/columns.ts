import { foldName } from '../../language/names';
import { cite, count, listText } from '../../wording';
import { isNoValue } from '../cells/cell-forms';
import { cluesOf, type Clues } from '../cells/heading-clues';
import { looksLikeRemark, meaningOf } from '../cells/headings';
import type { Heading } from '../mapping/heading-rows';
import { lookOf, profileOf, sampleOf, type Profile } from '../mapping/profile';
import type { Table } from '../mapping/table';
import { statedRoles, type ImportOptions } from '../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../sheet/limits';
import { isRow } from '../sheet/lines';
import { memoised } from '../sheet/memoised';
import { isMeasure, type Role } from '../sheet/roles';
import { cellText, columnIndex, columnLetters, filledColumns, type Place, type Row } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';

/** A row or a column. */
export interface Labelled {
  /** The row's number or the column's letters. */
  readonly label: string;
  /** Its heading or name, and where that stands. */
  readonly text: string;
  readonly place: Place;
  /** The role that the user gave it. */
  readonly stated?: Role;
  /** Whether the user said that it is a buyer or an item, whatever it looks like. */
  readonly isKept: boolean;
}

export interface Column extends Labelled {
  readonly index: number;
  readonly heading: Heading;
  readonly clues: Clues;
  readonly profile: Profile;
}

/** What some columns are read as. */
export type Roles = ReadonlyMap<Column, Role>;

const MOST_CITED = 5;
/** Whether names repeat takes more rows to see than what a column holds. */
const ROWS_OF_NAMES = 20_000;

/** A table's columns, with the evidence that their headings and their data give. */
export class Columns {
  readonly all: readonly Column[];
  /** Those that a reader may pick: they have no stated role, and no survey tool filled them in. */
  readonly free: readonly Column[];
  readonly sample: readonly Row[];
  /** Whether the user has said which columns hold the values or the answers. */
  readonly hasStatedValues: boolean;
  /** Whether a survey tool wrote the table. */
  readonly isExport: boolean;

  /** The amounts of a column in the rows of the sample. */
  readonly numbersOf = memoised(({ index }: Column) =>
    this.sample.map(({ cells }) => lookOf(cells[index]).number),
  );
  /** Its texts there. */
  readonly textsOf = memoised(({ index }: Column) => this.sample.map(({ cells }) => cellText(cells[index])));
  private readonly namesOf: (column: Column) => string[];

  constructor(
    readonly table: Table,
    readonly options: ImportOptions,
  ) {
    const { headings, body } = table;
    const cells = headings.filter(({ label }) => label !== '').length * body.length;
    checkCount(cells, 2 * TABLE_LIMITS.cells, 'cells');
    const stated = statedRoles(options);
    for (const [label, role] of stated) {
      if (role === 'ignored' || isRow(label) || columnIndex(label) < headings.length) continue;
      const last = columnLetters(headings.length - 1);
      throw new TableError(`The table has no column ${label}. Its last is ${last}.`);
    }
    const sample = sampleOf(body, headings.length);
    const data = sample.filter((row) => !isMargin(row));
    this.sample = data.length > 0 ? data : sample;
    const named = sampleOf(body, 1, ROWS_OF_NAMES);
    this.namesOf = memoised(({ index }) => named.map(({ cells }) => foldName(cellText(cells[index]))));
    const kept = new Set(options.keep);
    const blanks = new Set(options.blank?.map((text) => text.trim().toLowerCase()));
    this.all = headings.map((heading, index) => {
      const label = columnLetters(index);
      const profile = profileOf(this.sample, index, blanks);
      const { label: text, place } = heading;
      const clues = cluesFor(heading, profile);
      return {
        index,
        label,
        heading,
        text,
        place,
        clues,
        profile,
        stated: stated.get(label),
        isKept: kept.has(label),
      };
    });
    this.hasStatedValues = this.all.some(({ stated }) => isMeasure(stated));

    const hasQuestions = this.all.some(({ text, clues }) => text.includes('?') || clues.asksValue);
    // Without questions, times may be the names of showings or flights.
    const isStamp = ({ profile, clues, text }: Column): boolean =>
      profile.holds === 'times' && (hasQuestions || (clues.isFact && !/^(?:time|date)$/i.test(text)));
    this.isExport =
      this.all.some(({ heading }) => heading.code !== undefined) ||
      this.all.slice(0, 4).some(isStamp) ||
      (table.headingRows.length > 1 && hasQuestions);
    this.free = this.all.filter(
      (column) => !column.stated && !this.isVoid(column) && !this.isBookkeeping(column),
    );
  }

  /** The columns to which the user gave one of `roles`. */
  stated(...roles: readonly Role[]): Column[] {
    return this.all.filter(({ stated }) => stated && roles.includes(stated));
  }

  /** Whether a column has neither a heading nor anything below. */
  isVoid(column: Column): boolean {
    return column.text === '' && !this.firstFilled(column);
  }

  firstFilled({ index }: Column): Place | undefined {
    const row = this.table.body.find(({ cells }) => !isNoValue(cells[index] ?? ''));
    return row && { row, column: index };
  }

  /** How many different names, or combinations of names, the columns have, in how many rows that fill the first. */
  spread(...columns: readonly Column[]): { distinct: number; rows: number } {
    const keys = this.keysOf(columns).filter((key) => key !== undefined);
    return { distinct: new Set(keys).size, rows: keys.length };
  }

  repeats(...columns: readonly Column[]): boolean {
    const { distinct, rows } = this.spread(...columns);
    return distinct < rows;
  }

  /** How many rows agree, and how many disagree, in `column` with an earlier row of the same `keys`. */
  agreement(column: Column, ...keys: readonly Column[]): { agree: number; disagree: number } {
    const texts = this.namesOf(column);
    const amountIn = memoised((text: string) => lookOf(text).number);
    const seen = new Map<string, string | number>();
    const counts = { agree: 0, disagree: 0 };
    this.keysOf(keys).forEach((key = '', row) => {
      // Text among amounts gets its own message, if the column is read.
      const value = column.profile.holds === 'amounts' ? amountIn(texts[row]) : texts[row];
      if (value === undefined || isNoValue(texts[row])) return;
      if (seen.has(key)) counts[seen.get(key) === value ? 'agree' : 'disagree']++;
      else seen.set(key, value);
    });
    return counts;
  }

  /** Whether a column is seen to be the same in all rows of each `key`. */
  follows(column: Column, key: Column | undefined): boolean {
    const counts = key && this.agreement(column, key);
    return counts !== undefined && counts.agree > 0 && counts.disagree === 0;
  }

  private keysOf(columns: readonly Column[]): (string | undefined)[] {
    const [first, ...others] = columns.map(this.namesOf);
    return first.map((name, row) =>
      name === '' ? undefined : others.reduce((key, names) => `${key}\n${names[row]}`, name),
    );
  }

  private isBookkeeping({ heading, clues, profile, isKept }: Column): boolean {
    const isWanted = isKept || clues.asksValue || (clues.key ?? clues.weight ?? clues.meter) !== undefined;
    return this.isExport && !isWanted && (heading.isBookkeeping === true || profile.holds === 'times');
  }
}

/** `column B ("Age")`, or `rows 4 ("Total") and 9 ("Total")`. */
export function described(lines: readonly Labelled[]): string {
  const noun = isRow(lines[0].label) ? 'row' : 'column';
  const parts = lines
    .slice(0, MOST_CITED)
    .map(({ label, text }) => (text ? `${label} (${cite(text)})` : label));
  if (lines.length > MOST_CITED) parts.push(`${count(lines.length - MOST_CITED)} more`);
  return `${noun}${lines.length > 1 ? 's' : ''} ${listText(parts, 'and')}`;
}

export function labelsOf(lines: readonly Labelled[]): string[] {
  return lines.map(({ label }) => label);
}

export function allAs(role: Role, columns: readonly (Column | undefined)[]): [Column, Role][] {
  return columns.flatMap((column): [Column, Role][] => (column ? [[column, role]] : []));
}

/** The columns that have one of `wanted`, from the left. */
export function having(roles: Roles, ...wanted: readonly Role[]): Column[] {
  return [...roles]
    .flatMap(([column, role]) => (wanted.includes(role) ? column : []))
    .sort((one, other) => one.index - other.index);
}

/** A total or a remark is no evidence of what a column holds. */
function isMargin(row: Row): boolean {
  const [first, ...others] = filledColumns(row).map((column) => cellText(row.cells[column]));
  return meaningOf(first) === 'total' || (others.length === 0 && looksLikeRemark(first));
}

/** Whoever made the survey may have given a question a telling code, such as `too_cheap`. */
function cluesFor({ label, code }: Heading, { holds, numbers }: Profile): Clues {
  const clues = cluesOf(label);
  // Over numbers too short to dial, "Phone" is a product.
  if (/^phone$/i.test(label) && holds === 'amounts' && numbers.every((number) => number < 1e6))
    return cluesOf('');
  if (code === undefined) return clues;
  const telling = Object.entries(cluesOf(code)).filter(([key]) => !clues[key as keyof Clues]);
  return { ...clues, ...Object.fromEntries(telling) };
}
