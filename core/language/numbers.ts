import type { Attribute, NumberKind } from '../market/attributes';
import { toTicks } from './amounts';
import { Diagnostics } from './diagnostics';
import { AMOUNT_TOO_LARGE } from './limits';
import type { Value } from './tree';

type Holder = Pick<Attribute, 'kind' | 'example'> & { readonly keyword: string };

/** Whether a value is a number of this kind. */
export function suits(kind: NumberKind, value: Value): boolean {
  return value.kind === 'point' && kind.accepts(value.amounts[0].digits, value.amounts[0].decimals);
}

/** Reports a value that was read, but is not what its keyword takes. */
export function checkNumber(
  { keyword, kind, example }: Holder,
  value: Value,
  diagnostics: Diagnostics,
): void {
  if (value.kind === 'invalid' || suits(kind, value)) return;
  diagnostics.add(
    value,
    kind.isMoney
      ? { code: 'invalid-value', message: `A ${keyword} is ${kind.wanted}, as in ${keyword} ${example}.` }
      : { code: 'invalid-count', message: `The ${keyword} must be ${kind.wanted}.` },
  );
}

/** The number that a value stands for, in ticks if it is money. Undefined if it is absent or has an error. */
export function numberOf(
  kind: NumberKind,
  value: Value | undefined,
  decimals: number,
  diagnostics: Diagnostics,
): number | undefined {
  if (!value || !suits(kind, value)) return undefined;
  const [amount] = value.amounts;
  const number = kind.isMoney ? toTicks(amount, decimals) : amount.digits;
  if (!Number.isSafeInteger(number)) diagnostics.add(value, AMOUNT_TOO_LARGE);
  return number;
}
