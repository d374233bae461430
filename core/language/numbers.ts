import { type NumberKind, wordValue } from '../market/attributes';
import { toTicks } from './amounts';
import { Diagnostics, replacing } from './diagnostics';
import { AMOUNT_TOO_LARGE } from './limits';
import { foldName, nearestName } from './names';
import { readValue } from './parse-value';
import { Scanner } from './scanner';
import type { Value } from './tree';

/** Whatever takes a number: an attribute, a setting, or a rule. */
interface Holder {
  readonly keyword: string;
  readonly kind: NumberKind;
  readonly example: string;
}

/** What people write for `unlimited`. */
const ENDLESS = ['unlimited', 'infinite', 'infinity', 'inf', '∞', 'unbounded'];

/** Reads the number that follows a keyword, and reports it unless it is what the keyword takes. */
export function readNumber(
  scanner: Scanner,
  diagnostics: Diagnostics,
  holder: Holder,
  isNext: (scanner: Scanner) => boolean,
): Value {
  const { kind } = holder;
  const word = kind.words && !scanner.is('number') ? foldName(scanner.slice()) : '';
  if (word && (wordValue(kind, word) !== undefined || nearestName(word, ENDLESS))) {
    const span = scanner.span();
    scanner.next();
    if (wordValue(kind, word) !== undefined) return { ...span, kind: 'word', word, amounts: [] };
    diagnostics.add(span, {
      code: 'invalid-count',
      message: advice(holder),
      fixes: [replacing(span, ENDLESS[0])],
    });
    return { ...span, kind: 'invalid', amounts: [] };
  }
  const message = advice(holder);
  const value = readValue(
    scanner,
    diagnostics,
    isNext,
    message,
    (reading) => kind.isMoney || /^\d+$/.test(reading),
  );
  if (value.kind !== 'invalid' && !suits(kind, value)) {
    diagnostics.add(value, { code: kind.isMoney ? 'invalid-value' : 'invalid-count', message });
  }
  return value;
}

function advice({ keyword, kind, example }: Holder): string {
  return `After "${keyword}" comes ${kind.wanted}, as in ${keyword} ${example}.`;
}

/** Whether a value is a number of this kind. */
export function suits(kind: NumberKind, value: Value): boolean {
  if (value.word !== undefined) return wordValue(kind, value.word) !== undefined;
  return value.kind === 'point' && kind.accepts(value.amounts[0].digits, value.amounts[0].decimals);
}

/** The number that a value stands for, in ticks if it is money. Undefined if it is absent or has an error. */
export function numberOf(
  kind: NumberKind,
  value: Value | undefined,
  decimals: number,
  diagnostics: Diagnostics,
): number | undefined {
  if (!value || !suits(kind, value)) return undefined;
  if (value.word !== undefined) return wordValue(kind, value.word);
  const [amount] = value.amounts;
  const number = kind.isMoney ? toTicks(amount, decimals) : amount.digits;
  if (!Number.isSafeInteger(number)) diagnostics.add(value, AMOUNT_TOO_LARGE);
  return number;
}
