import { cite, listText } from '../wording';
import { type Diagnostics, replacing } from './diagnostics';
import { limitMistakes } from './limits';
import { nearestName } from './names';
import { isEntryNext } from './parse-entry';
import { keywordAt, missingName, readName, startsNextDeclaration } from './parse-name';
import { readValue } from './parse-value';
import { Scanner } from './scanner';
import { isForeignComment } from './stray-text';
import { type Attribute, ATTRIBUTE_KEYWORDS, type Name, type Span, type Value } from './tree';

const ALL_ATTRIBUTES = Object.values(ATTRIBUTE_KEYWORDS).flat();
type AttributeKeyword = (typeof ALL_ATTRIBUTES)[number];
type Header = { name: Name } & Partial<Record<AttributeKeyword, Attribute>>;

export const MISPLACED_ATTRIBUTE = 'It belongs after the name of its item or buyer, on the same line.';

/** Reads what follows `item` or `buyer`: the name, then attributes in any order. */
export function readHeader(
  scanner: Scanner,
  diagnostics: Diagnostics,
  kind: 'item' | 'buyer',
  keyword: Span,
): Header {
  const nameless =
    scanner.atLineEnd() || scanner.is('{') || (keywordAt(scanner, ALL_ATTRIBUTES) && isNumberAfter(scanner));
  const example = kind === 'item' ? 'item Loft' : 'buyer Ada';
  const header: Header = {
    name: nameless
      ? missingName(scanner, diagnostics, keyword, `This ${kind} needs a name, as in ${example}.`)
      : readName(
          scanner,
          diagnostics,
          (next) => endsName(next, kind) || (kind === 'buyer' && isEntryNext(next)),
        ),
  };

  const allowed: readonly AttributeKeyword[] = ATTRIBUTE_KEYWORDS[kind];
  for (let meant = attributeAt(scanner); meant; meant = attributeAt(scanner)) {
    limitMistakes(scanner, diagnostics.total);
    const word = scanner.span();
    const fits = allowed.includes(meant);
    if (!keywordAt(scanner, allowed)) {
      const choices = listText(allowed.map(cite), 'or');
      const message = `${cite(scanner.slice())} is not something that this ${kind} can have. Write ${choices}.`;
      diagnostics.add(word, {
        code: 'unknown-keyword',
        message,
        fixes: fits ? [replacing(word, meant)] : [],
      });
    } else if (header[meant]) {
      const message = `This ${kind} already has a ${meant}. Remove one of the two.`;
      diagnostics.add(word, { code: 'duplicate-setting', message });
    }
    scanner.next();
    skipAssignment(scanner, diagnostics, meant);
    const value = readValue(scanner, diagnostics, (next) => endsName(next, kind) || isEntryNext(next));
    checkAttribute(meant, value, diagnostics);
    if (fits) header[meant] ??= { start: word.start, end: value.end, keyword: word, value };
  }
  return header;
}

/** Reports and passes the mark in `stock: 2` or `model = fixed`. */
export function skipAssignment(scanner: Scanner, diagnostics: Diagnostics, keyword: string): void {
  if (!scanner.is(':') && !scanner.is('=')) return;
  const [mark, gapStart] = [scanner.span(), scanner.previousEnd];
  const message = `Write ${cite(keyword)} without ${cite(scanner.slice())} after it.`;
  const title = `Remove the ${cite(scanner.slice())}`;
  scanner.next();
  const fixes = [replacing({ start: gapStart, end: scanner.start }, ' ', title)];
  diagnostics.add(mark, { code: 'unexpected-text', message, fixes });
}

function endsName(scanner: Scanner, kind: 'item' | 'buyer'): boolean {
  if (scanner.isAnyOf('{', '}', ',', ';', ':') || isForeignComment(scanner)) return true;
  // A buyer's braces come first, so `buyer Acme currency desk` holds no setting.
  const mayFollow = kind === 'item' || keywordAt(scanner, ['item', 'buyer']) !== undefined;
  return (mayFollow && startsNextDeclaration(scanner)) || attributeAt(scanner) !== undefined;
}

/** The attribute that starts here, even if it is misspelt. */
export function attributeAt(scanner: Scanner): AttributeKeyword | undefined {
  if (!scanner.is('word')) return undefined;
  const exact = keywordAt(scanner, ALL_ATTRIBUTES);
  return exact ?? (isNumberAfter(scanner) ? nearestName(scanner.slice(), ALL_ATTRIBUTES) : undefined);
}

function isNumberAfter(scanner: Scanner): boolean {
  return new Scanner(scanner.text, scanner.end).is('number');
}

function checkAttribute(keyword: AttributeKeyword, value: Value, diagnostics: Diagnostics): void {
  if (value.kind === 'invalid') return;
  const [{ digits, decimals }] = value.amounts;
  if (keyword === 'price') {
    const message = 'A price is one amount, as in price 275.';
    if (value.kind !== 'point') diagnostics.add(value, { code: 'invalid-value', message });
  } else if (value.kind !== 'point' || decimals > 0 || digits === 0) {
    const message = `The ${keyword} must be a whole number, at least 1.`;
    diagnostics.add(value, { code: 'invalid-count', message });
  }
}
