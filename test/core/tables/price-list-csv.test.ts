import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { solve } from '../../../core/solver/solve';
import { priceListCsv } from '../../../core/tables/writing/price-list-csv';
import { valuationsCsv } from '../../../core/tables/writing/valuations-csv';
import { marketFrom } from './helpers';

test('the price list has bare numbers, a reason for each item, and no formulas', async () => {
  const market = marketFrom(`currency EUR
    item "=SUM(A1)" price 1100\nitem Café stock 2\nitem Shed
    buyer "@Ada" { "=SUM(A1)": 1200.5..1300 }\nbuyer Ben { Café: 20 }\nbuyer Cy { Café: 25 }`);
  const csv = priceListCsv(market, await solve(market));
  expect(csv[0]).toBe('\ufeff');
  const rows = Papa.parse<string[]>(csv.trimEnd()).data;
  expect(rows.map((row) => row.slice(0, -1))).toEqual([
    ['Item', 'Price (EUR)', 'Status', 'Buyers', 'Stock', "Today's price (EUR)"],
    ["'=SUM(A1)", '1200.5', 'sold', "'@Ada", '1', '1100'],
    ['Café', '20', 'sold', 'Ben, Cy', '2', ''],
    ['Shed', '', 'withheld', '', '1', ''],
  ]);
  expect(rows[1].at(-1)).toContain('@Ada');
  expect(rows.flat().filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
});

test('names that a spreadsheet would turn into numbers or dates stay names, in both exports', async () => {
  const names = ['1-2', '007', 'Mar-10', '3 May', 'March 10, 2025'];
  const market = marketFrom(
    names.map((name) => `item "${name}"\nbuyer "${name}" { "${name}": 5 }`).join('\n'),
  );
  const cells = (csv: string) => Papa.parse<string[]>(csv.trimEnd()).data.slice(1);
  const guarded = names.map((name) => `'${name}`);
  expect(cells(priceListCsv(market, await solve(market))).map((row) => [row[0], row[3]])).toEqual(
    guarded.map((name) => [name, name]),
  );
  expect(cells(valuationsCsv(market)).map(([name]) => name)).toEqual(guarded);
});

test("a product line lists the seller's own items, with their costs and the units sold", async () => {
  const market = marketFrom(`item Pro stock unlimited cost 4\ncompetitor Rival price 15
    buyer Fans count 1200 { Pro: 20..25 }\nbuyer Others count 30 { Pro: 10..22, Rival: 16 }`);
  const [titles, ...rows] = Papa.parse<string[]>(priceListCsv(market, await solve(market)).trimEnd()).data;
  expect(
    rows.map((row) => Object.fromEntries(titles.map((title, column) => [title, row[column]]))),
  ).toMatchObject([
    {
      Item: 'Pro',
      Price: '20',
      Stock: 'unlimited',
      Cost: '4',
      'Least units sold': '1200',
      'Most units sold': '1230',
    },
  ]);
});

test('where a buyer is a segment, it says how many of its people buy', async () => {
  const market = marketFrom(
    'model fixed\nitem Seat stock 4\nbuyer Fans count 3 { Seat: 20 }\nbuyer Ada { Seat: 25 }',
  );
  expect(priceListCsv(market, await solve(market))).toContain('Seat,20,sold,"Fans (3 of 3), Ada",4');
});
