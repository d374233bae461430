import { LIMITS } from '../market/limits';
import type { DecimalMark } from './import-options';

/** Exactly `units / 10^places`, with the fewest places. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

const GROUPED = String.raw`[1-9]\d{0,2}(?<group>[, _'’])\d{3}(?:\k<group>\d{3})*`;
const GROUPED_AS_IN_INDIA = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}`;
const NUMERAL = new RegExp(
  String.raw`^\+?(?=\.?\d)(?<whole>\d*|${GROUPED}|${GROUPED_AS_IN_INDIA})(?:\.(?<fraction>\d+))?(?:e(?<exponent>[+-]?\d{1,3}))?$`,
  'i',
);

/** The number that `text` spells if `mark` is its decimal mark, or undefined if it spells none. */
export function readNumeral(text: string, mark: DecimalMark): Decimal | undefined {
  if (/^\d+$/.test(text)) return { units: BigInt(text), places: 0 };
  const withPoint = mark === 'point' ? text : text.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.'));
  const parts: Partial<Record<string, string>> | undefined = NUMERAL.exec(withPoint)?.groups;
  if (!parts) return undefined;
  const { whole = '', fraction = '', exponent = '0' } = parts;
  return decimal(BigInt(whole.replace(/\D/g, '') + fraction), fraction.length - Number(exponent));
}

export function decimal(units: bigint, places: number): Decimal {
  if (places < 0) return { units: units * 10n ** BigInt(-places), places: 0 };
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return { units, places };
}

export function decimalText({ units, places }: Decimal): string {
  const digits = String(units).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Negative if `one` is the smaller, 0 if they are equal. */
export function compareDecimals(one: Decimal, other: Decimal): number {
  if (one.places === other.places) return Number(one.units - other.units);
  return Number(one.units * 10n ** BigInt(other.places) - other.units * 10n ** BigInt(one.places));
}

export function rounded(value: Decimal, places: number, direction: 'down' | 'nearest' | 'up'): Decimal {
  if (value.places <= places) return value;
  const divisor = 10n ** BigInt(value.places - places);
  const lift = { down: 0n, nearest: divisor / 2n, up: divisor - 1n }[direction];
  return decimal((value.units + lift) / divisor, places);
}

/**
 * `value` without the noise of binary arithmetic, as in 0.30000000000000004: a change of at most 1e-9, or
 * of 1e-15 of the value. Undefined if its further places are real.
 */
export function withoutNoise(value: Decimal): Decimal | undefined {
  for (let places = 0; places <= LIMITS.decimals; places++) {
    const near = rounded(value, places, 'nearest');
    const error = near.units * 10n ** BigInt(value.places - near.places) - value.units;
    const size = error < 0n ? -error : error;
    if (size * 10n ** 9n <= 10n ** BigInt(value.places) || size * 10n ** 15n <= value.units) return near;
  }
  return undefined;
}

/** The interval of `percent` to either side of `value`, rounded outwards to `places`. */
export function widened(value: Decimal, percent: number, places: number): [low: Decimal, high: Decimal] {
  const whole = 100_000_000n;
  const share = BigInt(Math.round(percent * 1_000_000));
  const times = (factor: bigint): Decimal => decimal(value.units * factor, value.places + 8);
  return [rounded(times(whole - share), places, 'down'), rounded(times(whole + share), places, 'up')];
}
