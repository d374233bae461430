import { isNoValue, looksNegative, takeApart } from '../cells/cell-forms';
import { isCurrency } from '../cells/currency';
import { hasTime, mistakenDate } from '../cells/dates';
import { readNumeral } from '../cells/numerals';
import { answerIn, saysMissing, takeBand } from '../cells/survey-answers';
import type { DecimalMark } from '../sheet/import-options';
import { cellText, type Cell, type Row } from '../sheet/sheet';

export type CellKind = 'nothing' | 'amounts' | 'times' | 'dates' | 'answers' | 'currencies' | 'text';

/** What a sample of a column's cells looks like. It only informs the guess, so its numbers are doubles. */
export interface Profile {
  /** Amounts, if at least half of its cells are. Else the kind that nearly all are, or text. */
  readonly holds: CellKind;
  /** How many cells hold anything. */
  readonly filled: number;
  readonly distinct: number;
  /** Each amount, or the middle of each range, from the least up. */
  readonly numbers: readonly number[];
  /** Whether every amount is one bare whole number. */
  readonly isWhole: boolean;
  /** How many amounts have a currency, and how many are ranges. */
  readonly priced: number;
  readonly ranges: number;
}

interface Look {
  readonly kind: CellKind;
  readonly number?: number;
  readonly isPriced?: boolean;
  readonly isRange?: boolean;
}

const MOST_ROWS = 1000;
const LEAST_ROWS = 30;
const MOST_CELLS = 100_000;

/** The first rows, and others from all over the table. */
export function sampleOf(body: readonly Row[], width: number, most = MOST_ROWS): readonly Row[] {
  const size = Math.max(LEAST_ROWS, Math.min(most, Math.floor(MOST_CELLS / width)));
  if (body.length <= size) return body;
  const half = Math.floor(size / 2);
  const spread = Array.from(
    { length: half },
    (_, step) => body[half + Math.floor(((step + 1) * (body.length - half - 1)) / half)],
  );
  return [...body.slice(0, half), ...spread];
}

export function profileOf(
  rows: readonly Row[],
  column: number,
  blanks: ReadonlySet<string> = new Set(),
): Profile {
  const cells = rows
    .map(({ cells }) => cells.at(column) ?? '')
    .filter((cell) => cell !== '' && !blanks.has(cellText(cell).toLowerCase()));
  const looks = cells.map((cell) => lookOf(cell)).filter(({ kind }) => kind !== 'nothing');
  const share = (...kinds: CellKind[]): number =>
    looks.filter(({ kind }) => kinds.includes(kind)).length / looks.length;
  const amounts = looks.filter(({ kind }) => kind === 'amounts');
  const kind = (['times', 'answers', 'currencies'] as const).find((each) => share(each) >= 0.8);
  return {
    holds:
      looks.length === 0
        ? 'nothing'
        : share('amounts') >= 0.5
          ? 'amounts'
          : (kind ?? (share('dates', 'times') >= 0.8 ? 'dates' : 'text')),
    filled: looks.length,
    distinct: new Set(cells.filter((cell) => !isNoValue(cell)).map(cellText)).size,
    numbers: amounts.map(({ number = 0 }) => number).sort((one, other) => one - other),
    isWhole:
      amounts.length > 0 &&
      amounts.every(({ number, isPriced, isRange }) => Number.isInteger(number) && !isPriced && !isRange),
    priced: amounts.filter(({ isPriced }) => isPriced).length,
    ranges: amounts.filter(({ isRange }) => isRange).length,
  };
}

export function median({ numbers }: Profile): number {
  return numbers.at(Math.floor(numbers.length / 2)) ?? 0;
}

/** A numeral such as `1,200` is read with `mark` if it can be. */
export function lookOf(cell: Cell = '', mark: DecimalMark = 'point'): Look {
  if (typeof cell === 'number') return { kind: 'amounts', number: cell };
  if (typeof cell === 'object' && 'value' in cell)
    return { kind: 'amounts', number: cell.value, isPriced: cell.kind === 'money' };
  const text = cellText(cell);
  if (/^\d{1,15}$/.test(text)) return { kind: 'amounts', number: Number(text) };
  if (isNoValue(text) || saysMissing(text)) return { kind: 'nothing' };
  const isNegative = looksNegative(text);
  const written = takeApart(isNegative ? text.replace(/[-−(]|\)$/g, '') : text) ?? takeBand(text);
  const ends = written?.numerals.map(
    (numeral) => readNumeral(numeral, mark) ?? readNumeral(numeral, mark === 'point' ? 'comma' : 'point'),
  );
  if (written && ends?.every((end) => end !== undefined)) {
    const middle =
      ends.reduce((sum, { units, places }) => sum + Number(units) / 10 ** places, 0) / ends.length;
    return {
      kind: 'amounts',
      number: isNegative ? -middle : middle,
      isPriced: written.currencies.length > 0,
      isRange: written.form !== 'point',
    };
  }
  if (hasTime(cell)) return { kind: 'times' };
  if (mistakenDate(cell)) return { kind: 'dates' };
  return { kind: answerIn(text) ? 'answers' : isCurrency(text) ? 'currencies' : 'text' };
}
