import Papa from 'papaparse';
import { inertText, nameCell } from '../../../core/tables/cells/name-cells';
import type { Outcome, Sheet } from '../../grid/messages';
import { COLUMN, lastPosition, type Place, placeAt, ROW, textAt } from './layout';
import { boundsOf, type Selection } from './selection';

/** The selection as a spreadsheet puts it on the clipboard. */
export function copyText(sheet: Sheet, outcome: Outcome | undefined, selection: Selection): string {
  const { top, bottom, left, right } = boundsOf(selection);
  const spare = lastPosition(sheet);
  // Without their captions, the lines between the names and the values would be taken for values.
  const namesOnTop = top === ROW.name && left > COLUMN.name && bottom >= ROW.firstBuyer;
  const namesOnLeft = left === COLUMN.name && top > ROW.name && right >= COLUMN.firstItem;
  const rows = lines(top, bottom, spare.row, namesOnTop ? ROW.firstBuyer : 0).filter(
    (row) => row !== ROW.solved || outcome !== undefined || top > ROW.name,
  );
  const columns = lines(left, right, spare.column, namesOnLeft ? COLUMN.firstItem : 0);

  const cell = (place: Place): string => {
    const text = textAt(sheet, place);
    if (place.kind === 'solved') return outcome?.items.at(place.item)?.price ?? '';
    if (place.kind === 'buyer' || place.kind === 'item') return nameCell(text);
    // To a spreadsheet, `1_200` is no number.
    return inertText(text.replace(/(?<=\d)_(?=\d)/g, ''));
  };
  const table = rows.map((row) => columns.map((column) => cell(placeAt({ row, column }))));
  return `${Papa.unparse(table, { delimiter: '\t' })}\r\n`;
}

/** The lines from `first` to `last`, without the spare one and those between the first and `resumeAt`. */
function lines(first: number, last: number, spare: number, resumeAt: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (line) => line === first || (line >= resumeAt && line < spare),
  );
}
