import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sheetOf } from '../../../../core/grid/sheet-of';
import { copyText } from '../../../../client/webviews/grid/copy';
import { lastPosition } from '../../../../client/webviews/grid/layout';
import { paste } from '../../../../client/webviews/grid/paste';
import { analyze } from '../../../../core/language/analyze';
import { editMarket } from '../../../../core/language/edits/edit-market';
import { InputError } from '../../../../core/market/input-error';

const ITEMS = 'item Loft\nitem Studio\n';
const MARKET = `${ITEMS}buyer Ada { Loft: 1 }\nbuyer Ben { Studio: 2 }\n`;
const [CORNER, FIRST_VALUE] = [
  [0, 0],
  [4, 1],
];

const selection = ([row, column, toRow = row, toColumn = column]: number[]) => ({
  active: { row, column },
  corner: { row: toRow, column: toColumn },
});
const copied = (text: string, range: number[]) =>
  copyText(sheetOf(analyze(text)), undefined, selection(range));

function pasted(clipboard: string, range: number[], text = MARKET) {
  const { action, note } = paste(sheetOf(analyze(text)), selection(range), clipboard)!;
  return { text: editMarket(analyze(text), action).after.tree.text, note };
}

describe('pasting by position', () => {
  test.each(['3\t4\n\t5..6', '3\t4\r\n\t5..6\r\n', '3\t4\r\t5..6\r', '\ufeff 3 \t"4"\n-\t5..6\n\n\t\n'])(
    '%j',
    (block) => {
      expect(pasted(block, FIRST_VALUE).text).toBe(
        `${ITEMS}buyer Ada { Loft: 3, Studio: 4 }\nbuyer Ben { Studio: 5..6 }\n`,
      );
    },
  );

  test('a block past the edge adds lines, and says so', () => {
    expect(pasted('7\t8\n\t\n\t9', [5, 2])).toEqual({
      text:
        `${ITEMS}item "Item 3"\nbuyer Ada { Loft: 1 }\nbuyer Ben { Studio: 7, "Item 3": 8 }\n` +
        'buyer "Buyer 3" {}\nbuyer "Buyer 4" { "Item 3": 9 }\n',
      note: expect.stringContaining('Added 2 buyers (Buyer 3 and Buyer 4) and 1 item (Item 3).'),
    });
  });

  test.each([
    ['£4,200-£4,600\t1,300', 'Loft: 4200..4600, Studio: 1300'],
    ['1.200\t12,5', 'Loft: 1200, Studio: 12.5'],
    ['EUR 3\tEUR 4\nEUR 5\tLess than €6', 'Loft: 3, Studio: 4 }\nbuyer Ben { Loft: 5, Studio: 0..6'],
  ])('the cells of %j are read together, as in an import', (block, values) => {
    expect(pasted(block, FIRST_VALUE).text).toContain(`buyer Ada { ${values} }`);
  });

  test('an amount keeps the digit groups of the one that it replaces', () => {
    const text = 'item X\nbuyer A { X: 1_000 }';
    expect(pasted('1,200.12345–335,000', FIRST_VALUE, text).text).toContain('X: 1_200.12345..335_000');
  });

  test('a mistake in the file is mended by entering it again', () => {
    expect(pasted('10-20', FIRST_VALUE, 'item X\nbuyer A { X: 10-20 }').text).toContain('X: 10..20');
  });

  test('one value fills the selection', () => {
    expect(pasted('5\r\n', [2, 1, 2, 3]).text).toContain('item Loft price 5\nitem Studio price 5\nbuyer');
  });

  test('filling a row passes over a competitor', () => {
    const text = 'item X\ncompetitor Y price 4\nitem Z\n';
    expect(pasted('unlimited', [1, 1, 1, 3], text).text).toBe(text.replace(/item ./g, '$& stock unlimited'));
  });

  test('a point that may have grouped thousands is pointed out', () => {
    expect(pasted('1.200\t5', FIRST_VALUE).note).toContain('1.200 is read as a decimal point');
    expect(pasted('5\t1.200..1.400', FIRST_VALUE).note).toContain('1.200..1.400 is read as a decimal point');
    expect(pasted('1200.500\t0.125..1.25', FIRST_VALUE).note).not.toContain('decimal point');
  });
});

describe('pasting by name', () => {
  const merged = `${ITEMS}buyer Ada { Loft: 1 }\nbuyer Ben { Loft: 4, Studio: 3 }\nbuyer Cy { Studio: 5 }\n`;

  test.each([[CORNER], [FIRST_VALUE], [[6, 0]]])('a table with both headers, at %j', (range) => {
    expect(pasted('Customer\tstudio\tLoft\nBen\t3\t4\n\t\t\nCy\t5\t\n', range).text).toBe(merged);
  });

  test('a table with its items down the side', () => {
    const { text, note } = pasted('\tBen\tCy\nStudio\t3\t5\nLoft\t4\t\n', CORNER);
    expect(text).toBe(merged);
    expect(note).toContain('rows as items');
  });

  test('rows that start with names', () => {
    expect(pasted('Ben\t4\t3\nCy\t\t5', [6, 0]).text).toBe(merged);
  });

  test('columns under names', () => {
    expect(pasted('Studio\n7\n8', [0, 1]).text).toBe(
      `${ITEMS}buyer Ada { Loft: 1, Studio: 7 }\nbuyer Ben { Studio: 8 }\n`,
    );
  });

  test('attributes that the grid does not show yet', () => {
    expect(pasted('\tCount\tLoft\nUnit cost\t\t4\nAda\t30\t9\n', CORNER).text).toBe(
      'item Loft cost 4\nitem Studio\nbuyer Ada count 30 { Loft: 9 }\nbuyer Ben { Studio: 2 }\n',
    );
  });

  test.each(['Cy\nDee\n', 'Cy\tDee'])('%j adds two buyers or two items, whichever way it lies', (list) => {
    expect(pasted(list, [6, 0]).text).toBe(`${MARKET}buyer Cy {}\nbuyer Dee {}\n`);
    expect(pasted(list, [0, 3]).text).toContain(`${ITEMS}item Cy\nitem Dee\n`);
  });

  test('a list of names adds those that are new', () => {
    expect(pasted('Ada\n"Smith, J.\nand son"\n12" Ltd\n', [4, 0]).text).toBe(
      `${MARKET}buyer "Smith, J. and son" {}\nbuyer "12"" Ltd" {}\n`,
    );
  });
});

test.each([
  ['1\t2\n3\t3,256', FIRST_VALUE, /Row 2, column 2 .*3256 or 3.256/],
  ['1,5\t2.5', FIRST_VALUE, /column 2 .*decimal mark/],
  ['$5 a month\t$50 a year', FIRST_VALUE, /column 2 .*another period/],
  ['£1-£2\t3', [4, 0], /is a value, but stands where/],
  ['1,2,3\n4,5,6', FIRST_VALUE, /Row 1, column 1 .*not a value/],
  ['\tAda\tBen\nLoft\t£1\t$2', CORNER, /Row 2, column 3 .*one currency/],
  ['Buyer;Loft\nAda;310', CORNER, /commas or semicolons/],
  ['n/a\t5', FIRST_VALUE, /"n\/a" is not a value/],
  ['1\t"2\n3\t4', FIRST_VALUE, /stray double quote/],
  ['1\n2\n3', [1, 1], /"3" would land on a cell that cannot be edited/],
  ['\tLoft\nAda\t1\nada\t2', CORNER, /names "ada" twice/],
  ['\tLoft\nAda\t1\n\t2', CORNER, /"2" has no name/],
  ['\tLoft\nAda\t1\nTotal\t1', CORNER, /looks like a total/],
  ['\tLoft low\tLoft high\nAda\t1\t2', CORNER, /one end of an interval/],
  ['1..2\t3', [4, 0], /is a value, but stands where/],
  ['1\t'.repeat(5001), FIRST_VALUE, /limit is 5,000 items/],
  [`${'\t'.repeat(3000)}${'\n'.repeat(3000)}`, FIRST_VALUE, /limit of 4,000,000 values/],
])('refusal %# names its cause', (clipboard, range, cause) => {
  expect(() => pasted(clipboard, range)).toThrow(cause);
});

test('named rows as wide as a grid with a Demand column are refused as ambiguous', () => {
  expect(() => pasted('Ada\t2\t3\t4', [4, 0], `${MARKET}buyer Cy demand 2 {}`)).toThrow(/demands or values/);
});

test('a paste anywhere is refused, or every amount in it arrives', () => {
  const words = ['', 'Ada', 'Loft', 'Zoe', 'Stock', 'Demand', '"', '} #'];
  const cell = fc.oneof({ arbitrary: fc.constant('amount'), weight: 3 }, fc.constantFrom(...words));
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(table, fc.nat(6), fc.nat(4), (rows, row, column) => {
      const amounts: string[] = [];
      const filled = (text: string) =>
        text === 'amount' ? amounts[amounts.push(`${701 + amounts.length}`) - 1] : text;
      const clipboard = rows.map((cells) => cells.map(filled).join('\t')).join('\r\n');
      fc.pre(amounts.length > 0);
      let text;
      try {
        ({ text } = pasted(clipboard, [row, column]));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      for (const amount of amounts) expect(text).toContain(amount);
    }),
  );
});

describe('copying', () => {
  test('gives a spreadsheet numbers, and no formula', () => {
    const text = 'item X\nbuyer "=SUM(A1)" { X: 1_200 }\nbuyer B { X: =1+1 }';
    expect(copied(text, [4, 0, 6, 2])).toBe("'=SUM(A1)\t1200\r\nB\t'=1+1\r\n");
  });

  test('leaves out the lines that would be taken for values', () => {
    expect(copied(MARKET, [0, 1, 5, 1])).toBe('Loft\r\n1\r\n\r\n');
  });

  test.each([
    `item Demand stock 2\nitem "12"" pizza" price 1.5\nitem "-1"
      buyer Stock demand 2 { Demand: 1..2, "-1": [3, 4] }\nbuyer Total { "12"" pizza": 5 }\nbuyer "a, b" {}`,
    `item Count stock unlimited cost 1 min 2 max 3\ncompetitor Y price 4\nitem Z
      buyer Cost count 1_200 { Count: 5, Y: 6 }\nbuyer Max {}`,
  ])('the whole grid pastes into an empty one as the same market: %#', (text) => {
    const { row, column } = lastPosition(sheetOf(analyze(text)));
    const twin = pasted(copied(text, [0, 0, row, column]), CORNER, '').text;
    expect(analyze(twin).market).toEqual(analyze(text).market!);
  });
});
