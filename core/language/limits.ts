import { LIMITS } from '../market/limits';
import { count } from '../wording';
import type { Complaint } from './diagnostics';
import type { Span } from './span';

/** Nobody types a longer name or value, so it gets only a general message. */
export const LONGEST_EXPLAINED = 1000;

/** Stops the parser where going on would only cost time and memory. */
export class LimitReached extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** Past this many syntax errors, reading on would tell the user nothing new. */
const MOST_MISTAKES = 50_000;

export function limitMistakes({ start, end }: Span, mistakes: number): void {
  if (mistakes < MOST_MISTAKES) return;
  const message = `Reading stops here, at the limit of ${count(MOST_MISTAKES)} mistakes.`;
  throw new LimitReached({ start, end }, message);
}

export function tooMany(what: string, limit: number): string {
  return `This market has more than ${count(limit)} ${what}, which is the limit. Split it into smaller markets.`;
}

export const TEXT_TOO_LARGE = `This text is larger than the limit of ${LIMITS.textBytes / 2 ** 20} MB. Split it into smaller markets.`;

export const AMOUNT_TOO_LARGE: Complaint = {
  code: 'limit',
  message:
    'This amount is too large to hold exactly: the limit is 2^53 of the smallest unit in the file. ' +
    'Use larger units or fewer decimal places.',
};

/** Whether the text, as UTF-8, is past the limit. */
export function isTooLarge(text: string): boolean {
  if (text.length * 3 <= LIMITS.textBytes) return false;
  let bytes = text.length;
  for (let index = 0; index < text.length && bytes <= LIMITS.textBytes; index++) {
    const unit = text.charCodeAt(index);
    // A surrogate is half of a four-byte character.
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes > LIMITS.textBytes;
}
