import { toTicks } from '../language/amounts';
import type { Cell } from '../language/edits/action';
import { wholeValue } from '../language/edits/typed-text';
import { formatAmount } from '../market/amount';
import { ATTRIBUTE, NUMBER_KINDS } from '../market/attributes';

/**
 * A cell's text as a report would write it: `335,000–350,000` for `335_000..350_000`. A name or a mistake stays
 * as it is. `decimals` is the market's.
 */
export function shownText(field: Cell['field'], written: string, decimals: number): string {
  const kind = field === 'value' ? NUMBER_KINDS.amount : ATTRIBUTE[field].kind;
  const value = written === '' || !kind ? undefined : wholeValue(written);
  if (!value) return written;
  const places = value.amounts.reduce(
    (most, amount) => Math.max(most, amount.decimals),
    kind?.isMoney ? decimals : 0,
  );
  const ticks = value.amounts.map((amount) => toTicks(amount, places));
  if (!ticks.every(Number.isSafeInteger)) return written;
  return ticks.map((each) => formatAmount(each, places)).join(value.kind === 'interval' ? '–' : ' | ');
}
