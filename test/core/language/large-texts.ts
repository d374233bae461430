import { LIMITS } from '../../../core/market/limits';

const list = (count: number, each: (index: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => each(index)).join(separator);
const filled = (start: string, unit: string) =>
  start + unit.repeat((LIMITS.textBytes - start.length) / Buffer.byteLength(unit));
const items = (count: number) => `${list(count, (item) => `item I${item}`)}\n`;
const endless = (count: number) => items(count).replaceAll('\n', ' stock unlimited\n');
const buyers = (count: number, body = '') => `${list(count, (buyer) => `buyer B${buyer} { ${body} }`)}\n`;
const scenarios = (count: number) => `scenarios ${list(count, (scenario) => `S${scenario}`, ', ')}\n`;
const entries = (count: number, value: string) => list(count, (item) => `I${item}: ${value}`, ', ');

/** Each text just past a limit, with the words that must name that limit. */
export const PAST_LIMITS: Record<string, [text: () => string, message: string]> = {
  'a byte too many': [() => `${filled('#', ' ')} `, 'limit of 64 MB'],
  'too many bytes in fewer characters': [() => `#${'é'.repeat(LIMITS.textBytes / 2)}`, 'limit of 64 MB'],
  '5,001 items': [() => items(5001), 'more than 5,000 items'],
  '5,001 buyers': [() => buyers(5001), 'more than 5,000 buyers'],
  '5,001 buyers of limited stock': [() => items(1) + buyers(5001), 'give every item "stock unlimited"'],
  '100,001 buyers': [() => endless(1) + buyers(100_001), 'more than 100,000 buyers'],
  '100,001 people of limited stock': [() => `${items(1)}buyer A count 100_001 {}`, '100,001 people'],
  '100,000 people of 41 limited items': [() => `${items(41)}buyer A count 100_000 {}`, '4,100,000 values'],
  '10,001 rules': [() => items(2) + 'rule I0 >= I1\n'.repeat(10_001), 'more than 10,000 rules'],
  'a revenue of 2^53 from a count': [
    () => `${endless(1)}buyer A count ${2 ** 29} { I0: ${2 ** 24} }`,
    'possible revenue',
  ],
  'costs of 2^53': [() => `item I0 stock 2 cost ${2 ** 52}\n${buyers(2)}`, 'with the costs added'],
  'rules that add up to 2^53': [
    () => `${items(3)}rule I0 >= I1 + ${2 ** 52}\nrule I1 >= I2 + ${2 ** 52}`,
    'a price could pass',
  ],
  '2,001 buyers of 2,000 items': [() => items(2000) + buyers(2001), '4,002,000 values'],
  '4.5 million values, all written out': [
    () => items(900) + buyers(5000, entries(900, '10..200')),
    '4,500,000 values',
  ],
  '5,000 of everything': [() => scenarios(5000) + items(5000) + buyers(5000), '125,000,000,000 values'],
  '100,001 scenarios': [() => scenarios(100_001), 'more than 100,000 scenarios'],
  'a revenue of 2^53': [() => `item I0 stock 2\n${buyers(2, `I0: ${2 ** 52}`)}`, 'possible revenue'],
  'an amount made too large by the decimals of another': [
    () => `item I0 price 0.001\n${buyers(1, `I0: ${2 ** 50}`)}`,
    'too large to hold exactly',
  ],
  'one endless body': [() => filled('item X\nbuyer A {', 'X:1,'), 'limit of 5,000 items'],
  'one endless value': [() => filled('item X\nbuyer A { X: 1', '|1'), 'more than 100,000 scenarios'],
  'prose in place of a market': [() => filled('', 'some words\n'), 'limit of 50,000 mistakes'],
  'endless mistakes': [() => filled('', 'model\n'), 'limit of 50,000 mistakes'],
};

/** Valid texts that are as large as the limits allow. */
export const AT_LIMITS: Record<string, () => string> = {
  '2,000 buyers of 2,000 items': () => items(2000) + buyers(2000, entries(2000, '10..200')),
  '5,000 buyers of 800 items': () => items(800) + buyers(5000, entries(800, '100..200')),
  '100,000 buyers of 5 items': () => endless(5) + buyers(100_000, entries(5, '100..200')),
  '100,000 buyers of 40 items': () => endless(40) + buyers(100_000, entries(40, '100..200')),
  '10,000 rules in a chain of 5,000 items': () =>
    items(5000) + list(10_000, (rule) => `rule I${rule % 4999} >= I${(rule % 4999) + 1} + 1`),
  '100,000 scenarios of 40 items': () =>
    scenarios(100_000) + items(40) + buyers(1, entries(40, list(100_000, String, '|'))),
  '64 MB of comment lines': () => filled('', '#\n'),
  '64 MB of blank lines': () => filled('', '\n'),
};
