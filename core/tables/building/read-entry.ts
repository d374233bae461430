import type { AmountReader, Reading } from '../cells/amount-reader';
import { isNoValue } from '../cells/cell-forms';
import { compareDecimals } from '../cells/numerals';
import type { Notes } from '../sheet/notes';
import { address, cellAt, cellWithText, type Place, type Row } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import type { Entry } from './entries';

/** A value, and the cell that gives it. */
export interface Value extends Reading {
  readonly place: Place;
  /** The cell of its high end, if that has its own. */
  readonly high?: Place;
}

/** The cells of an entry that hold amounts. */
export function amountPlaces({ row, highRow, source }: Entry): Place[] {
  const own = { row, column: source.column };
  switch (source.kind) {
    case 'value':
      return highRow ? [own, { row: highRow, column: source.column }] : [own];
    case 'ends':
      return placesIn(row, [source.column, source.high, source.fallback]);
    case 'answer':
      return [typeof source.price === 'number' ? { row, column: source.price } : source.price];
    case 'meter':
      return placesIn(row, source.columns);
  }
}

function placesIn(row: Row, columns: readonly (number | undefined)[]): Place[] {
  return columns.filter((column) => column !== undefined).map((column) => ({ row, column }));
}

/** Reads one cell, or joins the cells of a low and a high into one range. */
export function readValue(entry: Entry, reader: AmountReader, notes: Notes): Value | undefined {
  const [place, high, fallback] = amountPlaces(entry) as [Place, Place?, Place?];
  if (!high) return readAt(place, reader);
  const places = [place, high];
  const ends = places.map((end) => reader.read(end));
  if (!ends[0] && !ends[1]) return fallback && readAt(fallback, reader);
  if (fallback && !isNoValue(cellAt(fallback))) {
    notes.addCase(
      'both',
      () => `Row ${place.row.number} has a low and a high, so ${address(fallback)} is not used.`,
    );
  }
  const amounts = ends.map((end, index) => {
    if (end?.form === 'point') return end.amounts[0];
    const name = index === 0 ? 'low' : 'high';
    throw new TableError(
      end
        ? `Cell ${cellWithText(places[index])} must hold one amount, the ${name} end of an interval.`
        : `Cell ${address(places[index])} has no ${name} end to go with ${cellWithText(places[1 - index])}. ` +
            'For a known value, write it in both.',
      entry.highRow ? [] : [leaveOut(String(place.row.number))],
    );
  });
  return { form: compareDecimals(amounts[0], amounts[1]) === 0 ? 'point' : 'range', amounts, place, high };
}

function readAt(place: Place, reader: AmountReader): Value | undefined {
  const reading = reader.read(place);
  return reading && { form: reading.form, amounts: reading.amounts, isOpen: reading.isOpen, place };
}

/** Van Westendorp's range, from "cheap" to "too expensive", or what is wrong with the answers. */
export function readMeter(
  { row }: Entry,
  columns: readonly (number | undefined)[],
  reader: AmountReader,
): Value | 'out of order' | 'incomplete' {
  const answers = columns.map((column) =>
    column === undefined ? undefined : readAt({ row, column }, reader),
  );
  const [, cheap, , tooExpensive] = answers;
  if (!cheap || !tooExpensive) return 'incomplete';
  const given = answers.filter((answer) => answer !== undefined);
  if (
    given.some(({ amounts }, step) => step > 0 && compareDecimals(given[step - 1].amounts[0], amounts[0]) > 0)
  )
    return 'out of order';
  const { isOpen, amounts, place: high } = tooExpensive;
  // An open band still tells us that the value may reach its low end, so that is where the top is counted from.
  return {
    form: 'range',
    amounts: [cheap.amounts[0], amounts[amounts.length - 1]],
    isOpen,
    place: isOpen ? high : cheap.place,
    high: isOpen ? undefined : high,
  };
}
