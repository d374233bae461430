import { InputError } from '../market/input-error';
import { checkMarket, type Checked } from './building/check-market';
import { readMarket, type Built } from './building/read-market';
import { Columns } from './columns/columns';
import { readSheet, type Opened } from './files/table-file';
import type { Mapping } from './mapping/mapping';
import { findTable } from './mapping/table';
import { mapTable } from './reading/map-table';
import type { ImportOptions } from './sheet/import-options';
import { Notes } from './sheet/notes';
import type { Sheet } from './sheet/sheet';
import { TableError } from './sheet/table-error';

export type Read = Built & Checked & { readonly notes: readonly string[] };

/** How far one reading of a file got: to a market, or to what stopped it. */
export type Attempt = { readonly opened?: Opened } & (
  | { readonly mapping: Mapping; readonly read: Read; readonly error?: undefined }
  | { readonly mapping?: Mapping; readonly read?: undefined; readonly error: InputError }
);

/** A file that can be read with several sets of options, while each of its sheets is parsed once. */
export class TableFile {
  private readonly sheets = new Map<string, Opened>();

  constructor(private readonly bytes: Uint8Array) {}

  /** Reads as many rows as hold `mostCells`. `adjust` may change the market before it is checked. */
  attempt(options: ImportOptions, mostCells = Infinity, adjust = (built: Built): Built => built): Attempt {
    let opened: Opened | undefined;
    let mapping: Mapping | undefined;
    try {
      const key = JSON.stringify([options.sheet, options.encoding, options.separator]);
      this.sheets.set(key, (opened = this.sheets.get(key) ?? readSheet(this.bytes, options)));
      const notes = new Notes(opened.notes);
      const columns = new Columns(findTable(firstRows(opened.sheet, mostCells), options, notes), options);
      const mapped = mapTable(columns, notes, (soFar) => (mapping = soFar));
      ({ mapping } = mapped);
      const built = adjust(readMarket(columns, mapped, notes));
      return {
        opened,
        mapping: mapped.mapping,
        read: { ...built, ...checkMarket(built), notes: notes.list() },
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { opened, mapping, error: error instanceof TableError && opened ? opened.placed(error) : error };
    }
  }
}

function firstRows(sheet: Sheet, mostCells: number): Sheet {
  let cells = 0;
  const end = sheet.rows.findIndex((row, index) => (cells += row.cells.length) > mostCells && index > 100);
  return end < 0 ? sheet : { ...sheet, rows: sheet.rows.slice(0, end) };
}
