import type { Cell } from '../sheet/sheet';

/** A cell that is a date, with the range that a spreadsheet would have turned into it, if there is one. */
interface MistakenDate {
  readonly range?: readonly [low: number, high: number];
}

const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl'];
let months: ReadonlyMap<string, number> | undefined;

/**
 * Excel reads `10-20` as 20 October or as October 2020, by its locale, and saves that in a CSV as `20-Oct`
 * or `Oct-20`. A range rises, so the order of day and month does not matter.
 */
export function mistakenDate(cell: Cell): MistakenDate | undefined {
  if (typeof cell === 'string') return dateInText(cell.trim());
  if (typeof cell === 'number' || cell.kind !== 'date') return undefined;
  const [year, month, day] = cell.text.split('-').map(Number);
  return cell.showsDay ? fullDate(day, month) : rising(month, year % 100);
}

/** Whether the cell holds a time of day, alone or after a date, which no mistaken range does. */
export function hasTime(cell: Cell): boolean {
  if (typeof cell === 'string')
    return (
      /^(?:[\d\p{L} ,./-]{6,30}[ T])?\d\d?:\d\d(?::\d\d)?\b/u.test(cell.trim()) &&
      !/[ T]00:00(?::00)?$/.test(cell)
    );
  return typeof cell === 'object' && cell.kind === 'date' && cell.hasTime;
}

function dateInText(text: string): MistakenDate | undefined {
  const yearFirst = /^\d{4}([-/.])(\d\d?)\1(\d\d?)(?:[ T]00:00(?::00)?)?$/.exec(text);
  const numeric = yearFirst?.slice(2) ?? /^(\d\d?)[-/.](\d\d?)[-/.](?:\d\d|\d{4})$/.exec(text)?.slice(1);
  if (numeric) return fullDate(Number(numeric[0]), Number(numeric[1]));
  const named = /^(?:(\d\d?)[-./ ]{1,2})?(\p{L}{3,10})\.?(?:[-/ ](\d\d?|\d{4}))?$/u.exec(text);
  const month = named && monthNumber(named[2]);
  if (!month) return undefined;
  const [before, after] = [named.at(1), named.at(3)];
  if (before && after) return fullDate(Number(before), month);
  return (before ?? after) ? rising(month, Number(before ?? after) % 100) : undefined;
}

/** The first of a month may have been typed as month and year, so nobody can tell what it was. */
function fullDate(one: number, other: number): MistakenDate {
  return one === 1 || other === 1 ? {} : rising(one, other);
}

function rising(one: number, other: number): MistakenDate {
  return one > 0 && other > 0 ? { range: [Math.min(one, other), Math.max(one, other)] } : {};
}

function monthNumber(name: string): number | undefined {
  months ??= new Map([['mrz', 3], ...LOCALES.flatMap(monthNames)]);
  return months.get(name.toLowerCase());
}

function monthNames(locale: string): [name: string, number: number][] {
  return (['short', 'long'] as const).flatMap((month) => {
    const format = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => [
      format.format(Date.UTC(2000, index)).toLowerCase().replace('.', ''),
      index + 1,
    ]);
  });
}
