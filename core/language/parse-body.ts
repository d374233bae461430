import { LIMITS } from '../market/limits';
import { count } from '../wording';
import { at, Diagnostics, type Complaint, replacing } from './diagnostics';
import { limitMistakes, LimitReached, tooMany } from './limits';
import { endOfLine, lineEndOf } from './lines';
import { isEntryNext, readEntry } from './parse-entry';
import { attributeAt, MISPLACED_ATTRIBUTE } from './parse-header';
import { startsDeclaration } from './parse-name';
import { Scanner } from './scanner';
import type { Edit, Span } from './span';
import { skipStrayText } from './stray-text';
import type { Body, BuyerDeclaration, Entry, Tree } from './tree';

/** A buyer's entries, in the order of the text. They are read afresh at each call. */
export function entriesOf(tree: Tree, { body }: BuyerDeclaration): Entry[] {
  const entries: Entry[] = [];
  if (body.start === body.end) return entries;
  const scanner = new Scanner(tree.text, body.opened ? body.start + 1 : body.start);
  readEntries(scanner, new Diagnostics(), (entry) => entries.push(entry));
  return entries;
}

/** Reads the braces that follow a buyer's header, and hands over each entry between them. */
export function readBody(
  scanner: Scanner,
  diagnostics: Diagnostics,
  header: Span,
  take: (entry: Entry) => void,
): Body {
  const atBody = (): boolean => scanner.isAnyOf('{', '}') || isEntryNext(scanner);
  const onHeaderLine = !scanner.atLineEnd();
  scanner.skipLineEnds();
  const isAttribute = attributeAt(scanner) !== undefined;
  const hasStrayText = !atBody() && (onHeaderLine ? !startsDeclaration(scanner) : isAttribute);
  const advice = isAttribute ? MISPLACED_ATTRIBUTE : 'The values follow in braces.';
  if (hasStrayText) skipStrayText(scanner, diagnostics, advice, atBody);
  scanner.skipLineEnds();
  if (!atBody()) {
    const message = 'This buyer needs braces for their values, as in buyer Ada { Loft: 310..340 }.';
    const fixes = [replacing(at(header.end), ' {}', 'Add the braces')];
    if (!hasStrayText) diagnostics.add(header, { code: 'missing-brace', message, fixes });
    return { ...at(scanner.previousEnd), opened: false, closed: false };
  }

  const { start } = scanner;
  const opened = scanner.is('{');
  if (opened) scanner.next();
  readEntries(scanner, diagnostics, take);
  const closed = scanner.is('}');
  if (closed) scanner.next();
  const body = { start, end: scanner.previousEnd, opened, closed };
  if (!opened || !closed) diagnostics.add(header, missingBraces(scanner, header, body));
  return body;
}

function missingBraces(
  { text, start: next }: Scanner,
  header: Span,
  { end, opened, closed }: Body,
): Complaint {
  const edits: Edit[] = opened ? [] : [{ ...at(header.end), text: ' {' }];
  if (!closed) {
    const lineEnd = /[\r\n]/.test(text.slice(header.end, end)) ? endOfLine(text, end) : Infinity;
    edits.push(
      lineEnd <= next ? { ...at(lineEnd), text: `${lineEndOf(text)}}` } : { ...at(end), text: ' }' },
    );
  }
  const lacks = opened ? '"}" after' : closed ? '"{" before' : 'braces around';
  const fixes = [{ title: opened || closed ? 'Add the brace' : 'Add the braces', edits }];
  return { code: 'missing-brace', message: `This buyer needs ${lacks} their values.`, fixes };
}

/** Reads entries up to a closing brace, the next declaration or the end of the text. */
function readEntries(scanner: Scanner, diagnostics: Diagnostics, take: (entry: Entry) => void): void {
  let amounts = 0;
  for (let entries = 1; skipSeparators(scanner, diagnostics); entries++) {
    if (!isEntryNext(scanner) && startsDeclaration(scanner)) return;
    // Twice the limit on items leaves room to report stray entries one by one.
    if (entries > 2 * LIMITS.items) {
      const message = `This buyer has more entries than the limit of ${count(LIMITS.items)} items allows.`;
      throw new LimitReached(scanner.span(), message);
    }
    const entry = readEntry(scanner, diagnostics);
    if (!entry) continue;
    amounts += entry.value.amounts.length;
    if (amounts > LIMITS.values) throw new LimitReached(entry, tooMany('values', LIMITS.values));
    take(entry);
    if (scanner.atName()) {
      const message = 'A comma is missing after this entry. Commas or line ends separate entries.';
      const fixes = [replacing(at(entry.end), ',', 'Add the comma')];
      diagnostics.add(entry, { code: 'missing-separator', message, fixes });
    }
  }
}

/** Moves to where an entry may start, and says whether the body goes on. */
function skipSeparators(scanner: Scanner, diagnostics: Diagnostics): boolean {
  for (; ; scanner.next()) {
    if (scanner.is(',') || scanner.is('newline') || scanner.is('comment')) continue;
    if (scanner.is('}') || scanner.is('end')) return false;
    limitMistakes(scanner, diagnostics.total);
    if (scanner.is(';')) {
      const message = 'Commas or line ends separate entries, not semicolons.';
      const fixes = [replacing(scanner, ',', 'Change to a comma')];
      diagnostics.add(scanner, { code: 'missing-separator', message, fixes });
    } else if (scanner.is('{')) {
      const message = 'The braces of this buyer are open already. Remove this "{".';
      diagnostics.add(scanner, { code: 'unexpected-text', message });
    } else return true;
  }
}
