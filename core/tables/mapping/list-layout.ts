import { ALL_ATTRIBUTES } from '../../market/attributes';
import { LIMITS } from '../../market/limits';
import { cite } from '../../wording';
import { isNoValue } from '../cells/cell-forms';
import { meaningOf, withoutCurrency, type Meaning } from '../cells/headings';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { address, cellWithText, columnLetters, isFilled, type Row } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import { checkUnheadedColumns, hasContent, holdsNames, type Entry, type Layout } from './layout';
import { NameList } from './name-list';
import type { Table } from './table';

const COLUMNS_OFFERED = 4;

type Columns = Partial<Record<Meaning, number>>;

/** The layout with one row for each buyer and item, or undefined if the headings describe another. */
export function listLayout(table: Table, options: ImportOptions, notes: Notes): Layout | undefined {
  const found = findColumns(table, notes);
  if (found.buyer === undefined || found.item === undefined) return undefined;
  const [buyerColumn, itemColumn] = options.transpose ? [found.item, found.buyer] : [found.buyer, found.item];
  const columns = { ...found, buyer: buyerColumn, item: itemColumn };
  checkHeadings(table, columns, notes);
  checkUnheadedColumns(table);

  const used = Object.values(columns);
  const rows = table.body.filter(({ cells }) => used.some((column) => !isNoValue(cells[column] ?? '')));
  if (rows.length < table.body.length) {
    const kept = new Set(rows);
    for (const row of table.body.filter((row) => !kept.has(row))) {
      notes.addCase('empty rows', () => `Skipped row ${row.number}, which has no buyer, item or value.`);
    }
  }
  const buyers = new NameList('buyer', LIMITS.buyers, options, notes);
  const items = new NameList('item', LIMITS.items, options, notes);
  const scenarios = new NameList('scenario', LIMITS.scenarios, options, notes);
  const entries = rows.map((row): Entry => {
    const scenario =
      columns.scenario !== undefined && isFilled(row.cells[columns.scenario]) && columns.scenario;
    const { place, high } = valuePlaces(row, columns, notes);
    return {
      buyer: buyers.indexAt({ row, column: buyerColumn }),
      item: items.indexAt({ row, column: itemColumn }),
      scenario: scenario === false ? undefined : scenarios.indexAt({ row, column: scenario }),
      place,
      high,
    };
  });
  const [buyerHeading, itemHeading] = [buyerColumn, itemColumn].map((column) =>
    cite(table.headings[column].label),
  );
  return {
    description: `from one row for each pair, with buyers under ${buyerHeading} and items under ${itemHeading}`,
    transposed: options.transpose ?? false,
    buyers: buyers.names,
    items: items.names,
    scenarios: scenarios.names,
    currencies: used.flatMap((column) => {
      const { label, place } = table.headings[column];
      const { currency } = withoutCurrency(label);
      return currency ? [{ text: currency, place }] : [];
    }),
    entries: () => entries,
    *attributes() {
      for (const attribute of ALL_ATTRIBUTES) {
        const column = columns[attribute.keyword];
        if (column === undefined) continue;
        for (const { buyer, item, place } of entries) {
          yield {
            attribute,
            index: attribute.owner === 'buyer' ? buyer : item,
            place: { row: place.row, column },
          };
        }
      }
    },
  };
}

/** Empty unless the table has a column of values for a list. */
function findColumns(table: Table, notes: Notes): Columns {
  const { headings, body } = table;
  const columns: Columns = {};
  const others: number[] = [];
  headings.forEach(({ label }, column) => {
    const meaning = meaningOf(label);
    if (meaning && meaning !== 'total' && meaning !== 'aside') columns[meaning] ??= column;
    else if (label && (!meaning || /id$/i.test(label))) others.push(column);
  });
  if ((columns.value ?? columns.low ?? columns.high) === undefined) {
    columns.value = columns.price ?? unnamedValues(table, columns, others, notes);
    if (columns.value === undefined) return {};
    delete columns.price;
  }
  // "Tenant, Flat, Low, High": what remains must be the names, if it holds names.
  const missing = (['buyer', 'item'] as const).filter((meaning) => columns[meaning] === undefined);
  const hasPair = columns.low !== undefined && columns.high !== undefined;
  if (others.length === missing.length && others.every((column) => hasPair || holdsNames(body, column))) {
    const byIdHeading = (column: number): Meaning | undefined =>
      meaningOf(headings[column].label.slice(0, -2));
    if (byIdHeading(others[0] ?? 0) === 'item') missing.reverse();
    missing.forEach((meaning, index) => (columns[meaning] = others[index]));
  }
  return columns;
}

/** Beside names under both "Buyer" and "Item", a lone column of amounts holds the values, whatever its heading. */
function unnamedValues(
  { headings, body }: Table,
  { buyer, item }: Columns,
  others: readonly number[],
  notes: Notes,
): number | undefined {
  if (buyer === undefined || item === undefined) return undefined;
  if (!holdsNames(body, buyer) || !holdsNames(body, item)) return undefined;
  const amounts = others.filter((column) => !holdsNames(body, column));
  if (amounts.length === 1) {
    notes.add(
      `Read column ${columnLetters(amounts[0])} (${cite(headings[amounts[0]].label)}) as the values.`,
    );
    return amounts[0];
  }
  throw new TableError(
    `With ${cellWithText(headings[buyer].place)} and ${cellWithText(headings[item].place)}, the table has one row for each pair, ` +
      'but no heading says which column holds the values. Head one "Value", or two "Low" and "High". ' +
      'For scenarios, give each its own row, and name it in a column "Scenario".',
    amounts.slice(0, COLUMNS_OFFERED).map((column) => ({
      label: `Read only ${cite(headings[column].label)}`,
      options: { ignore: amounts.filter((other) => other !== column).map(columnLetters) },
    })),
  );
}

function checkHeadings({ headings }: Table, columns: Columns, notes: Notes): void {
  const used = Object.values(columns);
  headings.forEach(({ label, place }, column) => {
    if (label === '' || used.includes(column)) return;
    const meaning = meaningOf(label);
    const first = meaning && columns[meaning];
    if (first === undefined) {
      notes.addCase('columns', () => `Skipped column ${columnLetters(column)} (${cite(label)}).`);
      return;
    }
    throw new TableError(
      `Cells ${cellWithText(headings[first].place)} and ${cellWithText(place)} head the same thing.`,
      [column, first].map((column) => leaveOut(columnLetters(column))),
    );
  });
  const lone =
    columns.low === undefined ? columns.high : columns.high === undefined ? columns.low : undefined;
  if (lone !== undefined) {
    const partner = lone === columns.low ? 'High' : 'Low';
    throw new TableError(
      `Heading ${cellWithText(headings[lone].place)} needs a column "${partner}" to go with it.`,
    );
  }
}

function valuePlaces(row: Row, { value, low, high }: Columns, notes: Notes): Pick<Entry, 'place' | 'high'> {
  const single = { row, column: value ?? 0 };
  if (low === undefined || high === undefined) return { place: single };
  const ends = [low, high].map((column) => ({ row, column }));
  if (value !== undefined && hasContent([single])) {
    if (!hasContent(ends)) return { place: single };
    notes.addCase('both', () => `Row ${row.number} has a low and a high, so ${address(single)} is not used.`);
  }
  return { place: ends[0], high: ends[1] };
}
