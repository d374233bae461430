import { checkCount, TABLE_LIMITS } from '../../sheet/limits';
import type { MarkedTable, Sheet } from '../../sheet/sheet';
import { TableError } from '../../sheet/table-error';
import { Archive } from './archive';
import { readNumberFormats } from './number-formats';
import { blockOf, readWorksheet, type CellContext } from './worksheet';
import { visitXml, withTextRun } from './xml';

export interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  readonly path: string;
}

interface Link {
  /** The last word of the relationship's type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

const MOST_SHEETS = 10_000;
/** Excel's calendar has a 29 February 1900, so this epoch is right for every date after it. */
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

/**
 * An xlsx file. It is read here, with fflate and saxes, because read-excel-file turns error cells into
 * blanks, tells nothing of merged cells, and unpacks and pads a sheet without any bound.
 */
export class Workbook {
  readonly sheets: SheetEntry[] = [];
  private readonly archive: Archive;
  private readonly links: ReadonlyMap<string, Link>;
  private epoch = EPOCH_1900;
  private awaitsCalculation = false;
  private context?: CellContext;

  constructor(bytes: Uint8Array) {
    this.archive = new Archive(bytes);
    const path = pathOfType(readLinks(this.archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
    if (!this.archive.has(path) || !path.endsWith('.xml')) throw notAWorkbook();
    this.links = readLinks(this.archive, path);
    visitXml(this.archive, path, {
      open: (name, attributes) => {
        if (name === 'workbookPr' && isTrue(attributes.date1904)) this.epoch = EPOCH_1904;
        if (name === 'calcPr') this.awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
        if (name !== 'sheet') return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const link = this.links.get(id ?? '');
        if (link?.type !== 'worksheet') return;
        const hidden = /hidden/i.test(attributes.state ?? '');
        this.sheets.push({ name: attributes.name ?? '', hidden, path: link.path });
        checkCount(this.sheets.length, MOST_SHEETS, 'sheets');
      },
    });
    if (this.sheets.length === 0) throw notAWorkbook();
  }

  read(sheet: SheetEntry): Sheet {
    const strings = pathOfType(this.links, 'sharedStrings');
    const styles = pathOfType(this.links, 'styles');
    this.context ??= {
      strings: strings && this.archive.has(strings) ? readSharedStrings(this.archive, strings) : [],
      formats: styles ? readNumberFormats(this.archive, styles) : [],
      epoch: this.epoch,
      awaitsCalculation: this.awaitsCalculation,
    };
    return {
      name: sheet.name,
      ...readWorksheet(this.archive, sheet.path, this.context),
      tables: readTables(this.archive, sheet.path),
    };
  }
}

function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

function notAWorkbook(): TableError {
  return new TableError('The file is a ZIP archive, but not an xlsx workbook. Save it as xlsx or CSV.');
}

/** The parts that the part at `path` refers to, by their ids. */
function readLinks(archive: Archive, path: string): Map<string, Link> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const linksPath = `${folder}_rels/${path.slice(folder.length)}.rels`;
  const links = new Map<string, Link>();
  if (!archive.has(linksPath)) return links;
  visitXml(archive, linksPath, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const path = resolved(Target.startsWith('/') ? Target : folder + Target);
      links.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), path });
      checkCount(links.size, TABLE_LIMITS.rows, 'links');
    },
  });
  return links;
}

/** Without a leading slash, `.` or `..`. */
function resolved(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

function readTables(archive: Archive, sheetPath: string): MarkedTable[] {
  const tables: MarkedTable[] = [];
  for (const { type, path } of readLinks(archive, sheetPath).values()) {
    if (type !== 'table' || !archive.has(path)) continue;
    visitXml(archive, path, {
      open(name, { ref, headerRowCount, totalsRowCount = '0' }, parent) {
        if (name !== 'table' || parent !== '') return;
        tables.push({
          ...blockOf(ref),
          hasHeadings: headerRowCount !== '0',
          hasTotals: totalsRowCount !== '0',
        });
      },
    });
  }
  return tables;
}

function pathOfType(links: ReadonlyMap<string, Link>, type: string): string | undefined {
  return [...links.values()].find((link) => link.type === type)?.path;
}

function readSharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let string = '';
  visitXml(archive, path, {
    close(name, text, parent) {
      // `rPh` holds a guide to pronunciation, which the cell does not show.
      if (name === 't' && parent !== 'rPh') string = withTextRun(string, text);
      if (name !== 'si') return;
      checkCount(strings.push(string), TABLE_LIMITS.cells, 'cells');
      string = '';
    },
  });
  return strings;
}
