import { InputError } from '../market/input-error';
import { people } from '../market/market';
import { checkMarket, looksUnlimited } from './building/check-market';
import { readMarket, type Built } from './building/read-market';
import { sheetNames, withSheet } from './files/table-file';
import { withOptions } from './import-table';
import { guessMapping } from './mapping/guess/guess';
import type { Mapping } from './mapping/mapping';
import { findTable } from './mapping/table';
import { importCommand } from './sheet/flags';
import { checkedOptions, type ImportOptions } from './sheet/import-options';
import { linesNamedIn } from './sheet/lines';
import { Notes } from './sheet/notes';
import { cellText, type Row, type Sheet } from './sheet/sheet';
import { TableError, type Question } from './sheet/table-error';

/** As much of an import as can be shown: the table, then its mapping, then its market. */
export interface Preview {
  /** The names of a workbook's sheets. */
  readonly sheets: readonly string[];
  readonly table?: TablePreview;
  readonly mapping?: Mapping;
  /** While there are questions, it is the market of the likeliest reading. */
  readonly market?: MarketPreview;
  readonly questions: readonly Question[];
}

export interface TablePreview {
  readonly sheet?: string;
  readonly rowCount: number;
  /** The first and the last rows, and those that deserve a look. */
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** The cells, rows and columns that the questions name. */
  readonly marked: readonly string[];
}

export interface MarketPreview {
  /** The options that give this market: those that were given, with a title, a currency and a stock. */
  readonly options: ImportOptions;
  readonly command: string;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The start of its text, and how many lines follow. */
  readonly text: string;
  readonly moreLines: number;
  readonly people: number;
  /** Whether the table gives the stock, and else what it probably is. */
  readonly stock: 'given' | 'one' | 'unlimited';
  /** Whether any value is a single amount, which could be widened. */
  readonly hasPoints: boolean;
}

const MOST_ROWS = 40;
const LAST_ROWS = 3;
const MOST_CELLS = 40_000;
const LONGEST_CELL = 200;
const MOST_LINES = 60;

/** Never refuses a table: what stops an import is among the questions. */
export function previewTable(bytes: Uint8Array, fileName: string, given: ImportOptions): Preview {
  const options = checkedOptions(given);
  const notes = new Notes();
  const questions: Question[] = [];
  let sheets: string[] = [];
  let sheet: Sheet | undefined;
  let mapping: Mapping | undefined;
  let market: MarketPreview | undefined;
  try {
    sheets = sheetNames(bytes);
    sheet = withSheet(bytes, options, notes, (read) => read);
    const table = findTable(sheet, options, notes);
    const guess = guessMapping(table, options, notes);
    mapping = guess.mapping;
    questions.push(...guess.questions);
    market = marketPreview(readMarket(table, mapping, options, notes), fileName, options, notes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A fault under a doubtful mapping may go with the answer.
    if (questions.length === 0)
      questions.push(error instanceof TableError ? error : { message: error.message, remedies: [] });
  }
  const table = sheet && tablePreview(sheet, mapping, questions);
  const shownRows = table?.rows.map(({ number }) => [number, mapping?.rows[number]] as const) ?? [];
  return {
    sheets,
    table,
    mapping: mapping && { ...mapping, rows: Object.fromEntries(shownRows) },
    market,
    questions: questions.map((question) => withOptions(question, options)),
  };
}

function marketPreview(built: Built, fileName: string, given: ImportOptions, notes: Notes): MarketPreview {
  const stock = built.hasStock ? 'given' : looksUnlimited(built) ? 'unlimited' : 'one';
  const filled = {
    ...(built.market.title === undefined && { title: fileName.replace(/(?<=.)\.\w+$/, '') }),
    ...(built.market.currency === undefined && built.currency !== undefined && { currency: built.currency }),
  };
  const isSuggested = given.stock === undefined && stock === 'unlimited';
  const items = built.market.items.map((item) => (isSuggested ? { ...item, stock: Infinity } : item));
  const { market, text, warnings } = checkMarket({ ...built, market: { ...built.market, ...filled, items } });
  const options: ImportOptions = { ...given, ...filled, ...(isSuggested && { stock: 'unlimited' }) };
  const lines = text.trimEnd().split('\n');
  return {
    options,
    command: importCommand(fileName, options),
    notes: notes.list(),
    warnings,
    text: lines.slice(0, MOST_LINES).join('\n'),
    moreLines: Math.max(0, lines.length - MOST_LINES),
    people: people(market),
    stock,
    hasPoints:
      market.scenarios.length === 0 &&
      market.high.some((value, pair) => value > 0 && value === market.low[pair]),
  };
}

function tablePreview(
  { rows, name }: Sheet,
  mapping: Mapping | undefined,
  questions: readonly Question[],
): TablePreview {
  const marked = questions.flatMap(({ message }) => linesNamedIn(message));
  const markedRows = new Set(marked.map((label) => Number(/\d+$/.exec(label)?.[0])));
  const width = rows.slice(0, MOST_ROWS).reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  const most = Math.max(LAST_ROWS, Math.min(MOST_ROWS, Math.floor(MOST_CELLS / width)));
  const start = Math.max(
    0,
    rows.findIndex(({ number }) => number === mapping?.headingRows.at(-1)),
  );
  const special = rows
    .filter(({ number }) => (mapping?.rows[number]?.role ?? 'value') !== 'value')
    .slice(0, most);
  const shown = new Set<Row>([
    ...rows.slice(0, Math.min(start, 100) + most),
    ...special,
    ...rows.slice(-LAST_ROWS),
  ]);
  return {
    sheet: name,
    rowCount: rows.length,
    rows: rows
      .filter((row) => shown.has(row) || markedRows.has(row.number))
      .map(({ number, cells }) => ({
        number,
        cells: cells.map((cell) => cellText(cell).slice(0, LONGEST_CELL)),
      })),
    marked,
  };
}
