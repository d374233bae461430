import { LIMITS } from '../../market/limits';
import { cite } from '../../wording';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { address, cellAt, cellText, cellWithText, columnLetters, type Place } from '../sheet/sheet';
import { leaveOut, TableError, useAsHeadings, type Remedy } from '../sheet/table-error';
import { holdsAmounts, isNoValue, looksNegative, takeApart, type Form } from './cell-forms';
import { isSameCurrency } from './currency';
import { mistakenDate } from './dates';
import { ambiguousNumber, conflictingMark, type MarkEvidence } from './decimal-mark';
import { decimalText, EXACT_DIGITS, readNumeral, rounded, withoutNoise, type LongDecimal } from './numerals';

export interface Reading {
  readonly form: Form;
  readonly amounts: readonly LongDecimal[];
}

/** Reads cells as exact amounts, under one decimal mark and one currency for the whole table. */
export class AmountReader {
  private currency?: { readonly text: string; readonly place: Place };
  /** Sought at the first numeral that has a mark, which spares a table of whole numbers the search. */
  private search?: { readonly evidence?: MarkEvidence };
  private readonly blanks: ReadonlySet<string>;

  constructor(
    private readonly findEvidence: () => MarkEvidence | undefined,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {
    this.blanks = new Set(options.blank?.map((text) => text.trim().toLowerCase()));
  }

  /** Undefined if the cell holds no value. */
  read(place: Place): Reading | undefined {
    const cell = cellAt(place);
    if (cell === '' || (this.blanks.size > 0 && this.blanks.has(cellText(cell).toLowerCase())))
      return undefined;
    if (typeof cell === 'number') return this.readNumber(cell, place);
    if (typeof cell === 'string') return this.readText(cell, place);
    if (cell.kind === 'date') return this.readDate(place);
    if (cell.kind === 'faulty') {
      const remedies = cell.text.startsWith('#') ? [asNoValue(cell.text)] : [];
      throw new TableError(`Cell ${address(place)} ${cell.problem}.`, remedies);
    }
    this.meetCurrency(cell.currency, place);
    return this.readNumber(cell.value, place);
  }

  /** Refuses a second currency. */
  meetCurrency(text: string, place: Place): void {
    if (!this.currency) {
      this.currency = { text, place };
      this.notes.add(`Amounts are in ${text}, as cell ${address(place)} shows.`);
    } else if (!isSameCurrency(text, this.currency.text)) {
      throw new TableError(
        `Cell ${address(place)} is in ${text}, but ${address(this.currency.place)} is in ${this.currency.text}. ` +
          'Convert the table to one currency.',
      );
    }
  }

  private readNumber(value: number, place: Place): Reading {
    // A spreadsheet shows no more digits of a fraction than a double holds.
    const shortest = String(value);
    const isShown = Number.isInteger(value) || shortest.length <= EXACT_DIGITS;
    const amount = readNumeral(isShown ? shortest : value.toPrecision(EXACT_DIGITS), 'point');
    if (!amount) throw negative(place);
    return { form: 'point', amounts: [this.fitted(amount, place)] };
  }

  private readText(text: string, place: Place): Reading | undefined {
    const written = takeApart(text);
    if (!written && isNoValue(text)) return undefined;
    const amounts = written?.numerals.map((numeral) => this.readAmount(numeral, place));
    if (!written || !amounts?.every((amount) => amount !== undefined)) return this.readDate(place);
    for (const currency of written.currencies) this.meetCurrency(currency, place);
    return { form: written.form, amounts };
  }

  private readAmount(numeral: string, place: Place): LongDecimal | undefined {
    if (!this.search && /[.,]/.test(numeral)) this.search = { evidence: this.findEvidence() };
    const evidence = this.search?.evidence;
    const amount = readNumeral(numeral, evidence?.mark ?? 'point');
    // The other mark gives a second reading only where this one could group thousands.
    const other =
      (!amount || /[.,]\d{3}/.test(numeral)) &&
      readNumeral(numeral, evidence?.mark === 'comma' ? 'point' : 'comma');
    if (!amount) {
      if (other && evidence) throw conflictingMark(place, evidence);
      return undefined;
    }
    if (other && !evidence) throw ambiguousNumber(place, numeral);
    const shownBy = evidence?.place;
    if (shownBy && (other || (evidence.mark === 'comma' && numeral.includes(',')))) {
      this.notes.addCase('decimal mark', () => {
        const reason = `${cellWithText(shownBy)} shows that the table uses a decimal ${evidence.mark}`;
        return `As ${reason}, ${numeral} in ${address(place)} is read as ${decimalText(amount)}.`;
      });
    } else if (numeral.includes(' ')) {
      this.notes.addCase('spaces', () => `Read ${numeral} in ${address(place)} as ${decimalText(amount)}.`);
    }
    return this.fitted(amount, place);
  }

  /** The last chance for a cell that is no number. */
  private readDate(place: Place): Reading {
    const date = mistakenDate(cellAt(place));
    if (!date) throw unreadable(place);
    const start = `Cell ${cellWithText(place)} is a date. A spreadsheet turns a range such as 10-20 into a date`;
    const advice = 'Type the range as 10..20, which it leaves alone.';
    if (!date.range) throw new TableError(`${start}, and this one cannot be turned back. ${advice}`);
    const range = date.range.join('..');
    if (this.options.dates !== 'ranges') {
      const label = `Read dates as ranges (this one as ${range})`;
      throw new TableError(`${start}. ${advice}`, [{ label, options: { dates: 'ranges' } }]);
    }
    this.notes.addCase('dates', () => `Read the date in ${cellWithText(place)} as ${range}.`);
    return { form: 'range', amounts: date.range.map((end) => ({ units: BigInt(end), places: 0 })) };
  }

  /** `amount` with no more places than a market holds. */
  private fitted(amount: LongDecimal, place: Place): LongDecimal {
    const { round } = this.options;
    if (amount.places <= (round ?? LIMITS.decimals)) return amount;
    const clean = amount.places > LIMITS.decimals ? withoutNoise(amount) : undefined;
    const fitted = round === undefined ? clean : rounded(clean ?? amount, round, 'nearest');
    if (!fitted) {
      throw new TableError(
        `Cell ${cellWithText(place)} has more than the limit of ${LIMITS.decimals} decimal places.`,
        [2, LIMITS.decimals].map((round) => ({ label: `Round to ${round} places`, options: { round } })),
      );
    }
    this.notes.addCase('rounding', () => `Rounded ${cellWithText(place)} to ${decimalText(fitted)}.`);
    return fitted;
  }
}

function asNoValue(text: string): Remedy {
  return { label: `Read ${cite(text)} as no value`, options: { blank: [text] } };
}

function negative(place: Place): TableError {
  return new TableError(`Cell ${cellWithText(place)} is negative. An amount must be 0 or more.`);
}

function unreadable(place: Place): TableError {
  const text = cellText(cellAt(place));
  if (looksNegative(text)) return negative(place);
  const isError = /^#[\p{Lu}/\d]+[!?]?$/u.test(text);
  const cause = isError
    ? 'is a spreadsheet error'
    : text.startsWith('=')
      ? 'is a formula, not its result'
      : 'is not an amount or a range such as 310..340';
  const remedies = [leaveOut(String(place.row.number)), leaveOut(columnLetters(place.column))];
  // Text with digits in it is most likely a value, and must not be waved away.
  if (isError || !/\d/.test(text)) remedies.unshift(asNoValue(text));
  const { number, cells } = place.row;
  if (/^\s*\p{L}/u.test(text) && !cells.some(holdsAmounts)) remedies.push(useAsHeadings(number));
  return new TableError(`Cell ${cellWithText(place)} ${cause}.`, remedies);
}
