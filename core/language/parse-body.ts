import { LIMITS } from '../market/limits';
import { at, cite, countText, Diagnostics, type Problem, replacing } from './diagnostics';
import { LimitReached, tooMany } from './limits';
import { readName, startsDeclaration } from './parse-name';
import { readValue } from './parse-value';
import { Scanner } from './scanner';
import type { BuyerDeclaration, Entry, Span, Tree } from './tree';

/** A buyer's entries, in the order of the text. They are read afresh at each call. */
export function entriesOf(tree: Tree, { body }: BuyerDeclaration): Entry[] {
  const entries: Entry[] = [];
  if (body.start === body.end) return entries;
  const scanner = new Scanner(tree.text, body.opened ? body.start + 1 : body.start);
  readEntries(scanner, new Diagnostics(), (entry) => entries.push(entry));
  return entries;
}

/** Reads entries up to a closing brace, the next declaration or the end of the text. */
export function readEntries(scanner: Scanner, diagnostics: Diagnostics, take: (entry: Entry) => void): void {
  let amounts = 0;
  for (let entries = 1; skipSeparators(scanner, diagnostics); entries++) {
    if (!isEntryNext(scanner) && startsDeclaration(scanner)) return;
    // Twice the limit on items leaves room to report stray entries one by one.
    if (entries > 2 * LIMITS.items) {
      const message = `This buyer has more entries than the limit of ${countText(LIMITS.items)} items allows.`;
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
    if (scanner.is(';')) {
      const message = 'Commas or line ends separate entries, not semicolons.';
      diagnostics.add(scanner, {
        code: 'missing-separator',
        message,
        fixes: [replacing(scanner, ',', 'Change to a comma')],
      });
    } else if (scanner.is('{')) diagnostics.add(scanner, strayText('{', scanner, 'Remove it.'));
    else return !scanner.is('}') && !scanner.is('end');
  }
}

function readEntry(scanner: Scanner, diagnostics: Diagnostics): Entry | undefined {
  const { start } = scanner;
  if (!isEntryNext(scanner) && (scanner.is(':') || isForeignComment(scanner) || !colonFollows(scanner))) {
    return readEntryWithoutColon(scanner, diagnostics);
  }
  const name = readName(scanner, diagnostics, isColon);
  scanner.next();
  const value = readValue(scanner, diagnostics, isEntryNext);
  return { start, end: value.end, name, value };
}

function readEntryWithoutColon(scanner: Scanner, diagnostics: Diagnostics): Entry | undefined {
  const { start } = scanner;
  if (!scanner.atName()) {
    const wholeLine = isForeignComment(scanner);
    do scanner.next();
    while (!scanner.atLineEnd() && !scanner.is('}') && (wholeLine || !scanner.is(',')));
    const span = { start, end: scanner.previousEnd };
    diagnostics.add(span, strayText(scanner.slice(span), span, 'An entry looks like Loft: 310..340.'));
    return undefined;
  }
  const name = readName(scanner, diagnostics, () => true);
  if (scanner.is('=')) scanner.next();
  const gap = { start: name.end, end: scanner.start };
  const value = readValue(scanner, new Diagnostics(), () => false);
  const entry = { start, end: value.end, name: { ...name, sound: false }, value };
  if (!name.sound) return entry;
  const message = `${cite(name.text)} needs a colon and then a value, as in Loft: 310..340.`;
  const fixes = value.kind === 'invalid' ? [] : [replacing(gap, ': ', 'Add the colon')];
  diagnostics.add(entry, { code: 'missing-colon', message, fixes });
  return entry;
}

function isColon(scanner: Scanner): boolean {
  return scanner.is(':');
}

/** Whether a name and its colon come next. */
export function isEntryNext(scanner: Scanner): boolean {
  if (!scanner.atName()) return false;
  return scanner.text[scanner.end] === ':' || new Scanner(scanner.text, scanner.end).is(':');
}

/** Whether this entry has a colon, however its name is written. */
export function colonFollows(scanner: Scanner): boolean {
  const ahead = scanner.fork();
  while (!ahead.atLineEnd() && !':,;{}'.includes(ahead.kind)) ahead.next();
  return ahead.is(':');
}

export function isForeignComment({ text, start }: Scanner): boolean {
  return text.startsWith('//', start) || text.startsWith('/*', start);
}

/** Text that belongs to nothing. */
export function strayText(text: string, { start }: Span, advice: string): Problem {
  if (!/^\/[/*]/.test(text)) {
    return { code: 'unexpected-text', message: `${cite(text)} is not expected here. ${advice}` };
  }
  const fixes = [replacing({ start, end: start + 2 }, '#')];
  return { code: 'unexpected-text', message: 'A comment starts with "#".', fixes };
}
