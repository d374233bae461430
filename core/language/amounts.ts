import type { Ticks } from '../market/amount';
import { LIMITS } from '../market/limits';
import { isDigit, Scanner } from './scanner';
import type { Amount, Decimal } from './tree';

const POWERS_OF_TEN = Array.from({ length: LIMITS.decimals + 1 }, (_, power) => Number(`1e${power}`));

/** The amount that a whole text such as `1_200.50` stands for, or undefined if the language refuses it. */
export function parseAmount(text: string): Decimal | undefined {
  const token = new Scanner(text);
  const amount = amountAt(token);
  return amount && token.next().is('end') ? { digits: amount.digits, decimals: amount.decimals } : undefined;
}

/** The amount in ticks of 10^-decimals, which must be at least as fine as its own. Exact if it is below 2^53. */
export function toTicks(amount: Decimal, decimals: number): Ticks {
  return amount.digits * POWERS_OF_TEN[decimals - amount.decimals];
}

/** The current token as an amount, unless it is no number, has two points, or cannot be held exactly. */
export function amountAt({ kind, text, start, end }: Scanner): Amount | undefined {
  if (kind !== 'number') return undefined;
  let digits = 0;
  let decimals = 0;
  /** How many digits have followed the point, or -1 before it. */
  let places = -1;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (isDigit(code)) {
      const digit = code - 0x30;
      if (places < 0) digits = digits * 10 + digit;
      else if (++places > LIMITS.decimals && digit > 0) return undefined;
      else if (digit > 0) {
        digits = digits * POWERS_OF_TEN[places - decimals] + digit;
        decimals = places;
      }
    } else if (text[index] === '.') {
      if (places >= 0) return undefined;
      places = 0;
    }
  }
  return digits <= Number.MAX_SAFE_INTEGER ? { start, end, digits, decimals } : undefined;
}
