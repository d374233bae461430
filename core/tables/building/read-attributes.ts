import type { Attribute } from '../../market/attributes';
import { cite } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { compareDecimals, type LongDecimal } from '../cells/numerals';
import type { Layout } from '../mapping/layout';
import { cellWithText, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import type { ValueStore } from './value-store';

interface Column {
  /** For each buyer or item; NaN where the table gives none. */
  readonly numbers: Float64Array;
  readonly sources: Map<number, { readonly amount: LongDecimal; readonly place: Place }>;
}

/** Reads every attribute. A list repeats an item's stock on each of its rows, so repeats need only agree. */
export function readAttributes(
  layout: Layout,
  reader: AmountReader,
  store: ValueStore,
): (attribute: Attribute, index: number) => number | undefined {
  const columns = new Map<Attribute, Column>();
  for (const { attribute, index, place } of layout.attributes()) {
    const reading = reader.read(place);
    if (!reading) continue;
    const { kind, keyword, owner } = attribute;
    const [amount] = reading.amounts;
    if (reading.form !== 'point' || !kind.accepts(Number(amount.units), amount.places)) {
      throw new TableError(`Cell ${cellWithText(place)} is a ${keyword}, so it must be ${kind.wanted}.`);
    }
    const names = owner === 'buyer' ? layout.buyers : layout.items;
    const column: Column = columns.get(attribute) ?? {
      numbers: kind.isMoney ? store.addAmounts(names.length) : new Float64Array(names.length).fill(NaN),
      sources: new Map(),
    };
    columns.set(attribute, column);
    const first = column.sources.get(index);
    if (!first) {
      column.sources.set(index, { amount, place });
      if (kind.isMoney) store.set(column.numbers, index, amount, place);
      else column.numbers[index] = Number(amount.units);
    } else if (compareDecimals(first.amount, amount) !== 0) {
      throw new TableError(
        `Cells ${cellWithText(first.place)} and ${cellWithText(place)} disagree on the ${keyword} of ${cite(names[index])}.`,
      );
    }
  }
  return (attribute, index) => {
    const number = columns.get(attribute)?.numbers[index] ?? NaN;
    return Number.isNaN(number) ? undefined : number;
  };
}
