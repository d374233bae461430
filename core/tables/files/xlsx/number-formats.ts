import { currencyIn } from '../../cells/currency';
import { checkCount } from '../../sheet/limits';
import type { Cell } from '../../sheet/sheet';
import type { Archive } from './archive';
import { visitXml } from './xml';

/** What a cell's format makes of its number. */
export type NumberFormat =
  | { readonly kind: 'plain' | 'percent' | 'time' | 'day' | 'month' }
  | { readonly kind: 'money'; readonly currency: string }
  | { readonly kind: 'shown'; readonly pattern: readonly string[] };

const MOST_FORMATS = 500_000;
const DAY_MILLISECONDS = 86_400_000;

/** The format of each cell style, by the style's index. */
export function readNumberFormats(archive: Archive, path: string): NumberFormat[] {
  const custom = new Map<number, NumberFormat>();
  const ids: number[] = [];
  visitXml(archive, path, {
    open(name, { numFmtId, formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') custom.set(Number(numFmtId), customFormat(formatCode));
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
      checkCount(custom.size + ids.length, MOST_FORMATS, 'cell formats');
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}

/** The cell that `value` is under `format`. Dates count days from `epoch`, in milliseconds since 1970. */
export function formattedCell(value: number, format: NumberFormat | undefined, epoch: number): Cell {
  if (!format || format.kind === 'plain') return value;
  if (format.kind === 'money') return { kind: 'money', value, currency: format.currency };
  if (format.kind === 'shown') {
    const isWhole = Number.isSafeInteger(value) && value >= 0;
    return isWhole ? { kind: 'shown', value, text: filledIn(format.pattern, value) } : value;
  }
  if (format.kind === 'percent') {
    const text = `${Number((100 * value).toPrecision(12))}%`;
    return { kind: 'faulty', text, problem: 'is formatted as a percentage' };
  }
  const date = new Date(epoch + value * DAY_MILLISECONDS);
  if ((format.kind === 'day' || format.kind === 'month') && value >= 0 && date.getUTCFullYear() <= 9999) {
    const text = date.toISOString().slice(0, 10);
    return { kind: 'date', text, showsDay: format.kind === 'day', hasTime: !Number.isInteger(value) };
  }
  return { kind: 'faulty', text: String(value), problem: 'is formatted as a date or time' };
}

/** Digits fill the places from the right, and the first place takes any that are left. */
function filledIn(pattern: readonly string[], value: number): string {
  const digits = String(value).split('');
  const first = pattern.findIndex(isPlace);
  return pattern.reduceRight((text, piece, index) => {
    if (!isPlace(piece)) return piece.replace(/^\\|"/g, '') + text;
    const taken = digits.splice(index === first ? 0 : -1).join('');
    return (taken || (piece === '0' ? '0' : '')) + text;
  }, '');
}

function isPlace(piece: string): boolean {
  return piece === '0' || piece === '#';
}

/** Formats that a workbook uses by number alone. 27 to 36 and 50 to 58 are East Asian, and 59 to 81 Thai. */
function builtInFormat(id: number): NumberFormat {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(9, 10) || within(67, 68)) return { kind: 'percent' };
  if (id === 17 || id === 74) return { kind: 'month' };
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80))
    return { kind: 'time' };
  return { kind: within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? 'day' : 'plain' };
}

function customFormat(longCode: string): NumberFormat {
  const code = longCode.slice(0, 255);
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  if (!/[0#]/.test(symbols.replace(/s\.0+/i, 's'))) {
    if (/d/i.test(symbols)) return { kind: 'day' };
    if (/y|mmm/i.test(symbols)) return { kind: 'month' };
    if (/[hms]/i.test(symbols)) return { kind: 'time' };
  }
  if (symbols.includes('%')) return { kind: 'percent' };
  // `[$€-407]` is a sign and a locale; `_€` only leaves room for a sign.
  const shown = code.replace(/\[\$([^\]-]*)[^\]]*\]/g, ' $1 ').replace(/[_*].|\[[^\]]*\]|["\\]/g, '');
  const currency = currencyIn(shown);
  if (currency) return { kind: 'money', currency };
  const pattern = code.split(';', 1)[0].match(/"[^"]*"|\\.|./gu) ?? [];
  const isPadded = pattern.length > 1 && pattern.every((piece) => /^(?:[0# ()-]$|["\\])/.test(piece));
  return isPadded && pattern.some(isPlace) ? { kind: 'shown', pattern } : { kind: 'plain' };
}
