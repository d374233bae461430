import { firstSpellings } from '../../language/names';
import { wordValue, type NumberKind } from '../../market/attributes';
import { cite } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { isNoValue } from '../cells/cell-forms';
import { labelAt, nameOf } from '../cells/name-cells';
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

/** Reads every attribute that is a number. A list repeats an item's stock on each of its rows, so repeats need only agree. */
export function readAttributes(entries: Entries, reader: AmountReader, store: ValueStore): Map<Role, Given> {
  const attributes = new Map<Role, Given>();
  for (const { role, index, place } of entries.attributes()) {
    const attribute = attributeOf(role);
    if (!attribute?.kind || isNoValue(cellAt(place)) || reader.isBlank(cellAt(place))) continue;
    const names = attribute.owner === 'buyer' ? entries.buyers : entries.items;
    const given: Given = attributes.get(role) ?? {
      numbers: attribute.kind.isMoney
        ? store.addAmounts(names.length)
        : new Float64Array(names.length).fill(NaN),
      places: new Map(),
    };
    attributes.set(role, given);
    const number = numberAt(place, attribute.keyword, attribute.kind, reader, store);
    if (number === undefined) continue;
    const first = given.places.get(index);
    if (first && given.numbers[index] !== number) throw disagreement(first, place, role, names[index]);
    given.numbers[index] = number;
    given.places.set(index, first ?? place);
  }
  return attributes;
}

/** Each buyer's segment, where the table gives one. Of spellings that differ in letter case, the first holds. */
export function readSegments(entries: Entries, reader: AmountReader): (string | undefined)[] {
  const firstSpelling = firstSpellings();
  const found: ({ name: string; place: Place } | undefined)[] = [];
  for (const { role, index, place } of entries.attributes()) {
    const text = role === 'segment' && !reader.isBlank(cellAt(place)) ? nameOf(labelAt(place)) : '';
    if (text === '') continue;
    const name = firstSpelling(text);
    const first = (found[index] ??= { name, place });
    if (first.name !== name) throw disagreement(first.place, place, role, entries.buyers[index]);
  }
  return entries.buyers.map((_, buyer) => found[buyer]?.name);
}

function disagreement(first: Place, second: Place, role: Role, owner: string): TableError {
  return new TableError(
    `Cells ${cellWithText(first)} and ${cellWithText(second)} disagree on the ${role} of ${cite(owner)}.`,
    first.column === second.column ? [leaveOut(columnLetters(second.column))] : [],
  );
}

function numberAt(
  place: Place,
  keyword: string,
  kind: NumberKind,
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
