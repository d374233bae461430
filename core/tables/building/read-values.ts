import { LIMITS } from '../../market/limits';
import { count } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { isNoValue } from '../cells/cell-forms';
import { compareDecimals, decimalText, widened } from '../cells/numerals';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellAt, cellWithText } from '../sheet/sheet';
import { leaveOut, TableError, type Remedy } from '../sheet/table-error';
import type { Entries, Entry } from './entries';
import { Ladders } from './ladders';
import { closed } from './open-top';
import { amountPlaces, readMeter, readValue, type Value } from './read-entry';
import { Repeats } from './repeats';
import type { ValueStore } from './value-store';

/** Reads every entry into `store`. Returns the buyers whose answers to a survey gave no value at all. */
export function readValues(
  entries: Entries,
  store: ValueStore,
  reader: AmountReader,
  options: ImportOptions,
  notes: Notes,
): Set<number> {
  const { widen } = options;
  const scenarios = store.scenarios.length;
  if (widen && scenarios > 0) {
    throw new TableError('The table lists scenarios, so its values cannot be widened into intervals.', [
      { label: 'Do not widen', options: { widen: 0 } },
    ]);
  }
  const repeats = new Repeats(entries, store, options, notes);
  const isSurvey = entries.sources.every(({ kind }) => kind === 'answer' || kind === 'meter');
  const silent = new Set(isSurvey && entries.sources.length > 0 ? entries.buyers.keys() : []);
  const put = (entry: Entry, given: Value): void => {
    const value = given.isOpen ? closed(given, options, notes) : given;
    checkForm(value, entry, scenarios);
    let { amounts } = value;
    if (widen && compareDecimals(amounts[0], amounts[amounts.length - 1]) === 0) {
      const interval = (amounts = widened(amounts[0], widen, options.round ?? LIMITS.decimals));
      notes.addCase(
        'widened',
        () => `Widened ${cellWithText(value.place)} by ${widen}% to ${interval.map(decimalText).join('..')}.`,
      );
    }
    repeats.put(entry, store.ticks(amounts, value.place), value.place);
    silent.delete(entry.buyer);
  };

  const ladders = new Ladders(reader, options, notes);
  const unusable = { 'out of order': [] as number[], incomplete: [] as number[] };
  for (const entry of entries.values()) {
    const { source } = entry;
    if (!isInCurrency(entry, reader)) continue;
    if (source.kind === 'answer') {
      ladders.add(entry);
      continue;
    }
    const value =
      source.kind === 'meter' ? readMeter(entry, source.columns, reader) : readValue(entry, reader, notes);
    if (typeof value === 'string') unusable[value].push(entry.row.number);
    else if (value) put(entry, value);
  }
  for (const [entry, value] of ladders.values()) put(entry, value);
  for (const [fault, rows] of Object.entries(unusable).filter(([, rows]) => rows.length > 0)) {
    const sets = rows.length === 1 ? 'set of answers that is' : 'sets of answers that are';
    notes.add(
      `Left out ${count(rows.length)} ${sets} ${fault}, ${rows.length === 1 ? '' : 'the first '}in row ${rows[0]}.`,
    );
  }
  repeats.finish();
  return silent;
}

/** Whether the currencies that the entry's heading and row name, if any, are the market's. */
function isInCurrency(entry: Entry, reader: AmountReader): boolean {
  const { currency, source } = entry;
  if (!currency && !source.currency) return true;
  if (amountPlaces(entry).every((place) => isNoValue(cellAt(place)))) return true;
  return [source.currency, currency].every((named) => !named || reader.currency.admits(named));
}

function checkForm(value: Value, { scenario, row }: Entry, scenarios: number): void {
  const { form, amounts } = value;
  if (form === 'range') {
    if (scenarios > 0)
      throw illFormed(value, 'cannot be mixed with scenarios. Give one value for each scenario.');
    if (compareDecimals(amounts[0], amounts[1]) > 0)
      throw illFormed(value, 'is reversed. Put the low end first.', [leaveOut(String(row.number))]);
  } else if (form === 'list') {
    if (scenario !== undefined) throw illFormed(value, 'is in a row for one scenario. Give one value.');
    if (scenarios === 0)
      throw illFormed(value, 'needs scenarios. Name them above the headings, as in "Scenarios, Boom, Bust".');
    if (amounts.length !== scenarios)
      throw illFormed(value, `must have one for each of the ${scenarios} scenarios.`);
  }
}

function illFormed(
  { form, place, high }: Value,
  problem: string,
  remedies: readonly Remedy[] = [],
): TableError {
  const cells = high
    ? `cells ${cellWithText(place)} and ${cellWithText(high)}`
    : `cell ${cellWithText(place)}`;
  return new TableError(
    `The ${form === 'list' ? 'list of values' : 'interval'} in ${cells} ${problem}`,
    remedies,
  );
}
