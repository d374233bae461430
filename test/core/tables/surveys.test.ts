import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectImport, followingHints } from './expect-import';
import { imported, refusal, STYLE, styled, workbook } from './helpers';

/** A market of one item, with a range for each of the buyers a, b and so on. */
const about = (item: string, ...ranges: string[]) =>
  [`item ${item}`, ...ranges.map((range, buyer) => `buyer ${'abcd'[buyer]} {${item}: ${range}}`)].join('; ');
const importIds = (...ids: string[]) => ids.map((id) => `"{""ImportId"":""${id}""}"`).join(',');

describe('a price ladder', () => {
  const RANGES = ['5..10', '10..15', '0..5'];
  test.each([
    ['prices as headings', 'Name,$5,$10,$15\na,Yes,No,No\nb,Yes,Yes,No\nc,No,No,No', [], 'Product'],
    ['ones and zeros', 'id,age,buy_5,buy_10,buy_15\na,33,1,0,0\nb,41,1,1,0\nc,29,0,0,0', [], 'Product'],
    ['a name and a price', 'Shop,Lamp 5,Lamp 10,Lamp 15\na,y,n,n\nb,y,y,n\nc,n,n,n', [], 'Lamp'],
    ['steps that were not asked', 'Who,15,10,5\na,,no,yes\nb,no,yes,\nc,,,no', [], 'Product'],
    ['a word between', 'id,Lamp_price_5,Lamp_price_10,Lamp_price_15\na,1,0,0\nb,1,1,0\nc,0,0,0', [], 'Lamp'],
    [
      'prices of their own',
      'id,bid1,answer1,bid2,answer2\na,5,yes,10,no\nb,15,no,10,yes\nc,10,no,5,no',
      ['may say whether'],
      'Product',
    ],
    ['a code for yes', 'Resp,$5,$10,$15\na,1,2,2\nb,1,1,2\nc,2,2,2', ['do not say which is yes'], 'Product'],
    ['a scale', 'id,$5,$10,$15\na,5,2,1\nb,5,4,3\nc,2,1,1', ['do not say which is yes'], 'Product'],
    [
      'another language',
      'id,5 €,10 €,15 €\na,kyllä,ei,ei\nb,kyllä,kyllä,ei\nc,ei,ei,ei',
      ['which is yes'],
      'Product',
    ],
    [
      'purchase intent',
      'Name,Would you buy a Lamp for $5?,Would you buy a Lamp for $10?,Would you buy a Lamp for $15?\n' +
        'a,Definitely would buy,Probably would not buy,Might or might not buy\nb,Very likely,Probably,Unlikely\nc,No,Not sure,No',
      [],
      'Lamp',
    ],
    [
      'prices under a question',
      'Respondent,Would you buy it?,,\n,$5,$10,$15\na,Yes,No,No\nb,Yes,Yes,No\nc,No,No,No',
      [],
      'Product',
    ],
    [
      'prices in the second of three heading rows',
      `ResponseId,Q5_1,Q5_2,Q5_3,Q6\nResponse ID,${[5, 10, 15].map((price) => `Would you buy the Lamp at these prices? - $${price}`)},Do you own one?\n` +
        `${importIds('_recordId', 'QID5_1', 'QID5_2', 'QID5_3', 'QID6')}\na,Yes,No,No,Yes\nb,Yes,Yes,No,No\nc,No,No,No,No\nd,,,,Yes`,
      [],
      'Lamp',
    ],
    [
      'one row for each answer',
      'respondent,price,purchase\na,5,1\na,10,0\nb,15,0\nb,10,1\nc,5,0',
      [],
      'Product',
    ],
    [
      'with its item',
      'Kunde;Produkt;Preis;OK\na;Lamp;5;ja\na;Lamp;10;nein\nb;Lamp;10;ja\nb;Lamp;15;nein\nc;Lamp;5;nein',
      ['may say whether'],
      'Lamp',
    ],
  ])('%s', (_, file, asked, item) => void expectImport(file, asked, about(item, ...RANGES)));

  test('for several items', () => {
    expectImport(
      'Name,Basic $5,Basic $10,Pro $10,Pro $20\na,Yes,No,Yes,No',
      [],
      'item Basic; item Pro; buyer a {Basic: 5..10, Pro: 10..20}',
    );
  });

  test('whose prices are only in the questionnaire', () => {
    const file = 'id,Q1,Q2,Q3\na,Yes,No,No\nb,Yes,Yes,No\nc,No,No,No';
    expect(refusal(file).message).toContain('--ladder');
    expectImport(file, [], about('Lamp', ...RANGES), { ladder: ['5', '10', '15'], itemName: 'Lamp' });
  });

  test('answers that contradict each other widen the range, and are counted', () => {
    const { notes } = expectImport(
      'id,$5,$10,$15,$20\na,Yes,No,Yes,No\nb,No,Yes,No,No\nc,Yes,Yes,No,Yes',
      [],
      about('Product', '5..20', '0..15', '10..40'),
      { openTop: '2x' },
    );
    expect(notes).toContainEqual(expect.stringContaining('Widened 3 ranges'));
  });

  test('the range holds every value that gives the answers, even with one slip', () => {
    const prices = [5, 10, 15, 20, 25];
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 40 }), fc.integer({ min: -1, max: 4 }), (value, slip) => {
        const answers = prices.map((price, step) => value >= price !== (step === slip));
        const file = `id,${prices.map((price) => `$${price}`)}\na,${answers.map((isYes) => (isYes ? 'Yes' : 'No'))}`;
        const { low, high } = imported(file, { openTop: '40' }).market;
        // A slip next to the value leaves answers that agree, so nothing can reveal it.
        const isRevealed = answers.some(
          (isYes, step) => isYes && answers.indexOf(false) >= 0 && step > answers.indexOf(false),
        );
        if (slip < 0 || isRevealed) expect([low[0] <= value, value <= high[0]]).toEqual([true, true]);
        if (slip < 0) expect(high[0] - low[0]).toBe(value >= 25 ? 15 : 5);
      }),
    );
  });

  test('a yes or no beside bids is no ladder', () => {
    expectImport('Bidder,Lot,Bid,Won\na,Lamp,5,No\nb,Lamp,9,Yes', [], about('Lamp', '5', '9'));
  });
});

describe("Van Westendorp's questions", () => {
  const ROWS = 'a,2,5,9,14\nb,3,6,12,20';
  test.each([
    ['id,Too cheap,Bargain,Getting expensive,Too expensive', []],
    ['Nr,zu billig,billig,teuer,zu teuer', []],
    ['id,tooCheap,cheap,expensive,tooExpensive', []],
    ['id,troppo economico,economico,caro,troppo caro', ['rise in nearly every row']],
    ['id,Q1,Q2,Q3,Q4', ['rise in nearly every row']],
  ])(
    '%s',
    (headings, asked) => void expectImport(`${headings}\n${ROWS}`, asked, about('Product', '5..14', '6..20')),
  );

  test('in any order and in full, without the answers that are out of order', () => {
    const questions = [
      'so expensive that you would not buy it',
      'so cheap that you would doubt it',
      'getting expensive',
      'a bargain',
    ];
    const file = `Timestamp,Name,${questions.map((words) => `At what price is the app ${words}?`)},Age
      3/1/2025 10:00:01,a,20,2,12,6,33\n3/1/2025 10:04:01,x,10,2,12,6,45\n3/1/2025 10:09:01,b,25,3,15,8,21
      3/1/2025 10:11:01,y,25,9,15,8,21\n3/1/2025 10:12:01,z,,3,15,8,21`;
    const { notes } = expectImport(file, [], about('Product', '6..20', '8..25'));
    expect(notes).toContain('Left out 2 sets of answers that are out of order, the first in row 3.');
    expect(notes).toContain('Left out 1 set of answers that is incomplete, in row 6.');
  });

  test.each([
    'id,Lamp cheap,Lamp too expensive,Desk too expensive,Desk cheap\na,2,4,40,20',
    'Respondent,Product,Bargain,Too expensive\na,Lamp,2,4\na,Desk,20,40',
  ])(
    'for several items: %j',
    (file) => void expectImport(file, [], 'item Lamp; item Desk; buyer a {Lamp: 2..4, Desk: 20..40}'),
  );

  test('some of them are no items either', () => {
    expectImport('id,too cheap,cheap,expensive\na,2,5,9', ['needs both'], about('Product', '5..9'));
  });

  test('tiers that rise are no such questions', () => {
    expect(imported(`id,Free,Basic,Plus,Pro\n${ROWS}`).market.items).toHaveLength(4);
  });
});

describe('bands', () => {
  test.each([
    ['$8-$10', '8..10'],
    ['Less than $2', '0..2'],
    ['$2 or less', '0..2'],
    ['< 2.50', '0..2.5'],
    ['Between $5 and $7', '5..7'],
    ['$5 to $7 per month', '5..7'],
    ['10 dollars', '10'],
    ['More than $20', '20..30'],
    ['$20+', '20..30'],
    ['20 € and above', '20..30'],
  ])(
    '%s',
    (cell, range) =>
      void expectImport(`Buyer,Lamp\na,${cell}`, [], about('Lamp', range), { openTop: '1.5x' }),
  );

  test('every open top takes one answer', () => {
    const file = 'Buyer,Lamp\na,More than $20\nb,Over $30';
    expectImport(file, ['may be above 20'], about('Lamp', '20..30', '30..45'));
    expectImport(file, [], about('Lamp', '20..50', '30..50'), { openTop: '50' });
    expect(refusal(file, { openTop: '25' }).message).toContain('cannot end at 25');
  });

  test('two periods are not mixed', () => {
    expect(refusal('Buyer,Lamp\na,$5/month\nb,$50 per year').message).toContain('another period');
  });
});

describe('exports of survey tools', () => {
  test('SurveyMonkey', () => {
    const file = `Respondent ID,Collector ID,Start Date,IP Address,What is your age?,What is the most you would pay for each plan?,,Any comments?
,,,,Response,Basic,Pro,Open-Ended Response
11408,4261,03/01/2025 10:00:01 AM,,25-34,$5-$10,$15-$20,
11407,4261,03/01/2025 11:00:01 AM,,35-44,Less than $5,$10-$15,nice`;
    expectImport(
      file,
      [],
      'item Basic; item Pro; buyer "11408" {Basic: 5..10, Pro: 15..20}; buyer "11407" {Basic: 0..5, Pro: 10..15}',
    );
  });

  test('Qualtrics, without its trial runs, and with a weight', () => {
    const file = `Status,LocationLatitude,ResponseId,Q1_1,Q1_2,Q2,weight
Response Type,Location Latitude,Response ID,What would you pay for the Lamp? - Min,What would you pay for the Lamp? - Max,How old are you?,weight
${importIds('status', 'locationLatitude', '_recordId', 'QID1_1', 'QID1_2', 'QID2_TEXT', 'weight')}
Survey Preview,40.1,R_0,1,1,99,1\nIP Address,40.7,a,5,9,34,1.5\nIP Address,34.1,b,6,8,51,0.5`;
    expectImport(file, [], 'item Lamp; buyer a count 75 {Lamp: 5..9}; buyer b count 25 {Lamp: 6..8}', {
      population: 100,
    });
  });

  test('Google Forms, where two people share a name', () => {
    const file = `Timestamp,Name,How much would you pay for a day pass?,How much would you pay for a season ticket?,How many visits a year?
3/1/2025 10:00:01,Ann,10,150,4\n3/1/2025 11:00:01,Ann,5,120,2`;
    const [day, season] = ['"day pass"', '"season ticket"'];
    expectImport(
      file,
      [],
      `item ${day}; item ${season}; buyer "Buyer 1" {${day}: 10, ${season}: 150}; buyer "Buyer 2" {${day}: 5, ${season}: 120}`,
    );
  });

  test('the least and the most that someone would pay', () => {
    const file =
      'Name,What is the least you would pay for the Lamp?,What is the most you would pay for the Lamp?\na,10,15';
    expectImport(file, [], about('Lamp', '10..15'));
  });

  test('another question with amounts is not dropped quietly', () => {
    expectImport(
      'id,What would you pay for a Lamp?,And for two?\na,10,15',
      ['C1 ("And for two?")'],
      about('Lamp', '10'),
    );
  });
});

describe('counts', () => {
  const SEGMENTS = 'item Lamp cost 4; buyer a count 650 {Lamp: 12}; buyer b count 350 {Lamp: 20}';
  test.each([
    ['Segment,Size,Lamp\nUnit cost,,4\na,650,12\nb,350,20', []],
    ['Segment,Customers,Lamp\nCost,,4\na,650,12\nb,350,20', []],
    ['Segment,Share,Lamp\nCost,,4\na,65%,12\nb,35%,20', ['weight or a share']],
    ['Respondent,Weight,Lamp\nCost,,4\na,1.3000000001,12\nb,0.7,20', ['weight or a share']],
    ['Type,Anteil,Lamp\nCost,,4\na,65%,12\nb,35%,20', ['weight or a share']],
    ['Buyer,N,Lamp\nCost,,4\na,650,12\nb,350,20', ['how many people']],
    ['Segment,Product,Value,Size,Cost\na,Lamp,12,650,4\nb,Lamp,20,350,4', []],
    ['Product,Cost,a,b\nLamp,4,12,20\nCount,,650,350', []],
  ])('%j', (file, asked) => void expectImport(file, asked, SEGMENTS));

  test('shares that a workbook formats as percentages', () => {
    const rows = [
      ['Segment', 'Share', 'Lamp'],
      ['Cost', '', 4],
      ['a', styled(0.65, STYLE.percent), 12],
      ['b', styled(0.35, STYLE.percent), 20],
    ];
    expectImport(workbook({ Segments: rows }), ['weight or a share'], SEGMENTS);
  });

  test('add up to the population, and each is within one person of its share', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1 }),
        fc.integer({ min: 1, max: 1e9 }),
        (weights, population) => {
          const file = `Buyer,Survey weight,Lamp\n${weights.map((weight, buyer) => `b${buyer},${weight / 100},$5`).join('\n')}`;
          const { buyers } = imported(file, { population, stock: 'unlimited' }).market;
          const counts = weights
            .map((_, buyer) => buyers.find(({ name }) => name === `b${buyer}`))
            .map((buyer) => (buyer ? (buyer.count ?? 1) : 0));
          const sum = weights.reduce((all, weight) => all + weight);
          expect(counts.reduce((all, count) => all + count)).toBe(population);
          counts.forEach((count, buyer) =>
            expect(Math.abs(count - (population * weights[buyer]) / sum)).toBeLessThan(1),
          );
        },
      ),
    );
  });
});

describe('answers that are no values', () => {
  test('words, all at once', () => {
    const { notes } = expectImport(
      "Respondent,Lamp\nx,NA\ny,don't know\na,5",
      ['is not an amount'],
      about('Lamp', '5'),
    );
    expect(notes).toContain('Left out 2 buyers with no usable answer, the first called "x".');
    expectImport(
      'Respondent,Lamp\nx,about 4\ny,6 or so\na,5\nb,7',
      ['is not an amount'],
      about('Lamp', '5', '7'),
    );
  });

  test('but not most of the table', () => {
    expect(refusal('Buyer,Lamp\na,about 4\nb,6 or so\nc,5').remedies).toEqual([]);
  });

  test('codes, unless they are prices like the others', () => {
    expectImport('Respondent,Lamp\nx,-1\ny,9999\na,5\nb,12', ['look like codes'], about('Lamp', '5', '12'));
    expectImport('Buyer,Lamp\na,999\nb,5\nc,12', [], about('Lamp', '999', '5', '12'), { codes: false });
    expectImport('Buyer,Lamp\na,999\nb,500\nc,120', [], about('Lamp', '999', '500', '120'));
  });

  test('negative part-worths', () => {
    expectImport(
      'Buyer,Lamp\na,-2.5\nb,-1\nc,-3..4\nd,($2.00)',
      ['is negative'],
      about('Lamp', '0', '0', '0..4', '0'),
    );
  });
});

test.each([
  ['range', '9..13'],
  ['highest', '13'],
  ['last', '11'],
] as const)('repeated bids: %s', (repeats, value) => {
  const file = 'Bidder,Item,Bid\na,Lamp,9\nb,Lamp,7\na,Lamp,13\nb,Lamp,7.0\na,Lamp,11';
  expect(refusal(file).message).toContain('2 such repeats');
  expectImport(file, [], about('Lamp', value, '7'), { repeats });
});

describe('stock', () => {
  const crowd = (size: number) =>
    `Buyer,Lamp\n${Array.from({ length: size }, (_, buyer) => `b${buyer},${10 + (buyer % 7)}`).join('\n')}`;

  test('is 1 by default, with a note where that looks wrong', () => {
    expect(imported(crowd(30)).text).toMatch(/^item Lamp\n/);
    expect(imported(crowd(30)).notes.at(-1)).toContain('--stock unlimited');
    for (const { notes } of [imported(crowd(3)), imported(crowd(30), { stock: 1 })])
      expect(notes.join()).not.toContain('--stock');
  });

  test('as stated, for the items whose own the table does not give', () => {
    expect(imported('Buyer,A,B\nStock,2,\nAda,1,1', { stock: 'unlimited' }).text).toContain(
      'item A stock 2\nitem B stock unlimited',
    );
  });

  test('is offered as the way past the limit on buyers', () => {
    expect(followingHints(crowd(5001)).options.stock).toBe('unlimited');
  });
});
