import { LIMITS } from '../market/limits';
import { amountAt } from './amounts';
import type { Diagnostics } from './diagnostics';
import { LimitReached, tooMany } from './limits';
import { isDigit, Scanner } from './scanner';
import type { Amount, Value } from './tree';
import { explainValue } from './value-mistakes';

/**
 * Reads a value, up to a comma, a brace, the end of the line, or a token for which `isNext` holds.
 * Anything there that is not wholly a value gets one diagnostic, and no reading. `forms` says what to write.
 */
export function readValue(
  scanner: Scanner,
  diagnostics: Diagnostics,
  isNext: (scanner: Scanner) => boolean,
  forms?: string,
  fits?: (reading: string) => boolean,
): Value {
  const { start, previousEnd } = scanner;
  const value = scanner.is('[') ? readBrackets(scanner) : readAmounts(scanner);
  if (value && atValueEnd(scanner, isNext)) return value;

  scanner.moveTo(previousEnd);
  let inBrackets = false;
  while (!atValueEnd(scanner, isNext) || (inBrackets && continuesBrackets(scanner))) {
    inBrackets = scanner.is('[') || scanner.slice() === '(' || (inBrackets && !scanner.is(']'));
    scanner.next();
  }
  const span = { start: Math.min(start, scanner.previousEnd), end: scanner.previousEnd };
  diagnostics.add(span, explainValue(scanner.slice(span), span, forms, fits));
  return { ...span, kind: 'invalid', amounts: [] };
}

function readAmounts(scanner: Scanner): Value | undefined {
  const { start } = scanner;
  const first = readAmount(scanner);
  if (!first) return undefined;
  if (scanner.is('..')) {
    scanner.next();
    const second = readAmount(scanner);
    return second && { start, end: second.end, kind: 'interval', amounts: [first, second] };
  }
  const amounts = [first];
  while (scanner.is('|')) {
    scanner.next();
    const amount = readAmount(scanner);
    if (!amount) return undefined;
    if (amounts.push(amount) > LIMITS.scenarios) {
      throw new LimitReached(amount, tooMany('scenarios', LIMITS.scenarios));
    }
  }
  return { start, end: scanner.previousEnd, kind: amounts.length > 1 ? 'scenarios' : 'point', amounts };
}

function readBrackets(scanner: Scanner): Value | undefined {
  const { start } = scanner;
  scanner.next();
  const low = readAmount(scanner);
  // The comma of `[1,050]` is inside a number.
  if (!low || !scanner.is(',') || /^0\d/.test(scanner.text.slice(scanner.end, scanner.end + 2))) {
    return undefined;
  }
  scanner.next();
  const high = readAmount(scanner);
  if (!high || !scanner.is(']')) return undefined;
  scanner.next();
  return { start, end: scanner.previousEnd, kind: 'interval', amounts: [low, high] };
}

function readAmount(scanner: Scanner): Amount | undefined {
  const amount = amountAt(scanner);
  if (amount) scanner.next();
  return amount;
}

function atValueEnd(scanner: Scanner, isNext: (scanner: Scanner) => boolean): boolean {
  if (scanner.is(',')) return !continuesNumber(scanner, isNext);
  if (scanner.atLineEnd() || scanner.is('}') || scanner.is('{') || scanner.is(';')) return true;
  return scanner.start > scanner.previousEnd && isNext(scanner);
}

/** Whether this comma is that of `12,50` or `12, 50`, and so parts no entries. */
function continuesNumber(scanner: Scanner, isNext: (scanner: Scanner) => boolean): boolean {
  const { text, end } = scanner;
  if (!isDigit(text.charCodeAt(text[end] === ' ' ? end + 1 : end))) return false;
  const ahead = new Scanner(text, end);
  if (isNext(ahead)) return false;
  // In `5, 2nd floor: 7` the digit starts a name.
  do ahead.next();
  while (ahead.is('word') && !(ahead.start > ahead.previousEnd && isDigit(text.charCodeAt(end))));
  return !ahead.is(':');
}

function continuesBrackets(scanner: Scanner): boolean {
  if (!scanner.is(',') && !scanner.is(';')) return false;
  const ahead = new Scanner(scanner.text, scanner.end);
  return ahead.is('number') || ahead.is('other') || ahead.is(']');
}
