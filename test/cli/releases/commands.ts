const FOLDER = 'test/fixtures/first-release';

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

/** A command, and what it gets on standard input. */
type Command = [command: string, input?: string];

const COMMANDS: Command[] = [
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

const SECOND = 'test/fixtures/second-release';
const SURVEYS = [
  [
    'id,Would you buy at $5?,Would you buy at $10?\na,yes,no\nb,yes,yes\nc,no,no\n',
    '--open-top 2x --item-name Lamp',
  ],
  ['id,Too cheap,Cheap,Expensive,Too expensive\na,2,5,9,14\nb,3,6,12,20\n', '--stock unlimited'],
  ['Segment,Share,Lamp\nHome,60%,10-12\nOffice,40%,15\n', '--population 500 --title Lamps --currency EUR'],
  [
    'Who,What,Offer\nAnn,Lamp,3\nAnn,Lamp,5\nBob,Desk,9\n',
    '--buyer-in A --item-in B --value-in C --repeats range',
  ],
];

const SECOND_COMMANDS: Command[] = [
  ...['subscription-tiers', 'theatre', 'later-keywords'].flatMap((name) =>
    ['solve --json', 'check', 'format', 'export --format csv'].map((command) => [
      `${command} ${SECOND}/${name}.pricing`,
    ]),
  ),
  ...['solve --goal regret --json', 'evaluate --json', 'solve --with-prices --output -'].map((command) => [
    `${command} ${SECOND}/subscription-tiers.pricing`,
  ]),
  [`import ${SECOND}/kettle-survey.csv --ignore B --open-top 90 --stock unlimited`],
  ...SURVEYS.map(([table, flags]) => [`import - ${flags}`, table]),
  ['generate --survey --buyers 5 --items 2 --step 5 --seed 3'],
  ...['solve', 'import', 'generate'].map((name) => [`${name} --help`]),
];

const SMALL = 'item X price 4\nitem Y\nbuyer A { X: 2, Y: 4..6 }\nbuyer B { X: 7..9, Y: 6..9 }';

/** A function of the library, and its arguments. */
const CALLS = [
  ['solve', SMALL],
  ['solve', SMALL, { model: 'fixed', method: 'paper', timeLimit: 30 }],
  ['solve', 'item X stock unlimited cost 1\nbuyer A count 3 { X: 4..10 }', { goal: 'regret' }],
  ['evaluate', SMALL],
  ['check', 'item X\nitem Y\nbuyer A { X: 3 }'],
  ['importTable', 'Buyer;Loft\nAda;1,200\n', { decimalMark: 'comma', stock: 2, roles: { buyer: ['A'] } }],
  ['importTable', 'Buyer;Loft\nAda;1,200\n'],
  ['solve', 'item X\nbuyer A { X: 9..3 }'],
  ['solve', SMALL, { model: 'best' }],
];

/** What is recorded of each release, and where its files and its answers are. */
export const RELEASES = {
  '3b9bb1a': { folder: FOLDER, commands: COMMANDS, calls: [] },
  '522cc21': { folder: SECOND, commands: SECOND_COMMANDS, calls: CALLS },
};

/** What a call gives a program, without the wording. */
export async function outcomeOf(library, [name, ...inputs]) {
  const placed = ({ severity, code, line, column }) => ({ severity, code, line, column });
  try {
    const value = await library[name](...inputs);
    return { value: name === 'check' ? value.map(placed) : name === 'importTable' ? value.text : value };
  } catch ({ name: error, diagnostics = [], remedies = [] }) {
    return {
      error,
      diagnostics: diagnostics.map(placed),
      marks: remedies.map(({ options }) => options.decimalMark).sort(),
    };
  }
}

export const wordsOf = (command: string) =>
  command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
