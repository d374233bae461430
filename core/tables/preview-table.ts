import { people } from '../market/market';
import { TableFile, type Attempt, type Read } from './attempt';
import { looksUnlimited } from './building/check-market';
import type { Built } from './building/read-market';
import { sheetNames } from './files/table-file';
import { withTriedHints } from './hints';
import type { Kind } from './kinds/kind';
import { KINDS } from './kinds/kinds';
import type { Mapping } from './mapping/mapping';
import { importCommand } from './sheet/flags';
import { checkedOptions, KIND_NAMES, type ImportOptions, type KindName } from './sheet/import-options';
import { linesNamedIn } from './sheet/lines';
import { cellText, type Row, type Sheet } from './sheet/sheet';
import { TableError, type Question } from './sheet/table-error';

/** As much of an import as can be shown: the table, then its mapping, then its market. */
export interface Preview {
  /** The names of a workbook's sheets. */
  readonly sheets: readonly string[];
  readonly table?: TablePreview;
  readonly mapping?: Mapping;
  /** While there is a question, it and the mapping are those of the likeliest answer. */
  readonly market?: MarketPreview;
  readonly question?: Question;
  /** What the table may be said to be. */
  readonly kinds: readonly ({ readonly name: KindName } & Pick<Kind, 'title' | 'example'>)[];
}

export interface TablePreview {
  readonly sheet?: string;
  readonly rowCount: number;
  /** The first and the last rows, and those that deserve a look. */
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** The cells, rows and columns that the question names. */
  readonly marked: readonly string[];
}

export interface MarketPreview {
  /** The options that give this market: those that were given, with a title, a currency and a stock. */
  readonly options: ImportOptions;
  readonly command: string;
  /** How the table was read, and then what its first buyers would pay. */
  readonly reading: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The start of its text, and how many lines follow. */
  readonly text: string;
  readonly moreLines: number;
  readonly people: number;
  readonly isSample: boolean;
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

/** Never refuses a table: what stops an import is its question. */
export function previewTable(bytes: Uint8Array, fileName: string, given: ImportOptions): Preview {
  const file = new TableFile(bytes);
  const attempt = (stated: ImportOptions): Attempt & { market?: MarketPreview } => {
    let options = stated;
    const tried = file.attempt(stated, Infinity, (built) => {
      options = { ...stated, ...suggested(built, fileName, stated) };
      const { title = built.market.title, currency = built.market.currency } = options;
      const isEndless = options.stock !== stated.stock;
      const items = built.market.items.map((item) => (isEndless ? { ...item, stock: Infinity } : item));
      return { ...built, market: { ...built.market, title, currency, items } };
    });
    return { ...tried, market: tried.read && marketPreview(tried.read, fileName, options) };
  };

  const options = checkedOptions(given);
  const first = attempt(options);
  const error = first.error && withTriedHints(file, first.error, options);
  const question = error && {
    message: error.message,
    remedies: error instanceof TableError ? error.remedies : [],
  };
  const likeliest = question?.remedies.at(0) && attempt(question.remedies[0].options);
  const { opened, mapping, market } = likeliest && likeliest.opened === first.opened ? likeliest : first;
  const table = opened && tablePreview(opened.sheet, mapping, question);
  const shownRows = table?.rows.map(({ number }) => [number, mapping?.rows[number]] as const) ?? [];
  return {
    sheets: (opened ?? question?.remedies.length) ? sheetNames(bytes) : [],
    table,
    mapping: mapping && { ...mapping, rows: Object.fromEntries(shownRows) },
    market,
    question,
    kinds: KIND_NAMES.map((name) => ({ name, title: KINDS[name].title, example: KINDS[name].example })),
  };
}

/** A title, a currency and a likely stock, where neither the table nor the user gives them. */
function suggested(built: Built, fileName: string, given: ImportOptions): ImportOptions {
  return {
    ...(built.market.title === undefined && { title: fileName.replace(/(?<=.)\.\w+$/, '') }),
    ...(built.market.currency === undefined && built.currency !== undefined && { currency: built.currency }),
    ...(given.stock === undefined && looksUnlimited(built) && { stock: 'unlimited' as const }),
  };
}

function marketPreview(read: Read, fileName: string, options: ImportOptions): MarketPreview {
  const { market, text, warnings, reading, notes } = read;
  const stock = read.hasStock ? 'given' : looksUnlimited(read) ? 'unlimited' : 'one';
  const lines = text.trimEnd().split('\n');
  return {
    options,
    command: importCommand(fileName, options),
    reading,
    notes,
    warnings,
    text: lines.slice(0, MOST_LINES).join('\n'),
    moreLines: Math.max(0, lines.length - MOST_LINES),
    people: people(market),
    isSample: market.sample === true,
    stock,
    hasPoints:
      market.scenarios.length === 0 &&
      market.high.some((value, pair) => value > 0 && value === market.low[pair]),
  };
}

function tablePreview(
  { rows, name }: Sheet,
  mapping: Mapping | undefined,
  question: Question | undefined,
): TablePreview {
  const marked = linesNamedIn(question?.message ?? '');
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
