import { ATTRIBUTES } from '../../../core/market/attributes';
import type { Sheet, SheetMember } from '../../grid/messages';
import { LABELS, layoutOf } from './layout';

/** Room for the cell's padding and a winner's tick. */
const PADDING = 32;
/** Widths grow in steps, so that typing seldom moves a column. */
const STEP = 16;
const NARROWEST = 96;
const WIDEST = 256;
const MOST_MEASURED = 200;

/** In pixels, for every column of a sheet, the spare one included. */
export function columnWidths(sheet: Sheet, container: HTMLElement): number[] {
  const { buyers, items } = sheet;
  const pen = document.createElement('canvas').getContext('2d');
  const { fontSize, fontFamily } = getComputedStyle(container);
  if (pen) pen.font = `600 ${fontSize} ${fontFamily}`;
  const measure = (text: string): number => pen?.measureText(text.slice(0, 60)).width ?? 0;
  const fit = (texts: readonly string[], widest = WIDEST): number => {
    const needed = Math.ceil((Math.max(...texts.map(measure)) + PADDING) / STEP) * STEP;
    return Math.max(NARROWEST, Math.min(needed, widest));
  };

  const longest = items.map((item) => longestOf(ATTRIBUTES.item.map(({ keyword }) => item[keyword] ?? '')));
  for (const { values } of buyers) {
    values.forEach((value, item) => {
      if (value.length > longest[item].length) longest[item] = value;
    });
  }
  return [
    // The names stay in view, and must leave room for the values.
    fit([LABELS.solved, ...namesToMeasure(buyers)], Math.min(WIDEST, Math.floor(container.clientWidth / 3))),
    ...ATTRIBUTES.buyer
      .filter(({ keyword }) => layoutOf(sheet).columns.includes(keyword))
      .map(({ keyword, label }) => {
        const texts = [label, longestOf(buyers.map((buyer) => buyer[keyword] ?? ''))];
        return Math.ceil(Math.max(...texts.map(measure))) + PADDING / 2 + 4;
      }),
    ...items.map(({ name }, item) => fit([name, longest[item]])),
    NARROWEST,
  ];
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
