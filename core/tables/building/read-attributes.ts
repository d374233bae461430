import { wordValue, type Attribute } from '../../market/attributes';
import { cite } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { isNoValue } from '../cells/cell-forms';
import { attributeOf, COMPETITOR, type Role } from '../sheet/roles';
import { cellAt, cellText, cellWithText, columnLetters, type Place } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import type { Entries } from './entries';
import type { ValueStore } from './value-store';

/** One attribute, for every buyer or every item. */
export interface Given {
  /** NaN where the table gives none. A competitor's stock is 0. */
  readonly numbers: Float64Array;
  readonly places: Map<number, Place>;
}

/** Reads every attribute. A list repeats an item's stock on each of its rows, so repeats need only agree. */
export function readAttributes(entries: Entries, reader: AmountReader, store: ValueStore): Map<Role, Given> {
  const attributes = new Map<Role, Given>();
  for (const { role, index, place } of entries.attributes()) {
    const attribute = attributeOf(role);
    if (!attribute || isNoValue(cellAt(place)) || reader.isBlank(cellAt(place))) continue;
    const names = attribute.owner === 'buyer' ? entries.buyers : entries.items;
    const given: Given = attributes.get(role) ?? {
      numbers: attribute.kind.isMoney
        ? store.addAmounts(names.length)
        : new Float64Array(names.length).fill(NaN),
      places: new Map(),
    };
    attributes.set(role, given);
    const number = numberAt(place, attribute, reader, store);
    if (number === undefined) continue;
    const first = given.places.get(index);
    if (first && given.numbers[index] !== number) {
      throw new TableError(
        `Cells ${cellWithText(first)} and ${cellWithText(place)} disagree on the ${role} of ${cite(names[index])}.`,
        first.column === place.column ? [leaveOut(columnLetters(place.column))] : [],
      );
    }
    given.numbers[index] = number;
    given.places.set(index, first ?? place);
  }
  return attributes;
}

function numberAt(
  place: Place,
  { kind, keyword }: Attribute,
  reader: AmountReader,
  store: ValueStore,
): number | undefined {
  const text = cellText(cellAt(place));
  if (keyword === 'stock' && text.toLowerCase() === COMPETITOR) return 0;
  const word = wordValue(kind, text.toLowerCase());
  if (word !== undefined) return word;
  // A count may be a weight or a share, which becomes whole only once it is scaled.
  const weight = keyword === 'count' ? reader.readWeight(place) : undefined;
  if (weight !== undefined) return weight;
  const reading = reader.read(place);
  if (!reading) return undefined;
  const [amount] = reading.amounts;
  if (reading.form !== 'point' || !kind.accepts(Number(amount.units), amount.places)) {
    throw new TableError(`Cell ${cellWithText(place)} is a ${keyword}, so it must be ${kind.wanted}.`);
  }
  return kind.isMoney ? store.ticks([amount], place)[0] : Number(amount.units);
}
