import { ATTRIBUTE, type AttributeKeyword, type Owner, wordValue } from '../market/attributes';
import { cite, listText } from '../wording';
import { type Diagnostics, replacing } from './diagnostics';
import { ATTRIBUTE_KEYWORDS, attributesFor } from './keywords';
import { limitMistakes } from './limits';
import { foldName, nearestName } from './names';
import { readNumber } from './numbers';
import { isEntryNext } from './parse-entry';
import { keywordAt, missingName, readName, startsNextDeclaration } from './parse-name';
import { Scanner } from './scanner';
import type { Span } from './span';
import { isForeignComment } from './stray-text';
import type { Clause, Name, Value } from './tree';

type Header = { name: Name } & Partial<Record<AttributeKeyword, Clause>>;

export const MISPLACED_ATTRIBUTE = 'It belongs after the name of its item or buyer, on the same line.';

type Kind = Owner | 'competitor';

const EXAMPLES: Record<Kind, string> = { item: 'Loft', competitor: '"Brand X" price 45', buyer: 'Ada' };

const NUMBER_KEYWORDS = ATTRIBUTE_KEYWORDS.filter((keyword) => ATTRIBUTE[keyword].kind);

/** Reads what follows `item`, `competitor` or `buyer`: the name, then attributes in any order. */
export function readHeader(scanner: Scanner, diagnostics: Diagnostics, kind: Kind, keyword: Span): Header {
  const nameless = scanner.atLineEnd() || scanner.is('{') || isClauseAt(scanner, kind);
  const endsName = (next: Scanner): boolean =>
    (endsPart(next, kind) && !isNameWordAt(next, kind)) || (kind === 'buyer' && isEntryNext(next));
  const header: Header = {
    name: nameless
      ? missingName(
          scanner,
          diagnostics,
          keyword,
          `This ${kind} needs a name, as in ${kind} ${EXAMPLES[kind]}.`,
        )
      : readName(scanner, diagnostics, endsName),
  };

  for (let meant = attributeAt(scanner); meant; meant = attributeAt(scanner)) {
    limitMistakes(scanner, diagnostics.total);
    const [word, gapStart] = [scanner.span(), scanner.previousEnd];
    const isSpelt = keywordAt(scanner, [meant]) !== undefined;
    scanner.next();
    skipAssignment(scanner, diagnostics, meant);
    const { kind: number, example } = ATTRIBUTE[meant];
    const value = number
      ? readNumber(
          scanner,
          diagnostics,
          { keyword: meant, kind: number, example },
          (next) => endsPart(next, kind) || isEntryNext(next),
        )
      : nameValue(
          scanner.atLineEnd() || scanner.is('{') || isNumberClauseAt(scanner)
            ? missingName(
                scanner,
                diagnostics,
                word,
                `After "${meant}" comes a name, as in ${meant} ${example}.`,
              )
            : readName(scanner, diagnostics, endsName),
        );
    const fits = attributesFor(kind).includes(ATTRIBUTE[meant]);
    if (!fits || !isSpelt) {
      const removal = replacing({ start: gapStart, end: value.end }, '', `Remove the ${meant}`);
      const fixes = fits ? [replacing(word, meant)] : kind === 'competitor' ? [removal] : [];
      diagnostics.add(word, { code: 'unknown-keyword', message: misfit(scanner.slice(word), kind), fixes });
    } else if (header[meant]) {
      const message = `This ${kind} already has a ${meant}. Remove one of the two.`;
      diagnostics.add(word, { code: 'duplicate-setting', message });
    }
    if (fits) header[meant] ??= { start: word.start, end: value.end, keyword: word, value };
  }
  return header;
}

function nameValue({ start, end, text }: Name): Value {
  return { start, end, kind: 'name', name: text, amounts: [] };
}

function misfit(word: string, kind: Kind): string {
  const choices = listText(
    attributesFor(kind).map(({ keyword }) => cite(keyword)),
    'or',
  );
  const advice =
    kind === 'competitor' ? `It has only a ${choices}, at which it is always on offer.` : `Write ${choices}.`;
  return `${cite(word)} is not something that this ${kind} can have. ${advice}`;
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

/** Whether a name or a value ends before this token. */
function endsPart(scanner: Scanner, kind: Kind): boolean {
  if (scanner.isAnyOf('{', '}', ',', ';', ':') || isForeignComment(scanner)) return true;
  // A buyer's braces come first, so `buyer Acme currency desk` holds no setting.
  const mayFollow = kind !== 'buyer' || keywordAt(scanner, ['item', 'buyer']) !== undefined;
  return (mayFollow && startsNextDeclaration(scanner)) || attributeAt(scanner) !== undefined;
}

/** The attribute that starts here, even if it is misspelt. */
export function attributeAt(scanner: Scanner): AttributeKeyword | undefined {
  if (!scanner.is('word')) return undefined;
  const exact = keywordAt(scanner, ATTRIBUTE_KEYWORDS);
  return exact ?? (isNumberAfter(scanner) ? nearestName(scanner.slice(), NUMBER_KEYWORDS) : undefined);
}

/** Whether a keyword and its number start here. */
function isNumberClauseAt(scanner: Scanner): boolean {
  const keyword = keywordAt(scanner, NUMBER_KEYWORDS);
  const kind = keyword && ATTRIBUTE[keyword].kind;
  if (!kind) return false;
  const ahead = new Scanner(scanner.text, scanner.end);
  return ahead.is('number') || wordValue(kind, foldName(ahead.slice())) !== undefined;
}

/** Whether an attribute starts here, and not a name that is its keyword, as in `buyer segment count 3`. */
function isClauseAt(scanner: Scanner, kind: Kind): boolean {
  if (kind !== 'buyer' || !keywordAt(scanner, ['segment'])) return isNumberClauseAt(scanner);
  const ahead = new Scanner(scanner.text, scanner.end);
  return ahead.atName() && (ahead.next().atLineEnd() || ahead.is('{') || isNumberClauseAt(ahead));
}

/** Whether this is the last word of `Pro Max` or the second of `Tennis Court 2`: names that lack their quotes. */
function isNameWordAt(scanner: Scanner, kind: Kind): boolean {
  if (!/^\p{Lu}\p{Ll}/u.test(scanner.slice()) || !attributeAt(scanner) || isClauseAt(scanner, kind))
    return false;
  const ahead = new Scanner(scanner.text, scanner.end);
  return ahead.atLineEnd() || ahead.isAnyOf('{', 'word', 'number');
}

function isNumberAfter(scanner: Scanner): boolean {
  return new Scanner(scanner.text, scanner.end).is('number');
}
