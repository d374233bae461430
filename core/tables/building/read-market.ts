import { typedRule } from '../../language/edits/rules';
import { makeBuyer, makeCompetitor, makeItem } from '../../market/attributes';
import { InputError } from '../../market/input-error';
import type { Market } from '../../market/market';
import { SETTING, type Settings } from '../../market/settings';
import { cite, count } from '../../wording';
import { AmountReader } from '../cells/amount-reader';
import { labelAt, nameOf } from '../cells/name-cells';
import { OneCurrency, type Sighting } from '../cells/one-currency';
import { readNumeral } from '../cells/numerals';
import { labelsOf, type Columns } from '../columns/columns';
import type { Mapped } from '../reading/map-table';
import { wordsAt } from '../mapping/settings';
import type { Table } from '../mapping/table';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import type { Role } from '../sheet/roles';
import { cellWithText, type Place } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import { countsOf } from './counts';
import { entriesOf, type Entries } from './entries';
import { readAttributes, readSegments } from './read-attributes';
import { summary, wouldPay } from './in-words';
import { readValues } from './read-values';
import { ValueStore } from './value-store';

/** A market as its table gives it, before the language has checked it. */
export interface Built {
  readonly market: Market;
  /** How the table was read, and then what its first buyers would pay. */
  readonly reading: readonly string[];
  /** As the language writes them after `rule`. */
  readonly rules: readonly string[];
  /** The currency that the cells or the headings show. */
  readonly currency?: string;
  /** Whether the table gives the stock of any item. */
  readonly hasStock: boolean;
}

const BUYERS_IN_WORDS = 3;

export function readMarket({ table, options }: Columns, mapped: Mapped, notes: Notes): Built {
  const { mapping } = mapped;
  const entries = entriesOf(mapped, options, notes);
  const scenarios =
    entries.scenarios.length > 0 ? entries.scenarios : table.settings.scenarios.map(labelAt).map(nameOf);
  const currency = new OneCurrency(statedCurrency(table, options), options, notes);
  const reader = new AmountReader(() => placesOf(entries, table), currency, options, notes);
  const store = new ValueStore(entries.buyers.length, entries.items.length, scenarios);
  /** For the first buyers, the lines that gave their values. */
  const origins = new Map<number, Set<string>>();
  const silent = readValues(entries, store, reader, options, notes, ({ buyer, row, source }) => {
    if (origins.size < BUYERS_IN_WORDS && !origins.has(buyer)) origins.set(buyer, new Set());
    const lines = origins.get(buyer);
    if (lines)
      for (const label of mapping.layout === 'items in rows'
        ? labelsOf(source.columns)
        : [String(row.number)])
        lines.add(label);
  });
  const attributes = readAttributes(entries, reader, store);
  const segments = readSegments(entries, reader);
  const { sample: saysSample, ...settings } = readSettings(table, reader, store, options);
  const isSample = options.sample ?? saysSample ?? mapped.isSample;
  const given = (role: Role, index: number): number | undefined => {
    const number = attributes.get(role)?.numbers[index] ?? NaN;
    return Number.isNaN(number) ? undefined : number;
  };

  const counts = countsOf(entries.buyers, attributes.get('count'), silent, options, notes);
  const kept = [...counts.keys()].filter((buyer) => counts[buyer] > 0);
  if (silent.size > 0) {
    const [first] = silent;
    notes.add(
      `Left out ${count(silent.size, 'buyer')} with no usable answer, ${silent.size > 1 ? 'the first ' : ''}called ${cite(entries.buyers[first])}.`,
    );
  }
  if (reader.showsCents && settings.step === undefined)
    notes.add(
      'The cells show cents. To keep prices in whole cents, give the market a "step 0.01" (--step 0.01).',
    );
  if (kept.length === 0 && counts.length > 0)
    throw new TableError('No buyer is left: none has a usable answer and a count above 0.');
  const stock = options.stock === 'unlimited' ? Infinity : options.stock;
  const market: Market = {
    ...settings,
    ...(isSample && { sample: true }),
    ...(options.title !== undefined && { title: options.title }),
    ...(options.currency !== undefined && { currency: options.currency }),
    ...store.values(kept),
    buyers: kept.map((buyer) =>
      makeBuyer(entries.buyers[buyer], ({ keyword }) =>
        keyword === 'count' ? counts[buyer] : keyword === 'segment' ? segments[buyer] : given(keyword, buyer),
      ),
    ),
    items: entries.items.map((name, item) =>
      given('stock', item) === 0
        ? makeCompetitor(name, given('price', item))
        : makeItem(name, ({ keyword }) => given(keyword, item) ?? (keyword === 'stock' ? stock : undefined)),
    ),
  };
  const examples = [...origins].flatMap(([buyer, lines]) =>
    counts[buyer] > 0 ? wouldPay(market, kept.indexOf(buyer), [...lines]) : [],
  );
  noteIdleBuyers(market, notes);
  for (const { name } of market.items.filter(
    ({ name, competitor }) => !competitor && /\bcompetitor\b/i.test(name),
  )) {
    notes.addCase(
      'competitors',
      () => `Read ${cite(name)} as one of your own items; a row "Stock" can call it a competitor.`,
    );
  }
  return {
    market,
    reading: [summary(market, table, mapping), ...examples],
    rules: table.settings.rules.map((place) => ruleAt(place, entries.items)),
    currency: currency.text,
    hasStock: entries.items.some((_, item) => (given('stock', item) ?? 0) > 0),
  };
}

function ruleAt(place: Place, items: readonly string[]): string {
  try {
    return typedRule(nameOf(labelAt(place)), items);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new TableError(`Cell ${cellWithText(place)} is no rule. ${error.message}`, [
      leaveOut(String(place.row.number)),
    ]);
  }
}

function statedCurrency({ settings }: Table, { currency }: ImportOptions): Sighting | undefined {
  const place = settings.cells.get(SETTING.currency);
  if (currency !== undefined) return { text: currency, isLabel: true };
  return place && { text: nameOf(labelAt(place)), place, isLabel: true };
}

function* placesOf(entries: Entries, { settings }: Table): Generator<Place> {
  for (const entry of entries.values()) yield* entry.source.places(entry);
  for (const { place } of entries.attributes()) yield place;
  for (const [{ kind }, place] of settings.cells) if (kind.form === 'amount') yield place;
}

/** Reads the last amounts, after which the tick is settled. */
function readSettings(
  { settings, headings }: Table,
  reader: AmountReader,
  store: ValueStore,
  { step = '' }: ImportOptions,
): Settings {
  const cells = [...settings.cells];
  const ticks = store.addAmounts(cells.length + 1);
  const stated = readNumeral(step, 'point');
  if (stated) [ticks[cells.length]] = store.ticks([stated], headings[0].place);
  cells.forEach(([{ kind, keyword }, place], index) => {
    const reading = kind.form === 'amount' ? reader.read(place) : undefined;
    if (reading && reading.form !== 'point')
      throw new TableError(`Cell ${cellWithText(place)} is the ${keyword}, so it must be one amount.`);
    if (reading) [ticks[index]] = store.ticks(reading.amounts, place);
  });
  const all = cells.reduce<Settings>((all, [setting, place], index) => {
    if (setting.kind.form !== 'amount') return { ...all, ...wordsAt(setting, place) };
    return Number.isNaN(ticks[index]) ? all : { ...all, [setting.field]: ticks[index] };
  }, {});
  return stated ? { ...all, step: ticks[cells.length] } : all;
}

/** A footnote under a table would pass for such a buyer. */
function noteIdleBuyers({ buyers, items, high }: Market, notes: Notes): void {
  buyers.forEach(({ name }, buyer) => {
    if (high.subarray(buyer * items.length, (buyer + 1) * items.length).some((value) => value > 0)) return;
    notes.addCase('idle buyers', () => `Kept ${cite(name)} as a buyer who values nothing.`);
  });
}
