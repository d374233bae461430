import { makeBuyer, makeItem } from '../../market/attributes';
import type { Market } from '../../market/market';
import { cite, count } from '../../wording';
import { AmountReader } from '../cells/amount-reader';
import { findDecimalMark } from '../cells/decimal-mark';
import { labelAt, nameOf } from '../cells/name-cells';
import type { Layout } from '../mapping/layout';
import { listLayout } from '../mapping/list-layout';
import { matrixLayout } from '../mapping/matrix-layout';
import { findTable } from '../mapping/table';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import type { Place, Sheet } from '../sheet/sheet';
import { readAttributes } from './read-attributes';
import { readValues } from './read-values';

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
  const given = readAttributes(layout, reader, store);

  const market: Market = {
    ...settings,
    ...store.values(),
    buyers: layout.buyers.map((name, buyer) => makeBuyer(name, (attribute) => given(attribute, buyer))),
    items: layout.items.map((name, item) => makeItem(name, (attribute) => given(attribute, item))),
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

/** A footnote under a table would pass for such a buyer. */
function noteIdleBuyers({ buyers, items, high }: Market, notes: Notes): void {
  buyers.forEach(({ name }, buyer) => {
    if (high.subarray(buyer * items.length, (buyer + 1) * items.length).some((value) => value > 0)) return;
    notes.addCase('idle buyers', () => `Kept ${cite(name)} as a buyer who values nothing.`);
  });
}
