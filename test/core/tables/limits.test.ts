import { expect, test } from 'vitest';
import { imported, refusal, sheetXml, workbook } from './helpers';
import { OVERSIZE } from './oversize';

test.each(Object.entries(OVERSIZE))('%s is refused by name', (_, { file, message }) => {
  expect(refusal(file()).message).toContain(message);
});

test('a small table in a huge declared range is read', () => {
  const xml = sheetXml([
    ['Buyer', 'Loft'],
    ['Ada', 5],
  ])
    .replace('<sheetData>', '<dimension ref="A1:XFD1048576"/><sheetData>')
    .replace('</sheetData>', '<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData>');
  expect(imported(workbook({ Bids: xml })).text).toBe('item Loft\n\nbuyer Ada { Loft: 5 }\n');
});

test('a file of several pieces is read whole, wherever a piece ends', () => {
  const rows = Array.from(
    { length: 5000 },
    (_, buyer) => `"${'a ""b"",\n'.repeat(50)}" ,b${buyer},"${buyer}"\n`,
  );
  const { market } = imported(`Notes,Buyer,Loft\n${rows.join('')}`);
  expect([...market.low]).toEqual(rows.map((_, buyer) => buyer));
});
