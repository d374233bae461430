import { LIMITS } from '../../market/limits';
import type { ImportOptions } from '../sheet/import-options';
import { memoised } from '../sheet/memoised';
import type { Notes } from '../sheet/notes';
import { address, cellAt, cellText, cellWithText, type Cell, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { asNoValue, negative, unreadable, type Unreadable } from './cell-faults';
import { isNoValue, looksNegative, takeApart, withoutNegatives, type Form, type Written } from './cell-forms';
import { mistakenDate } from './dates';
import { ambiguousNumber, conflictingMark, findDecimalMark, type MarkEvidence } from './decimal-mark';
import {
  decimalText,
  EXACT_DIGITS,
  readNumeral,
  rounded,
  withoutNoise,
  ZERO,
  type LongDecimal,
} from './numerals';
import type { OneCurrency } from './one-currency';
import { takeBand, type Band } from './survey-answers';

export interface Reading {
  readonly form: Form;
  readonly amounts: readonly LongDecimal[];
  /** Whether it is a range without a top, which has only its low end. */
  readonly isOpen?: boolean;
}

const MOST_TEXTS = 100;

/** Reads cells as exact amounts, under one decimal mark and one currency for the whole table. */
export class AmountReader {
  /** Whether any amount so far is written with cents. */
  showsCents = false;
  private faults?: Unreadable;
  private period?: { readonly text: string; readonly place: Place };
  /** Sought at the first numeral that has a mark, which spares a table of whole numbers the search. */
  private search?: { readonly evidence?: MarkEvidence };
  private readonly parse = memoised(parsed);
  private readonly blanks: ReadonlySet<string>;

  constructor(
    /** Every cell that will be read. */
    private readonly places: () => Iterable<Place>,
    readonly currency: OneCurrency,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {
    this.blanks = new Set(options.blank?.map((text) => text.trim().toLowerCase()));
  }

  /** Undefined if the cell holds no value. */
  read(place: Place): Reading | undefined {
    const cell = cellAt(place);
    if (cell === '') return undefined;
    if (this.isBlank(cell)) {
      this.notes.addCase('blanks', () => `Read ${cellWithText(place)} as no value.`);
      return undefined;
    }
    const reading = this.readCell(cell, place);
    if (reading) this.currency.countAmount();
    return reading;
  }

  /** A weight or a percentage, to any number of places. Undefined if the cell holds neither. */
  readWeight(place: Place): number | undefined {
    const cell = cellAt(place);
    if (typeof cell !== 'string') {
      const number = parseFloat(cellText(typeof cell === 'object' && 'value' in cell ? cell.value : cell));
      return number >= 0 && !mistakenDate(cell) ? number : undefined;
    }
    const written = takeApart(cell.replace(/ ?%\s*$/, ''));
    const amount = written?.form === 'point' ? this.readNumeral(written.numerals[0], place) : undefined;
    return amount && Number(amount.units) / 10 ** amount.places;
  }

  /** Whether the user has said that the cell's text means no value. */
  isBlank(cell: Cell): boolean {
    return this.blanks.size > 0 && this.blanks.has(cellText(cell).toLowerCase());
  }

  private readCell(cell: Cell, place: Place): Reading | undefined {
    if (typeof cell === 'number') return this.readNumber(cell, place);
    if (typeof cell === 'string') return this.readText(cell, place);
    if (cell.kind === 'date') return this.readDate(place);
    if (cell.kind === 'faulty') {
      const remedies = cell.text.startsWith('#') ? [asNoValue([cell.text])] : [];
      throw new TableError(`Cell ${address(place)} ${cell.problem}.`, remedies);
    }
    const isAdmitted = cell.kind !== 'money' || this.currency.admits({ text: cell.currency, place });
    return isAdmitted ? this.readNumber(cell.value, place) : undefined;
  }

  private readNumber(value: number, place: Place): Reading {
    // A spreadsheet shows no more digits of a fraction than a double holds.
    const shortest = String(value);
    const isShown = Number.isInteger(value) || shortest.length <= EXACT_DIGITS;
    const amount = readNumeral(isShown ? shortest : value.toPrecision(EXACT_DIGITS), 'point');
    if (!amount) this.allowNegative(place);
    this.showsCents ||= amount?.places === 2;
    return { form: 'point', amounts: [this.fitted(amount ?? ZERO, place)] };
  }

  private readText(text: string, place: Place): Reading | undefined {
    const written = this.parse(text);
    if (!written && isNoValue(text)) return undefined;
    if (written?.isNegative) this.allowNegative(place);
    const amounts = written?.numerals.map((numeral) => this.readNumeral(numeral, place));
    if (!written || !amounts?.every((amount) => amount !== undefined)) return this.readDate(place);
    if (!written.currencies.every((text) => this.currency.admits({ text, place }))) return undefined;
    if (written.period) this.meetPeriod(written.period, place);
    return {
      form: written.form,
      amounts: amounts.map((amount) => this.fitted(amount, place)),
      isOpen: written.isOpen,
    };
  }

  private allowNegative(place: Place): void {
    if (this.options.negatives !== 'zero') throw negative(place);
    this.notes.addCase('negatives', () => `Read the negative amount in ${cellWithText(place)} as 0.`);
  }

  private meetPeriod(text: string, place: Place): void {
    this.period ??= { text, place };
    if (text === this.period.text) return;
    throw new TableError(
      `Cell ${cellWithText(place)} is for another period than ${cellWithText(this.period.place)}. Write both for the same one.`,
    );
  }

  private readNumeral(numeral: string, place: Place): LongDecimal | undefined {
    if (!this.search && /[.,]/.test(numeral)) {
      const { decimalMark: mark } = this.options;
      this.search = { evidence: mark ? { mark } : findDecimalMark(this.places()) };
    }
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
    this.showsCents ||= numeral.at(-3) === (evidence?.mark === 'comma' ? ',' : '.');
    const shownBy = evidence?.place;
    if (shownBy && (other || (evidence.mark === 'comma' && numeral.includes(',')))) {
      this.notes.addCase('decimal mark', () => {
        const reason = `${cellWithText(shownBy)} shows that the table uses a decimal ${evidence.mark}`;
        return `As ${reason}, ${numeral} in ${address(place)} is read as ${decimalText(amount)}.`;
      });
    } else if (numeral.includes(' ')) {
      this.notes.addCase('spaces', () => `Read ${numeral} in ${address(place)} as ${decimalText(amount)}.`);
    }
    return amount;
  }

  /** The last chance for a cell that is no number. */
  private readDate(place: Place): Reading | undefined {
    const date = mistakenDate(cellAt(place));
    if (!date) {
      if (this.options.unreadable !== 'blank') throw unreadable(place, (this.faults ??= this.findFaults()));
      this.notes.addCase('blanks', () => `Read ${cellWithText(place)} as no value.`);
      return undefined;
    }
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

  private findFaults(): Unreadable {
    const texts = new Set<string>();
    let [cells, filled] = [0, 0];
    for (const place of this.places()) {
      const cell = cellAt(place);
      if (isNoValue(cell) || this.isBlank(cell)) continue;
      filled++;
      if (typeof cell !== 'string' || this.parse(cell) || mistakenDate(cell)) continue;
      cells++;
      if (texts.size < MOST_TEXTS) texts.add(cell.trim());
    }
    return { cells, filled, texts: [...texts] };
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

/** An amount or a range, with 0 for any negative end, or else a band. */
function parsed(text: string): (Written & Partial<Band> & { readonly isNegative?: boolean }) | undefined {
  const written = takeApart(text);
  if (written) return written;
  const clamped = looksNegative(text) ? takeApart(withoutNegatives(text)) : undefined;
  return clamped ? { ...clamped, isNegative: true } : takeBand(text);
}
