import { cite } from '../../wording';

/** Text is as it was typed. Only a workbook has the other kinds. */
export type Cell = string | number | MoneyCell | ShownCell | DateCell | FaultyCell;

/** A number whose format shows a currency. */
interface MoneyCell {
  readonly kind: 'money';
  readonly value: number;
  readonly currency: string;
}

/** A whole number that its format pads or puts words to, as in `007` or `Lot 7`. */
interface ShownCell {
  readonly kind: 'shown';
  readonly value: number;
  readonly text: string;
}

interface DateCell {
  readonly kind: 'date';
  /** As `2026-10-20`. */
  readonly text: string;
  /** False if the format shows only the month and the year. */
  readonly showsDay: boolean;
  readonly hasTime: boolean;
}

/** A cell that holds neither a name nor an amount, such as `#DIV/0!`. */
interface FaultyCell {
  readonly kind: 'faulty';
  readonly text: string;
  /** Completes the sentence "Cell B2 ...". */
  readonly problem: string;
}

export interface Row {
  /** As the spreadsheet shows it, from 1. */
  readonly number: number;
  readonly cells: Cell[];
}

/** Row numbers and column indexes, both ends included. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** A block that a workbook itself marks as a table. */
export interface MarkedTable extends Block {
  readonly hasHeadings: boolean;
  readonly hasTotals: boolean;
}

export interface Sheet {
  /** The rows that hold anything, from the top. */
  readonly rows: readonly Row[];
  readonly merges: readonly Block[];
  readonly tables: readonly MarkedTable[];
  /** Its name in a workbook. */
  readonly name?: string;
  /** What separates the cells, if the sheet was text. */
  readonly separator?: string;
}

export interface Place {
  readonly row: Row;
  readonly column: number;
}

export function cellAt({ row, column }: Place): Cell {
  return row.cells[column] ?? '';
}

/** What the cell shows, trimmed. */
export function cellText(cell: Cell | undefined = ''): string {
  if (typeof cell === 'string') return cell.trim();
  if (typeof cell === 'number') return String(cell);
  return cell.kind === 'money' ? String(cell.value) : cell.text;
}

export function isFilled(cell: Cell | undefined = ''): boolean {
  return typeof cell !== 'string' || cell.trim() !== '';
}

/** The indexes of the columns in which `row` holds anything. */
export function filledColumns(row: Row): number[] {
  const columns: number[] = [];
  row.cells.forEach((cell, column) => {
    if (isFilled(cell)) columns.push(column);
  });
  return columns;
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters.toUpperCase()) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

export function address({ row, column }: Place): string {
  return `${columnLetters(column)}${row.number}`;
}

/** `B2 ("12,5")`. */
export function cellWithText(place: Place): string {
  return `${address(place)} (${cite(cellText(cellAt(place)))})`;
}

/** The start of a row, for a message. */
export function rowText(row: Row): string {
  return cite(
    filledColumns(row)
      .slice(0, 4)
      .map((column) => cellText(row.cells[column]))
      .join(', '),
  );
}
