import type { AmountReader } from '../cells/amount-reader';
import { isNoValue } from '../cells/cell-forms';
import { compareDecimals, ZERO } from '../cells/numerals';
import { described, type Column } from '../columns/columns';
import type { Named } from '../columns/names';
import { memoised } from '../sheet/memoised';
import { address, cellAt, cellText, cellWithText, isFilled, type Place } from '../sheet/sheet';
import { RowFault, TableError } from '../sheet/table-error';
import type { Chosen, Rows, Said, Source, Value } from './kind';

// Cells that hold values or the ends of ranges, as buyers by items and lists have.

/** A source for each column of values, and for each low end with the high end of the same name. */
export function valueSources(named: readonly Named<Column>[], chosen: Chosen): Source[] {
  const [lows, highs] = ['low', 'high'].map((end) => named.filter(({ role }) => role === end));
  if (lows.length !== highs.length) {
    const ends = described([...lows, ...highs].map(({ line }) => line));
    throw new TableError(`Each low end needs a high end, but the table has ${ends}.`);
  }
  // In a list, a column of values serves the rows that have no ends.
  const fallback =
    chosen.layout === 'list' && lows.length > 0 ? named.find(({ role }) => role === 'value') : undefined;
  const waiting = memoised((name: string) => highs.filter((high) => high.name === name));
  return named.flatMap((each) => {
    if (each.role === 'high' || each === fallback) return [];
    const high = each.role === 'low' ? waiting(each.name).shift() : undefined;
    const columns = [each, high, high && fallback].flatMap((part) => part?.line ?? []);
    return source(each.name, columns, chosen);
  });
}

function source(name: string, columns: readonly Column[], chosen: Chosen): Source {
  const { all, options, isExport } = chosen.columns;
  // These are no respondents, and our own export leaves the row of a buyer who values nothing empty.
  const keepsAll = all[0].text === 'Buyer' && !isExport && chosen.layout === 'buyers in rows';
  const noTops = new Set(['inf', '∞', ...(options.openCode ?? [])].map((text) => text.trim().toLowerCase()));
  const isNoTop = (place: Place): boolean =>
    noTops.has(isNoValue(cellAt(place)) ? '-' : cellText(cellAt(place)).toLowerCase());
  const places = ({ row, highRow }: Rows): Place[] =>
    highRow && columns.length === 1
      ? [row, highRow].map((row) => ({ row, column: columns[0].index }))
      : columns.map(({ index }) => ({ row, column: index }));

  function read(rows: Rows, reader: AmountReader): Said {
    const [place, high, fallback] = places(rows) as [Place, Place?, Place?];
    const ends = high && readEnds(place, high, isNoTop, reader);
    if (ends && fallback && !isNoValue(cellAt(fallback))) {
      const note = `Row ${place.row.number} has a low and a high, so ${address(fallback)} is not used.`;
      chosen.notes.addCase('both', () => note);
    }
    const single = high ? fallback : place;
    const value = ends ?? (single && readAt(single, reader));
    if (value) return value;
    const cell = cellAt(single ?? place);
    return keepsAll || (isNoValue(cell) && isFilled(cell)) ? 'nothing' : undefined;
  }
  return { name, columns, priced: columns.slice(0, 2), places, read };
}

export function readAt(place: Place, reader: AmountReader): Value | undefined {
  const reading = reader.read(place);
  return reading && { form: reading.form, amounts: reading.amounts, isOpen: reading.isOpen, place };
}

function readEnds(
  place: Place,
  high: Place,
  isNoTop: (place: Place) => boolean,
  reader: AmountReader,
): Value | undefined {
  const places = [place, high];
  const [hasNoLow, isOpen] = places.map(isNoTop);
  const ends = [hasNoLow ? undefined : reader.read(place), isOpen ? undefined : reader.read(high)];
  if (!ends[0] && !ends[1]) return undefined;
  const amounts = ends.slice(0, isOpen ? 1 : 2).map((end, index) => {
    if (end?.form === 'point') return end.amounts[0];
    if (index === 0 && hasNoLow) return ZERO;
    const name = index === 0 ? 'low' : 'high';
    if (end)
      throw new RowFault(
        `Cell ${cellWithText(places[index])} must hold one amount, the ${name} end of an interval.`,
      );
    const text = cellText(cellAt(places[index])) || '-';
    throw new RowFault(
      `Cell ${address(places[index])} has no ${name} end to go with ${cellWithText(places[1 - index])}. ` +
        'For a known value, write it in both.',
      [
        {
          label: 'Read a missing high end as no top, and a missing low end as 0',
          options: { openCode: [text] },
        },
      ],
    );
  });
  if (isOpen) return { form: 'range', amounts, isOpen, place: high };
  return { form: compareDecimals(amounts[0], amounts[1]) === 0 ? 'point' : 'range', amounts, place, high };
}
