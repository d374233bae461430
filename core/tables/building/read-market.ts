import type { Market } from '../../market/market';
import { cite, count } from '../../wording';
import { AmountReader } from '../cells/amount-reader';
import { findDecimalMark } from '../cells/decimal-mark';
import { labelAt, nameOf } from '../cells/name-cells';
import { compareDecimals, type LongDecimal } from '../cells/numerals';
import type { Attribute, Layout } from '../mapping/layout';
import { listLayout } from '../mapping/list-layout';
import { matrixLayout } from '../mapping/matrix-layout';
import { findTable } from '../mapping/table';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellWithText, type Place, type Sheet } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { readValues } from './read-values';

type Given = Record<Attribute['kind'], Map<number, { readonly amount: LongDecimal; readonly place: Place }>>;

/** The market that a sheet describes. */
export function readMarket(
  sheet: Sheet,
  options: ImportOptions,
  notes: Notes,
): { market: Market; transposed: boolean } {
  const table = findTable(sheet, options, notes);
  const layout = listLayout(table, options, notes) ?? matrixLayout(table, options, notes);
  const { scenarios: declared = [], ...settings } = table.settings;
  const scenarios = layout.scenarios.length > 0 ? layout.scenarios : declared.map(labelAt).map(nameOf);
  const sizes = [count(layout.buyers.length, 'buyer'), count(layout.items.length, 'item')];
  if (scenarios.length > 0) sizes[1] += ` in ${count(scenarios.length, 'scenario')}`;
  notes.lead(`Read ${sizes.join(' and ')}, ${layout.description}.`);

  const { decimalMark: mark } = options;
  const reader = new AmountReader(
    () => (mark ? { mark } : findDecimalMark(amountPlaces(layout))),
    options,
    notes,
  );
  for (const { text, place } of layout.currencies) reader.meetCurrency(text, place);
  const store = readValues(layout, scenarios, reader, options, notes);
  const given = readAttributes(layout, reader);
  for (const [item, { amount, place }] of given.price) store.set(store.prices, item, amount, place);

  const market: Market = {
    ...settings,
    ...store.values(),
    buyers: layout.buyers.map((name, buyer) => ({
      name,
      demand: Number(given.demand.get(buyer)?.amount.units ?? 1),
    })),
    items: layout.items.map((name, item) => ({
      name,
      stock: Number(given.stock.get(item)?.amount.units ?? 1),
      ...(given.price.has(item) && { price: store.prices[item] }),
    })),
  };
  noteIdleBuyers(market, notes);
  return { market, transposed: layout.transposed };
}

function* amountPlaces(layout: Layout): Generator<Place> {
  for (const { place, high } of layout.entries()) {
    yield place;
    if (high) yield high;
  }
  for (const { place } of layout.attributes()) yield place;
}

/** A list repeats an item's stock on each of its rows, so repeats are welcome as long as they agree. */
function readAttributes(layout: Layout, reader: AmountReader): Given {
  const given: Given = { demand: new Map(), stock: new Map(), price: new Map() };
  for (const { kind, index, place } of layout.attributes()) {
    const reading = reader.read(place);
    if (!reading) continue;
    const [amount] = reading.amounts;
    const isCount = amount.places === 0 && amount.units >= 1 && amount.units <= Number.MAX_SAFE_INTEGER;
    if (reading.form !== 'point' || (kind !== 'price' && !isCount)) {
      const wanted = kind === 'price' ? 'one amount' : 'a whole number, 1 or more';
      throw new TableError(`Cell ${cellWithText(place)} is a ${kind}, so it must be ${wanted}.`);
    }
    const first = given[kind].get(index);
    if (!first) given[kind].set(index, { amount, place });
    else if (compareDecimals(first.amount, amount) !== 0) {
      const name = (kind === 'demand' ? layout.buyers : layout.items)[index];
      throw new TableError(
        `Cells ${cellWithText(first.place)} and ${cellWithText(place)} disagree on the ${kind} of ${cite(name)}.`,
      );
    }
  }
  return given;
}

/** A footnote under a table would pass for such a buyer. */
function noteIdleBuyers({ buyers, items, high }: Market, notes: Notes): void {
  buyers.forEach(({ name }, buyer) => {
    if (high.subarray(buyer * items.length, (buyer + 1) * items.length).some((value) => value > 0)) return;
    notes.addCase('idle buyers', () => `Kept ${cite(name)} as a buyer who values nothing.`);
  });
}
