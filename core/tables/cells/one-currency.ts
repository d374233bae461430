import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { address, type Place } from '../sheet/sheet';
import { TableError, type Remedy } from '../sheet/table-error';
import { codesOf, isCurrency } from './currency';

/** A sign or a code, and where it stands. */
export interface Sighting {
  readonly text: string;
  /** Absent for the currency that the user gave. */
  readonly place?: Place;
  /** Whether a heading or a setting names it, rather than the amount's own cell or row. */
  readonly isLabel?: boolean;
}

/** Holds a table to one currency. A sign and its own code, such as `$` and `CAD`, are one. */
export class OneCurrency {
  /** The most exact spelling so far. */
  private known?: Sighting;
  private readonly accepted = new Set<string>();
  private hasAmounts = false;

  constructor(
    private readonly stated: Sighting | undefined,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {
    if (stated && isCurrency(stated.text) && options.otherCurrencies !== 'relabel') this.known = stated;
  }

  get text(): string | undefined {
    return this.known?.text;
  }

  /** Whether an amount in this currency counts. Another currency is a question, unless the options settle it. */
  admits(found: Sighting & { readonly place: Place }): boolean {
    const { text, place, isLabel } = found;
    const { known, options, notes } = this;
    if (this.accepted.has(text) || (isLabel && options.otherCurrencies === 'relabel')) return true;
    const [codes, knownCodes] = [codesOf(text), codesOf(known?.text ?? text)];
    if (known && !codes.some((code) => knownCodes.includes(code))) {
      if (options.otherCurrencies !== 'skip') throw this.conflict(found, known);
      notes.addCase(
        'other currencies',
        () => `Left out an amount that ${address(place)} shows to be in ${text}.`,
      );
      return false;
    }
    if (!known && options.otherCurrencies !== 'relabel')
      notes.add(`Amounts are in ${text}, as cell ${address(place)} shows.`);
    if (!known || codes.length < knownCodes.length) {
      this.known = found;
      this.accepted.clear();
    }
    this.accepted.add(text);
    return true;
  }

  /** Tells it that an amount has been read. */
  countAmount(): void {
    this.hasAmounts = this.known !== undefined;
  }

  private conflict(found: Sighting & { readonly place: Place }, known: Sighting): TableError {
    const other = known.place
      ? `${address(known.place)} is in ${known.text}`
      : `the currency is given as ${known.text}`;
    const only = ({ text }: Sighting): Remedy => ({
      label: `Read only the amounts in ${text}`,
      options: { currency: text, otherCurrencies: 'skip' },
    });
    const relabel = ({ text }: Sighting): Remedy => ({
      label: `Every amount is in ${text}`,
      options: { currency: text, otherCurrencies: 'relabel' },
    });
    // A label that no amount bears out may be stale, or the cells may have a spreadsheet's default format.
    const remedies =
      this.hasAmounts || this.options.otherCurrencies === 'relabel'
        ? (known === this.stated ? [known] : [known, found]).map(only)
        : [known, found].map(relabel);
    return new TableError(
      `Cell ${address(found.place)} is in ${found.text}, but ${other}. A market has one currency, and the import converts none.`,
      remedies,
    );
  }
}
