import { ATTRIBUTE, type AttributeKeyword, ATTRIBUTES, type Owner } from '../market/attributes';
import { cite, listText } from '../wording';
import { type Diagnostics, replacing } from './diagnostics';
import { ATTRIBUTE_KEYWORDS } from './keywords';
import { limitMistakes } from './limits';
import { nearestName } from './names';
import { checkNumber } from './numbers';
import { isEntryNext } from './parse-entry';
import { keywordAt, missingName, readName, startsNextDeclaration } from './parse-name';
import { readValue } from './parse-value';
import { Scanner } from './scanner';
import type { Span } from './span';
import { isForeignComment } from './stray-text';
import type { Clause, Name } from './tree';

type Header = { name: Name } & Partial<Record<AttributeKeyword, Clause>>;

export const MISPLACED_ATTRIBUTE = 'It belongs after the name of its item or buyer, on the same line.';

/** Reads what follows `item` or `buyer`: the name, then attributes in any order. */
export function readHeader(scanner: Scanner, diagnostics: Diagnostics, kind: Owner, keyword: Span): Header {
  const nameless =
    scanner.atLineEnd() ||
    scanner.is('{') ||
    (keywordAt(scanner, ATTRIBUTE_KEYWORDS) && isNumberAfter(scanner));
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

  const allowed = ATTRIBUTES[kind].map(({ keyword }) => keyword);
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
    checkNumber(ATTRIBUTE[meant], value, diagnostics);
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

function endsName(scanner: Scanner, kind: Owner): boolean {
  if (scanner.isAnyOf('{', '}', ',', ';', ':') || isForeignComment(scanner)) return true;
  // A buyer's braces come first, so `buyer Acme currency desk` holds no setting.
  const mayFollow = kind === 'item' || keywordAt(scanner, ['item', 'buyer']) !== undefined;
  return (mayFollow && startsNextDeclaration(scanner)) || attributeAt(scanner) !== undefined;
}

/** The attribute that starts here, even if it is misspelt. */
export function attributeAt(scanner: Scanner): AttributeKeyword | undefined {
  if (!scanner.is('word')) return undefined;
  const exact = keywordAt(scanner, ATTRIBUTE_KEYWORDS);
  return exact ?? (isNumberAfter(scanner) ? nearestName(scanner.slice(), ATTRIBUTE_KEYWORDS) : undefined);
}

function isNumberAfter(scanner: Scanner): boolean {
  return new Scanner(scanner.text, scanner.end).is('number');
}
