import { InputError } from '../../market/input-error';
import { LIMITS } from '../../market/limits';
import { cite } from '../../wording';
import { expandLines, isRow, linesText } from './lines';
import { ALL_ROLES, isKey, isMeasure, METER, ROLES, type Role } from './roles';

export const KIND_NAMES = [
  'buyers-by-items',
  'list',
  'ladder',
  'follow-up',
  'van-westendorp',
  'demand',
] as const;
export type KindName = (typeof KIND_NAMES)[number];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|', space: ' ' } as const;
export const REPEATS = ['range', 'highest', 'last', 'apart'] as const;
export const MOST_WIDENING = 100;
export const MOST_PEOPLE = 1_000_000_000;
const MOST_HEADING_ROWS = 10;

/** Rows by number and columns by letter, singly or in ranges such as `A-F`. */
type Lines = readonly string[];

/** What the user may say about a table, where the table itself does not. Each is a flag of `import`. */
export interface ImportOptions {
  /** What kind of table it is. By default its headings and its data must show that. */
  readonly kind?: KindName;
  /** A workbook's sheet, by name or by number from 1. By default the first visible one that is not empty. */
  readonly sheet?: string;
  /** A label that `TextDecoder` knows, such as `windows-1251`. */
  readonly encoding?: string;
  readonly separator?: keyof typeof SEPARATORS;
  /** The row that holds the headings, counted from 1, or a range such as `1-3`, or `none`. */
  readonly headerRow?: number | string;
  /** Whether the headings lack their corner, and so belong one column further right. */
  readonly shiftHeadings?: boolean;
  /** Whether rows are items and columns are buyers. By default the heading of the names decides. */
  readonly transpose?: boolean;
  /** The lines that have each role. Once a column is said to hold values, no other is guessed to. */
  readonly roles?: Readonly<Partial<Record<Exclude<Role, 'ignored'>, Lines>>>;
  readonly ignore?: Lines;
  /** Lines that look like something else, but are buyers or items. */
  readonly keep?: Lines;
  /** Columns in which an empty cell stands for the one above it, as in a pivot table. */
  readonly fillDown?: Lines;

  readonly decimalMark?: DecimalMark;
  /** Rounds amounts to this many decimal places. */
  readonly round?: number;
  /** Reads a date as the range that a spreadsheet mistook for it: 20 October as 10..20. */
  readonly dates?: 'ranges';
  /** Further texts that mean no value, such as `n/a`. */
  readonly blank?: readonly string[];
  /** False if amounts such as 999 are values, and no codes for a missing answer. */
  readonly codes?: boolean;
  /** Reads every text that is no amount as no value. */
  readonly unreadable?: 'blank';
  readonly negatives?: 'zero';
  /** Leaves out amounts in another currency than the market's, or takes them all to be in the market's. */
  readonly otherCurrencies?: 'skip' | 'relabel';

  /** Turns each single value into an interval of this many percent to either side. */
  readonly widen?: number;
  /** Where a range without a top ends: at an amount, or at a multiple of its low end such as `2x`. */
  readonly openTop?: string;
  /** Texts that stand for no top where a high end should be, such as `999`. A dash stands for an empty cell too. */
  readonly openCode?: readonly string[];
  /** Whether a ladder holds ticks: an empty cell is then a no, and anything but a no or 0 is a yes. */
  readonly ticks?: boolean;
  /** The answers that mean yes in a ladder. Any other then means no. */
  readonly yes?: readonly string[];
  /** The price that each column of answers is about, where the headings do not say. */
  readonly ladder?: readonly string[];
  /** What several values of one buyer for one item come to. `apart` makes each row a buyer of its own. */
  readonly repeats?: (typeof REPEATS)[number];
  /** Whether names that differ only in letter case are different names. */
  readonly matchCase?: boolean;

  /** How many people the buyers stand for together. Their counts are scaled to it. */
  readonly population?: number;
  /** Whether each buyer is one respondent. By default they are in a survey, and with a population. */
  readonly sample?: boolean;
  /** For each item whose stock the table does not give. */
  readonly stock?: number | 'unlimited';
  /** For a table about one item that it does not name. */
  readonly itemName?: string;
  /** The market's `step`, such as `0.01`. */
  readonly step?: string;
  readonly title?: string;
  readonly currency?: string;
}

/** Refuses options that make no sense, and lists each line on its own, spelt as messages do. */
export function checkedOptions(options: ImportOptions): ImportOptions {
  const {
    widen = 0,
    round = 0,
    population = 1,
    stock = 1,
    openTop = '1x',
    ladder = [],
    step = '1',
  } = options;
  if (!(widen >= 0 && widen <= MOST_WIDENING)) {
    throw new InputError(`Values can be widened by 0 to ${MOST_WIDENING} percent.`);
  }
  if (!Number.isInteger(round) || round < 0 || round > LIMITS.decimals) {
    throw new InputError(`Amounts can be rounded to 0 to ${LIMITS.decimals} decimal places.`);
  }
  if (!Number.isInteger(population) || population < 1 || population > MOST_PEOPLE) {
    throw new InputError('The population is a whole number of people, from 1 to a billion.');
  }
  if (stock !== 'unlimited' && !(Number.isSafeInteger(stock) && stock >= 1)) {
    throw new InputError('The stock is a whole number, at least 1, or unlimited.');
  }
  if (!isAmount(openTop.replace(/x$/, '')) || (openTop.endsWith('x') && parseFloat(openTop) < 1)) {
    throw new InputError('An open top is an amount such as 40, or a multiple of the low end such as 1.5x.');
  }
  if (!ladder.every(isAmount)) throw new InputError("A ladder's prices are amounts, as in 5,7.50,10.");
  if (!isAmount(step) || Number(step) === 0)
    throw new InputError('The step is an amount above 0, such as 0.01.');
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  statedHeadingRows(options);

  const roles = Object.entries(options.roles ?? {}).map(
    ([role, lines]) => [role, expandLines(lines)] as const,
  );
  const checked = {
    ...options,
    roles: options.roles && Object.fromEntries(roles),
    ignore: options.ignore && expandLines(options.ignore),
    keep: options.keep && expandLines(options.keep),
    fillDown: options.fillDown && expandLines(options.fillDown),
  };
  checkRoles(checked);
  return checked;
}

/** The numbers of the rows that are said to hold the headings, if any are. */
export function statedHeadingRows({ headerRow }: ImportOptions): number[] | undefined {
  if (headerRow === undefined) return undefined;
  if (headerRow === 'none') return [];
  const [first, last = first] = /^\d+(?:-\d+)?$/.exec(String(headerRow))?.[0].split('-').map(Number) ?? [0];
  if (first < 1 || last < first || last - first >= MOST_HEADING_ROWS) {
    throw new InputError(
      `Rows are numbered from 1. Give the headings as one row, as up to ${MOST_HEADING_ROWS} such as 1-3, or as none.`,
    );
  }
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

/** The role that checked options state for each line. */
export function statedRoles(options: ImportOptions): Map<string, Role> {
  return new Map(
    ALL_ROLES.flatMap((role) => linesWith(options, role).map((label) => [label, role] as const)),
  );
}

/** Checked options in which `labels` have `role`, and no other. */
export function withRole(options: ImportOptions, role: Role, labels: Lines): ImportOptions {
  const moved = new Set(labels);
  const lists = ALL_ROLES.flatMap((each) => {
    const rest =
      each === role && isKey(role) ? [] : linesWith(options, each).filter((label) => !moved.has(label));
    const lines = each === role ? [...rest, ...labels] : rest;
    return lines.length > 0 ? [[each, lines] as const] : [];
  });
  const { ignored, ...roles } = Object.fromEntries(lists) as Partial<Record<Role, Lines>>;
  return { ...options, roles: Object.keys(roles).length > 0 ? roles : undefined, ignore: ignored };
}

/** Checked options with `changes` laid over them. Lists are added to, not replaced. */
export function withChanges(options: ImportOptions, changes: ImportOptions): ImportOptions {
  const lists = (['blank', 'openCode', 'keep', 'fillDown'] as const).flatMap((key) =>
    changes[key] ? [[key, [...new Set([...(options[key] ?? []), ...changes[key]])]] as const] : [],
  );
  return ALL_ROLES.filter((role) => linesWith(changes, role).length > 0).reduce<ImportOptions>(
    (changed, role) => withRole(changed, role, linesWith(changes, role)),
    { ...options, ...changes, ...Object.fromEntries(lists), roles: options.roles, ignore: options.ignore },
  );
}

function linesWith({ roles, ignore }: ImportOptions, role: Role): Lines {
  return (role === 'ignored' ? ignore : roles?.[role]) ?? [];
}

function checkRoles(options: ImportOptions): void {
  const stated = statedRoles(options);
  for (const role of ALL_ROLES) {
    const lines = linesWith(options, role);
    const twice = lines.find((label) => stated.get(label) !== role);
    if (twice) throw new InputError(`Two roles are given to ${linesText([twice])}.`);
    if (isKey(role) && lines.length > 1)
      throw new InputError(`Only one column can hold ${ROLES[role].holds}.`);
    const isForColumns = isKey(role) || (isMeasure(role) && ['asked', 'answer', ...METER].includes(role));
    if (isForColumns && lines.some(isRow))
      throw new InputError(`Only a column can hold ${ROLES[role].holds}, and not a row.`);
  }
}

function isAmount(text: string): boolean {
  return /^\d{1,15}(?:\.\d{1,6})?$/.test(text);
}

function checkEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch {
    throw new InputError(
      `${cite(label)} is no known encoding. Give one such as windows-1251, gbk or shift_jis.`,
    );
  }
}
