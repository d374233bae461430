import type { Sheet, SheetMember } from '../../../core/grid/sheet';
import { shownText } from '../../../core/grid/shown-text';
import { ATTRIBUTES } from '../../../core/market/attributes';
import type { ChosenWidths } from './chosen-widths';
import { layoutOf, placeOf, shownAt, textAt } from './layout';

const PADDING = 18;
/** Room for a winner's tick. */
const TICK = 14;
/** Widths grow in steps, so that typing seldom moves a column. */
const STEP = 8;
const NARROWEST = 64;
const WIDEST = 256;
const MOST_MEASURED = 200;
/** The least share of the view that the frozen columns leave to the values. */
const ROOM_FOR_VALUES = 0.4;

/** In pixels, for every column of a sheet, the spare one included: as chosen, or else to fit its text. */
export function columnWidths(sheet: Sheet, container: HTMLElement, chosen: ChosenWidths): number[] {
  const widths = fittedWidths(sheet, container).map((width, column) => chosen.get(sheet, column) ?? width);
  const frozen = widths.slice(0, layoutOf(sheet).firstItem);
  const room = (1 - ROOM_FOR_VALUES) * container.clientWidth;
  const shrink = Math.min(1, room / frozen.reduce((sum, width) => sum + width));
  // A hidden view has no width.
  return widths.map((width, column) =>
    column < frozen.length && room > 0 ? Math.floor(width * shrink) : width,
  );
}

function fittedWidths(sheet: Sheet, container: HTMLElement): number[] {
  const { buyers, items, decimals } = sheet;
  const { rows, columns } = layoutOf(sheet);
  const pen = document.createElement('canvas').getContext('2d');
  const { fontSize, fontFamily } = getComputedStyle(container);
  if (pen) pen.font = `600 ${fontSize} ${fontFamily}`;
  const measure = (text: string): number => pen?.measureText(text.slice(0, 60)).width ?? 0;
  const fit = (headings: readonly string[], values: readonly string[], widest = WIDEST): number => {
    const needed = Math.max(...headings.map(measure), ...values.map((value) => measure(value) + TICK));
    return Math.max(NARROWEST, Math.min(Math.ceil((needed + PADDING) / STEP) * STEP, widest));
  };

  const longest = longestValues(sheet);
  const captions = rows.map((row) => textAt(sheet, placeOf(row, 'name')));
  return [
    // The names stay in view, and must leave room for the values.
    fit(
      [...captions, ...namesToMeasure(buyers)],
      [],
      Math.max(fit(captions, []), Math.min(WIDEST, Math.floor(container.clientWidth / 3))),
    ),
    ...ATTRIBUTES.buyer
      .filter(({ keyword }) => columns.includes(keyword))
      .map(({ keyword, label }) =>
        fit(
          [label, shownText(keyword, longestOf(buyers.map((buyer) => buyer[keyword] ?? '')), decimals)],
          [],
        ),
      ),
    ...items.map((_, item) =>
      fit(
        rows.map((row) => shownAt(sheet, placeOf(row, item))),
        longest[item].map((value) => shownText('value', value, decimals)),
      ),
    ),
    fit(['+ Add item'], []),
  ];
}

/** For each item, its longest value with decimals and its longest without, which may be shown longer still. */
function longestValues({ items, buyers, decimals }: Sheet): string[][] {
  const longest = items.map(() => ['', '']);
  for (const { values } of buyers) {
    values.forEach((value, item) => {
      const sort = Number(decimals > 0 && /\d\.\d/.test(value));
      if (value.length > longest[item][sort].length) longest[item][sort] = value;
    });
  }
  return longest;
}

/** The first names and the longest, since measuring every one of a long list would take too long. */
function namesToMeasure(members: readonly SheetMember[]): string[] {
  const names = members.map(({ name }) => name);
  const { length } = longestOf(names);
  const longest = names.filter((name) => name.length === length).slice(0, MOST_MEASURED);
  return [...longest, ...names.slice(0, MOST_MEASURED)];
}

function longestOf(texts: readonly string[]): string {
  return texts.reduce((longest, text) => (text.length > longest.length ? text : longest), '');
}
