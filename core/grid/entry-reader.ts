import { type Cell, COMPETITOR } from '../language/edits/action';
import { cellText, numberText, valueForms, wholeValue } from '../language/edits/typed-text';
import { foldName } from '../language/names';
import { ATTRIBUTE, ATTRIBUTES, type NumberKind, wordValue } from '../market/attributes';
import { InputError } from '../market/input-error';
import { LIMITS } from '../market/limits';
import { AmountReader, type Reading } from '../tables/cells/amount-reader';
import { holdsAmounts } from '../tables/cells/cell-forms';
import { currencyIn } from '../tables/cells/currency';
import { mistakenDate } from '../tables/cells/dates';
import { findDecimalMark } from '../tables/cells/decimal-mark';
import { decimalText } from '../tables/cells/numerals';
import { OneCurrency } from '../tables/cells/one-currency';
import { takeBand } from '../tables/cells/survey-answers';
import type { DecimalMark } from '../tables/sheet/import-options';
import { Notes } from '../tables/sheet/notes';
import type { Place } from '../tables/sheet/sheet';
import { TableError } from '../tables/sheet/table-error';
import { cite, listText } from '../wording';
import type { Sheet } from './sheet';
import { shownText } from './shown-text';

/** A point or a comma that could as well group thousands as mark decimals. */
const DOUBTFUL = /(?<![\d_]|\d[.,])[1-9]\d{0,2}([.,])\d{3}(?![.,]?\d)/;
const LONE_POINT = /(?<!\.)\.(?!\.)/;

/**
 * Turns what is typed or pasted into the language's spelling, through the importer's reader. The texts of one
 * action share a currency and a decimal mark, as the cells of a table do.
 */
export class EntryReader {
  /** How the first doubtful mark was read, to tell the user. */
  note: string | undefined;
  /** The decimal mark that the texts themselves show. */
  private readonly mark: DecimalMark | undefined;
  private readonly currency: OneCurrency;
  private readonly readers = new Map<DecimalMark | undefined, AmountReader>();
  private showsThousands: boolean | undefined;

  constructor(
    private readonly sheet: Sheet,
    texts: Iterable<string>,
  ) {
    const { currency } = sheet.settings;
    this.mark = findDecimalMark(placesOf(texts))?.mark;
    this.currency = new OneCurrency(currency ? { text: currency } : undefined, {}, new Notes());
  }

  /** What to write in a cell. Throws an InputError if the text does not suit it, or could be misread. */
  cell(field: Cell['field'], typed: string): string {
    if (field === 'stock' && foldName(typed.trim()) === COMPETITOR) return COMPETITOR;
    const { length } = this.sheet.scenarios;
    if (field === 'value') return cellText(field, this.spelled(typed.trim()), length);
    const { kind } = ATTRIBUTE[field];
    return kind ? this.number(field, kind, typed) : cellText(field, typed, length);
  }

  /** The same for a setting or an attribute that holds one number. */
  number(keyword: string, kind: NumberKind, typed: string): string {
    const text = typed.trim();
    const isWord = wordValue(kind, foldName(text)) !== undefined;
    if (!kind.isMoney && currencyIn(text)) return numberText(keyword, kind, text);
    return numberText(keyword, kind, isWord ? text : this.spelled(text, kind));
  }

  /** Without `kind`, the text is a buyer's value. */
  private spelled(text: string, kind?: NumberKind): string {
    if (text === '') return text;
    const doubt = DOUBTFUL.exec(text);
    if (wholeValue(text) && !(this.mark === 'comma' && LONE_POINT.test(text))) {
      if (doubt?.[1] === '.') this.note ??= `The point in ${text} is read as a decimal point.`;
      return text;
    }
    const mark = this.mark ?? (doubt && this.isAsShown(doubt[1], kind) ? 'point' : undefined);
    let reading: Reading | undefined;
    try {
      reading = this.readerFor(mark).read(placeOf(text));
    } catch (error) {
      throw error instanceof TableError
        ? new InputError(`${cite(text)} ${this.fault(text, error, kind)}`)
        : error;
    }
    if (!reading) return '';
    if (reading.isOpen) throw new InputError(`${cite(text)} has no upper end. ${this.advice(kind)}`);
    const spelling = spellingOf(reading);
    // A slip in 335,000 can make its comma a decimal one.
    if (doubt || (mark === 'comma' && text.includes(','))) this.note ??= `Read ${cite(text)} as ${spelling}.`;
    return spelling;
  }

  /** Whether the grid itself writes amounts with this mark before three digits, so that typing can follow it. */
  private isAsShown(sign: string, kind: NumberKind | undefined): boolean {
    const { items, buyers, decimals } = this.sheet;
    if (sign === '.') return decimals >= 3;
    if (kind && !kind.isMoney) return true;
    const isGrouped = (written = ''): boolean =>
      /\d[\d_]{3}/.test(written) && shownText('value', written, 0).includes(',');
    return (this.showsThousands ??=
      items.some((item) =>
        ATTRIBUTES.item.some((each) => each.kind?.isMoney && isGrouped(item[each.keyword])),
      ) || buyers.some(({ values }) => values.some(isGrouped)));
  }

  private readerFor(decimalMark: DecimalMark | undefined): AmountReader {
    const reader =
      this.readers.get(decimalMark) ??
      new AmountReader(() => [], this.currency, { decimalMark }, new Notes());
    this.readers.set(decimalMark, reader);
    return reader;
  }

  /** The importer's own message names a spreadsheet's cells and the import's options, which the grid lacks. */
  private fault(text: string, { remedies }: TableError, kind: NumberKind | undefined): string {
    const asks = remedies.map(({ options }) => options);
    if (asks.some(({ decimalMark }) => decimalMark)) {
      const readings = asks.flatMap(({ decimalMark }) => this.usableReading(text, decimalMark, kind) ?? []);
      const advice = readings.length > 0 ? `Write ${listText(readings, 'or')}.` : this.advice(kind);
      return `has a mark that could group thousands or start decimals. ${advice}`;
    }
    if (asks.some(({ otherCurrencies }) => otherCurrencies)) {
      return `is not in ${this.currency.text ?? ''}. A market has one currency, and the grid converts none.`;
    }
    if (asks.some(({ negatives }) => negatives)) return 'is negative. An amount must be 0 or more.';
    if (asks.some(({ round }) => round)) {
      return `has more than the limit of ${LIMITS.decimals} decimal places. Round it.`;
    }
    if (mistakenDate(text))
      return `is a date, which a spreadsheet may have made of a range. ${this.advice(kind)}`;
    if (holdsAmounts(text))
      return 'does not fit the decimal mark of the other amounts. Use one mark throughout.';
    if (takeBand(text)?.period)
      return 'is for another period than the other amounts. Use one period throughout.';
    return `is not ${kind ? 'a number' : 'a value'}. ${this.advice(kind)}`;
  }

  /** The text's spelling under one decimal mark, if its cell would take that. */
  private usableReading(text: string, mark: DecimalMark | undefined, kind?: NumberKind): string | undefined {
    try {
      const reading = this.readerFor(mark).read(placeOf(text));
      if (!reading || reading.isOpen) return undefined;
      const spelling = spellingOf(reading);
      return kind ? numberText('', kind, spelling) : cellText('value', spelling, this.sheet.scenarios.length);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private advice(kind: NumberKind | undefined): string {
    return `Write ${kind?.wanted ?? valueForms(this.sheet.scenarios.length)}.`;
  }
}

function spellingOf({ form, amounts }: Reading): string {
  return amounts.map(decimalText).join(form === 'range' ? '..' : ' | ');
}

function placeOf(text: string): Place {
  return { row: { number: 1, cells: [text] }, column: 0 };
}

function* placesOf(texts: Iterable<string>): Generator<Place> {
  for (const text of texts) yield placeOf(text);
}
