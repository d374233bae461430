import { tidyName } from '../../language/names';
import { address, cellAt, cellText, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { mistakenDate } from './dates';
import { cornerMeaning, intervalEnd, looksLikeRemark, meaningOf, withoutCurrency } from './headings';

const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** A spreadsheet that splits on semicolons or tabs starts a cell after each, even within quotes. */
const INNER_FORMULA = /(?<=[;\t])(?='*[\s"]*[=+\-@＝＋－＠])/g;
const DISARMED = /(?<=[;\t])'(?='*[\s"]*[=+\-@＝＋－＠])/g;
/** A spreadsheet would rewrite `007` or `1-2`. */
const NUMBER_OR_DATE = /^(?![1-9]\d{0,10}$)\d[\d\s.,/:%eE+-]*$/;

/** A spreadsheet shows text after an apostrophe as it is, and never runs it as a formula. */
export function inertText(text: string): string {
  return (FORMULA_START.test(text) ? `'${text}` : text).replace(INNER_FORMULA, "'");
}

/** A name as a spreadsheet will show it unchanged: not as a formula, a number or a date. */
export function shownName(name: string): string {
  return (isRewritten(name) ? `'${name}` : name).replace(INNER_FORMULA, "'");
}

/** The cell for a name: with an apostrophe before it, if a spreadsheet or the importer would misread it. */
export function nameCell(name: string): string {
  return needsApostrophe(name) ? `'${name.replace(INNER_FORMULA, "'")}` : name;
}

/** Whether the apostrophe that starts `text` is the one that `nameCell` adds, unlike that of `'t Hooft`. */
export function isLiteral(text: string): boolean {
  return text.startsWith("'") && needsApostrophe(text);
}

/** The text of a cell that names something: tidied, unless it is literal. A dash names nothing. */
export function labelAt(place: Place): string {
  const cell = cellAt(place);
  if (typeof cell === 'object' && cell.kind === 'faulty') {
    throw new TableError(`Cell ${address(place)} ${cell.problem}.`);
  }
  if (/^[-–—]+$/.test(cellText(cell))) return '';
  return typeof cell === 'string' && isLiteral(cell) ? cell : tidyName(cellText(cell));
}

/** The name that a label stands for. The reverse of `nameCell`. */
export function nameOf(label: string): string {
  return isLiteral(label) ? label.slice(1).replace(DISARMED, '') : label;
}

function isRewritten(name: string): boolean {
  return (
    FORMULA_START.test(name) ||
    NUMBER_OR_DATE.test(name) ||
    mistakenDate(name.replace(/,/g, '').replace(/^(\p{L}+ \d\d?) \d{4}$/u, '$1')) !== undefined
  );
}

function needsApostrophe(text: string): boolean {
  const name = text.replace(/^'+/, '');
  return (
    name !== tidyName(name) ||
    /^[[–—]/.test(name) ||
    isRewritten(name) ||
    name.search(INNER_FORMULA) >= 0 ||
    looksLikeRemark(name) ||
    (meaningOf(name) ?? cornerMeaning(name) ?? intervalEnd(name) ?? withoutCurrency(name).currency) !==
      undefined
  );
}
