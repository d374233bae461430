import { foldName } from '../../../language/names';
import { cite, count, listText } from '../../../wording';
import { isNoValue } from '../../cells/cell-forms';
import { cluesOf, type Clues } from '../../cells/heading-clues';
import { statedRoles, type ImportOptions } from '../../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../../sheet/limits';
import { isRow } from '../../sheet/lines';
import { memoised } from '../../sheet/memoised';
import type { Notes } from '../../sheet/notes';
import { isMeasure, type Role } from '../../sheet/roles';
import { cellText, columnIndex, columnLetters, type Place, type Row } from '../../sheet/sheet';
import { TableError, type Question, type Remedy } from '../../sheet/table-error';
import type { Heading } from '../heading-rows';
import { lookOf, profileOf, sampleOf, type Profile } from '../profile';
import type { Table } from '../table';

/** A row or a column while its role is being guessed. */
export interface DraftLine {
  /** The row's number or the column's letters. */
  readonly label: string;
  /** Its heading or name, and where that stands. */
  readonly text: string;
  readonly place: Place;
  /** Whether the user gave its role. */
  readonly isStated: boolean;
  /** Whether the user said that it is a buyer or an item, whatever it looks like. */
  readonly isKept: boolean;
  role?: Role;
  name?: string;
}

export interface Column extends DraftLine {
  readonly index: number;
  readonly heading: Heading;
  readonly clues: Clues;
  readonly profile: Profile;
  price?: string;
}

const MOST_CITED = 5;

/** A mapping in the making: what is settled so far, and what must be asked. */
export class Draft {
  readonly columns: readonly Column[];
  readonly questions: Question[] = [];
  readonly sample: readonly Row[];
  readonly stated: ReadonlyMap<string, Role>;
  readonly kept: ReadonlySet<string>;
  /** Whether the user has said which columns hold the values. */
  readonly hasStatedValues: boolean;
  /** Whether a survey tool wrote the table. */
  readonly isExport: boolean;
  private readonly skipped = new Map<string, Column[]>();
  private readonly keys = new Map<Column, readonly string[]>();

  constructor(
    readonly table: Table,
    readonly options: ImportOptions,
    readonly notes: Notes,
  ) {
    const { headings, body } = table;
    checkCount(
      headings.filter(({ label }) => label !== '').length * body.length,
      2 * TABLE_LIMITS.cells,
      'cells',
    );
    this.stated = statedRoles(options);
    this.kept = new Set(options.keep);
    this.sample = sampleOf(body, headings.length);
    const blanks = new Set(options.blank?.map((text) => text.trim().toLowerCase()));
    this.columns = headings.map((heading, index) => {
      const label = columnLetters(index);
      const role = this.stated.get(label);
      const [isStated, isKept] = [role !== undefined, this.kept.has(label)];
      const profile = profileOf(this.sample, index, blanks);
      return {
        index,
        label,
        heading,
        text: heading.label,
        place: heading.place,
        clues: cluesFor(heading, profile),
        profile,
        role,
        isStated,
        isKept,
      };
    });
    for (const [label, role] of this.stated) {
      if (role === 'ignored' || isRow(label) || columnIndex(label) < headings.length) continue;
      throw new TableError(
        `The table has no column ${label}. Its last is ${columnLetters(headings.length - 1)}.`,
      );
    }
    this.hasStatedValues = this.columns.some(({ role }) => isMeasure(role));
    const hasQuestions = this.columns.some(({ text, clues }) => text.includes('?') || clues.asksValue);
    // Without questions, times may be the names of showings or flights.
    const isStamp = ({ profile, clues, text }: Column): boolean =>
      profile.holds === 'times' && (hasQuestions || (clues.isFact && !/^(?:time|date)$/i.test(text)));
    this.isExport =
      this.columns.some(({ heading }) => heading.code !== undefined) ||
      this.columns.slice(0, 4).some(isStamp) ||
      (table.headingRows.length > 1 && hasQuestions);
  }

  /** The columns that have no role yet. */
  get open(): Column[] {
    return this.columns.filter(({ role }) => role === undefined);
  }

  get measures(): Column[] {
    return this.columns.filter(({ role }) => isMeasure(role));
  }

  with(role: Role): Column | undefined {
    return this.columns.find((column) => column.role === role);
  }

  ask(message: string, remedies: readonly Remedy[]): void {
    this.questions.push({ message, remedies });
  }

  /** Leaves a column out, with a note that ends in `reason`. */
  skip(column: Column, reason = ''): void {
    column.role = 'ignored';
    this.skipped.set(reason, [...(this.skipped.get(reason) ?? []), column]);
  }

  noteSkipped(): void {
    for (const [reason, columns] of this.skipped) {
      const inOrder = columns.toSorted((one, other) => one.index - other.index);
      this.notes.add(
        `Skipped ${described(inOrder)}${reason && `, ${columns.length > 1 ? reason.replace('holds', 'hold') : reason}`}.`,
      );
    }
  }

  /** The first cell of a column that holds anything. */
  firstFilled({ index }: Column): Place | undefined {
    const row = this.table.body.find(({ cells }) => !isNoValue(cells[index] ?? ''));
    return row && { row, column: index };
  }

  /** How many different names, or combinations of names, the columns have, and in how many rows. */
  spread(...columns: Column[]): { distinct: number; rows: number } {
    const [first, second] = columns.map((column) => this.keysOf(column)) as [
      readonly string[],
      (readonly string[])?,
    ];
    const keys = first.flatMap((key, row) => (key === '' ? [] : second ? `${key}\n${second[row]}` : key));
    return { distinct: new Set(keys).size, rows: keys.length };
  }

  repeats(column: Column): boolean {
    const { distinct, rows } = this.spread(column);
    return distinct < rows;
  }

  /** Whether rows that agree in `key` agree in `column`. It is untested if no two such rows fill it. */
  dependence(column: Column, key: Column | undefined): 'yes' | 'no' | 'untested' {
    const keys = key && this.keysOf(key);
    const seen = new Map<string, string>();
    const numberIn = memoised((text: string) => lookOf(text).number);
    let isTested = false;
    for (const [index, { cells }] of this.table.body.entries()) {
      const [text, name] = [cellText(cells[column.index]), keys?.[index] ?? ''];
      if (isNoValue(text)) continue;
      // Text among amounts gets its own message, if the column is read.
      if (column.profile.holds === 'amounts' && numberIn(text) === undefined) continue;
      const earlier = seen.get(name);
      if (earlier === undefined) seen.set(name, text);
      else if (earlier === text || (numberIn(earlier) ?? NaN) === numberIn(text)) isTested = true;
      else return 'no';
    }
    return isTested ? 'yes' : 'untested';
  }

  private keysOf(column: Column): readonly string[] {
    const keys =
      this.keys.get(column) ?? this.table.body.map(({ cells }) => foldName(cellText(cells[column.index])));
    this.keys.set(column, keys);
    return keys;
  }
}

/** `column B ("Age")`, or `rows 4 ("Total") and 9 ("Total")`. */
export function described(lines: readonly DraftLine[]): string {
  const noun = isRow(lines[0].label) ? 'row' : 'column';
  const parts = lines
    .slice(0, MOST_CITED)
    .map(({ label, text }) => (text ? `${label} (${cite(text)})` : label));
  if (lines.length > MOST_CITED) parts.push(`${count(lines.length - MOST_CITED)} more`);
  return `${noun}${lines.length > 1 ? 's' : ''} ${listText(parts, 'and')}`;
}

export function labelsOf(lines: readonly DraftLine[]): string[] {
  return lines.map(({ label }) => label);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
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
