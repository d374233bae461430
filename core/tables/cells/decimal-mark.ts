import { DECIMAL_MARKS, type DecimalMark } from '../sheet/import-options';
import { cellAt, cellWithText, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { takeApart, withoutNegatives } from './cell-forms';
import { decimalText, readNumeral } from './numerals';
import { takeBand } from './survey-answers';

/** A table's decimal mark, and the cell that shows it unless the user chose it. */
export interface MarkEvidence {
  readonly mark: DecimalMark;
  readonly place?: Place;
}

/** Those who write these signs group thousands with commas. */
const SIGNS_WITH_POINT = ['$', 'US$', '£', '¥', '₹'];

/** A workbook can repeat one long text in millions of cells, so such a text is looked at only once. */
const LONG_TEXT = 40;

/** Finds the first number that can be read in only one way, such as `12,5` or `1,200.50`. */
export function findDecimalMark(places: Iterable<Place>): MarkEvidence | undefined {
  let bySign: MarkEvidence | undefined;
  const seen = new Set<string>();
  for (const place of places) {
    const cell = cellAt(place);
    if (typeof cell !== 'string' || (cell.length > LONG_TEXT && seen.has(cell))) continue;
    if (cell.length > LONG_TEXT) seen.add(cell);
    if (!/,|(?<!\.)\.(?!\.)/.test(cell)) continue;
    const { numerals = [], currencies = [] } =
      takeApart(cell) ?? takeBand(cell) ?? takeApart(withoutNegatives(cell)) ?? {};
    for (const numeral of numerals) {
      const marks = DECIMAL_MARKS.filter((mark) => readNumeral(numeral, mark));
      if (marks.length === 1) return { mark: marks[0], place };
      if (marks.length === 2 && numeral.includes(',') && SIGNS_WITH_POINT.includes(currencies[0])) {
        bySign ??= { mark: 'point', place };
      }
    }
  }
  return bySign;
}

/** For a numeral such as `1,200`, in a table that does not show its decimal mark. */
export function ambiguousNumber(place: Place, numeral: string): TableError {
  // Thousands are likelier than three decimal places, so that reading is offered first.
  const marks = numeral.includes(',') ? DECIMAL_MARKS : DECIMAL_MARKS.toReversed();
  const readings = marks.flatMap((mark) => {
    const value = readNumeral(numeral, mark);
    return value ? [{ mark, text: decimalText(value) }] : [];
  });
  return new TableError(
    `Cell ${cellWithText(place)} is ambiguous: ${numeral} could be ${readings[0].text} or ${readings[1].text}, ` +
      'and no other number in the table shows which decimal mark it uses.',
    readings.map(({ mark, text }) => ({
      label: `Read it as ${text} (decimal ${mark})`,
      options: { decimalMark: mark },
    })),
  );
}

/** For a numeral that needs the other decimal mark. */
export function conflictingMark(place: Place, evidence: MarkEvidence): TableError {
  const other = evidence.mark === 'point' ? 'comma' : 'point';
  const start = `Cell ${cellWithText(place)} is a number only with a decimal ${other}, but`;
  if (!evidence.place) return new TableError(`${start} the decimal ${evidence.mark} was chosen.`);
  return new TableError(
    `${start} ${cellWithText(evidence.place)} needs a decimal ${evidence.mark}. Write both the same way.`,
  );
}
