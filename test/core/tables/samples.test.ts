// Tables as people really save them. Each is read rightly, at once or by the first way out of each question.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectImport } from './expect-import';
import { imported, refusal, STYLE, styled, workbook, type File } from './helpers';

const FOLDER = new URL('samples/', import.meta.url);
const sample = (name: string) => readFileSync(new URL(name, FOLDER));

const LAMP_DESK = 'item Lamp; item Desk; buyer Ann {Lamp: 12, Desk: 40}; buyer Bob {Lamp: 8, Desk: 70}';
const DESK_LAMP = 'item Desk; item Lamp; buyer Ann {Lamp: 12, Desk: 40}; buyer Bob {Lamp: 8, Desk: 70}';
const LOTS = 'item "1"; item "2"; buyer Ann {"1": 250}; buyer Bob {"2": 175}; buyer Cy {"1": 300}';
const named = (market: string, names: Record<string, string>) =>
  Object.entries(names).reduce((text, [name, other]) => text.replaceAll(name, other), market);
const NUMBERED = named(LAMP_DESK, { Ann: '"Buyer 1"', Bob: '"Buyer 2"' });

type Case = [asked: string[], market: string];

const SAMPLES: Record<string, Case> = {
  'alternate-styles.xlsx': [['B2 ("2026-10-20") is a date'], 'item Loft; buyer Ada {Loft: 10..20}'],
  'bidtab-estimate.csv': [
    ['B1 ("Qty")'],
    'item Lathe stock 2; item Press; buyer "Alder Co" {Lathe: 620, Press: 950}; buyer "Birch Ltd" {Lathe: 580, Press: 1010}',
  ],
  'corner-lot-no.csv': [
    [],
    'item L1; item L2; buyer "Alder Co" {L1: 620, L2: 950}; buyer "Birch Ltd" {L1: 580, L2: 1010}',
  ],
  'cp1251.csv': [
    ['another encoding'],
    named(DESK_LAMP, { Desk: 'Стол', Lamp: 'Лампа', Ann: 'Анна', Bob: 'Борис' }),
  ],
  'dollar-under-cad.xlsx': [[], 'item Loft; buyer Ada {Loft: 310}'],
  'dollars-under-eur.xlsx': [
    ['B3 is in $, but B1 is in EUR'],
    'currency EUR; item Loft; buyer Ada {Loft: 310}',
  ],
  'formatted-heading.xlsx': [[], 'item "007"; buyer Ada {"007": 310..340}'],
  'gabor-granger-yesno.csv': [
    ['may be above 10'],
    'item Lamp; item Desk; buyer Ann {Lamp: 10..15, Desk: 0..90}; buyer Bob {Lamp: 0..20, Desk: 50..75}',
  ],
  'gbk-called-mixed.csv': [
    ['another encoding'],
    'item Loft; item Studio; item "Garden flat"; buyer 鞭簇灸纷 {Loft: 310..340, Studio: 199.5}; ' +
      'buyer Ben {Studio: 250..290}; buyer Carla {"Garden flat": 1250.75..1300}',
  ],
  'google-forms.csv': [
    [],
    'item Lamp; item Desk; buyer Ann {Lamp: 10..15, Desk: 40..50}; buyer Bob {Lamp: 5..10, Desk: 60..70}',
  ],
  'headerless-numbers.csv': [
    [],
    'item I1; item I2; item I3; buyer B1 {I1: 12, I2: 4, I3: 2}; buyer B2 {I1: 8, I2: 7, I3: 6}; buyer B3 {I1: 7, I2: 5, I3: 3}'
      .replace(/I(\d)/g, '"Item $1"')
      .replace(/B(\d)/g, '"Buyer $1"'),
  ],
  'list-buyer-id-item-id.csv': [
    [],
    'item "11"; item "12"; buyer "1" {"11": 250}; buyer "2" {"12": 175}; buyer "3" {"11": 300}',
  ],
  'list-currency-column.csv': [
    ['D3 is in USD, but D2 is in JPY'],
    'currency JPY; item Lamp; buyer Ann {Lamp: 1200}',
  ],
  'list-lot-no.csv': [[], LOTS],
  'list-lot-number-ids.csv': [
    [],
    'item "1"; item "2"; item "3"; buyer "201" {"1": 250}; buyer "202" {"2": 175}; buyer "203" {"1": 300}; buyer "204" {"3": 50}',
  ],
  'list-maxbid.csv': [[], 'item Lamp; item Desk; buyer Ann {Lamp: 14}; buyer Bob {Desk: 72}'],
  'list-offer-and-price.csv': [
    [],
    'item Lamp price 10; item Desk price 50; buyer Ann {Lamp: 14, Desk: 45}; buyer Bob {Lamp: 9, Desk: 72}',
  ],
  'list-repeat.csv': [
    ['a second time'],
    'item Lamp; item Desk; buyer Ann {Lamp: 10..13}; buyer Bob {Lamp: 11, Desk: 70}',
  ],
  'list-value-and-bid-amount.csv': [
    ['which column holds the values'],
    'item Lamp; item Desk; buyer Ann {Lamp: 40, Desk: 180}; buyer Bob {Lamp: 55}; buyer Cy {Desk: 120}',
  ],
  'markdown-aligned.txt': [[], DESK_LAMP],
  'missing-99.csv': [
    ['B3 ("-99") and C2 ("999") look like codes'],
    'item Desk; item Lamp; buyer R1 {Desk: 40}; buyer R2 {Lamp: 8}; buyer R3 {Desk: 55, Lamp: 9}',
  ],
  'naira.csv': [
    [],
    'item Desk; item Lamp; buyer Ann {Desk: 25000, Lamp: 2300.5}; buyer Bob {Desk: 3000, Lamp: 900}',
  ],
  'pandas-pivot-corner.csv': [[], DESK_LAMP],
  'pivot-all.csv': [['D1 ("All") looks like the exact sums'], DESK_LAMP],
  'qualtrics.csv': [[], named(LAMP_DESK, { Ann: 'R_a1', Bob: 'R_b2' })],
  'r-write-table.tsv': [[], LAMP_DESK],
  'relative-part.xlsx': [[], 'item Loft; buyer Ada {Loft: 310}'],
  'space-table.txt': [
    [],
    'item Lamp; item Desk; buyer Ann {Lamp: 12, Desk: 4}; buyer Bob {Lamp: 8, Desk: 7}',
  ],
  'survey-age.csv': [['B ("Age")'], named(LAMP_DESK, { Ann: 'R1', Bob: 'R2' })],
  'table-total-row.xlsx': [['as the workbook marks it'], named(DESK_LAMP, { Desk: 'Tisch', Lamp: 'Lampe' })],
  'value-and-inline-text.xlsx': [[], 'item Loft; buyer Ada {Loft: 320}'],
  'van-westendorp.csv': [
    [],
    'item Product; buyer "1" {Product: 6..20}; buyer "2" {Product: 8..25}; buyer "3" {Product: 5..14}',
  ],
  'wtp-no-buyer-column.csv': [
    ['may have no names'],
    'item Phone; item Tablet; item Watch; buyer "Buyer 1" {Phone: 520, Tablet: 410, Watch: 150}; ' +
      'buyer "Buyer 2" {Phone: 610, Tablet: 350, Watch: 180}; buyer "Buyer 3" {Phone: 455, Tablet: 560, Watch: 200}',
  ],
};

test.each(readdirSync(FOLDER))('%s', (name) => {
  if (name === 'html-as.xls') expect(refusal(sample(name)).message).toContain('The file is HTML');
  else expectImport(sample(name), ...SAMPLES[name]);
});

test('an estimate is doubted even once the quantity is left out', () => {
  expect(refusal(sample('bidtab-estimate.csv'), { ignore: ['B'] }).message).toContain('C1 ("Estimate")');
});

function kind(title: string, cases: [file: File, ...Case][]) {
  describe(title, () => {
    test.each(
      cases.map(
        (each, index) =>
          [typeof each[0] === 'string' ? each[0].split('\n')[0] : `file ${index + 1}`, each] as const,
      ),
    )('%s', (_, [file, asked, market]) => void expectImport(file, asked, market));
  });
}

kind('lists of bids', [
  ['Paddle name,Lot #,Amount (USD)\nAnn,1,250\nBob,2,175\nCy,1,300', [], LOTS],
  ['Bieter;Los;Gebot\nAnn;1;250,00 €\nBob;2;175,00 €\nCy;1;300,00 €', [], LOTS],
  ['Bidder,Parcel,Bid\nAnn,1,250\nBob,2,175\nCy,1,300', ['B ("Parcel") may name'], LOTS],
  [
    'Bidder,Parcel,Bid\nAnn,41,250\nBob,72,175',
    ['may name the items'],
    'item "41"; item "72"; buyer Ann {"41": 250}; buyer Bob {"72": 175}',
  ],
  [',bidder,itemId,bid_usd\n0,Ann,1,250\n1,Bob,2,175\n2,Cy,1,300', [], LOTS],
  [
    'Bid ID,Date,Donor,Lot,Amount,Winner\n7,3/1/2025,Ann,1,$250,No\n8,3/1/2025,Bob,2,$175,Yes\n9,3/2/2025,Cy,1,$300,Yes',
    [],
    LOTS,
  ],
  [
    'Bidder,Lot,Low estimate,High estimate,Bid\nAnn,1,100,200,250\nBob,2,90,95,175\nCy,1,100,200,300',
    ['column E ("Bid") could hold'],
    LOTS,
  ],
  [
    'Bidder,Lot,Price,Gezahlt\nAnn,1,100,250\nBob,2,90,175\nCy,1,100,300',
    ['holds the values: columns D ("Gezahlt")'],
    LOTS.replace('"1"; item "2"', '"1" price 100; item "2" price 90'),
  ],
  [
    'Bidder,Lot,Bid,Min bid\nAnn,1,250,100\nBob,2,175,90\nCy,1,300,100',
    ['"Min bid"'],
    LOTS.replace('"1"; item "2"', '"1" min 100; item "2" min 90'),
  ],
  ['Qui;Quoi;Montant\nAnn;Lamp;12\nAnn;Desk;40\nBob;Lamp;8\nBob;Desk;70', ['may name the items'], LAMP_DESK],
  ['Ann,Lamp,12\nAnn,Desk,40\nBob,Lamp,8\nBob,Desk,70', ['should hold the headings'], LAMP_DESK],
  [
    'pp,obj,amt\n1,11,2.5\n1,12,4\n2,11,1\n2,12,6\n2,12,6',
    ['may name the items'],
    'item "11"; item "12"; buyer "1" {"11": 2.5, "12": 4}; buyer "2" {"11": 1, "12": 6}',
  ],
  ['Bidder,Item,Bid\nAnn,Lamp,12\n,Desk,40\nBob,Lamp,8\n,Desk,70', ['has no buyer'], LAMP_DESK],
  [
    'Email,Plan,Max monthly price,Seats\nAnn,Lamp,12,3\nAnn,Desk,40,3\nBob,Lamp,8,9\nBob,Desk,70,9',
    [],
    LAMP_DESK,
  ],
  [
    'Guest,Room,Nächte,Zahlt\nAnn,Lamp,3,12\nAnn,Desk,3,40\nBob,Lamp,1,8\nBob,Desk,1,70',
    ['may name the items'],
    LAMP_DESK,
  ],
  ['Item,Bid\nLamp,12\nLamp,15', [], 'item Lamp; buyer "Buyer 1" {Lamp: 12}; buyer "Buyer 2" {Lamp: 15}'],
  [
    'Bidder,Lot,Bid 1,Bid 2\nAnn,Lamp,10,12\nBob,Lamp,9,8',
    ['which column'],
    'item Lamp; buyer Ann {Lamp: 10..12}; buyer Bob {Lamp: 8..9}',
  ],
  [
    'Customer ID,Customer,Product,Value\nC1,Ann,Lamp,5\nC2,Ann,Lamp,6',
    [],
    'item Lamp; buyer C1 {Lamp: 5}; buyer C2 {Lamp: 6}',
  ],
  [
    'user_id,product,wtp\naB3x,Lamp,4\nAb3X,Lamp,6',
    ['differ only in letter case'],
    'item Lamp; buyer aB3x {Lamp: 4}; buyer "Ab3X (2)" {Lamp: 6}',
  ],
]);

kind('margins and other figures', [
  ['Kunde;Lamp;Desk;Insgesamt\nAnn;12;40;52\nBob;8;70;78', ['exact sums'], LAMP_DESK],
  ['Buyer,Lamp,Desk\nΣ,20,110\nAnn,12,40\nBob,8,70', ['A2 ("Σ") looks like the exact sums'], LAMP_DESK],
  ['buyer,Lamp,Desk,All\nAnn,12,40,26.0\nBob,8,70,39.0\nAll,10.0,55.0,32.5', ['averages'], LAMP_DESK],
  [
    'Buyer,Lamp,Desk,Chair,S,M\nAnn,12,40,8,60,20\nBob,8,70,12,90,30',
    ['F1 ("M") looks like the averages'],
    'item Lamp; item Desk; item Chair; buyer Ann {Lamp: 12, Desk: 40, Chair: 8}; buyer Bob {Lamp: 8, Desk: 70, Chair: 12}',
  ],
  ['Lot,Ann,Bob,High bid\nLamp,12,8,12\nDesk,40,70,70', ['the highest of the others'], LAMP_DESK],
  [
    "Item No.,Description,Engineer's estimate,Ann,Bob\nLamp,brass,10,12,8\nDesk,oak,50,40,70",
    ['C1'],
    LAMP_DESK,
  ],
  [
    'Name,Region,Tenure,Lamp,Desk\nAnn,East,3,12,40\nBob,West,12,8,70',
    ['money in columns D ("Lamp") and E ("Desk")'],
    LAMP_DESK,
  ],
  ['Respondent,Haushaltsnetto,Lamp,Desk\nAnn,52000,12,40\nBob,61000,8,70', ['far larger'], LAMP_DESK],
]);

kind('corners and headings', [
  [',bid,bid\nitem,Lamp,Desk\nbuyer,,\nAnn,12,40\nBob,8,70', [], LAMP_DESK],
  ['SKU code,Ann,Bob\nLamp,12,8\nDesk,40,70', [], LAMP_DESK],
  [
    'Painting,Bidder 1,Bidder 2\nLamp,12,8\nDesk,40,70',
    [],
    named(LAMP_DESK, { Ann: '"Bidder 1"', Bob: '"Bidder 2"' }),
  ],
  [
    '"buyer" "item" "value"\n"1" "Ann" "Lamp" 12\n"2" "Ann" "Desk" 40\n"3" "Bob" "Lamp" 8\n"4" "Bob" "Desk" 70',
    [],
    LAMP_DESK,
  ],
  [
    'Customer    Lamp   Desk\nAnn Lee     12     40\nBob         8      70',
    [],
    named(LAMP_DESK, { Ann: '"Ann Lee"' }),
  ],
  ['Lamp Desk\n12 400\n8 700', ['could part columns'], named(NUMBERED, { 40: '400', 70: '700' })],
  ['Address,Lamp,Desk\nAnn,12,40\nBob,8,70', [], LAMP_DESK],
  ['Slot,Lamp,Desk\n18:00,12,40\n20:30,8,70', [], named(LAMP_DESK, { Ann: '"18:00"', Bob: '"20:30"' })],
  ['Lamp,Desk\n$12,$40\n$8,$70', [], NUMBERED],
  ['WTP\n12\n8', [], 'item WTP; buyer "Buyer 1" {WTP: 12}; buyer "Buyer 2" {WTP: 8}'],
  ['|Buyer|Lamp|Desk|\n|:--|:-:|--:|\n|Ann|12|40|\n|Bob|8|70|', [], LAMP_DESK],
]);

kind('currencies', [
  ['Buyer;Lamp (SEK);Desk\nAnn;12 kr;40 kr\nBob;8 SEK;70', [], LAMP_DESK],
  ['Currency,BRL\nBuyer,Lamp,Desk\nAnn,R$ 12,R$ 40\nBob,8,70', [], `currency BRL; ${LAMP_DESK}`],
  ['Buyer,Lamp,Desk,Ccy\nAnn,12,40,usd\nBob,$8,$70,USD', [], LAMP_DESK],
  [
    'Buyer,Lamp,Desk\nAnn,$12,CAD 40\nBob,$8,USD 70',
    ['C3 is in USD, but C2 is in CAD'],
    `currency CAD; ${LAMP_DESK.replace(', Desk: 70', '')}`,
  ],
]);

const bytes = (text: string) => Buffer.from(text, 'latin1');
kind('encodings and workbooks', [
  [bytes('Buyer,\xcb\xdc\xec\xf0\xe1\nAnn,12'), ['another encoding'], 'item Λάμπα; buyer Ann {Λάμπα: 12}'],
  [
    bytes('Buyer,\x83\x89\x83\x93\x83\x76\nAnn,12'),
    ['another encoding'],
    'item ランプ; buyer Ann {ランプ: 12}',
  ],
  [bytes('Buyer,Lamp\nPawe\xb3ek,12'), ['another encoding'], 'item Lamp; buyer Pawełek {Lamp: 12}'],
  [bytes('Buyer,Gr\xf6\xdfe\nZo\xeb,12'), [], 'item Größe; buyer Zoë {Größe: 12}'],
  [
    workbook({
      Bids: [
        ['Buyer', styled(12, STYLE.lot)],
        ['Ann', styled(5, STYLE.lot)],
      ],
    }),
    [],
    'item "Lot 01-2"; buyer Ann {"Lot 01-2": 5}',
  ],
  [
    workbook({
      Bids: [
        ['Buyer', 'Loft'],
        ['Ann', styled(46315, STYLE.thaiDate)],
      ],
    }),
    ['is a date'],
    'item Loft; buyer Ann {Loft: 10..20}',
  ],
  [
    workbook({
      Bids: [
        ['Buyer', 'Loft'],
        ['Ann', { attributes: 't="inlineStr"', content: '<v>1</v><is><t>310</t></is>' }],
      ],
    }),
    [],
    'item Loft; buyer Ann {Loft: 310}',
  ],
]);

test('a stated encoding is used, or refused by name', () => {
  expect(imported(bytes('Buyer,Lamp\n\xa3ucja,\x8012'), { encoding: 'windows-1250' }).text).toContain(
    'Łucja { Lamp: 12 }',
  );
  expect(refusal(bytes('Buyer,Lamp\n\xff,1'), { encoding: 'utf-8' }).message).toContain(
    'not text in the encoding "utf-8"',
  );
  expect(() => imported(Buffer.concat([Buffer.from('Buyer,Café\n'), bytes('Zo\xeb,1')]))).toThrow(
    'partly UTF-8',
  );
});

test('a long list of a few buyers is not taken for many buyers', () => {
  const rows = Array.from(
    { length: 28 * 200 },
    (_, row) => `${1 + Math.floor(row / 200)},${row % 200},${(row * 7) % 50}.5`,
  );
  const { message, remedies } = refusal(`Teilnehmer ID,Bild,Euro\n${rows.join('\n')}`);
  expect(message).toContain('column B ("Bild") may name the items');
  expect(imported(`Teilnehmer ID,Bild,Euro\n${rows.join('\n')}`, remedies[0].options).notes[0]).toContain(
    '28 buyers and 200 items',
  );
});
