import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { imported, refusal, STYLE, styled, workbook, type File, type TestCell } from './helpers';

const withCell = (cell: string) => `Buyer;Loft;Flat\nAda;${cell};7\nBen;8;9`;
const inWorkbook = (cell: TestCell, options = {}) =>
  workbook(
    {
      Bids: [
        ['Buyer', 'Loft', 'Flat'],
        ['Ada', cell, styled(7, STYLE.euros)],
      ],
    },
    options,
  );

describe('a question names the cell, and each remedy settles it', () => {
  /** `outcomes` has a piece of the market's text for each remedy. */
  function check(file: File, message: string, outcomes: (string | RegExp)[]) {
    const error = refusal(file);
    expect(error.message).toContain(message);
    expect(error.remedies).toHaveLength(outcomes.length);
    error.remedies.forEach(({ options }, index) =>
      expect(imported(file, options).text).toMatch(outcomes[index]),
    );
  }

  test('a number with two readings', () => {
    check(withCell('1,200'), 'B2 ("1,200") is ambiguous', ['Loft: 1200,', 'Loft: 1.2,']);
    check(withCell('€1.200-1.300'), 'could be 1200 or 1.2', ['Loft: 1200..1300,', 'Loft: 1.2..1.3,']);
    check(inWorkbook('1,200'), 'B2 ("1,200") is ambiguous', ['Loft: 1200,', 'Loft: 1.2,']);
  });

  test.each([
    '20-Oct',
    'Oct-20',
    '20. Okt',
    '20-oct.',
    '10/20/2026',
    '20.10.2026',
    '2026-10-20',
    '20-Oct-26',
  ])('the date %s', (date) => check(withCell(date), `B2 ("${date}") is a date`, ['Loft: 10..20,']));

  test('a stock, price or demand that would pass for values', () => {
    check('Flat,Stock,Ada\nLoft,2,5', 'B1 ("Stock") looks like the stock of items', [
      'item Loft stock 2',
      'Loft { Ada: 5 }',
      '"Stock": 2',
    ]);
    check('Who,Ada\nLoft,5\nDemand,2', 'A3 ("Demand") looks like the demand of buyers', [
      'Ada demand 2',
      /Loft \{ Ada: 5 \}\n$/,
      'buyer "Demand"',
    ]);
    check('Item,Ada\nLoft,5\nPrice,2', 'A3 ("Price") looks like', [
      'item Ada price 2',
      /^item Loft\n\n/,
      'item "Price"',
    ]);
    check('Buyer,Loft\nAda,5\nBudget,2', 'A3 ("Budget") looks like', [/Loft: 5 \}\n$/, 'buyer Budget']);
  });

  test('a list with several columns that might be the values', () => {
    check('Buyer,Item,Boom,Bust\nAda,Loft,5,3', 'No heading says which column', [
      'Loft: 5 ',
      'Loft: 3 ',
      'Boom: 5, Bust: 3',
    ]);
  });

  test('a table without names, whose first values would pass for them', () => {
    check('Loft,Flat\n310..340,5\n280,6', 'A2 ("310..340") could be a value or a name', [
      '"Buyer 1" { Loft: 310..340',
      'buyer "310..340"',
    ]);
  });

  test('a mistyped value is not taken for a heading', () => {
    check('Buyer,Loft,Flat\nAda,1,2\nBen,5k,', 'B3 ("5k") is not an amount', [/2 \}\n$/]);
  });

  test('a date in a workbook', () => {
    check(inWorkbook(styled(46315, STYLE.dayMonth)), 'B2 ("2026-10-20") is a date', ['Loft: 10..20,']);
    check(inWorkbook(styled(44853, STYLE.dayMonth), { date1904: true }), '"2026-10-20"', ['Loft: 10..20,']);
    check(inWorkbook(styled(18537, STYLE.monthYear)), 'B2 ("1950-10-01") is a date', ['Loft: 10..50,']);
    check(inWorkbook(styled(18537, STYLE.fullDate)), 'cannot be turned back', []);
  });

  test('too many places', () => {
    check(withCell('33.33333333'), 'B2 ("33.33333333") has more than', ['Loft: 33.33,', 'Loft: 33.333333,']);
    check(inWorkbook(200 / 3), 'limit of 6 decimal places', ['Loft: 66.67,', 'Loft: 66.666667,']);
  });

  test('words and errors in place of an amount', () => {
    const outcomes = ['Ada { Flat: 7 }', /^(?![^]*Ada)/];
    check(withCell('n/a'), 'B2 ("n/a") is not an amount', outcomes);
    check(withCell('#DIV/0!'), 'B2 ("#DIV/0!") is a spreadsheet error', outcomes);
    check(withCell('about 5'), 'B2 ("about 5") is not an amount', outcomes.slice(1));
    check(
      inWorkbook({ attributes: 't="e"', content: '<v>#N/A</v>' }),
      'B2 holds the spreadsheet error #N/A',
      [outcomes[0]],
    );
  });

  test('totals, remarks and other figures', () => {
    check(',Loft\nAda,1\nTotal,1', 'A3 ("Total") looks like a total', [/Loft: 1 }\n$/, 'buyer Total']);
    check(',Loft,Sum\nAda,1,1', 'C1 ("Sum") looks like a total', ['{ Loft: 1 }', 'Sum: 1']);
    check('Buyer,ID,Loft\nAda,17,1', 'B1 ("ID") looks like a heading for other', ['{ Loft: 1 }', 'ID: 17']);
    check(',Loft\nAda,1\nSource: survey', 'A3 ("Source: survey") looks like a remark', [
      /1 }\n$/,
      'survey" {}',
    ]);
    check('Buyer,Item,Value\nAda,Loft,1\nAda Total,Loft,1', 'A3 ("Ada Total")', [
      /^(?![^]*Total)/,
      'Ada Total',
    ]);
  });

  test('something given twice', () => {
    check(',Loft\nAda,1\nADA,2', 'A2 ("Ada") and A3 ("ADA") name the same buyer', [
      'Loft: 1',
      'Loft: 2',
      '"ADA (2)" { Loft: 2',
      'Loft: 1..2',
      'Loft: 2',
      'Loft: 2',
    ]);
    check(',Loft,loft\nAda,1,2', 'C1 ("loft") looks like a repeat of B1', ['Loft: 1 ']);
    check(',A low,A high,A min\nAda,1,3,2', 'looks like a second low end of "A"', ['A: 1..3', '"A min": 2']);
    check('Buyer,Item,Value\nAda,Loft,1\nAda,Loft,2', 'C3 ("2") gives the value', [
      'Loft: 1..2',
      'Loft: 2',
      'Loft: 2',
      'Loft: 1',
      'Loft: 2',
    ]);
    check('Buyer,Item,Value,Bid\nAda,Loft,1,2', 'No heading says which column', ['Loft: 1', 'Loft: 2']);
  });

  test('values without a name', () => {
    check('Buyer,Loft\nAda,1,200', 'C2 ("200") is in a column without a heading. If a cell holds a comma', [
      'Loft: 1 ',
    ]);
    check('Buyer,Loft\n,1\nBen,2', 'A2 is empty', ['Ben']);
    check('Buyer,Item,Value\nAda,Loft,1\n,Flat,2', 'Row 3 ("Flat, 2") has no buyer in cell A3', [
      'Loft: 1, Flat: 2',
      '{ Loft: 1 }',
    ]);
    check('Ada,1,2\nBen,3,4', 'Row 1 should hold the headings', ['Ben { "Item 1": 3', 'Ben { "1": 3']);
  });

  test('ends without a partner or an owner', () => {
    check(',Loft low,Flat\nAda,1,2', 'an end that has no "Loft high"', ['{ Flat: 2 }', '"Loft low": 1']);
    check('Buyer,Low,High,Loft\nAda,1,2,3.5', 'an end of a range without a name', [
      '{ Product: 1..2 }',
      '{ Loft: 3.5 }',
    ]);
  });

  test('a first sheet that is no table', () => {
    check(
      workbook({
        Cover: [['Survey']],
        Bids: [
          ['', 'Loft'],
          ['Ada', 1],
        ],
      }),
      'Sheet "Cover": ',
      ['Loft: 1'],
    );
  });

  test('a title that passes for the headings', () => {
    const file = 'Prepared by,Sam\n\nShop,Loft\nAda,1';
    expect(
      imported(file, refusal(file).remedies.find(({ label }) => label.startsWith('Use row 3'))!.options).text,
    ).toBe('item Loft\n\nbuyer Ada { Loft: 1 }\n');
  });

  test('remedies add to the options that were given', () => {
    expect(refusal(',Loft\nSum,1\nTotal,1\nAda,1', { ignore: ['2'] }).remedies[0].options).toEqual({
      ignore: ['2', '3'],
    });
  });
});

describe('a fault is named with its place', () => {
  test.each(
    [
      [withCell('-5'), 'B2 ("-5") is negative'],
      [withCell('($5.00)'), 'B2 ("($5.00)") is negative'],
      [withCell('20-10'), 'interval in cell B2 ("20-10") is reversed'],
      [withCell('=B1*2'), 'B2 ("=B1*2") is a formula'],
      ...['10%', '5k', '1,2,3,4', '1-2-3', '5..', '310²', '1€500', '12 34', 'NaN', '0x10', '(1, 2)'].map(
        (cell): [File, string] => [withCell(cell), `B2 ("${cell}") is n`],
      ),
      [',A low,A high\nAda,2,q\nBen,0,1', 'C2 ("q") is not an amount'],
      [withCell('1|2'), 'needs scenarios'],
      [withCell('9007199254740993'), 'B2 ("9007199254740993") is too large'],
      [';A;B\nAda;900719925474099;0.25', 'too large to hold exactly to the decimal places of C2'],
      [';A;B\nAda;9007199254740000;9007199254740000', 'the possible revenue passes the limit'],
      [';A;B\nAda;12,5;13.5', 'C2 ("13.5") is a number only with a decimal point, but B2 ("12,5")'],
      [';A;B\nAda;$5;€6', 'C2 is in €, but B2 is in $'],
      [';A (USD);B\nAda;5;€6', 'C2 is in €, but B1 is in USD'],
      [',A low,A high\nAda,5,', 'C2 has no high end to go with B2 ("5")'],
      [',A low,A high\nAda,5-6,7', 'B2 ("5-6") must hold one amount'],
      [',A low,A high\nAda,7,5', 'cells B2 ("7") and C2 ("5") is reversed'],
      ['Buyer,Item,Low\nAda,Loft,5', 'C1 ("Low") needs a column "High"'],
      ['Buyer,Item,Scenario,Value\nAda,Loft,Boom,5-6', 'D2 ("5-6") cannot be mixed with scenarios'],
      ['Scenarios,A,B,C\nBuyer,Loft\nAda,"1|2"', 'one for each of the 3 scenarios'],
      ['Buyer,Loft\nStock,0\nAda,5', 'B2 ("0") is a stock, so it must be a whole number'],
      ['Buyer,Item,Value,Stock\nAda,Loft,5,2\nBen,Loft,5,3', 'D2 ("2") and D3 ("3") disagree on the stock'],
      ['Model,indexed\nBuyer,Loft\nStock,2\nAda,5', 'The indexed model needs a stock of 1'],
      ['Buyer,Loft\nAda,5\n"Ben,6\nCy,7', 'Row 3 has a double quote'],
      ['', 'The table is empty'],
      ['Buyer,Loft\n', 'nothing below the headings in row 1'],
      ['Buyer\nAda', 'only one column'],
      [
        inWorkbook({ content: '<f>A1</f><v>0</v>' }, { uncalculated: true }),
        'B2 holds a formula whose result was never saved',
      ],
      ['Buyer,Loft,Flat\nAda,5,6\nBen,abc,7', 'B3 ("abc") is not an amount'],
      [inWorkbook(-5), 'B2 ("-5") is negative'],
      [inWorkbook({ content: '<f>A1</f>' }), 'B2 holds a formula whose result was never saved'],
      [inWorkbook({ content: '<f>A1</f><v></v>' }), 'B2 holds a formula whose result was never saved'],
      [inWorkbook({ attributes: 't="b"', content: '<v>1</v>' }), 'B2 ("TRUE") is not an amount'],
      [inWorkbook(styled(0.1, STYLE.percent)), 'B2 is formatted as a percentage'],
      [inWorkbook(styled(5, STYLE.dollars)), 'C2 is in €, but B2 is in $'],
      [
        workbook({
          Bids: [
            ['', 'Loft'],
            [{ attributes: 't="e"', content: '<v>#REF!</v>' }, 1],
          ],
        }),
        'A2 holds the spreadsheet error',
      ],
      [inWorkbook(5).subarray(0, 400), 'The workbook is damaged'],
      [zipSync({ 'content.xml': new Uint8Array(1) }), 'not an xlsx workbook'],
      [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'old xls workbook'],
    ].map(([file, message]) => ({ file, message })),
  )('$message', ({ file, message }) => expect(refusal(file).message).toContain(message));

  test('options that do not fit the file', () => {
    expect(refusal(inWorkbook(1), { sheet: 'Other' }).message).toBe(
      'The workbook has no sheet "Other", only "Bids".',
    );
    expect(refusal(withCell('1'), { sheet: 'Other' }).message).toContain('this file is text');
    expect(refusal(withCell('1'), { headerRow: 9 }).message).toContain('Row 9 is empty');
    expect(refusal(withCell('32,56'), { decimalMark: 'point' }).message).toContain(
      'only with a decimal comma',
    );
    expect(refusal('Buyer,Item,Scenario,Value\nA,B,C,1', { widen: 5 }).message).toContain(
      'cannot be widened',
    );
  });

  test.each([{ widen: 101 }, { widen: NaN }, { round: 7 }, { headerRow: 0 }, { ignore: ['B2'] }])(
    'options that make no sense: %j',
    (options) =>
      expect(() => imported(withCell('1'), options)).toThrow(expect.objectContaining({ name: 'InputError' })),
  );
});
