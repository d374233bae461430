import type { Ticks } from '../../market/amount';
import { cite, count } from '../../wording';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellWithText, type Place } from '../sheet/sheet';
import { leaveOut, TableError, type Remedy } from '../sheet/table-error';
import type { Entries, Entry } from './entries';
import type { ValueStore } from './value-store';

const CHOICES = {
  range: 'the range that they span',
  highest: 'the highest',
  last: 'the last in the table',
} as const;

/** Writes values into the store, with one rule for every buyer who gives an item several. */
export class Repeats {
  /** For each layer and pair, the row that first gave its value. */
  private readonly rows: readonly Int32Array[];
  private first?: { readonly entry: Entry; readonly place: Place; readonly earlierRow: number };
  private conflicts = 0;

  constructor(
    private readonly entries: Entries,
    private readonly store: ValueStore,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {
    this.rows = store.layers.map((layer) => new Int32Array(layer.length));
  }

  put(entry: Entry, ticks: readonly Ticks[], place: Place): void {
    const { layers, scenarios } = this.store;
    const pair = entry.buyer * this.entries.items.length + entry.item;
    const [from, to] = [entry.scenario ?? 0, entry.scenario ?? layers.length - 1];
    let earlierRow = 0;
    for (let layer = from; layer <= to; layer++) {
      const [held, given] = [layers[layer][pair], ticks[Math.min(layer, ticks.length - 1)]];
      const isFirst = this.rows[layer][pair] === 0;
      if (isFirst) this.rows[layer][pair] = place.row.number;
      else if (held !== given) earlierRow = this.rows[layer][pair];
      const isLowest = this.options.repeats === 'range' && layer === 0 && scenarios.length === 0;
      layers[layer][pair] =
        isFirst || this.options.repeats === 'last'
          ? given
          : isLowest
            ? Math.min(held, given)
            : Math.max(held, given);
    }
    if (earlierRow === 0) return;
    this.first ??= { entry, place, earlierRow };
    this.conflicts++;
  }

  /** Asks for the rule if one was needed and none was given. */
  finish(): void {
    if (this.entries.scenarios.length > 0) this.noteMissingScenarios();
    if (!this.first) return;
    const { entry, place, earlierRow } = this.first;
    const choices = Object.entries(CHOICES).filter(
      ([rule]) => rule !== 'range' || this.store.scenarios.length === 0,
    );
    const chosen = choices.find(([rule]) => rule === this.options.repeats);
    if (chosen) {
      this.notes.add(
        `Where a buyer gives an item several values (${count(this.conflicts, 'repeat')}), read ${chosen[1]}.`,
      );
      return;
    }
    const { buyers, items } = this.entries;
    const remedies = choices.map(([repeats, words]): Remedy => ({
      label: `For all repeats, read ${words}`,
      options: { repeats: repeats as keyof typeof CHOICES },
    }));
    const rows =
      this.conflicts === 1 && earlierRow !== place.row.number ? [place.row.number, earlierRow] : [];
    throw new TableError(
      `Cell ${cellWithText(place)} gives the value of ${cite(items[entry.item])} to ${cite(buyers[entry.buyer])} ` +
        `a second time, after row ${earlierRow}.${this.conflicts > 1 ? ` The table has ${count(this.conflicts)} such repeats.` : ''}`,
      [...remedies, ...rows.map((row) => leaveOut(String(row)))],
    );
  }

  private noteMissingScenarios(): void {
    const { buyers, items, scenarios } = this.entries;
    this.rows[0].forEach((_, pair) => {
      const missing = this.rows.findIndex((rows) => rows[pair] === 0);
      if (missing < 0 || this.rows.every((rows) => rows[pair] === 0)) return;
      this.notes.addCase('missing scenarios', () => {
        const [buyer, item] = [buyers[Math.floor(pair / items.length)], items[pair % items.length]];
        return `${cite(buyer)} has no value for ${cite(item)} in ${cite(scenarios[missing])}, so it is 0 there.`;
      });
    });
  }
}
