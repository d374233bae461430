import { expect, test } from 'vitest';
import { statingColumns, swapped, withColumnRole } from '../../../core/tables/mapping/mapping';
import { previewTable } from '../../../core/tables/preview-table';
import { imported } from './helpers';

const preview = (file: string, options = {}) => previewTable(Buffer.from(file), 'May survey.csv', options);
const crowd = (size: number, last = '$9') =>
  `Buyer,Lamp\n${Array.from({ length: size }, (_, buyer) => `b${buyer},$${10 + (buyer % 7)}`).join('\n')}\nZed,${last}\nA,1\nB,1\nC,1`;

test("it adds the file's name, the currency and a likely stock, and its options repeat that", () => {
  const { market } = preview(crowd(20));
  expect(market!.command).toBe(
    'robust-pricing import "May survey.csv" --title "May survey" --currency "$" --stock unlimited',
  );
  expect(market!.text).toMatch(/^market "May survey"\ncurrency "?\$"?\n\nitem Lamp stock unlimited\n/);
  expect(imported(crowd(20), market!.options).text.trimEnd()).toBe(market!.text);
});

test('what the table or the user says comes first', () => {
  const file = `Market,Lamps\nCurrency,CAD\n${crowd(20)}`;
  expect(preview(file, { stock: 3 }).market!.text).toMatch(
    /^market "Lamps"\ncurrency CAD\n\nitem Lamp stock 3\n/,
  );
  expect(preview(crowd(1)).market).toMatchObject({
    stock: 'one',
    options: expect.not.objectContaining({ stock: expect.anything() }),
  });
});

test('a doubt comes with the market of the likeliest reading, and marks its cell', () => {
  const { question, market, table, mapping } = preview('Buyer,Age,Lamp\nAnn,34,12');
  expect([question!.remedies.length, table!.marked]).toEqual([2, ['B', 'C']]);
  expect(mapping!.columns.map(({ role }) => role)).toEqual(['buyer', 'ignored', 'value']);
  expect(market!.text).toContain('buyer Ann { Lamp: 12 }');
});

test('of a long table it shows both ends, and the row that is at fault', () => {
  const { table, market, question } = preview(crowd(2000, '9-5'));
  expect([market!.people, question!.message]).toEqual([2003, expect.stringContaining('B2002')]);
  expect(table!.rows.map(({ number }) => number).slice(-5)).toEqual([40, 2002, 2003, 2004, 2005]);
});

test('a file that is no table is a question too', () => {
  expect(preview('\0\0\0\0\0\0')).toMatchObject({ table: undefined, question: { remedies: [] } });
});

test('a change of role moves no other column, and the sides can be swapped', () => {
  const file = 'Name,Code,Lamp,Desk\nAnn,x1,12,40\nBob,x2,8,70';
  const changed = statingColumns({}, withColumnRole(preview(file).mapping!, 1, 'buyer'));
  const { mapping, market } = preview(file, changed);
  expect(market!.text).toContain('buyer x1 { Lamp: 12, Desk: 40 }');
  expect(preview(file, swapped(changed, mapping!)).market!.text).toContain('buyer Lamp { x1: 12, x2: 8 }');
});

test('where no kind fits, the columns can still be given roles', () => {
  const file = 'Who,x,y\nAnn,5,ja\nAnn,10,nein';
  const { mapping, question } = preview(file, { kind: 'demand' });
  expect(question!.message).toBe('No columns look like those of a demand table. Which are they?');
  const asked = withColumnRole(withColumnRole(mapping!, 1, 'asked'), 2, 'answer');
  const changed = preview(file, statingColumns({ kind: 'demand' }, withColumnRole(asked, 0, 'buyer')));
  expect([changed.mapping!.kind, changed.market!.reading[1]]).toEqual([
    'ladder',
    'Rows 2-3 would pay from 5 to 10 for Product.',
  ]);
});

test("each kind's example is read as that kind, whether that is said or not", () => {
  for (const { name, example } of preview('a,b\nc,1').kinds) {
    const file = example.join('\n');
    expect([{}, { kind: name }].map((options) => preview(file, options).mapping!.kind)).toEqual([name, name]);
  }
});
