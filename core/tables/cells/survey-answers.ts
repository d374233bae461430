import { cellText, type Cell } from '../sheet/sheet';
import { takeApart, type Written } from './cell-forms';

/** A band of prices. One with an open top has only its low end. */
export interface Band extends Written {
  readonly isOpen: boolean;
  /** `month`, for `$8 per month`. */
  readonly period?: string;
}

const LONGEST_ANSWER = 80;
const BELOW =
  /^(?:less than|under|below|up to|at most|no more than|unter|bis|weniger als|moins de|menos de|<=?|≤) ?(.+)$|^(.+?),? (?:or|and|&) (?:less|under|below|lower)$/i;
const ABOVE =
  /^(?:more than|greater than|over|above|at least|über|mehr als|plus de|más de|>=?|≥) ?(.+)$|^(.+?)(?:,? (?:or|and|&) (?:more|over|above|higher|up)| ?\+)$/i;
const BETWEEN = /^between (.+) and (.+)$/i;
const PERIOD = /(?: per | an? | ?\/ ?)(hour|day|night|week|mo|month|yr|year)$/i;

const NO =
  /^(?:n|no|nope|false|nein|non|não|nee|nej|falsch|reject(?:ed)?|declined?|(?:very |somewhat |extremely )?unlikely|no[,.] .*|(?:i )?(?:definitely |probably )?(?:would |will )?(?:definitely |probably )?(?:not|wouldn't|won't)(?: (?:buy|purchase|pay|subscribe)\b.*)?)$/;
const YES =
  /^(?:y|yes|true|ja|oui|s[ií]|sim|wahr|accept(?:ed)?|buy|(?:very |somewhat |extremely )?likely|definitely|probably|(?:definitely|probably) yes|yes[,.] .*|(?:i )?(?:definitely |probably )?(?:would|will)(?: definitely| probably)?(?: (?:buy|purchase|pay|subscribe)\b.*)?)$/;
const UNSURE =
  /^(?:maybe|perhaps|unsure|not sure|undecided|neutral|neither\b.*|m(?:ay|ight) or m(?:ay|ight) not\b.*|(?:i )?don't know)$/;
const MISSING =
  /^(?:n\/?a|n\.a\.|nan|null|none|nil|missing|\.|\?+|#[a-z/\d]+[!?]?|no (?:bid|answer|response)|not (?:asked|shown|displayed|applicable)|skipped|prefer not to .*)$/;

/** Reads `Less than $2`, `$20+` and `Between 8 and 10`, and any amount or range with a period such as `per month`. */
export function takeBand(cell: string): Band | undefined {
  if (cell.length > LONGEST_ANSWER) return undefined;
  const whole = cell.trim().replace(/\s+/g, ' ');
  const period = PERIOD.exec(whole)?.[1].toLowerCase().replace(/^mo$/, 'month').replace('yr', 'year');
  const text = whole.replace(PERIOD, '').replace(/(\d) ?dollars?\b/gi, '$1$$');
  const [below, above] = [BELOW, ABOVE].map((pattern) => pattern.exec(text)?.slice(1).find(Boolean));
  const written = takeApart(below ?? above ?? text.replace(BETWEEN, '$1..$2'));
  if (!written || ((below ?? above) && written.form !== 'point')) return undefined;
  if (below)
    return { ...written, form: 'range', numerals: ['0', ...written.numerals], isOpen: false, period };
  return { ...written, form: above ? 'range' : written.form, isOpen: above !== undefined, period };
}

/** What an answer to "Would you buy it?" says, in words. */
export function answerIn(cell: Cell): 'yes' | 'no' | 'unsure' | undefined {
  const text = tidyAnswer(cell);
  return UNSURE.test(text) ? 'unsure' : NO.test(text) ? 'no' : YES.test(text) ? 'yes' : undefined;
}

/** Whether the cell says, as `n/a` does, that it has nothing to say. */
export function saysMissing(cell: Cell): boolean {
  return MISSING.test(tidyAnswer(cell));
}

/** In lower case, with ordinary letters and spaces, and without a last full stop. */
export function tidyAnswer(cell: Cell): string {
  return cellText(cell)
    .slice(0, LONGEST_ANSWER)
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/(?<=\w)[.!]$/, '');
}
