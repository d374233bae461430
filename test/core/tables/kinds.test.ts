// Tables of each kind as people really save them. Every open range ends at 999 here.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { followingHints } from './expect-import';
import { imported, rangesIn, refusal, type File } from './helpers';

const FOLDER = new URL('kinds/', import.meta.url);
const sample = (name: string) => readFileSync(new URL(name, FOLDER));

interface Right {
  /** A piece of the one question, if there is one. */
  asks?: string;
  items?: string[];
  /** Of the first buyers, with `;` between buyers and a space between items. `5..` has an open top. */
  ranges?: string;
  buyers?: number;
  counts?: number[];
}

function expectRight(file: File, { asks, items, ranges, buyers, counts }: Right) {
  const { market, asked } = followingHints(file, { openTop: '999' });
  expect(asked).toEqual(asks ? [expect.stringContaining(asks)] : []);
  const read = rangesIn(market).map((own) =>
    own.map(([low, high]) => (low === high ? low : `${low}..${high === 999 ? '' : high}`)).join(' '),
  );
  expect(read).toHaveLength(buyers ?? ranges!.split(';').length);
  if (ranges) expect(read.slice(0, ranges.split(';').length).join('; ')).toBe(ranges);
  if (items) expect(market.items.map(({ name }) => name)).toEqual(items);
  if (counts) expect(market.buyers.map(({ count }) => count)).toEqual(counts);
}

const TIERS = { items: ['Basic', 'Plus', 'Pro'], buyers: 9, ranges: '13 24 39; 14 26 42' };

/** What each file gives, or a piece of its refusal. */
const FILES: Record<string, Right | string> = {
  'bands-beside-yes-no.csv': { items: ['bike locker'], ranges: '5..10; 10..15; 15..20; 5..10; 10..15' },
  'bids-then-answers.csv': { ranges: '100..; 0..25; 40..80; 80..160; 50..100; 0..40' },
  'coded-ladder.csv': { ranges: '10..20; 20..30; 0..10' },
  'demand-table.csv': {
    asks: 'how many would buy',
    ranges: '10..15; 15..20; 20..25; 25..30; 30..',
    counts: [18, 21, 21, 18, 12],
  },
  'described-items.csv': { items: ['Chair', 'Shelf'], ranges: '30 55; 22 80; 41 62' },
  'joined-answers.csv': { ranges: '20..; 10..20; 5..10; 0..15; 30..60; 15..30' },
  'list-with-facts.csv': {
    asks: '"cheese"',
    items: ['feta', 'gouda', 'brie'],
    buyers: 12,
    ranges: '7 6.5 0',
  },
  'list-with-measures.csv': { asks: '"Snack_Bid"', buyers: 3, ranges: '2.1 1.2 0.6 1.4; 1.3 1.8 2.5 2.8' },
  'one-column-comma.csv': { asks: 'could part columns', ranges: '2; 3.5; 4; 2.75; 6; 3.5; 10; 4.25' },
  'open-code.csv': { asks: 'without a top', ranges: '0..5; 5..20; 20..; 20..50; 50..; 0..20; 50..; 5..20' },
  'part-worths.csv': 'part-worths',
  'qualtrics-choice-codes.csv': 'the codes of choices',
  'qualtrics-loop.csv': TIERS,
  'qualtrics-numeric.csv': TIERS,
  'quantities.csv': { asks: 'may be the prices', ranges: '8..16; 4..8; 16..; 1..2; 4..8' },
  'r-empty-last-column.tsv': {
    asks: 'one cell more',
    items: ['Chair', 'Shelf', 'Stool'],
    ranges: '30 55 0; 22 80 0',
  },
  'size-line-square.txt': { ranges: '12 0 7; 9 14 3; 0 8 11' },
  'size-line.txt': { ranges: '25 40 10; 30 15 20; 5 35 45; 20 20 30' },
  'skipped-branch.csv': { ranges: '20..40; 10..20; 60..; 0..15; 20..40' },
  'surveymonkey-expanded.csv': { items: ['Basic', 'Pro'], buyers: 12, ranges: '0..5 5..10; 5..10 10..20' },
  'ticks-in-columns.csv': { asks: 'Is an empty one a no?', ranges: '4..6; 8..10; 2..4; 6..8; 0..2; 10..' },
  'ticks-in-one-cell.csv': { items: ['poster'], ranges: '10..15; 5..10; 15..; 0..5' },
  'two-bids.csv': { ranges: '40..; 20..40; 10..20; 0..10; 30..60; 15..30' },
  'utf16-part.xlsx': { ranges: '300 250; 280 260' },
  'van-westendorp-japanese.csv': {
    asks: 'rise in nearly',
    ranges: '500..1200; 600..1000; 450..1500; 700..1300; 400..900',
  },
  'van-westendorp-twice.csv': { ranges: '5..11 30..60; 4..9 35..70; 6..14 28..55' },
};

function expectOutcome(file: File, outcome: Right | string) {
  if (typeof outcome === 'object') expectRight(file, outcome);
  else expect(refusal(file)).toMatchObject({ message: expect.stringContaining(outcome), remedies: [] });
}

test.each(readdirSync(FOLDER))('%s', (name) => expectOutcome(sample(name), FILES[name]));

const rows = (length: number, row: (at: number) => unknown[]) =>
  Array.from({ length }, (_, at) => row(at)).join('\n');
const STAMP = '03/10/2026 10:10:00 AM';

describe('other layouts', () => {
  test.each<[string, string, Right | string]>([
    ['items under their titles', 'Lot title,Cy,Dee\nChair,30,22\nShelf,55,80', { ranges: '30 55; 22 80' }],
    ['sizes over two columns', '3,2\n5,7\n9,4\n6,8', { ranges: '5 7; 9 4; 6 8' }],
    [
      'one headed column with decimal commas',
      'WTP\n2,5\n3,75',
      { asks: 'could part columns', ranges: '2.5; 3.75' },
    ],
    [
      'missing ends',
      'id,lower,upper\n1,NA,5\n2,5,10\n3,20,NA',
      { asks: 'not an amount', ranges: '0..5; 5..10; 20..' },
    ],
    ['an empty top', 'id,lower,upper\n1,0,5\n2,20,', { asks: 'has no high end', ranges: '0..5; 20..' }],
    ['an endless top', 'id,wtp_low,wtp_high\n1,0,5\n2,20,Inf', { ranges: '0..5; 20..' }],
    [
      'a loop with fields in brackets',
      'ResponseId,1_Q3,2_Q3\nResponse ID,Basic - What would you pay for [Field-1]?,Pro - What would you pay for [Field-1]?\n' +
        '"{""ImportId"":""_recordId""}","{""ImportId"":""1_QID3_TEXT""}","{""ImportId"":""2_QID3_TEXT""}"\nR_a,10,20',
      { items: ['Basic', 'Pro'], ranges: '10 20' },
    ],
    [
      "an experiment's bids",
      `participant.code,player.payoff,player.item,player.bid\n${rows(6, (at) => [`x${at >> 1}`, at % 3, ['mug', 'pen'][at % 2], 1.5 + at])}`,
      { asks: '"player.bid"', items: ['mug', 'pen'], ranges: '1.5 2.5; 3.5 4.5; 5.5 6.5' },
    ],
    [
      "an auction site's bids",
      'auctionid,bid,bidder,openbid,price\n8812,20,ann,9,31\n8812,30,bob,9,31\n8812,25,ann,9,31\n9304,40,bob,5,42',
      { asks: 'a second time', items: ['8812', '9304'], ranges: '20..25 0; 30 40' },
    ],
    [
      'crosses',
      'Name,5 €,10 €,15 €\na,x,x,\nb,x,,\nc,,,',
      { asks: 'an empty one', ranges: '10..15; 5..10; 0..5' },
    ],
    [
      'ticks that repeat their price',
      `Respondent ID,Start Date,At which prices would you buy the lamp?,,\n,,$5,$10,$15\n11,${STAMP},$5,$10,\n18,${STAMP},$5,,`,
      { asks: 'an empty one', items: ['lamp'], ranges: '10..15; 5..10' },
    ],
    [
      'ticks between commas',
      `Timestamp,Which prices would you pay for a mug?\n${STAMP},"$5, $10"\n${STAMP},$5\n${STAMP},`,
      { items: ['mug'], ranges: '10..; 5..10' },
    ],
    [
      'one price for each person',
      'id,cell,price_shown,would_buy\n1,A,10,1\n2,B,15,0\n3,A,10,0',
      { ranges: '10..; 0..15; 0..10' },
    ],
    [
      'a single bid',
      `bid1,R1\n${rows(30, (at) => [[10, 40, 70][at % 3], Number(at % 3 === 0 || at === 1)])}`,
      { asks: 'would pay the price', buyers: 30, ranges: '10..; 40..; 0..70; 10..; 0..40' },
    ],
    [
      'answers before their bids',
      'R1,R2,bid1,bid2,work\n1,0,6,12,1\n0,1,6,3,1\n1,1,24,48,0\n0,0,24,12,1\n1,0,24,48,0',
      { ranges: '6..12; 3..6; 48..; 0..12; 24..48' },
    ],
    [
      'follow-ups as R writes them',
      `"","bid1","bidh","bidl","answers","age"\n${rows(6, (at) => [`"${at + 1}"`, at < 3 ? [6, 18, 3] : [12, 24, 6], `"${['yy', 'yn', 'ny', 'nn'][at % 4]}"`, 3])}`,
      { ranges: '18..; 6..18; 3..6; 0..6; 24..; 12..24' },
    ],
    [
      'the four questions, with how likely a purchase is',
      'tch,ch,ex,tex,pi_cheap,pi_expensive\n2,4.5,8,12,5,2\n3,6,9,15.5,4,1',
      { ranges: '4.5..12; 6..15.5' },
    ],
    [
      'the four questions in their usual order',
      'ID,Q7a,Q7b,Q7c,Q7d\n1,14,2,9,5\n2,20,3,12,6',
      { asks: 'rise in', ranges: '5..14; 6..20' },
    ],
    [
      'the four questions beside a ladder',
      'id,too_cheap,bargain,expensive,too_expensive,gg_10,gg_15\n1,2,5,9,14,1,0\n2,3,6,12,20,1,1',
      { asks: 'The table has both', ranges: '5..14; 6..20' },
    ],
    [
      'shares that would buy',
      'Price point,% would buy,Revenue\n$10,90%,900\n$15,72%,1080\n$20,51%,1020',
      { asks: 'how many would buy', ranges: '10..15; 15..20; 20..; 0..10', counts: [180, 210, 510, 100] },
    ],
    [
      'demand from the highest price down',
      'price;demand\n30;1.200\n20;5.000\n10;9.000',
      { asks: 'how many would buy', ranges: '10..20; 20..30; 30..', counts: [4000, 3800, 1200] },
    ],
    [
      'demand after its people, with a total',
      'Would buy,Price\n90,10\n72,15\nTotal,25',
      { asks: 'how many', ranges: '10..15; 15..', counts: [18, 72] },
    ],
    [
      'a mistyped pair of answers',
      'start,up,down,reply\n10,20,5,YY.\n10,20,5,yx\n10,20,5,ny\n30,60,15,nn\n30,60,15,yn',
      { asks: 'two answers', ranges: '20..; 5..10; 0..15; 30..60' },
    ],
    [
      'a follow-up in any order',
      'Buy at lower,Higher,Buy,Lower,Buy at higher,Price\n,40,Yes,,No,20\nYes,,No,10,,20\n,60,Yes,,Yes,30\nNo,,No,15,,30\n,40,Yes,,No,20',
      { ranges: '20..40; 10..20; 60..; 0..15; 20..40' },
    ],
    [
      'ticks over their total',
      'Name,$2,$4,$6\na,1,1.0,\nb,1,,\nTotal,2,1,0',
      { asks: 'an empty one', ranges: '4..6; 2..4' },
    ],
    [
      'groups over the headings',
      'Details,Values,,,,,\nid,Price,Buy,Higher price,Buy at higher,Lower price,Buy at lower\n1,20,Yes,40,No,,Not asked\n2,20,No,,Not asked,10,Yes',
      { asks: 'without a heading', ranges: '20..40; 10..20' },
    ],
    [
      'demand along a row',
      'Price,$10,$15,$20\nWould buy,90,72,51',
      'A demand table needs them down a column',
    ],
    [
      'yes and no of groups',
      'T1,Y,N\n10,170,80\n30,130,135\n60,120,130\n120,85,160',
      'groups of different sizes',
    ],
    [
      'the four questions in rows',
      'Respondent,Question,Price\n1,Cheap,5\n1,Too expensive,9\n2,Cheap,4\n2,Too expensive,8',
      'not items',
    ],
    [
      'the choices of a conjoint study',
      `resp.id,ques,alt,price,choice\n${rows(12, (at) => [1 + (at >> 2), 1 + ((at >> 1) % 2), 1 + (at % 2), 30 + 5 * (at % 3), at % 2])}`,
      'choices of a conjoint study',
    ],
    [
      'ratings',
      `id,Taste,Look\n${rows(9, (at) => [at + 1, 1 + ((at * 3) % 5), 1 + ((at * 7) % 4)])}`,
      'like ratings',
    ],
    ['questions that rate', `Timestamp,How satisfied are you?\n${STAMP},4\n${STAMP},9`, 'like ratings'],
    [
      'a ladder without prices',
      `subject,c1,c2,c3\n${rows(9, (at) => [at + 1, ...[1, 2, 3].map((step) => Number(at % 4 >= step))])}`,
      '--ladder',
    ],
  ])('%s', (_, file, outcome) => expectOutcome(file, outcome));
});

describe('hints', () => {
  test.each(readdirSync(FOLDER).filter((name) => (FILES[name] as Right).asks))(
    'each one for %s gives a market at once',
    (name) => {
      const { remedies } = refusal(sample(name));
      expect(remedies.map(({ options }) => imported(sample(name), options).market.buyers.length > 0)).toEqual(
        remedies.map(() => true),
      );
    },
  );

  test('one says all that it takes for granted', () => {
    expect(refusal(sample('open-code.csv')).remedies[0].label).toBe(
      '999 means no top. End each open range at 1.5 times the highest price that it names',
    );
  });

  test('one leaves out all faulty rows at once, unless they are most of the table', () => {
    const file = 'Buyer,Lamp\na,9-5\nb,4\nc,5k\nd,7';
    expect(refusal(file).remedies.map(({ label }) => label)).toEqual(['Leave out rows 2 and 4']);
    expect(refusal(`${file}\ne,3-2`).remedies).toEqual([]);
  });

  test('one that leads nowhere is not given, and the message says why', () => {
    expect(refusal('Buyer;Lamp;Desk\nAnn;20+;1,5\nBob;2.5;3')).toMatchObject({
      message: expect.stringMatching(/may be above 20.*leads to another fault.*decimal/),
      remedies: [],
    });
  });
});

test('a stated kind overrules a refusal', () => {
  expect(imported(sample('qualtrics-choice-codes.csv'), { kind: 'buyers-by-items' }).text).toContain(
    'Basic: 1, Plus: 2',
  );
});

test.each([
  ['Item,Ann,Bob\nLamp,20-40,8', 'Column B would pay from 20 to 40 for Lamp.'],
  [
    'Buyer,Item,Bid\nAnn,Lamp,12\nBob,Lamp,8\nAnn,Desk,40',
    'Rows 2 and 4 would pay 12 for Lamp and 40 for Desk.',
  ],
  [
    'Buyer,Count,A,B,C,D\nAnn,30,1,2,3,4',
    '30 people in row 2 would pay 1 for A, 2 for B, 3 for C and something for 1 more item.',
  ],
])('the notes give the first rows of %j in words', (file, words) =>
  expect(imported(file).notes[1]).toBe(words),
);

test('someone who answered nothing is left out and counted, but a dash or a 0 is an answer', () => {
  const { market, notes } = imported('Respondent,Lamp,Desk\na,,\nb,-,-\nc,0,\nd,5,');
  expect(market.buyers.map(({ name }) => name)).toEqual(['b', 'c', 'd']);
  expect(notes).toContain('Left out 1 buyer with no usable answer, called "a".');
});

test('cells that show cents suggest a step, until there is one', () => {
  const file = 'Buyer,Lamp\nAnn,$12.00\nBob,$8.00';
  const suggests = (table: string, options = {}) =>
    imported(table, options).notes.join().includes('step 0.01');
  expect([suggests(file), suggests(file, { step: '0.01' }), suggests(file.replaceAll('.00', ''))]).toEqual([
    true,
    false,
    false,
  ]);
  expect(imported(file, { step: '0.01' }).market).toMatchObject({
    step: 1,
    decimals: 2,
    low: Float64Array.of(1200, 800),
  });
});
