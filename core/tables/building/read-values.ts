import { LIMITS } from '../../market/limits';
import { cite } from '../../wording';
import type { AmountReader, Reading } from '../cells/amount-reader';
import { compareDecimals, decimalText, widened } from '../cells/numerals';
import type { Entry, Layout } from '../mapping/layout';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { address, cellWithText } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import { ValueStore } from './value-store';

/** Reads every entry of `layout`, as an interval or as a value for each of `scenarios`. */
export function readValues(
  layout: Layout,
  scenarios: readonly string[],
  reader: AmountReader,
  options: ImportOptions,
  notes: Notes,
): ValueStore {
  const { buyers, items } = layout;
  const { widen } = options;
  if (widen && scenarios.length > 0) {
    throw new TableError('The table lists scenarios, so its values cannot be widened into intervals.', [
      { label: 'Do not widen', options: { widen: 0 } },
    ]);
  }
  const store = new ValueStore(buyers.length, items.length, scenarios);
  const { layers } = store;
  /** For each layer and pair, the row that gave its value. */
  const sources = layers.map((layer) => new Int32Array(layer.length));
  for (const entry of layout.entries()) {
    const reading = readEntry(entry, reader);
    if (!reading) continue;
    checkForm(reading, entry, scenarios.length);
    let { amounts } = reading;
    if (widen && compareDecimals(amounts[0], amounts[amounts.length - 1]) === 0) {
      const interval = (amounts = widened(amounts[0], widen, options.round ?? LIMITS.decimals));
      notes.addCase('widened', () => {
        return `Widened ${cellWithText(entry.place)} by ${widen}% to ${interval.map(decimalText).join('..')}.`;
      });
    }
    const pair = entry.buyer * items.length + entry.item;
    for (let layer = entry.scenario ?? 0; layer <= (entry.scenario ?? layers.length - 1); layer++) {
      if (sources[layer][pair] > 0) throw givenTwice(layout, entry, sources[layer][pair]);
      sources[layer][pair] = entry.place.row.number;
      store.set(layers[layer], pair, amounts[Math.min(layer, amounts.length - 1)], entry.place);
    }
  }
  if (layout.scenarios.length > 0) noteMissingScenarios(layout, sources, notes);
  return store;
}

/** Joins the cells of a low and a high into one range. */
function readEntry({ place, high }: Entry, reader: AmountReader): Reading | undefined {
  if (!high) return reader.read(place);
  const places = [place, high];
  const ends = places.map((end) => reader.read(end));
  if (!ends[0] && !ends[1]) return undefined;
  const amounts = ends.map((end, index) => {
    if (end?.form === 'point') return end.amounts[0];
    const name = index === 0 ? 'low' : 'high';
    throw new TableError(
      end
        ? `Cell ${cellWithText(places[index])} must hold one amount, the ${name} end of an interval.`
        : `Cell ${address(places[index])} has no ${name} end to go with ${cellWithText(places[1 - index])}. ` +
            'For a known value, write it in both.',
    );
  });
  return { form: compareDecimals(amounts[0], amounts[1]) === 0 ? 'point' : 'range', amounts };
}

function checkForm({ form, amounts }: Reading, { place, high, scenario }: Entry, scenarios: number): void {
  const refuse = (problem: string): never => {
    const cells = high
      ? `cells ${cellWithText(place)} and ${cellWithText(high)}`
      : `cell ${cellWithText(place)}`;
    throw new TableError(`The ${form === 'list' ? 'list of values' : 'interval'} in ${cells} ${problem}`);
  };
  if (form === 'range') {
    if (scenarios > 0) refuse('cannot be mixed with scenarios. Give one value for each scenario.');
    if (compareDecimals(amounts[0], amounts[1]) > 0) refuse('is reversed. Put the low end first.');
  } else if (form === 'list') {
    if (scenario !== undefined) refuse('is in a row for one scenario. Give one value.');
    if (scenarios === 0)
      refuse('needs scenarios. Name them above the headings, as in "Scenarios, Boom, Bust".');
    if (amounts.length !== scenarios) refuse(`must have one for each of the ${scenarios} scenarios.`);
  }
}

function givenTwice({ buyers, items }: Layout, { buyer, item, place }: Entry, firstRow: number): TableError {
  return new TableError(
    `Cell ${cellWithText(place)} gives the value of ${cite(items[item])} to ${cite(buyers[buyer])} ` +
      `a second time, after row ${firstRow}.`,
    [place.row.number, firstRow].map((row) => leaveOut(String(row))),
  );
}

function noteMissingScenarios(
  { buyers, items, scenarios }: Layout,
  sources: Int32Array[],
  notes: Notes,
): void {
  sources[0].forEach((_, pair) => {
    const missing = sources.findIndex((rows) => rows[pair] === 0);
    if (missing < 0 || sources.every((rows) => rows[pair] === 0)) return;
    notes.addCase('missing scenarios', () => {
      const [buyer, item] = [buyers[Math.floor(pair / items.length)], items[pair % items.length]];
      return `${cite(buyer)} has no value for ${cite(item)} in ${cite(scenarios[missing])}, so it is 0 there.`;
    });
  });
}
