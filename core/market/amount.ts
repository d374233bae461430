import { grouped } from '../wording';

/** A whole number of a market's smallest unit, 10^-decimals. Exact up to 2^53. */
export type Ticks = number;

/** The shortest exact decimal, as written in files: `1200`, `199.5`. */
export function amountText(ticks: Ticks, decimals: number): string {
  if (decimals === 0) return String(ticks);
  const [whole, fraction] = splitDigits(ticks, decimals);
  const significant = fraction.replace(/0+$/, '');
  return significant ? `${whole}.${significant}` : whole;
}

/** An exact amount for people to read, with the same places throughout a market: `1,200`, `199.50`. */
export function formatAmount(ticks: Ticks, decimals: number): string {
  const [whole, fraction] = splitDigits(ticks, decimals);
  return fraction ? `${grouped(whole)}.${fraction.padEnd(2, '0')}` : grouped(whole);
}

function splitDigits(ticks: Ticks, decimals: number): [whole: string, fraction: string] {
  const digits = String(Math.abs(ticks)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return [(ticks < 0 ? '-' : '') + digits.slice(0, point), digits.slice(point)];
}

/** The least of 1, 2, 5, 10, 20, 50 and so on that is at least `size`. */
export function roundStep(size: number): number {
  let step = 1;
  for (let turn = 0; step < size; turn++) step *= turn % 3 === 1 ? 2.5 : 2;
  return step;
}
