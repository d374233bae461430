import fc from 'fast-check';
import { foldName, quoteName, quoteText } from '../../../core/language/names';
import { amountText } from '../../../core/market/amount';
import type { Market } from '../../../core/market/market';
import { Random } from '../../../core/market/random';
import { markets } from '../../fixtures/markets';

const name = fc.oneof(
  fc.constantFrom(
    'Loft',
    'Ada',
    'item',
    'buyer',
    'stock',
    'price',
    'demand',
    'e3',
    'to',
    'a-1',
    'Café',
    '東京',
    '2B',
  ),
  fc
    .string({ unit: fc.constantFrom(...'ab 1"“#{}:,|.\\é🙂'), minLength: 1, maxLength: 5 })
    .filter((text) => text.trim() !== ''),
);

/** Small markets with awkward names, cents and prices. */
export const namedMarkets = fc
  .record({
    market: fc.oneof(markets({ value: 5000, width: 300, stock: 3, demand: 3 }), markets({ scenarios: 2 })),
    names: fc.uniqueArray(name, { selector: foldName, minLength: 4, maxLength: 4 }),
    decimals: fc.nat(6),
    model: fc.constantFrom(undefined, 'fixed' as const, 'open' as const),
  })
  .map(({ market, names, decimals, model }): Market => {
    const named = <T>(list: readonly T[]) => list.map((each, index) => ({ ...each, name: names[index] }));
    // A price of one tick makes every decimal place count.
    const items = named(market.items).map((item, index) => ({ ...item, price: index === 0 ? 1 : undefined }));
    return {
      ...market,
      title: model && names[3],
      model,
      decimals: items.length > 0 ? decimals : 0,
      items,
      buyers: named(market.buyers),
      scenarios: named(market.scenarios),
    };
  });

/** A market, and one of the many texts that mean it. */
export const writtenMarkets = fc
  .tuple(namedMarkets, fc.noBias(fc.nat()))
  .map(([market, seed]) => ({ market, text: write(market, new Random(seed)) }));

const FRAGMENTS = [
  ...'{}[]():,;|.-–_"“”#$=\'\\/ \t\n\r0159e\0\u00a0\u0301\ud83d',
  ...[
    '',
    '..',
    '...',
    '\r\n',
    '//',
    ',5',
    'item ',
    'buyer ',
    'stock ',
    'price ',
    'scenarios ',
    'model ',
    'Loft',
  ],
];

/** Texts with a few slips in them, and heaps of fragments. */
export const damagedTexts = fc.oneof(
  { weight: 1, arbitrary: fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 40, size: 'max' }) },
  {
    weight: 5,
    arbitrary: fc
      .tuple(
        writtenMarkets,
        fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(2), fc.constantFrom(...FRAGMENTS)), {
          minLength: 1,
          maxLength: 3,
        }),
      )
      .map(([{ text }, slips]) =>
        slips.reduce((damaged, [place, removed, added]) => {
          const start = place % (damaged.length + 1);
          return damaged.slice(0, start) + added + damaged.slice(start + removed);
        }, text),
      ),
  },
);

function write(market: Market, random: Random) {
  const any = <T>(...choices: T[]) => choices[random.between(0, choices.length - 1)];
  const lineEnd = any('\n', '\r\n', '\r');
  const gap = () => any('', '', ' ', '\t', '\u00a0 ');
  const space = () => ` ${gap()}`;
  const endLine = () => gap() + any('', '', `# "${random.between(0, 99)} }`) + lineEnd.repeat(any(1, 1, 3));
  const word = (keyword: string) => any(keyword, keyword.toUpperCase()) + space();
  const nameOf = (text: string) =>
    any(quoteName(text), quoteText(text), /^[a-z]+$/i.test(text) ? text : quoteText(text));
  const amount = (ticks: number) => {
    const text = amountText(ticks, market.decimals);
    return gap() + any(text, text.replace(/^(\d)(\d)/, '$1_$2'), text + (text.includes('.') ? '00' : '.0'));
  };
  const valueOf = (pair: number) => {
    if (market.scenarios.length > 0)
      return market.scenarios.map(({ values }) => amount(values[pair])).join('|');
    const [low, high] = [amount(market.low[pair]), amount(market.high[pair])];
    return any(
      `${low}${gap()}..${high}`,
      `[${low},${high}]`,
      ...(market.low[pair] === market.high[pair] ? [low] : []),
    );
  };

  const items = market.items.map(({ name, stock, price }) => {
    const attributes = [
      word('stock') + stock,
      ...(price === undefined ? [] : [word('price') + amount(price)]),
    ];
    random.shuffle(attributes);
    return word('item') + [nameOf(name), ...attributes].join(space());
  });
  const buyers = market.buyers.map(({ name, demand }, buyer) => {
    const entries = market.items.map(
      (item, column) =>
        `${nameOf(item.name.toUpperCase())}${gap()}:${valueOf(buyer * items.length + column)}`,
    );
    random.shuffle(entries);
    const separator = () => any(',', ', ', endLine(), `,${endLine()}`);
    const body = entries.map((entry, index) => (index > 0 ? separator() : '') + entry).join('');
    const header = `${word('buyer')}${nameOf(name)} ${word('demand')}${demand}`;
    return `${header}${any(gap(), endLine())}{${any(gap(), endLine())}${body}${any(gap(), separator())}}`;
  });
  const settings = [
    ...(market.title ? [word('market') + nameOf(market.title)] : []),
    ...(market.model ? [word('model') + market.model] : []),
    ...(market.scenarios.length > 0
      ? [
          word('scenarios') +
            market.scenarios.map(({ name }) => nameOf(name)).join(`,${any(gap(), endLine())}`),
        ]
      : []),
  ];

  // Declarations of different kinds may be mixed in any order.
  const queues = [items, buyers, settings].flatMap((lines) => lines.map(() => lines));
  random.shuffle(queues);
  return any('', '\ufeff', endLine()) + queues.map((lines) => gap() + lines.shift() + endLine()).join('');
}
