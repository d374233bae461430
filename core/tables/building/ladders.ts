import { cite, count } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { asNoValue } from '../cells/cell-faults';
import { isNoValue } from '../cells/cell-forms';
import { compareDecimals, ZERO, type LongDecimal } from '../cells/numerals';
import { answerIn, saysMissing } from '../cells/survey-answers';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellAt, cellText, cellWithText, type Place } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import type { Entry } from './entries';
import { amountPlaces, type Value } from './read-entry';

interface Ladder {
  readonly entry: Entry;
  readonly yes: LongDecimal[];
  readonly no: LongDecimal[];
  /** The cell of the highest yes, or else of the first answer. */
  place: Place;
}

/** Gathers each buyer's answers to "Would you buy it at this price?" for each item. */
export class Ladders {
  private readonly ladders = new Map<string, Ladder>();
  private readonly prices = new Map<Place, LongDecimal>();
  private readonly meanings = new Map<string, boolean | undefined>();

  constructor(
    private readonly reader: AmountReader,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {}

  add(entry: Entry): void {
    const place = { row: entry.row, column: entry.source.column };
    const isYes = this.answerAt(place);
    const price = isYes === undefined ? undefined : this.priceOf(entry);
    if (!price) return;
    const key = `${entry.buyer} ${entry.item} ${entry.scenario ?? ''}`;
    const ladder = this.ladders.get(key) ?? { entry, yes: [], no: [], place };
    this.ladders.set(key, ladder);
    if (isYes && ladder.yes.every((earlier) => compareDecimals(earlier, price) < 0)) ladder.place = place;
    (isYes ? ladder.yes : ladder.no).push(price);
  }

  /**
   * From the highest yes to the lowest no. If a no lies at or below a yes, either may be the slip, so the range
   * runs from the highest yes below every no to the lowest no above every yes.
   */
  *values(): Generator<[Entry, Value]> {
    let contradictions = 0;
    for (const { entry, yes, no, place } of this.ladders.values()) {
      const [highestYes, lowestNo] = [yes.sort(compareDecimals).at(-1), no.sort(compareDecimals).at(0)];
      if (highestYes && lowestNo && compareDecimals(lowestNo, highestYes) <= 0) contradictions++;
      const low = yes.findLast((price) => !lowestNo || compareDecimals(price, lowestNo) < 0) ?? ZERO;
      const high = no.find((price) => !highestYes || compareDecimals(price, highestYes) > 0);
      yield [entry, { form: 'range', amounts: [low, high ?? highestYes ?? ZERO], isOpen: !high, place }];
    }
    if (contradictions === 0) return;
    this.notes.add(
      `Widened ${count(contradictions, 'range')} to cover a no at one price and a yes at the same or a higher one.`,
    );
  }

  private answerAt(place: Place): boolean | undefined {
    const text = cellText(cellAt(place));
    if (!this.meanings.has(text)) this.meanings.set(text, this.meaningOf(text, place));
    return this.meanings.get(text);
  }

  private meaningOf(text: string, place: Place): boolean | undefined {
    const { yes, unreadable } = this.options;
    if (isNoValue(text) || this.reader.isBlank(text)) return undefined;
    if (yes?.some((each) => each.trim().toLowerCase() === text.toLowerCase())) return true;
    const answer =
      answerIn(text) ??
      (yes || /^0(?:\.0+)?$/.test(text) ? 'no' : /^1(?:\.0+)?$/.test(text) ? 'yes' : undefined);
    if (answer === 'unsure' || (!answer && unreadable) || (yes && saysMissing(text))) {
      this.notes.add(`Read the answer ${cite(text)} as neither yes nor no.`);
      return undefined;
    }
    if (answer) return answer === 'yes' && !yes;
    throw new TableError(`Cell ${cellWithText(place)} is neither yes nor no.`, [
      asNoValue([text]),
      leaveOut(String(place.row.number)),
    ]);
  }

  private priceOf(entry: Entry): LongDecimal | undefined {
    const [place] = amountPlaces(entry);
    const known = this.prices.get(place);
    if (known) return known;
    const reading = this.reader.read(place);
    if (!reading && this.options.otherCurrencies === 'skip') return undefined;
    if (reading?.form !== 'point') {
      throw new TableError(`Cell ${cellWithText(place)} must hold one amount, the price that was asked.`, [
        leaveOut(String(entry.row.number)),
      ]);
    }
    if (place.row !== entry.row) this.prices.set(place, reading.amounts[0]);
    return reading.amounts[0];
  }
}
