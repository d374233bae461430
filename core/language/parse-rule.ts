import { NUMBER_KINDS } from '../market/attributes';
import type { Rule } from '../market/market';
import { cite } from '../wording';
import { at, Diagnostics, type Complaint, replacing } from './diagnostics';
import { foldName } from './names';
import { readNumber } from './numbers';
import { isRelationMark, readName, startsNextDeclaration } from './parse-name';
import { Scanner } from './scanner';
import type { Span } from './span';
import { isForeignComment } from './stray-text';
import type { ItemDeclaration, Name, RuleDeclaration } from './tree';

export const RULE_FORM = 'A rule compares the prices of two items, as in Pro >= Basic + 10.';
const ONLY_SUMS = 'It may only add or subtract an amount, after the second item.';

const MINUS_SIGNS = '-−–—';
const OPERATORS = `+*/×${MINUS_SIGNS}`;

/** What other marks are likely to mean. */
const MEANT: Partial<Record<string, Rule['relation']>> = {
  '>': '>=',
  '≥': '>=',
  '=>': '>=',
  '<': '<=',
  '≤': '<=',
  '=<': '<=',
};

/** `rule Pro <= 60`, which belongs on the item as `max 60`. */
export interface Bound {
  readonly item: Name;
  readonly keyword: 'min' | 'max';
  readonly amount: string;
}

type Parts = Pick<RuleDeclaration, 'item' | 'relation' | 'other' | 'margin'>;

/** Reads what follows `rule`. A line that has not the shape of a rule is reported and passed. */
export function readRule(
  scanner: Scanner,
  diagnostics: Diagnostics,
  keyword: Span,
): Parts | Bound | undefined {
  const parts = readParts(scanner, diagnostics);
  if (typeof parts !== 'string') return parts;
  while (!scanner.atLineEnd()) scanner.next();
  const span = { start: keyword.start, end: scanner.previousEnd };
  diagnostics.add(span, { code: 'rule-form', message: `${RULE_FORM} ${parts}`.trim() });
  return undefined;
}

/** The parts of a rule; or else advice, perhaps empty; or undefined if the mistake is reported already. */
function readParts(scanner: Scanner, diagnostics: Diagnostics): Parts | Bound | string | undefined {
  if (!relationFollows(scanner)) return '';
  const item = readName(scanner, diagnostics, isRelationMark);
  const relation = readRelation(scanner, diagnostics);
  if (!relation) return 'It takes >= or <=. For an exact difference, write one of each.';
  if (scanner.is('number')) {
    const amount = scanner.slice();
    if (scanner.next().atLineEnd()) return { item, keyword: relation === '<=' ? 'max' : 'min', amount };
    return isOperator(scanner) ? ONLY_SUMS : 'To bound one price, give its item a min or a max.';
  }
  if (scanner.atLineEnd() || isOperator(scanner)) return '';

  const ahead = new Scanner(scanner.text, scanner.end);
  if (ahead.is('number') && /^\p{L}.*-\d*$/u.test(scanner.slice())) {
    const span = { start: scanner.start, end: ahead.end };
    diagnostics.add(span, joinedMinus(scanner.slice(span), span));
    scanner.moveTo(span.end);
    return undefined;
  }
  const other = readName(
    scanner,
    diagnostics,
    (next) => isOperator(next) || isRelationMark(next) || endsRule(next),
  );
  if (scanner.atLineEnd() || endsRule(scanner)) return { item, relation, other };
  const sign = readSign(scanner, diagnostics);
  if (!sign) return ONLY_SUMS;
  const holder = { keyword: sign, kind: NUMBER_KINDS.amount, example: '10' };
  return {
    item,
    relation,
    other,
    margin: { sign, value: readNumber(scanner, diagnostics, holder, endsRule) },
  };
}

/** Says where a bound belongs, and offers to move it there from the rule at `span`. */
export function misplacedBound(
  { item, keyword, amount }: Bound,
  span: Span,
  items: readonly ItemDeclaration[],
): Complaint {
  const clause = `${keyword} ${amount}`;
  const owner = items.find(
    ({ kind, name }) => kind === 'item' && foldName(name.text) === foldName(item.text),
  );
  const { start, end } = owner?.[keyword] ?? at(owner?.end ?? 0);
  const edits = [
    { start, end, text: start === end ? ` ${clause}` : clause },
    { start: span.start, end: span.end, text: '' },
  ];
  return {
    code: 'rule-form',
    message: `A rule compares two items. To bound one price, give ${cite(item.text)} a ${keyword}: "${clause}".`,
    fixes: owner && [{ title: `Give the item "${clause}"`, edits }],
  };
}

/** For `Basic-10`, in which the minus is read as a hyphen. */
export function joinedMinus(written: string, span: Span): Complaint {
  const spaced = written.replace(/-\s*(?!.*-)/, ' - ');
  return {
    code: 'rule-form',
    message: `A name may hold a hyphen, so a minus needs a space before it. Write ${cite(spaced)}.`,
    fixes: [replacing(span, spaced)],
  };
}

/** Whether something like a name comes next, and then a relation. */
function relationFollows(scanner: Scanner): boolean {
  const ahead = new Scanner(scanner.text, scanner.start);
  while (!ahead.atLineEnd() && !isOperator(ahead) && !isRelationMark(ahead)) ahead.next();
  return isRelationMark(ahead) && ahead.start > scanner.start;
}

function readRelation(scanner: Scanner, diagnostics: Diagnostics): Rule['relation'] | undefined {
  const { start } = scanner;
  while (isRelationMark(scanner)) scanner.next();
  const span = { start, end: scanner.previousEnd };
  const written = scanner.slice(span);
  if (written === '>=' || written === '<=') return written;
  const marks = written.replace(/\s/g, '');
  const meant = marks === '>=' || marks === '<=' ? marks : MEANT[marks];
  if (!meant) return undefined;
  const advice = '<>'.includes(marks) ? ' To keep the two prices apart, add or subtract an amount.' : '';
  const message = `A rule takes >= or <=, not ${cite(written)}.${advice}`;
  diagnostics.add(span, { code: 'rule-form', message, fixes: [replacing(span, meant)] });
  return meant;
}

function readSign(scanner: Scanner, diagnostics: Diagnostics): '+' | '-' | undefined {
  const mark = scanner.slice();
  if (mark !== '+' && !MINUS_SIGNS.includes(mark)) return undefined;
  if (mark !== '+' && mark !== '-') {
    const message = `${cite(mark)} is not the minus of a keyboard. Write "-".`;
    diagnostics.add(scanner, { code: 'rule-form', message, fixes: [replacing(scanner, '-')] });
  }
  scanner.next();
  return mark === '+' ? mark : '-';
}

function isOperator(scanner: Scanner): boolean {
  return scanner.is('other') && OPERATORS.includes(scanner.slice());
}

function endsRule(scanner: Scanner): boolean {
  return scanner.isAnyOf(',', ';') || isForeignComment(scanner) || startsNextDeclaration(scanner);
}
