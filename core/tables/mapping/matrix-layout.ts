import { cite } from '../../wording';
import { holdsAmounts } from '../cells/cell-forms';
import { cornerMeaning, meaningOf } from '../cells/headings';
import { labelAt } from '../cells/name-cells';
import type { ImportOptions } from '../sheet/import-options';
import { checkCount, TABLE_LIMITS } from '../sheet/limits';
import type { Notes } from '../sheet/notes';
import { cellAt, cellText, cellWithText, columnLetters, isFilled, type Place } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import { checkUnheadedColumns, holdsNames, type Layout } from './layout';
import { readAxis, type Axis, type Line } from './matrix-axis';
import type { Table } from './table';

/** The layout with buyers along one side and items along the other. */
export function matrixLayout(table: Table, options: ImportOptions, notes: Notes): Layout {
  const { headings, body } = table;
  const nameColumn = findNameColumn(table, options, notes);
  checkUnheadedColumns(table, nameColumn);
  const valueHeadings = headings.filter(({ label }, column) => label !== '' && column !== nameColumn);
  checkCount(valueHeadings.length * body.length, TABLE_LIMITS.cells, 'cells');
  checkNotAList(table, options);
  function* rows(): Generator<Line> {
    for (const [index, row] of body.entries()) {
      const place = { row, column: nameColumn };
      const places = (): Place[] => valueHeadings.map(({ place: { column } }) => ({ row, column }));
      yield { heading: { label: labelAt(place), place }, label: String(row.number), index, places };
    }
  }
  const columns = valueHeadings.map((heading): Line => {
    const { column } = heading.place;
    const places = (): Place[] => body.map((row) => ({ row, column }));
    return { heading, label: columnLetters(column), index: column, places };
  });

  const transposed = options.transpose ?? cornerMeaning(headings[nameColumn].label) === 'item';
  const across = readAxis(columns, transposed ? 'buyer' : 'item', options, notes);
  const down = readAxis(rows(), transposed ? 'item' : 'buyer', options, notes);
  const [buyers, items] = transposed ? [across, down] : [down, across];
  const isPaired = ({ members }: Axis): boolean => members.some(({ high }) => high);
  if (isPaired(across) && isPaired(down)) {
    throw new TableError('Both the rows and the columns are named low and high. Pair only one of them.');
  }
  const placeOf = (buyer: Line, item: Line): Place =>
    transposed
      ? { row: body[item.index], column: buyer.index }
      : { row: body[buyer.index], column: item.index };
  const pairs = isPaired(across) || isPaired(down) ? ', with low and high in pairs' : '';

  return {
    description: `with ${transposed ? 'items in rows and buyers' : 'buyers in rows and items'} in columns${pairs}`,
    transposed,
    buyers: buyers.members.map(({ name }) => name),
    items: items.members.map(({ name }) => name),
    scenarios: [],
    currencies: [...across.currencies, ...down.currencies],
    *entries() {
      for (const [buyer, who] of buyers.members.entries()) {
        for (const [item, what] of items.members.entries()) {
          const high = (who.high ?? what.high) && placeOf(who.high ?? who.line, what.high ?? what.line);
          yield { buyer, item, place: placeOf(who.line, what.line), high };
        }
      }
    },
    *attributes() {
      for (const axis of [buyers, items]) {
        for (const { attribute, line } of axis.attributes) {
          for (const [index, member] of (axis === buyers ? items : buyers).members.entries()) {
            for (const own of member.high ? [member.line, member.high] : [member.line]) {
              yield { attribute, index, place: axis === buyers ? placeOf(line, own) : placeOf(own, line) };
            }
          }
        }
      }
    },
  };
}

/** The first column that holds anything, unless a later one is headed "Buyer" or "Item" and holds names. */
function findNameColumn({ headings, body }: Table, options: ImportOptions, notes: Notes): number {
  const first = body.reduce(
    (least, row) => Math.min(least, row.cells.findIndex(isFilled)),
    headings.findIndex(({ place }) => isFilled(cellAt(place))),
  );
  const labelled = headings.findIndex(({ label }) => cornerMeaning(label));
  if (holdsNames(body, labelled)) return labelled;
  const { label } = headings[first];
  if (label === '' || cornerMeaning(label) || holdsNames(body, first)) return first;
  // Whole numbers often stand for names. Anything else is more likely the values of a table that has none.
  const letters = columnLetters(first);
  const row = body.find(({ cells }) => /\D/.test(cellText(cells[first])) && holdsAmounts(cells[first]));
  if (row && !options.keep?.includes(letters)) {
    throw new TableError(
      `Cell ${cellWithText({ row, column: first })} looks like a value, not a name. Put a column of names, headed "Buyer", before the values.`,
      [{ label: `Read column ${letters} as names`, options: { keep: [letters] } }],
    );
  }
  notes.add(`Read column ${letters} (${cite(label)}) as names, although it holds numbers.`);
  return first;
}

/** "Buyer, Low, High" is a list that lacks its items, not a market in two items called Low and High. */
function checkNotAList({ headings }: Table, options: ImportOptions): void {
  const [low, high] = ['low', 'high'].map((end) => headings.find(({ label }) => meaningOf(label) === end));
  const labels = [low, high].map((heading) => columnLetters(heading?.place.column ?? 0));
  if (!low || !high || labels.every((label) => options.keep?.includes(label))) return;
  throw new TableError(
    `Headings ${cellWithText(low.place)} and ${cellWithText(high.place)} do not say whose interval they hold. ` +
      'Head two other columns "Buyer" and "Item", or name these as in "Loft low" and "Loft high".',
    [{ label: 'Read them as names', options: { keep: labels } }],
  );
}
