import { checkCount, TABLE_LIMITS } from '../../sheet/limits';
import { columnIndex, isFilled, type Block, type Cell, type Row, type Sheet } from '../../sheet/sheet';
import { damaged, type Archive } from './archive';
import { formattedCell, type NumberFormat } from './number-formats';
import { visitXml, withTextRun, type Attributes } from './xml';

/** What the cells of every sheet in a workbook refer to. */
export interface CellContext {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly epoch: number;
  /** Set by programs that write formulas without working them out, and store 0 as each result. */
  readonly awaitsCalculation: boolean;
}

interface StoredCell {
  readonly attributes: Attributes;
  value?: string;
  inlineText?: string;
  hasFormula?: boolean;
}

const UNCALCULATED: Cell = {
  kind: 'faulty',
  text: '=',
  problem:
    'holds a formula whose result was never saved. Open the workbook in a spreadsheet, recalculate it and save it again',
};

/** Reads the cells that hold anything. The range that the sheet declares plays no part. */
export function readWorksheet(archive: Archive, path: string, context: CellContext): Omit<Sheet, 'tables'> {
  const rows: Row[] = [];
  const merges: Block[] = [];
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let stored: StoredCell = { attributes: {} };
  let cellCount = 0;
  let textLength = 0;

  function keep(cell: Cell): void {
    checkCount(row.number, TABLE_LIMITS.rows, 'rows');
    checkCount(column + 1, TABLE_LIMITS.columns, 'columns');
    if (column < row.cells.length) throw damaged('its cells are out of order');
    cellCount += column + 1 - row.cells.length;
    checkCount(cellCount, TABLE_LIMITS.cells, 'cells');
    if (row.cells.length === 0) rows.push(row);
    while (row.cells.length < column) row.cells.push('');
    row.cells.push(cell);
  }

  visitXml(archive, path, {
    open(name, attributes, parent) {
      if (name === 'c' && parent === 'row') {
        column = attributes.r ? position(attributes.r).column : column + 1;
        stored = { attributes };
      } else if (name === 'row' && parent === 'sheetData') {
        const number = Number(attributes.r ?? row.number + 1);
        if (!Number.isInteger(number) || number <= row.number) throw damaged('its rows are out of order');
        row = { number, cells: [] };
        column = -1;
      } else if (name === 'mergeCell') {
        merges.push(blockOf(attributes.ref));
        checkCount(merges.length, TABLE_LIMITS.rows, 'merged blocks');
      }
    },
    close(name, text, parent) {
      if (name === 'v') {
        stored.value = withTextRun('', text);
      } else if (name === 't' && parent !== 'rPh') {
        stored.inlineText = withTextRun(stored.inlineText ?? '', text);
      } else if (name === 'f') {
        stored.hasFormula = true;
      } else if (name === 'c' && parent === 'row') {
        const cell = cellOf(stored, context);
        // Cells can share one text, so a small sheet may stand for far more than it holds.
        if (typeof cell === 'string') textLength += cell.length;
        checkCount(textLength, TABLE_LIMITS.unpackedBytes, 'characters');
        if (isFilled(cell)) keep(cell);
      }
    },
  });
  return { rows, merges };
}

/** Reads `A1:C4`. */
export function blockOf(reference = ''): Block {
  const [first, last = first] = reference.split(':', 2).map(position);
  return { top: first.row, bottom: last.row, left: first.column, right: last.column };
}

function position(reference: string): { row: number; column: number } {
  const match = /^([A-Z]{1,7})(\d+)$/i.exec(reference);
  if (!match) throw damaged('a cell has no proper address');
  return { row: Number(match[2]), column: columnIndex(match[1]) };
}

function cellOf(stored: StoredCell, context: CellContext): Cell {
  const { attributes, hasFormula, inlineText } = stored;
  const { t: type = 'n', s: style } = attributes;
  // A cell that has both holds the one that its type names.
  if (inlineText && (type === 'inlineStr' || !stored.value)) return inlineText;
  const { value } = stored;
  // A formula may yield empty text, but never an empty number.
  if (!value) return hasFormula && (value === undefined || type === 'n') ? UNCALCULATED : '';
  if (hasFormula && value === '0' && context.awaitsCalculation) return UNCALCULATED;
  switch (type) {
    case 's':
      if (!(Number(value) in context.strings)) throw damaged('the text of a cell is missing');
      return context.strings[Number(value)];
    case 'b':
      return value === '0' ? 'FALSE' : 'TRUE';
    case 'e':
      return { kind: 'faulty', text: value, problem: `holds the spreadsheet error ${value.slice(0, 20)}` };
    case 'd':
      return { kind: 'date', text: value.slice(0, 10), showsDay: true, hasTime: /T.*[1-9]/.test(value) };
    case 'n':
      if (value.trim() === '' || !Number.isFinite(Number(value))) return value;
      return formattedCell(Number(value), context.formats[Number(style ?? 0)], context.epoch);
    default:
      return value;
  }
}
