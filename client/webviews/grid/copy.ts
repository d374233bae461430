import Papa from 'papaparse';
import type { Sheet } from '../../../core/grid/sheet';
import { inertText, nameCell } from '../../../core/tables/cells/name-cells';
import type { Outcome } from '../../grid/messages';
import { holdsName, lastPosition, layoutOf, lineAt, NAMES, type Place, placeAt, textAt } from './layout';
import { boundsOf, type Selection } from './selection';

/** The selection as a spreadsheet puts it on the clipboard. */
export function copyText(sheet: Sheet, outcome: Outcome | undefined, selection: Selection): string {
  const { top, bottom, left, right } = boundsOf(selection);
  const { rows: frozen, firstBuyer, firstItem } = layoutOf(sheet);
  const spare = lastPosition(sheet);
  // Without their captions, the lines between the names and the values would be taken for values.
  const namesOnTop = top === NAMES && left > NAMES && bottom >= firstBuyer;
  const namesOnLeft = left === NAMES && top > NAMES && right >= firstItem;
  const rows = lines(top, bottom, spare.row, namesOnTop ? firstBuyer : 0).filter(
    (row) => lineAt(frozen, row) !== 'solved' || outcome !== undefined || top > NAMES,
  );
  const columns = lines(left, right, spare.column, namesOnLeft ? firstItem : 0);

  const cell = (place: Place): string => {
    const text = textAt(sheet, place);
    if (place.kind === 'solved') return outcome?.items.at(place.item)?.price ?? '';
    if (place.kind === 'buyer' || place.kind === 'item' || holdsName(place)) return nameCell(text);
    // To a spreadsheet, `1_200` is no number.
    return inertText(text.replace(/(?<=\d)_(?=\d)/g, ''));
  };
  const table = rows.map((row) => columns.map((column) => cell(placeAt(sheet, { row, column }))));
  return `${Papa.unparse(table, { delimiter: '\t' })}\r\n`;
}

/** The lines from `first` to `last`, without the spare one and those between the first and `resumeAt`. */
function lines(first: number, last: number, spare: number, resumeAt: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (line) => line === first || (line >= resumeAt && line < spare),
  );
}
