import Papa from 'papaparse';
import { cite } from '../../wording';
import { holdsAmounts } from '../cells/cell-forms';
import { SEPARATORS, type ImportOptions } from '../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../sheet/limits';
import { isFilled, type Row, type Sheet } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { spacesAsTabs } from './spaced';

/** In order of preference. A comma between digits may be part of a number, so it proves nothing. */
const SIGNS = [
  { separator: '\t', sign: /\t/ },
  { separator: ';', sign: /;/ },
  { separator: ',', sign: /(?<!\d),|,(?!\d)/ },
  { separator: '|', sign: /\|/ },
];
const SAMPLE_LENGTH = 256 * 1024;
/** Parsing in pieces stops at the first stray quote, instead of listing every one in the file. */
const PIECE_LENGTH = 1024 * 1024;

/** Splits CSV, TSV and the like into cells. */
export function readDelimited(source: string, stated?: ImportOptions['separator']): Sheet {
  checkCount(countMatches(source, /\r\n?|\n/g, TABLE_LIMITS.rows), TABLE_LIMITS.rows, 'rows');
  // Excel does not show a `sep=` line, so it does not count as a row here either.
  const declaration = /^"?sep=([^"\r\n])"?[,;\t ]*(?:[\r\n]\n?|$)/i.exec(source);
  const lines = source.slice(declaration?.[0].length).split(/\r\n?/).join('\n');
  const given = stated ? SEPARATORS[stated] : (declaration?.[1] ?? likeliestSeparator(lines));
  if (given === undefined) checkCommas(lines);
  const tabbed =
    given === undefined || stated === 'space' ? spacesAsTabs(lines, stated === 'space') : undefined;
  const [text, separator] = tabbed === undefined ? [lines, given ?? ','] : [tabbed, '\t'];
  const separatorPattern = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const separators = countMatches(text, new RegExp(separatorPattern, 'g'), TABLE_LIMITS.cells);
  checkCount(separators, TABLE_LIMITS.cells, 'cells');

  const rows: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(withoutSpaceBeforeQuotes(text, separatorPattern), {
    delimiter: separator,
    newline: '\n',
    chunkSize: PIECE_LENGTH,
    complete: () => undefined,
    chunk: ({ data, errors }: Papa.ParseResult<string[]>) => {
      // A lone error in the unfinished row may only mean that the piece ends there.
      const error = errors.find(({ row = 0 }) => row < data.length || errors.length > 1);
      if (error) throw strayQuote(number + (error.row ?? 0) + 1);
      for (const cells of data) {
        number++;
        checkCount(cells.length, TABLE_LIMITS.columns, 'columns');
        for (const cell of cells) checkCount(cell.length, TABLE_LIMITS.cellLength, 'characters in a cell');
        if (separator === '|' && isRule(cells)) continue;
        if (cells.some(isFilled)) rows.push({ number, cells: joinBrackets(cells, separator) });
      }
    },
  });
  return { rows, merges: [], tables: [], separator };
}

/** The separator that most of the first lines hold, outside quotes and brackets. */
function likeliestSeparator(text: string): string | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"|\[[^[\]\n]*\]/g, '_')
    .split('\n');
  const counts = SIGNS.map(({ sign }) => lines.filter((line) => sign.test(line)).length);
  const most = Math.max(...counts);
  return most === 0 ? undefined : SIGNS[counts.indexOf(most)].separator;
}

/** Where only some lines have a comma, and only between digits, the table may be one column of amounts. */
function checkCommas(text: string): void {
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n').filter(isFilled);
  const example = lines.slice(1).every(holdsAmounts) && lines.find((line) => line.includes(','));
  if (!example || lines.every((line) => line.includes(','))) return;
  throw new TableError(`The comma in ${cite(example.trim())} could part columns, or belong to one amount.`, [
    { label: 'Read each line as one cell', options: { separator: 'tab' } },
    { label: 'Part the columns at commas', options: { separator: 'comma' } },
  ]);
}

/** The line under the headings of a Markdown table. */
function isRule(cells: readonly string[]): boolean {
  return cells.every((cell) => /^\s*(?:[-:+]{2,}\s*)?$/.test(cell));
}

/** Counts no further than one past `limit`. */
function countMatches(text: string, pattern: RegExp, limit: number): number {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count;
}

/** People type `Ada, "1,200"`, but in CSV a quote opens a cell only straight after the separator. */
function withoutSpaceBeforeQuotes(text: string, separator: string): string {
  if (!new RegExp(`${separator} {1,100}"`).test(text)) return text;
  const quotedCell = new RegExp(`(?<=^|\\n|${separator}) {0,100}((?:"[^"]*"){1,1000})`, 'g');
  return text.replace(quotedCell, '$1');
}

/** An unquoted `[310, 340]` arrives as two cells. */
function joinBrackets(cells: string[], separator: string): string[] {
  const opens = (cell: string): boolean => /^\s*\[[^\]]*$/.test(cell) && /\d/.test(cell);
  if (!cells.some(opens)) return cells;
  const joined: string[] = [];
  for (let column = 0; column < cells.length; column++) {
    const isHalf = opens(cells[column]) && /^[^[\]]*\]\s*$/.test(cells[column + 1] ?? '');
    joined.push(isHalf ? cells[column] + separator + cells[++column] : cells[column]);
  }
  return joined;
}

function strayQuote(row: number): TableError {
  return new TableError(
    `Row ${row} has a double quote that is not closed where its cell ends. ` +
      'Put the whole cell in quotes, and write a quote inside it twice.',
  );
}
