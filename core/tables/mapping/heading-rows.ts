import { cluesOf } from '../cells/heading-clues';
import { meaningOf } from '../cells/headings';
import { labelAt } from '../cells/name-cells';
import { cellText, filledColumns, isFilled, type Place, type Row } from '../sheet/sheet';
import { isEndsRow } from './header';
import { lookOf, profileOf, type Profile } from './profile';

// Headings that take several rows: pairs of ends, the exports of survey tools, and pivot tables.

export interface Heading {
  /** Empty over a column that has none. */
  readonly label: string;
  readonly place: Place;
  /** A survey tool's own short name for the column. */
  readonly code?: string;
  /** For a column that holds one choice of a question wherever it was chosen: that question. */
  readonly question?: string;
  /** Whether the survey tool says that it filled the column itself. */
  readonly isBookkeeping?: boolean;
}

const MOST_EXTRA_ROWS = 3;
const ROWS_COMPARED = 30;
const ROWS_ECHOED = 300;
const COLUMNS_COMPARED = 200;
const IMPORT_ID = /^\{\s*["']ImportId["']\s*:\s*["']([^"']*)/;
const FILLER = /^(?:(?:open-ended )?response|unnamed: .*)$/i;

/** The first and the last of Qualtrics' three rows, of which the third holds ids. */
export function qualtricsRows(rows: readonly Row[]): [first: number, last: number] | undefined {
  const last = rows.slice(0, 6).findIndex(isIdsRow);
  return last > 0 ? [Math.max(0, last - 2), last] : undefined;
}

/** The indexes of the first and the last row of headings, given one of them. */
export function headingSpan(rows: readonly Row[], header: number): [first: number, last: number] {
  if (header > 0 && namesEnds(rows[header - 1], rows[header])) return [header - 1, header];
  if (header + 1 < rows.length && namesEnds(rows[header], rows[header + 1])) return [header, header + 1];
  if (header + 2 < rows.length && namesChoices(rows[header], rows[header + 1], rows.slice(header + 2)))
    return [header, header + 1];
  const profiles = new Map<number, Profile>();
  const body = rows.slice(Math.min(header + 1 + MOST_EXTRA_ROWS, rows.length - 1)).slice(0, ROWS_COMPARED);
  const profileAt = (column: number): Profile => {
    const profile = profiles.get(column) ?? profileOf(body, column);
    profiles.set(column, profile);
    return profile;
  };
  let last = header;
  while (
    last < header + MOST_EXTRA_ROWS &&
    last + 2 < rows.length &&
    isSubheading(rows[last + 1], rows[header], profileAt)
  )
    last++;
  return [header, last];
}

/** One heading for each of `width` columns. */
export function headingsOf(rows: readonly Row[], width: number, body: readonly Row[]): Heading[] {
  const ids = rows.length > 1 ? rows.find(isIdsRow) : undefined;
  const worded = rows.filter((row) => row !== ids);
  const filled = new Map(rows.map((row) => [row, filledColumns(row).length]));
  const endRows = new Set(rows.length > 1 ? rows.filter(isEndsRow) : []);
  return Array.from({ length: width }, (_, column) => {
    const heading = headingOf({ rows: worded, ids, filled, endRows }, column);
    // LimeSurvey writes `Q1[SQ001]. Question [Row]`.
    const [, code, label] = /^(\w+\[\w+\])\. (.+)$/s.exec(heading.label) ?? [];
    if (code) return { ...heading, code, label };
    const choice = ` - ${cellText(rows.at(-1)?.cells[column])}`;
    const isChoice = heading.label.endsWith(choice) && echoes(rows[rows.length - 1], body, column);
    return isChoice ? { ...heading, question: heading.label.slice(0, -choice.length) } : heading;
  });
}

interface HeadingRows {
  readonly rows: readonly Row[];
  /** Qualtrics' row of ids, which is not among `rows`. */
  readonly ids?: Row;
  /** How many cells each row fills. */
  readonly filled: ReadonlyMap<Row, number>;
  readonly endRows: ReadonlySet<Row>;
}

/** Joins a column's cells in the rows of headings. One that spans several columns stands only in the first. */
function headingOf({ rows, ids, filled, endRows }: HeadingRows, column: number): Heading {
  const places = rows.map((row, level): Place => {
    const isSpanned = (at: number): boolean =>
      at > 0 && !isFilled(row.cells[at]) && rows.slice(level + 1).some(({ cells }) => isFilled(cells[at]));
    let start = column;
    while (isSpanned(start) && column - start < 100) start--;
    return { row, column: isFilled(row.cells[start]) && (start > 0 || rows.length === 1) ? start : column };
  });
  const parts = places.map((place) => ({ text: labelAt(place), place })).filter(({ text }) => text !== '');
  const lowest = parts.at(-1);
  const place = { row: lowest?.place.row ?? rows[0], column };
  if (!lowest || parts.length === 1) return { label: lowest?.text ?? '', place };
  const texts = parts.map(({ text }) => text);
  if (ids) {
    const id = IMPORT_ID.exec(cellText(ids.cells[column]))?.[1] ?? '';
    return {
      label: lowest.text,
      place,
      code: texts[0],
      isBookkeeping: !id.includes('QID') && /^[a-z_]/.test(id),
    };
  }
  if (isEnd(lowest.text)) return { label: `${texts.slice(0, -1).join(' - ')} ${lowest.text}`, place };
  // Below the name of the columns, a pivot table has the name of its rows.
  if (filled.get(lowest.place.row) === 1 && column === 0) return { label: lowest.text, place };
  if (endRows.has(lowest.place.row)) return { label: texts[0], place: parts[0].place };
  const isCoded =
    /^(?:[QV]\d[\w.]*|\w+)$/.test(texts[0]) &&
    (filled.get(rows[0]) ?? 0) >= (filled.get(lowest.place.row) ?? 0);
  const shown = [...new Set(texts.slice(isCoded ? 1 : 0))].filter((text) => !FILLER.test(text));
  return { label: shown.join(' - ') || texts[0], place, code: isCoded ? texts[0] : undefined };
}

function isIdsRow({ cells }: Row): boolean {
  return cells.some((cell) => typeof cell === 'string' && IMPORT_ID.test(cell));
}

/** Whether `upper` has a name over each pair of "Low" and "High" in `lower`. */
function namesEnds(upper: Row, lower: Row): boolean {
  if (!isEndsRow(lower) || isEndsRow(upper)) return false;
  const ends = filledColumns(lower).filter((column) => isEnd(cellText(lower.cells[column])));
  const name = cellText(upper.cells[ends[0]]);
  return (
    name !== '' && (ends.length > 2 || (filledColumns(lower).length <= 3 && meaningOf(name) !== 'value'))
  );
}

/** SurveyMonkey may give each choice a column, and names it in a second row, under a question that spans them all. */
function namesChoices(upper: Row, lower: Row, body: readonly Row[]): boolean {
  const spanned = filledColumns(lower).filter((column) => column > 0 && !isFilled(upper.cells[column]));
  const isChosen = (column: number): boolean =>
    echoes(lower, body, column) && body.slice(0, ROWS_ECHOED).some(({ cells }) => isFilled(cells[column]));
  return !isFilled(lower.cells[0]) && spanned.slice(0, COLUMNS_COMPARED).some(isChosen);
}

/** Whether each cell of a column is empty, or repeats the one in `row`. */
function echoes(row: Row, body: readonly Row[], column: number): boolean {
  const texts = ['', cellText(row.cells[column])];
  return body.slice(0, ROWS_ECHOED).every(({ cells }) => texts.includes(cellText(cells[column])));
}

function isEnd(label: string): boolean {
  const meaning = meaningOf(label);
  return meaning === 'low' || meaning === 'high';
}

/** Whether `row` is unlike the rows below it in every column that has a kind, and has no name of its own. */
function isSubheading(row: Row, header: Row, profileAt: (column: number) => Profile): boolean {
  const columns = filledColumns(row);
  const corner = Math.min(filledColumns(header)[0], columns[0]);
  const start = cluesOf(cellText(row.cells[corner]));
  const startsAsHeading = start.key !== undefined || start.isId || start.isName;
  if (columns.length === 1 && columns[0] === corner) {
    const { key, leaning } = cluesOf(cellText(header.cells[corner]));
    return startsAsHeading && (key ?? leaning) !== 'buyer';
  }
  const typed = columns
    .slice(0, COLUMNS_COMPARED)
    .filter((column) => !['text', 'nothing'].includes(profileAt(column).holds));
  const isUnlike = (column: number): boolean => {
    const { holds, numbers } = profileAt(column);
    const { kind, number = 0, isPriced } = lookOf(row.cells[column]);
    const isCoded =
      holds === 'amounts' && numbers.length > 1 && numbers.every((each) => each === 0 || each === 1);
    return (
      kind === 'text' ||
      (kind === 'amounts' && (holds === 'answers' || (isCoded && (isPriced === true || number > 1))))
    );
  };
  const hasNoName = !isFilled(row.cells[corner]) || startsAsHeading || typed.includes(corner);
  const isQuestions = typed.length > 1 && typed.every((column) => cellText(row.cells[column]).includes('?'));
  return typed.length > 0 && typed.every(isUnlike) && (hasNoName || isQuestions);
}
