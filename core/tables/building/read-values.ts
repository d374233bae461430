import { LIMITS } from '../../market/limits';
import { count } from '../../wording';
import type { AmountReader } from '../cells/amount-reader';
import { isNoValue } from '../cells/cell-forms';
import { compareDecimals, decimalText, widened } from '../cells/numerals';
import type { Value } from '../kinds/kind';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellAt, cellWithText } from '../sheet/sheet';
import { leaveOut, RowFault, TableError } from '../sheet/table-error';
import type { Entries, Entry } from './entries';
import { Ladders } from './ladders';
import { closed } from './open-top';
import { Repeats } from './repeats';
import type { ValueStore } from './value-store';

/** With more, the table is not what it was taken for, and leaving them out is no answer. */
const MOST_FAULTY_ROWS = 1000;

/** Reads every entry into `store`, and tells `onValue` of each that gives one. Returns the buyers who gave no usable answer. */
export function readValues(
  entries: Entries,
  store: ValueStore,
  reader: AmountReader,
  options: ImportOptions,
  notes: Notes,
  onValue: (entry: Entry) => void,
): Set<number> {
  const { widen } = options;
  const scenarios = store.scenarios.length;
  if (widen && scenarios > 0) {
    throw new TableError('The table lists scenarios, so its values cannot be widened into intervals.', [
      { label: 'Do not widen', options: { widen: 0 } },
    ]);
  }
  const repeats = new Repeats(entries, store, options, notes);
  const silent = new Set(entries.sources.length > 0 ? entries.buyers.keys() : []);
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

  const ladders = new Ladders();
  const unusable = { 'out of order': [] as number[], incomplete: [] as number[] };
  const kept = new Set(options.keep);
  withRowFaults(entries, (entry) => {
    const said = isInCurrency(entry, reader) ? entry.source.read(entry, reader) : undefined;
    if (said === 'nothing' || (!said && kept.has(String(entry.row.number)))) silent.delete(entry.buyer);
    else if (typeof said === 'string') unusable[said].push(entry.row.number);
    else if (Array.isArray(said)) ladders.add(entry, said);
    else if (said) put(entry, said);
    if (typeof said === 'object' && !(Array.isArray(said) && said.length === 0)) onValue(entry);
  });
  for (const [entry, value] of ladders.values(notes)) put(entry, value);
  for (const [fault, rows] of Object.entries(unusable).filter(([, rows]) => rows.length > 0)) {
    const sets = rows.length === 1 ? 'set of answers that is' : 'sets of answers that are';
    notes.add(
      `Left out ${count(rows.length)} ${sets} ${fault}, ${rows.length === 1 ? '' : 'the first '}in row ${rows[0]}.`,
    );
  }
  repeats.finish();
  return silent;
}

/** Reads on past a row with a fault, so that one answer can leave out all such rows, if they are at most half. */
function withRowFaults(entries: Entries, read: (entry: Entry) => void): void {
  let first: RowFault | undefined;
  const rows = new Set<number>();
  for (const entry of entries.values()) {
    if (rows.size > MOST_FAULTY_ROWS) break;
    if (first && rows.has(entry.row.number)) continue;
    try {
      read(entry);
    } catch (error) {
      if (error instanceof RowFault) {
        first ??= error;
        for (const row of [entry.row, entry.highRow ?? entry.row]) rows.add(row.number);
      } else if (!first || !(error instanceof TableError)) throw error;
    }
  }
  if (!first) return;
  const isFew = rows.size <= Math.min(MOST_FAULTY_ROWS, entries.rowCount / 2);
  throw new TableError(first.message, [
    ...first.remedies,
    ...(isFew ? [leaveOut([...rows].map(String))] : []),
  ]);
}

/** Whether the currencies that the entry's heading and row name, if any, are the market's. */
function isInCurrency(entry: Entry, reader: AmountReader): boolean {
  const { currency, headed, source } = entry;
  if (!currency && !headed) return true;
  if (source.places(entry).every((place) => isNoValue(cellAt(place)))) return true;
  return [headed, currency].every((named) => !named || reader.currency.admits(named));
}

function checkForm(value: Value, { scenario }: Entry, scenarios: number): void {
  const { form, amounts, place, high } = value;
  const fault = (problem: string): string => {
    const cells = high
      ? `cells ${cellWithText(place)} and ${cellWithText(high)}`
      : `cell ${cellWithText(place)}`;
    return `The ${form === 'list' ? 'list of values' : 'interval'} in ${cells} ${problem}`;
  };
  if (form === 'range') {
    if (scenarios > 0)
      throw new TableError(fault('cannot be mixed with scenarios. Give one value for each scenario.'));
    if (compareDecimals(amounts[0], amounts[1]) > 0)
      throw new RowFault(fault('is reversed. Put the low end first.'));
  } else if (form === 'list') {
    if (scenario !== undefined) throw new TableError(fault('is in a row for one scenario. Give one value.'));
    if (scenarios === 0)
      throw new TableError(
        fault('needs scenarios. Name them above the headings, as in "Scenarios, Boom, Bust".'),
      );
    if (amounts.length !== scenarios)
      throw new TableError(fault(`must have one for each of the ${scenarios} scenarios.`));
  }
}
