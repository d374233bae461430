import { foldName } from '../../language/names';
import { cite, listText } from '../../wording';
import type { ImportOptions } from '../sheet/import-options';
import { checkFileSize } from '../sheet/limits';
import { Notes } from '../sheet/notes';
import type { Sheet } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { readDelimited } from './delimited';
import { tableText } from './text-encoding';
import { Workbook, type SheetEntry } from './xlsx/workbook';

const SHEETS_OFFERED = 10;
const MARKUP_START = /^\s*<(?:\?xml|!doctype|!--|(?:html|head|meta|body|table|div|style)[\s>])/i;
const ZIP_START = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE_START = [0xd0, 0xcf, 0x11, 0xe0];

/** One sheet of a file. */
export interface Opened {
  readonly sheet: Sheet;
  readonly notes: readonly string[];
  /** An error about the sheet. If it was only the first of several, the error names it and offers the others. */
  placed(error: TableError): TableError;
}

/** The names of a workbook's visible sheets. Text has none. */
export function sheetNames(bytes: Uint8Array): string[] {
  return visibleSheets(openWorkbook(bytes)).map(({ name }) => name);
}

/** The wanted sheet of a file. What the file is follows from its bytes, not from its name. */
export function readSheet(bytes: Uint8Array, options: ImportOptions): Opened {
  const wanted = options.sheet;
  const workbook = openWorkbook(bytes);
  const notes = new Notes();
  const only = (sheet: Sheet): Opened => ({ sheet, notes: notes.list(), placed: (error) => error });
  if (!workbook) {
    if (wanted !== undefined)
      throw new TableError('Only an xlsx workbook has sheets, and this file is text.');
    return only(readText(bytes, options, notes));
  }
  if (wanted !== undefined) return only(workbook.read(findSheet(workbook, wanted)));

  const visible = visibleSheets(workbook);
  for (const [index, entry] of visible.entries()) {
    const sheet = workbook.read(entry);
    if (sheet.rows.length === 0) continue;
    const others = visible.slice(index + 1);
    if (others.length === 0) return only(sheet);
    return {
      sheet,
      notes: [`Read sheet ${cite(entry.name)}, and not ${namesText(others)}.`],
      placed: ({ message, remedies, help }) =>
        new TableError(`Sheet ${cite(entry.name)}: ${message}`, [...remedies, ...offers(others)], help),
    };
  }
  const hidden = workbook.sheets.filter((sheet) => sheet.hidden);
  throw new TableError('Every visible sheet of the workbook is empty.', offers(hidden));
}

function openWorkbook(bytes: Uint8Array): Workbook | undefined {
  checkFileSize(bytes.length);
  const startsWith = (start: number[]): boolean => start.every((byte, index) => bytes[index] === byte);
  if (startsWith(OLD_OFFICE_START)) {
    throw new TableError(
      'The file is an old xls workbook, or is protected by a password. Save it as xlsx without one, or as CSV.',
    );
  }
  return startsWith(ZIP_START) ? new Workbook(bytes) : undefined;
}

function readText(bytes: Uint8Array, { encoding, separator }: ImportOptions, notes: Notes): Sheet {
  const text = tableText(bytes, encoding, notes);
  const start = text.slice(0, 1000);
  if (MARKUP_START.test(start)) {
    const markup = /^\s*<\?xml/.test(start) && !/<html/i.test(start) ? 'XML' : 'HTML';
    throw new TableError(
      `The file is ${markup}, whatever its name says. ` +
        'Open it in a spreadsheet, and save it as xlsx or CSV.',
    );
  }
  return readDelimited(text, separator);
}

function visibleSheets(workbook: Workbook | undefined): SheetEntry[] {
  return workbook?.sheets.filter((sheet) => !sheet.hidden) ?? [];
}

function findSheet({ sheets }: Workbook, wanted: string): SheetEntry {
  const named = sheets.find(({ name }) => foldName(name.trim()) === foldName(wanted.trim()));
  const sheet = named ?? (/^[1-9]\d*$/.test(wanted) ? sheets.at(Number(wanted) - 1) : undefined);
  if (sheet) return sheet;
  throw new TableError(
    `The workbook has no sheet ${cite(wanted)}, only ${namesText(sheets)}.`,
    offers(sheets),
  );
}

function namesText(sheets: readonly SheetEntry[]): string {
  const names = sheets.slice(0, SHEETS_OFFERED).map(({ name }) => cite(name));
  return listText(sheets.length > names.length ? [...names, 'more'] : names, 'and');
}

function offers(sheets: readonly SheetEntry[]): TableError['remedies'] {
  return sheets
    .slice(0, SHEETS_OFFERED)
    .map(({ name }) => ({ label: `Read sheet ${cite(name)}`, options: { sheet: name } }));
}
