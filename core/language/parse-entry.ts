import { cite } from '../wording';
import { Diagnostics, replacing } from './diagnostics';
import { colonFollows, readName } from './parse-name';
import { readValue } from './parse-value';
import { Scanner } from './scanner';
import { isForeignComment, skipStrayText } from './stray-text';
import type { Entry, Value } from './tree';

const EXAMPLE = 'Loft: 310..340';

/** Reads `name: value`. Text that is nothing like an entry is reported and passed. */
export function readEntry(scanner: Scanner, diagnostics: Diagnostics): Entry | undefined {
  const { start } = scanner;
  if (isEntryNext(scanner) || (!scanner.is(':') && !isForeignComment(scanner) && colonFollows(scanner))) {
    const name = readName(scanner, diagnostics, isColon);
    scanner.next();
    const value = readValueBelow(scanner, diagnostics) ?? readValue(scanner, diagnostics, endsValue);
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

/** Reports and passes a value that stands alone on the line after its colon. */
function readValueBelow(scanner: Scanner, diagnostics: Diagnostics): Value | undefined {
  if (!scanner.is('newline')) return undefined;
  const below = new Scanner(scanner.text, scanner.end);
  if ((!below.is('number') && !below.is('[')) || colonFollows(below)) return undefined;
  const gap = { start: scanner.previousEnd, end: below.start };
  const { start, end } = readValue(scanner.next(), new Diagnostics(), endsValue);
  const message = 'A value belongs on the line of its item.';
  const fixes = [replacing(gap, ' ', 'Join the lines')];
  diagnostics.add({ start, end }, { code: 'unexpected-text', message, fixes });
  return { start: gap.start, end, kind: 'invalid', amounts: [] };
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
