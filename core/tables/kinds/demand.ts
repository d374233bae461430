import { capitalised, count } from '../../wording';
import { described, having, type Column, type Columns } from '../columns/columns';
import { isSerial } from '../columns/look-alikes';
import { lookOf, median } from '../mapping/profile';
import type { DecimalMark } from '../sheet/import-options';
import { cellText, cellWithText, rowText, type Cell, type Row } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import { priceAt } from './answers';
import type { Chosen, Kind, Reading } from './kind';

/** How many people would buy at each price. Those who drop out between two prices become one buyer with a count. */
export const DEMAND: Kind = {
  title: 'a demand table',
  example: ['Price,Would buy', '10,90', '15,72'],
  flags: '--asked-in A --count-in B',
  measures: ['asked'],
  method: 'Each range runs from a price to the next, for the people who drop out between them.',
  find,
  rows: dropouts,
  sources(chosen) {
    const [prices] = having(chosen.roles, 'asked');
    const rising = risingRows(chosen);
    const next = new Map(rising.map(({ number }, step) => [number, rising.at(step + 1)]));
    return [
      {
        name: '',
        columns: [prices],
        places: ({ row }) => [{ row, column: prices.index }],
        read({ row }, reader) {
          const [place, above] = [
            { row, column: prices.index },
            next.has(row.number) ? next.get(row.number) : rising[0],
          ];
          const ends = [place, ...(above ? [{ ...place, row: above }] : [])];
          const amounts = ends.flatMap((end) => priceAt(end, reader, chosen) ?? []);
          return amounts.length === ends.length
            ? { form: 'range', amounts, isOpen: !above, place }
            : undefined;
        },
      },
    ];
  },
};

const MOST_OFFERED = 3;
const MOST_TRIED = 12;
const POPULATIONS = [1000, 10_000];

function find(columns: Columns): Reading[] {
  const { free, hasStatedValues, sample } = columns;
  const [asked, counts] = [columns.stated('asked'), columns.stated('count')];
  const reading = (prices: Column, people: Column): Reading['roles'] =>
    new Map([
      [prices, 'asked'],
      [people, 'count'],
    ]);
  if (hasStatedValues && (asked.length !== 1 || columns.stated('answer').length > 0)) return [];
  if (hasStatedValues && counts.length === 1) return [{ roles: reading(asked[0], counts[0]), fit: 'sure' }];

  const open = free
    .filter(({ isKept, clues }) => !isKept && !clues.isId && !clues.isFact)
    .slice(0, MOST_TRIED);
  const isPrices = (column: Column): boolean =>
    /\b(?:price|preis|prix|precio|bid)/i.test(column.text) || column.profile.priced > 0;
  const hasNames = free.some(
    ({ profile, clues, index }) =>
      index === 0 && (clues.key !== undefined || clues.isId || profile.holds === 'text'),
  );
  const prices = (hasStatedValues ? asked : open.some(isPrices) ? open.filter(isPrices) : open).filter(
    (column) =>
      column.profile.ranges === 0 &&
      column.profile.holds === 'amounts' &&
      (isPrices(column) || !isSerial(columns, column, 2)),
  );
  const readings = prices.flatMap((column) => {
    const mayBePeople = (people: Column): boolean =>
      people.profile.priced === 0 && (isPrices(column) || column.index < people.index);
    return (
      counts.length > 0 ? counts : open.toSorted((one, other) => median(other.profile) - median(one.profile))
    )
      .filter((people) => mayBePeople(people) && fallsWith(columns, column, people))
      .map((people): Reading => {
        const roles = reading(column, people);
        if (hasNames || sample.length < (isPrices(column) ? 2 : 4)) return { roles, fit: 'unlikely' };
        const noes = open.find(({ text, profile }) => /^(?:no?|nn)$/i.test(text) && profile.distinct > 1);
        const groups =
          noes && columns.numbersOf(noes).map((no = 0, row) => no + (columns.numbersOf(people)[row] ?? 0));
        return new Set(groups).size > 1
          ? {
              roles,
              fit: 'barred',
              doubt:
                'The rows count the answers of groups of different sizes. Give the share of each that would buy.',
            }
          : {
              roles,
              fit: 'likely',
              doubt: `${capitalised(described([people]))} falls as ${described([column])} rises, so it may say how many would buy at each price.`,
            };
      });
  });
  return readings.slice(0, MOST_OFFERED);
}

/** Whether the prices are in order, and the people get fewer as they rise. */
function fallsWith(columns: Columns, prices: Column, people: Column): boolean {
  const rows = columns.sample
    .map(({ cells }) =>
      [prices, people].map(({ index }) => numberIn(cells[index], columns.options.decimalMark) ?? NaN),
    )
    .filter((row) => !row.includes(NaN));
  const steps = (side: number): Set<number> =>
    new Set(rows.slice(1).map((row, at) => Math.sign(row[side] - rows[at][side])));
  const [[way, ...others], changes] = [steps(0), steps(1)];
  changes.delete(0);
  return (
    others.length === 0 &&
    changes.size === 1 &&
    changes.has(-way) &&
    2 * new Set(rows.map((row) => row[1])).size > columns.sample.length
  );
}

/** A percentage is its number. Three digits after a mark are thousands, unless the decimal mark is given. */
function numberIn(cell: Cell | undefined, mark?: DecimalMark): number | undefined {
  if (typeof cell !== 'string') return lookOf(cell).number ?? (parseFloat(cellText(cell)) || undefined);
  return lookOf(cell.replace(/ ?%\s*$/, ''), mark ?? (/^[1-9]\d{0,2}\.\d{3}$/.test(cell) ? 'comma' : 'point'))
    .number;
}

function risingRows({ columns, roles }: Chosen): Row[] {
  const [{ index }] = having(roles, 'asked');
  const priceIn = ({ cells }: Row): number => numberIn(cells[index], columns.options.decimalMark) ?? Infinity;
  return columns.table.body.toSorted((one, other) => priceIn(one) - priceIn(other));
}

/** The rows, each with those who would buy at its price but not at the next. With shares, a last row has the rest. */
function dropouts(chosen: Chosen): Row[] {
  const { population, decimalMark } = chosen.columns.options;
  const [[prices], [{ index }]] = [having(chosen.roles, 'asked'), having(chosen.roles, 'count')];
  const rows = risingRows(chosen);
  const cell = (step: number, column = index): string => cellWithText({ row: rows[step], column });
  const people = rows.map(({ cells }) => numberIn(cells[index], decimalMark) ?? -1);
  const faulty = rows.filter(
    ({ cells }, step) => people[step] < 0 || numberIn(cells[prices.index], decimalMark) === undefined,
  );
  if (faulty.length > 0) {
    const message = `Row ${faulty[0].number} (${rowText(faulty[0])}) must hold a price and a number of people.`;
    throw new TableError(message, [leaveOut(faulty.map(({ number }) => String(number)))]);
  }
  rows.slice(1).forEach(({ cells }, step) => {
    if (cellText(cells[prices.index]) === cellText(rows[step].cells[prices.index]))
      throw new TableError(
        `Cells ${cell(step, prices.index)} and ${cell(step + 1, prices.index)} give the same price.`,
      );
    if (people[step + 1] > people[step])
      throw new TableError(`Cell ${cell(step + 1)} has more people than ${cell(step)}, at a higher price.`);
  });
  const isPercent =
    cellText(rows[0].cells[index]).endsWith('%') || /%|percent/i.test(having(chosen.roles, 'count')[0].text);
  const everyone =
    people[0] <= 1 && !people.every(Number.isInteger) && !cellText(rows[0].cells[index]).endsWith('%')
      ? 1
      : isPercent
        ? 100
        : undefined;
  if (population === undefined && (everyone ?? !people.every(Number.isInteger))) {
    throw new TableError(
      `Cell ${cell(0)} is a share, and not a number of people. Say how many people the table stands for.`,
      POPULATIONS.map((population) => ({
        label: `Scale the shares to ${count(population)} people`,
        options: { population },
      })),
    );
  }
  const withPeople = ({ number, cells }: Row, amount: number): Row => ({
    number,
    cells: cells.with(index, Number(amount.toFixed(9))),
  });
  const rest = {
    number: chosen.columns.table.headingRows.at(-1) ?? 0,
    cells: rows[0].cells.with(prices.index, 0),
  };
  return [
    ...rows.map((row, step) => withPeople(row, people[step] - (people.at(step + 1) ?? 0))),
    ...(everyone && everyone > people[0] ? [withPeople(rest, everyone - people[0])] : []),
  ];
}
