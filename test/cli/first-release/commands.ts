/** Where the release's files and its recorded answers are. */
export const FOLDER = 'test/fixtures/first-release';

const MARKETS = [
  'conference-sponsors',
  'every-form',
  'harbour-berths',
  'later-keywords',
  'print-fair',
  'riverside-flats',
  'title-without-quotes',
];
const FOR_EACH_MARKET = [
  'solve --json',
  'solve --model open --json',
  'check',
  'format',
  'export --format csv',
  'export --format lp',
];

/** One of each layout and form of cell that the release read, with the flags that it needs. */
const TABLES = [
  ['Buyer,Loft,Studio\nAda,310..340,199.50\nBen,-,250 to 290\n'],
  ['Product,Ada,Ben,Stock\nLoft,310-340,,2\nStudio,"[199, 200]",250 – 290,1\n'],
  ['Buyer,Loft low,Loft high,Studio min,Studio max\nAda,310,340,199.50,199.50\nBen,,,250,290\n'],
  [',Loft,,Studio,\nBuyer,Low,High,Low,High\nAda,310,340,190,200\nBen,,,250,290\n'],
  ['Buyer,Item,Low,High,Demand\nAda,Loft,310,340,2\nAda,Studio,199.50,199.50,2\nBen,Studio,250,290,1\n'],
  ['Buyer,Item,Scenario,Value\nAda,Loft,Boom,340\nAda,Loft,Bust,310\nBen,Loft,,300\n'],
  ['Buyer,Item,Price\nAda,Loft,310\nBen,Studio,250\n'],
  [
    'Market,Flats\nCurrency,EUR\nModel,fixed\nScenarios,Boom,Bust\nBuyer,Loft,Demand\nAda,340 | 310,2\nStock,2\nPrice,275\n',
  ],
  [
    '\ufeffsep=;\r\nSpring survey\r\n\r\nBuyer;Loft (€);Studio (€);Notes\r\nAda;1.200,50;1 100,5;keen\r\nBen;900;800;\r\n',
  ],
  ["Buyer\tLoft\tStudio\n'=Ada\t$1,200\t$0.30000000000000004\n'Total\t1'200.50\t1.2005E+03\n"],
  ['Buyer,Loft,Studio\nAda,300,200..210\n', '--widen 10'],
  ['Name,Ada,Ben\nLoft,310,300\n', '--transpose'],
  ['Item,Loft,Studio\nAda,310,300\n', '--no-transpose'],
  ['Buyer;Loft\nAda;1,200\n', '--decimal-mark comma'],
  ['Buyer,Loft\nAda,20-Oct\n', '--dates ranges'],
  ['Buyer,Loft\nAda,1.23456789\n', '--round 2'],
  ['Buyer,Loft,Studio\nAda,none given,#N/A\nBen,1,2\n', '--blank "none given" --blank #N/A'],
  ['Buyer,Loft,Studio,Total\nAda,1,2,3\nBen,4,5,9\nTotal,5,7,12\n', '--ignore 4,D'],
  ['Buyer,Loft\nAda,1\nTotal,5\n', '--keep 3'],
  ['Draft,1,2\nBuyer,Loft,Studio\nAda,3,4\n', '--header-row 2'],
];

/** What is recorded: a command, and what it gets on standard input. */
export const COMMANDS: [command: string, input?: string][] = [
  ...MARKETS.flatMap((name) => FOR_EACH_MARKET.map((command) => [`${command} ${FOLDER}/${name}.pricing`])),
  ...[
    '--model fixed --json',
    '--method paper --json',
    '--method heuristic --json',
    '--time-limit 30',
    '--with-prices',
  ].map((flags) => [`solve ${FOLDER}/riverside-flats.pricing ${flags}`]),
  [`evaluate ${FOLDER}/print-fair.pricing --json`],
  [`compare ${FOLDER}/print-fair.pricing --json`],
  [`import ${FOLDER}/shop-units.csv`],
  [`import ${FOLDER}/saved-by-libreoffice.xlsx --sheet 1`],
  ...TABLES.map(([table, flags = '']) => [`import - ${flags}`.trim(), table]),
  ['generate'],
  ['generate --size 4 --seed 7'],
  ['generate --buyers 3 --items 2 --min 100 --max 900 --width 50 --stock 2 --demand 2 --seed 12'],
  ['check -', 'item X\nbuyer A { X: 9..3, Y: 1 }'],
  ['solve - --model indexed', 'item X stock 2'],
  ['evaluate -', 'item X'],
  ['import -', 'Buyer;Loft\nAda;1,200\n'],
  ['solve missing.pricing'],
  ['solve - --model best'],
  ['solve - --json --with-prices'],
  ...['solve', 'evaluate', 'compare', 'import', 'export', 'generate', 'lsp'].map((name) => [
    `${name} --help`,
  ]),
];

export const wordsOf = (command: string) =>
  command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
