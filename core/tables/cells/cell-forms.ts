import { DECIMAL_MARKS } from '../sheet/import-options';
import type { Cell } from '../sheet/sheet';
import { CURRENCY } from './currency';
import { readNumeral } from './numerals';

/** One amount, the two ends of a range, or one amount for each scenario. */
export type Form = 'point' | 'range' | 'list';

/** A cell's text taken apart. What the numerals mean depends on the table's decimal mark. */
export interface Written {
  readonly form: Form;
  readonly numerals: readonly string[];
  readonly currencies: readonly string[];
}

const DASH = '[-‐‑‒–—−]';
const LONGEST_RANGE = 120;
const NO_VALUE = new RegExp(`^(?:(?:${CURRENCY} ?)?${DASH}+(?: ?${CURRENCY})?)?$`, 'u');
const PLAIN = /^(\d{1,20}(?:[.,]\d{1,20})?)(?:(?:\.\.|-)(\d{1,20}(?:[.,]\d{1,20})?))?$/;
const BETWEEN_ENDS = new RegExp(
  String.raw`\.{2,3}|…|(?<!\d[eE])${DASH}|[~〜]|(?<![a-zA-Z])(?:[tT][oO]|bis|à)(?![a-z])`,
  'u',
);
const PRICED = new RegExp(`^(${CURRENCY})? ?(.*?) ?(${CURRENCY})?$`, 'u');
/** `310,-` is a round sum in much of Europe. */
const DASH_FOR_CENTS = new RegExp(String.raw`(?<=\d[.,])${DASH}(?! ?\d)`, 'gu');
const NEGATIVE = new RegExp(String.raw`^[^\d\p{L}]*${DASH} ?\p{Sc}? ?\d|^\p{Sc}? ?\([\p{Sc}\d., ]+\)$`, 'u');
const NEGATIVE_AMOUNT = new RegExp(
  String.raw`(?<=^|\[|\.\. ?|to |\| ?|, )(?:(?<sign>\p{Sc}?) ?${DASH} ?\p{Sc}? ?\d+(?:[.,]\d+)*(?:[eE][+-]?\d+)?|\p{Sc}? ?\([\p{Sc}\d., ]+\))`,
  'gu',
);

export function isNoValue(cell: Cell): boolean {
  return typeof cell === 'string' && (cell === '' || NO_VALUE.test(normalised(cell)));
}

/** Whether the cell holds amounts under either decimal mark. */
export function holdsAmounts(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number' || 'value' in cell;
  const isNumeral = (text: string): boolean => DECIMAL_MARKS.some((mark) => readNumeral(text, mark));
  return takeApart(cell)?.numerals.every(isNumeral) ?? false;
}

export function looksNegative(text: string): boolean {
  return NEGATIVE.test(normalised(text.slice(0, LONGEST_RANGE)));
}

/** `text` with 0 for each negative amount in it: `-5..10` becomes `0..10`. */
export function withoutNegatives(text: string): string {
  return normalised(text.slice(0, LONGEST_RANGE)).replace(NEGATIVE_AMOUNT, '$<sign>0');
}

/** Splits `$310 – $340`, `[310, 340]` or `340 | 310`. Undefined if the text has none of the known forms. */
export function takeApart(cell: string): Written | undefined {
  const plain = PLAIN.exec(cell);
  if (plain) {
    const isRange = plain.at(2) !== undefined;
    return {
      form: isRange ? 'range' : 'point',
      numerals: isRange ? [plain[1], plain[2]] : [plain[1]],
      currencies: [],
    };
  }
  const text = normalised(cell).replace(DASH_FOR_CENTS, '00');
  const isList = text.includes('|');
  if (!isList && text.length > LONGEST_RANGE) return undefined;
  const pieces = isList ? text.split('|') : rangeEnds(text);
  if (!isList && pieces.length > 2) return undefined;
  const numerals: string[] = [];
  const currencies: string[] = [];
  for (const piece of pieces) {
    const match = piece.length > LONGEST_RANGE ? null : PRICED.exec(piece.trim());
    if (!match || !/^[\d.,+][\d.,+\-eE _'’]*(?<!\+)$/.test(match[2])) return undefined;
    numerals.push(match[2]);
    for (const currency of [match.at(1), match.at(3)]) if (currency) currencies.push(currency);
  }
  return { form: isList ? 'list' : pieces.length === 2 ? 'range' : 'point', numerals, currencies };
}

function rangeEnds(text: string): string[] {
  const inside = /^\[(.*)\]$/.exec(text)?.[1];
  if (inside === undefined) return text.split(BETWEEN_ENDS);
  const splits = [';', BETWEEN_ENDS, ', ', ','].map((between) => inside.split(between));
  return splits.find((ends) => ends.length > 1) ?? [inside];
}

/** Trimmed, with ordinary digits and single ordinary spaces. */
function normalised(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[！-～￠-￦]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}
