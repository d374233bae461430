import fc from 'fast-check';
import { foldName, quoteName, quoteText } from '../../../core/language/names';
import { amountText } from '../../../core/market/amount';
import { makeCompetitor } from '../../../core/market/attributes';
import type { Item, Market, Rule } from '../../../core/market/market';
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
    ...['cost', 'min', 'Max', 'count', 'unlimited', 'step', 'ending', 'rule', 'competitor', 'goal', 'regret'],
    ...['sample', 'segment', 'Segment'],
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
const plainMarkets = fc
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

/** Adds some of the forms of a product line. A hidden price list keeps all the restrictions, so they are valid. */
function withProductLine(market: Market, random: Random): Market {
  const maybe = <T>(fields: T) => random.fraction() < 0.5 && fields;
  const step = random.between(1, 50);
  const ladder = { ...maybe({ step, ...maybe({ ending: random.between(0, step - 1) }) }) };
  const hidden = market.items.map(() => (ladder.ending ?? 0) + step * random.between(0, 20));
  const items = market.items.map((item, index): Item => {
    if (market.model !== 'fixed' && random.fraction() < 0.2)
      return makeCompetitor(item.name, item.price ?? 7);
    return {
      ...item,
      ...maybe({ stock: Infinity }),
      ...maybe({ cost: random.between(0, hidden[index]) }),
      ...maybe({ min: random.between(0, hidden[index]) }),
      ...maybe({ max: hidden[index] + random.between(0, 9) }),
    };
  });
  const own = items.flatMap(({ competitor }, index) => (competitor ? [] : index));
  const rules = own.flatMap((item) =>
    own
      .filter((other) => other !== item && maybe(true))
      .map((other): Rule => {
        const [gap, slack] = [hidden[item] - hidden[other], random.between(0, 3)];
        if (maybe(true)) return { item, relation: '<=', other, amount: gap + slack };
        return { item, relation: '>=', other, amount: gap >= 0 && maybe(true) ? 0 : gap - slack };
      }),
  );
  const takesRegret = market.model !== 'fixed' && items.every(({ stock }) => stock === Infinity);
  return {
    ...market,
    ...(items.length > 0 && ladder),
    ...maybe({ goal: takesRegret ? ('regret' as const) : ('guarantee' as const) }),
    ...(rules.length > 0 && { rules }),
    items,
    ...maybe({ sample: true as const }),
    buyers: market.buyers.map((buyer, index) => ({
      ...buyer,
      ...maybe({ count: random.between(2, 2000) }),
      ...maybe({ segment: market.buyers[random.between(0, index)].name }),
    })),
  };
}

export const namedMarkets = fc.oneof(
  plainMarkets,
  fc
    .tuple(plainMarkets, fc.noBias(fc.nat()))
    .map(([market, seed]) => withProductLine(market, new Random(seed))),
);

/** A market, and one of the many texts that mean it. */
export const writtenMarkets = fc
  .tuple(namedMarkets, fc.noBias(fc.nat()))
  .map(([market, seed]) => ({ market, text: write(market, new Random(seed)) }));

const FRAGMENTS = [
  ...'{}[]():,;|.-–_"“”#$=<>+\'\\/ \t\n\r0159e\0\u00a0\u0301\ud83d',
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
    ...['rule ', 'competitor ', 'goal ', 'step ', 'ending ', 'cost ', 'max ', 'count ', 'unlimited', '>='],
    ...['sample', 'segment '],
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

  const clauses = (texts: Record<string, string | number | false | undefined>) => {
    const given = Object.entries(texts).flatMap(([keyword, text]) => (text ? word(keyword) + text : []));
    random.shuffle(given);
    return given;
  };
  const money = (ticks?: number) => ticks !== undefined && amount(ticks);
  const items = market.items.map(({ name, stock, cost, min, max, price, competitor }) => {
    const attributes = clauses({
      stock: !competitor && (stock === Infinity ? any('unlimited', 'Unlimited') : stock),
      cost: money(cost),
      min: money(min),
      max: money(max),
      price: money(price),
    });
    return word(competitor ? 'competitor' : 'item') + [nameOf(name), ...attributes].join(space());
  });
  const rules = (market.rules ?? []).map(({ item, relation, other, amount: ticks }) => {
    const [left, right] = [item, other].map((each) => nameOf(market.items[each].name));
    const margin = (ticks < 0 ? `${space()}-` : `${gap()}+`) + amount(Math.abs(ticks));
    return `${word('rule')}${left}${gap()}${relation}${gap()}${right}${ticks === 0 ? any('', margin) : margin}`;
  });
  const buyers = market.buyers.map(({ name, demand, count, segment }, buyer) => {
    const entries = market.items.map(
      (item, column) =>
        `${nameOf(item.name.toUpperCase())}${gap()}:${valueOf(buyer * items.length + column)}`,
    );
    random.shuffle(entries);
    const separator = () => any(',', ', ', endLine(), `,${endLine()}`);
    const body = entries.map((entry, index) => (index > 0 ? separator() : '') + entry).join('');
    const header =
      word('buyer') +
      [nameOf(name), ...clauses({ demand, count, segment: segment && nameOf(segment) })].join(space());
    return `${header}${any(gap(), endLine())}{${any(gap(), endLine())}${body}${any(gap(), separator())}}`;
  });
  const settings = [
    ...(market.title ? [word('market') + nameOf(market.title)] : []),
    ...(market.model ? [word('model') + market.model] : []),
    ...clauses({ goal: market.goal }),
    ...(market.sample ? [word('sample')] : []),
    ...clauses({
      step: market.step && [amount(market.step), ...clauses({ ending: money(market.ending) })].join(space()),
    }),
    ...(market.scenarios.length > 0
      ? [
          word('scenarios') +
            market.scenarios.map(({ name }) => nameOf(name)).join(`,${any(gap(), endLine())}`),
        ]
      : []),
  ];

  // Declarations of different kinds may be mixed in any order.
  const queues = [items, rules, buyers, settings].flatMap((lines) => lines.map(() => lines));
  random.shuffle(queues);
  return any('', '\ufeff', endLine()) + queues.map((lines) => gap() + lines.shift() + endLine()).join('');
}
