import { InvalidArgumentError } from 'commander';

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 20.');
  return Number(text);
}

export function seconds(text: string): number {
  const number = decimalOf(text);
  if (!(number > 0)) throw new InvalidArgumentError('Give a number of seconds above 0, such as 2.5.');
  return number;
}

export function percent(text: string): number {
  const number = decimalOf(text.replace(/%$/, ''));
  if (Number.isNaN(number)) throw new InvalidArgumentError('Give a percentage, such as 7.5.');
  return number;
}

/** For an option that may be repeated. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** For an option that takes a list with commas, and may be repeated. */
export function commaList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',').map((entry) => entry.trim())];
}

function decimalOf(text: string): number {
  return /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
}
