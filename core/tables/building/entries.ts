import { foldName } from '../../language/names';
import { LIMITS } from '../../market/limits';
import { isNoValue } from '../cells/cell-forms';
import { headingCurrency, withoutCurrency } from '../cells/headings';
import { isLiteral, labelAt, nameOf } from '../cells/name-cells';
import type { Sighting } from '../cells/one-currency';
import type { Rows, Source } from '../kinds/kind';
import type { Mapped } from '../reading/map-table';
import type { ImportOptions } from '../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../sheet/limits';
import type { Notes } from '../sheet/notes';
import { ownerOf, type Role } from '../sheet/roles';
import { cellText, isFilled, type Place, type Row } from '../sheet/sheet';
import { NameList } from './name-list';

/** Where something is said about one buyer's value for one item. */
export interface Entry extends Rows {
  readonly buyer: number;
  readonly item: number;
  /** Without one, the value holds in every scenario. */
  readonly scenario?: number;
  readonly source: Source;
  /** The currency that the row names, and the one that the source's headings do. */
  readonly currency?: Sighting & { readonly place: Place };
  readonly headed?: Entry['currency'];
}

/** Where an attribute of one buyer or item stands. */
export interface AttributeCell {
  readonly role: Role;
  readonly index: number;
  readonly place: Place;
}

/** A mapping applied to its table: the names, and the cells about each. No amount has been read. */
export interface Entries {
  readonly buyers: readonly string[];
  readonly items: readonly string[];
  /** Those that the rows name, if they do. */
  readonly scenarios: readonly string[];
  readonly sources: readonly Source[];
  readonly rowCount: number;
  values(): Iterable<Entry>;
  attributes(): Iterable<AttributeCell>;
}

/** A row of values, with the buyer or item that it is about, or both. */
type Unit = Pick<Entry, 'row' | 'highRow' | 'scenario' | 'currency'> & {
  readonly buyer?: number;
  readonly item?: number;
};

const UNNAMED_ITEM = 'Product';

export function entriesOf(mapped: Mapped, options: ImportOptions, notes: Notes): Entries {
  const { mapping, sources, rows } = mapped;
  const { layout, columns } = mapping;
  const lists = {
    buyer: new NameList('buyer', LIMITS.buyersWithAmpleStock, options, notes),
    item: new NameList('item', LIMITS.items, options, notes),
    scenario: new NameList('scenario', LIMITS.scenarios, options, notes),
  };
  const headed = sources.map(headedCurrency);
  const across = layout === 'items in rows' ? 'buyer' : 'item';
  const unnamed = across === 'item' ? (options.itemName ?? UNNAMED_ITEM) : 'Buyer';
  const members = sources.map(({ name }) =>
    layout === 'list' ? 0 : lists[across].indexOf(name === '' ? unnamed : nameOf(name)),
  );
  checkCount(sources.length * rows.length, TABLE_LIMITS.cells, 'cells');
  const units = unitsOf(mapped, lists, options, notes);

  return {
    buyers: lists.buyer.names,
    items: lists.item.names,
    scenarios: lists.scenario.names,
    sources,
    rowCount: rows.length,
    *values() {
      for (const { row, highRow, scenario, currency, buyer, item } of units) {
        for (let index = 0; index < sources.length; index++) {
          yield {
            buyer: buyer ?? members[index],
            item: item ?? members[index],
            scenario,
            row,
            highRow,
            source: sources[index],
            currency,
            headed: headed[index],
          };
        }
      }
    },
    *attributes() {
      for (const [column, { role }] of columns.entries()) {
        const owner = ownerOf(role);
        for (const unit of owner ? units : []) {
          // An attribute of the other side, in a column, holds for all of that side.
          const own = owner && unit[owner];
          for (const index of own === undefined ? new Set(members) : [own]) {
            for (const row of unit.highRow ? [unit.row, unit.highRow] : [unit.row])
              yield { role, index, place: { row, column } };
          }
        }
      }
      for (const row of layout === 'list' ? [] : rows) {
        const role = mapping.rows[row.number]?.role;
        if (!role || ownerOf(role) !== across) continue;
        for (const [position, source] of sources.entries()) {
          for (const { index: column } of source.columns) {
            yield { role, index: members[position], place: { row, column } };
          }
        }
      }
    },
  };
}

function headedCurrency({ columns, priced = columns }: Source): Entry['currency'] {
  for (const { text: heading, place } of priced) {
    const text = isLiteral(heading) ? undefined : headingCurrency(heading);
    if (text) return { text, place, isLabel: true };
  }
  return undefined;
}

function unitsOf(
  { rows: body, mapping: { layout, columns, rows } }: Mapped,
  lists: Record<'buyer' | 'item' | 'scenario', NameList>,
  { repeats }: ImportOptions,
  notes: Notes,
): Unit[] {
  const columnOf = (role: Role): number | undefined => {
    const column = columns.findIndex((line) => line.role === role);
    return column < 0 ? undefined : column;
  };
  const keys = {
    buyer: columnOf('buyer'),
    item: columnOf('item'),
    scenario: columnOf('scenario'),
    currency: columnOf('currency'),
  };
  const used = columns.flatMap(({ role }, column) => (role === 'ignored' ? [] : column));
  const highRows = new Map(
    body.flatMap((row) =>
      rows[row.number]?.role === 'high' ? [[foldName(rows[row.number]?.name ?? ''), row] as const] : [],
    ),
  );
  const down = layout === 'items in rows' ? 'item' : 'buyer';
  /** The name in a row, or else its number. */
  const named = (side: 'buyer' | 'item', row: Row): number => {
    const [list, column] = [lists[side], keys[side]];
    return column === undefined
      ? list.add(`${side === 'buyer' ? 'Buyer' : 'Item'} ${list.names.length + 1}`)
      : list.indexAt({ row, column });
  };

  return body.flatMap((row): Unit[] => {
    const { role = 'value', name } = rows[row.number] ?? {};
    if (role !== 'value' && role !== 'low') return [];
    if (used.every((column) => isNoValue(row.cells[column] ?? ''))) {
      notes.addCase('empty rows', () => `Skipped row ${row.number}, which has no buyer, item or value.`);
      return [];
    }
    const [scenarioPlace, currencyPlace] = [filledAt(row, keys.scenario), filledAt(row, keys.currency)];
    const scenario = scenarioPlace && lists.scenario.indexAt(scenarioPlace);
    let currency: Unit['currency'] = currencyPlace && {
      text: cellText(row.cells[currencyPlace.column]).replace(/^[a-z]{3}$/, (code) => code.toUpperCase()),
      place: currencyPlace,
    };
    if (layout === 'list') {
      return [{ row, buyer: named('buyer', row), item: named('item', row), scenario, currency }];
    }
    const column = keys[down];
    if (column === undefined) return [{ row, [down]: named(down, row), scenario, currency }];
    const place = { row, column };
    const label = labelAt(place);
    const text = isLiteral(label) ? undefined : withoutCurrency(label).currency;
    if (text) currency ??= { text, place, isLabel: true };
    const own = nameOf(name ?? (text ? withoutCurrency(label).text : label));
    const index =
      own === ''
        ? lists[down].indexAt(place)
        : repeats === 'apart'
          ? lists[down].add(own, place)
          : lists[down].indexOf(own, place);
    return [
      {
        row,
        highRow: role === 'low' ? highRows.get(foldName(name ?? '')) : undefined,
        [down]: index,
        scenario,
        currency,
      },
    ];
  });
}

function filledAt(row: Row, column: number | undefined): Place | undefined {
  return column !== undefined && isFilled(row.cells[column]) ? { row, column } : undefined;
}
