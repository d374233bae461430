import { LIMITS } from '../market/limits';
import { cite, listText } from '../wording';
import { parseAmount } from './amounts';
import { type Code, type Complaint, replacing } from './diagnostics';
import { AMOUNT_TOO_LARGE, LONGEST_EXPLAINED } from './limits';
import type { Span } from './span';

interface Mistake {
  readonly code: Code;
  /** Follows the cited value. */
  readonly cause: string;
  /** What may have been meant; the likeliest first. */
  readonly readings?: readonly string[];
  /** Given where there is no reading. */
  readonly advice?: string;
}

const FORMS = 'Write an amount such as 199.50, or an interval such as 310..340.';
const CURRENCY = /\s*(?:[A-Z]{0,2}\p{Sc}|(?<![A-Za-z])(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|CNY)(?![A-Za-z]))/gu;
const RANGE_MARK = /(?<=\d)\s*(?:[-‐‑‒–—−~…]+|\.{3,}|\. \.|to)\s*(?=\d)/gi;
const COMMA_NUMBER = /\d+(?:[.,]\d+)*/g;
const COMMA_GROUPS = /^[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/;
const DECIMAL_COMMA = /^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+),\d+$/;
const OTHER_GROUPS = /(?<![\d.])[1-9]\d{0,2}(?:(?:[\s'’]\d{3})+|(?:\.\d{3}){2,})(?!\d)/g;
const EXPONENT = /\d+(?:\.\d+)?e[-+]?\d+/gi;

/** Why `text`, which is not a value, is not one. A likely meaning that `fits` is offered as a fix, never assumed. */
export function explainValue(
  text: string,
  span: Span,
  forms = FORMS,
  fits: (reading: string) => boolean = () => true,
): Complaint {
  if (text === '') return { code: 'missing-value', message: `A value is missing here. ${forms}` };
  const mistake = text.length <= LONGEST_EXPLAINED ? findMistake(text) : undefined;
  if (!mistake && hasLargeAmount(text)) return AMOUNT_TOO_LARGE;
  const { code, cause, readings: all = [], advice = forms } = mistake ?? NO_VALUE;
  const readings = all.filter(fits);
  const mend = readings.length > 0 ? `Write ${listText(readings, 'or')}.` : advice;
  return {
    code,
    message: `${cite(text)} ${cause}. ${mend}`,
    fixes: readings.map((reading) => replacing(span, reading)),
  };
}

const NO_VALUE: Mistake = { code: 'invalid-value', cause: 'is not a value' };

function findMistake(text: string): Mistake | undefined {
  const bare = text.replace(CURRENCY, '').trim();
  if (bare !== text && /\d/.test(bare)) {
    const cause = 'names a currency, which belongs in a line such as "currency EUR"';
    return { code: 'currency-sign', cause, readings: [bare.replace(RANGE_MARK, '..')] };
  }
  if (/(?:^|[[(,|]|\.\.)\s*[-−–]\s*\.?\d/.test(text)) {
    return { code: 'negative-amount', cause: 'is negative', advice: 'An amount must be 0 or more.' };
  }
  return commaMistake(text) ?? numberMistake(text) ?? intervalMistake(text);
}

function commaMistake(text: string): Mistake | undefined {
  if (!/\d,\d/.test(text)) return undefined;
  const bracketed = /^[[(]/.test(text);
  const unparted = bracketed && !/,\s|;|\.\./.test(text);
  if (unparted && !/,.*,|,0\d/.test(text)) return undefined;

  const numbers = unparted ? [] : (text.match(COMMA_NUMBER) ?? []).filter((number) => number.includes(','));
  const allAre = (form: RegExp): boolean => numbers.length > 0 && numbers.every((each) => form.test(each));
  const rewrite = (change: (number: string) => string): string =>
    text
      .replace(COMMA_NUMBER, (each) => (each.includes(',') ? change(each) : each))
      .replace(RANGE_MARK, '..');
  const grouped = rewrite((number) => number.replaceAll(',', ''));
  const decimal = rewrite((number) => number.replaceAll('.', '').replace(',', '.'));

  if (allAre(COMMA_GROUPS) && allAre(DECIMAL_COMMA)) {
    const cause = 'has a comma that could group thousands or mark decimals';
    return { code: 'digit-grouping', cause, readings: [grouped, decimal] };
  }
  if (allAre(COMMA_GROUPS)) {
    return { code: 'digit-grouping', cause: 'groups its digits with commas', readings: [grouped] };
  }
  if (allAre(DECIMAL_COMMA))
    return { code: 'decimal-comma', cause: 'has a decimal comma', readings: [decimal] };
  const advice = 'Mark decimals with a point, and group digits with "_" or not at all.';
  return { code: 'decimal-comma', cause: 'has a comma inside a number', advice };
}

function numberMistake(text: string): Mistake | undefined {
  const ungrouped = text.replace(OTHER_GROUPS, (number) => number.replace(/\D/g, ''));
  if (ungrouped !== text) {
    return {
      code: 'digit-grouping',
      cause: 'groups its digits with something other than "_"',
      readings: [ungrouped],
    };
  }
  const expanded = text.replace(EXPONENT, (number) => String(Number(number)));
  if (text.search(EXPONENT) >= 0) {
    const readings = /[a-z]|\d{16}/i.test(expanded) ? [] : [expanded];
    return { code: 'invalid-value', cause: 'has an exponent', readings, advice: 'Write the amount in full.' };
  }
  const fractions = text.replaceAll('_', '').match(/(?<!\.)\.\d*[1-9]/g) ?? [];
  if (fractions.some((fraction) => fraction.length > LIMITS.decimals + 1)) {
    const cause = `has more than the limit of ${LIMITS.decimals} decimal places`;
    return { code: 'too-many-decimals', cause, advice: 'Round it.' };
  }
  if (/^\d+\.$/.test(text)) {
    return { code: 'invalid-value', cause: 'ends in a point', readings: [text.slice(0, -1)] };
  }
  return undefined;
}

function intervalMistake(text: string): Mistake | undefined {
  if (text.includes('|')) {
    if (!/\.\.|\[/.test(text)) return undefined;
    const advice = 'Give one interval, or one amount for each scenario.';
    return { code: 'mixed-values', cause: 'mixes an interval with scenario values', advice };
  }
  const ends = text
    .replace(/^[[(]|[\])]$/g, '')
    .replace(RANGE_MARK, '..')
    .split(/\.\.|[,;]/)
    .map((end) => end.trim());
  if (ends.length !== 2) return undefined;
  if (/^\d+, \d+$/.test(text)) {
    const cause = 'is two numbers where one value belongs';
    return { code: 'invalid-value', cause, readings: [ends.join('..'), ends.join('.')] };
  }
  if (ends.every(parseAmount)) {
    const cause = 'is not how an interval is written: two dots join its ends';
    return { code: 'interval-form', cause, readings: [ends.join('..')] };
  }
  const advice = 'Give both ends, as in 310..340.';
  return ends.includes('') ? { code: 'interval-form', cause: 'lacks an end', advice } : undefined;
}

function hasLargeAmount(text: string): boolean {
  return text
    .slice(0, LONGEST_EXPLAINED)
    .split(/\.\.|[|,[\]\s]/)
    .some((part) => /^[\d_]+(?:\.\d+)?$/.test(part) && Number(part.replace(/\D/g, '')) >= 2 ** 53);
}
