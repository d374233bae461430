import { cite, Diagnostics, replacing } from './diagnostics';
import { colonFollows, readName } from './parse-name';
import { readValue } from './parse-value';
import { Scanner } from './scanner';
import { isForeignComment, skipStrayText } from './stray-text';
import type { Entry } from './tree';

const EXAMPLE = 'Loft: 310..340';

/** Reads `name: value`. Text that is nothing like an entry is reported and passed. */
export function readEntry(scanner: Scanner, diagnostics: Diagnostics): Entry | undefined {
  const { start } = scanner;
  if (isEntryNext(scanner) || (!scanner.is(':') && !isForeignComment(scanner) && colonFollows(scanner))) {
    const name = readName(scanner, diagnostics, isColon);
    scanner.next();
    const value = readValue(scanner, diagnostics, endsValue);
    return { start, end: value.end, name, value };
  }
  if (scanner.atName()) return readEntryWithoutColon(scanner, diagnostics);
  skipStrayText(scanner, diagnostics, `An entry looks like ${EXAMPLE}.`, () => scanner.isAnyOf(',', '}'));
  return undefined;
}

function readEntryWithoutColon(scanner: Scanner, diagnostics: Diagnostics): Entry {
  const name = readName(scanner, diagnostics, () => true);
  if (scanner.is('=')) scanner.next();
  const gap = { start: name.end, end: scanner.start };
  const value = readValue(scanner, new Diagnostics(), isForeignComment);
  const entry = { start: name.start, end: value.end, name: { ...name, sound: false }, value };
  if (!name.sound) return entry;
  const message = `${cite(name.text)} needs a colon and then a value, as in ${EXAMPLE}.`;
  const fixes = value.kind === 'invalid' ? [] : [replacing(gap, ': ', 'Add the colon')];
  diagnostics.add(entry, { code: 'missing-colon', message, fixes });
  return entry;
}

function isColon(scanner: Scanner): boolean {
  return scanner.is(':');
}

function endsValue(scanner: Scanner): boolean {
  return isEntryNext(scanner) || isForeignComment(scanner);
}

/** Whether a name and its colon come next. */
export function isEntryNext(scanner: Scanner): boolean {
  if (!scanner.atName()) return false;
  return scanner.text[scanner.end] === ':' || new Scanner(scanner.text, scanner.end).is(':');
}
