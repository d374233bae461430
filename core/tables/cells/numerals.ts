import { isDigit } from '../../language/scanner';
import { LIMITS } from '../../market/limits';
import type { DecimalMark } from '../sheet/import-options';

/** Exactly `units / 10^places`, with the fewest places. A cell may have more digits than a market can hold. */
export interface LongDecimal {
  readonly units: bigint;
  readonly places: number;
}

/** A double holds this many. */
export const EXACT_DIGITS = 15;
const SCALES = Array.from({ length: LIMITS.decimals + 1 }, (_, power) => 10n ** BigInt(power));
const GROUPED = String.raw`[1-9]\d{0,2}(?<group>[, _'’])\d{3}(?:\k<group>\d{3})*`;
const GROUPED_AS_IN_INDIA = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}`;
const NUMERAL = new RegExp(
  String.raw`^\+?(?=\.?\d)(?<whole>\d*|${GROUPED}|${GROUPED_AS_IN_INDIA})(?:\.(?<fraction>\d+))?(?:e(?<exponent>[+-]?\d{1,3}))?$`,
  'i',
);

/** The number that `text` spells if `mark` is its decimal mark, or undefined if it spells none. */
export function readNumeral(text: string, mark: DecimalMark): LongDecimal | undefined {
  const plain = plainNumeral(text, mark === 'point' ? '.' : ',');
  if (plain) return plain;
  const withPoint = mark === 'point' ? text : text.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.'));
  const parts: Partial<Record<string, string>> | undefined = NUMERAL.exec(withPoint)?.groups;
  if (!parts) return undefined;
  const { whole = '', fraction = '', exponent = '0' } = parts;
  return decimal(BigInt(whole.replace(/\D/g, '') + fraction), fraction.length - Number(exponent));
}

/** Nearly every numeral is a few digits with at most one mark among them, which needs no pattern. */
function plainNumeral(text: string, mark: string): LongDecimal | undefined {
  if (text.length === 0 || text.length > EXACT_DIGITS) return undefined;
  let [units, places] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isDigit(code)) units = units * 10 + code - 0x30;
    else if (text[index] === mark && places === 0 && index < text.length - 1)
      places = text.length - 1 - index;
    else return undefined;
  }
  for (; places > 0 && units % 10 === 0; places--) units /= 10;
  return { units: BigInt(units), places };
}

function decimal(units: bigint, places: number): LongDecimal {
  if (places < 0) return { units: units * 10n ** BigInt(-places), places: 0 };
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return { units, places };
}

export function decimalText({ units, places }: LongDecimal): string {
  const digits = String(units).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Negative if `one` is the smaller, 0 if they are equal. Neither may have more places than a market holds. */
export function compareDecimals(one: LongDecimal, other: LongDecimal): number {
  const shift = one.places - other.places;
  const first = shift < 0 ? one.units * SCALES[-shift] : one.units;
  const second = shift > 0 ? other.units * SCALES[shift] : other.units;
  return first < second ? -1 : Number(first > second);
}

export function rounded(
  value: LongDecimal,
  places: number,
  direction: 'down' | 'nearest' | 'up',
): LongDecimal {
  if (value.places <= places) return value;
  const divisor = 10n ** BigInt(value.places - places);
  const lift = { down: 0n, nearest: divisor / 2n, up: divisor - 1n }[direction];
  return decimal((value.units + lift) / divisor, places);
}

/**
 * `value` without the noise of binary arithmetic, as in 0.30000000000000004: a change of at most 1e-9, or
 * of 1e-15 of the value. Undefined if its further places are real.
 */
export function withoutNoise(value: LongDecimal): LongDecimal | undefined {
  for (let places = 0; places <= LIMITS.decimals; places++) {
    const near = rounded(value, places, 'nearest');
    const error = near.units * 10n ** BigInt(value.places - near.places) - value.units;
    const size = error < 0n ? -error : error;
    if (size * 10n ** 9n <= 10n ** BigInt(value.places) || size * 10n ** 15n <= value.units) return near;
  }
  return undefined;
}

/** `value` times `factor`, rounded up to `places`. */
export function multiplied(value: LongDecimal, factor: LongDecimal, places: number): LongDecimal {
  return rounded(decimal(value.units * factor.units, value.places + factor.places), places, 'up');
}

export const ZERO: LongDecimal = { units: 0n, places: 0 };

/** The interval of `percent` to either side of `value`, rounded outwards to `places`. */
export function widened(
  value: LongDecimal,
  percent: number,
  places: number,
): [low: LongDecimal, high: LongDecimal] {
  const whole = 100_000_000n;
  const share = BigInt(Math.round(percent * 1_000_000));
  const times = (factor: bigint): LongDecimal => decimal(value.units * factor, value.places + 8);
  return [rounded(times(whole - share), places, 'down'), rounded(times(whole + share), places, 'up')];
}
