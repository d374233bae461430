import fc from 'fast-check';
import type { Item, Market } from '../../../../core/market/market';
import { Random } from '../../../../core/market/random';
import { priceLists } from './definitions';

export const FORMS = [
  'count',
  'cost',
  'min',
  'max',
  'step',
  'ending',
  'rule',
  'competitor',
  'demand',
  'scenarios',
  'wide ranges',
  'values left out',
] as const;
export type Form = (typeof FORMS)[number];

export interface Sizes {
  people: number;
  items: number;
  value: number;
  /** How many values are uncertain, with counts written out, and by how much at most unless ranges are wide. */
  intervals: number;
  width: number;
  stock: 'ample' | 'limited' | 'single';
}

/** Valid markets that use `forms`; with `some`, each of them only half of the time. */
export function marketsWith(forms: readonly Form[], sizes: Sizes, some = false) {
  return fc
    .noShrink(fc.noBias(fc.nat()))
    .map((seed) => {
      const random = new Random(seed);
      return draw(
        forms.filter(() => !some || random.fraction() < 0.5),
        sizes,
        random,
      );
    })
    .filter((market) => priceLists(market, 'open').length > 0 && !rulesClash(market));
}

/** The language refuses rules that no prices can keep. */
function rulesClash(market: Market) {
  const items = market.items.map(({ name, stock }) => ({ name, stock, max: 12 }));
  return market.rules !== undefined && priceLists({ ...market, items }, 'open').length === 0;
}

function draw(forms: Form[], sizes: Sizes, random: Random): Market {
  const has = (form: Form) => forms.includes(form);
  const upTo = (most: number) => Math.max(random.between(1, most), random.between(1, most));
  const sometimes = (form: Form, most: number) =>
    has(form) && random.fraction() < 0.7 ? random.between(0, most) : undefined;
  const counts: number[] = [];
  for (let left = upTo(sizes.people); left > 0; left -= counts.at(-1)!)
    counts.push(has('count') ? random.between(1, left) : 1);
  const everyone = counts.reduce((sum, count) => sum + count);

  const own = Math.max(has('rule') ? 2 : 1, upTo(sizes.items) - Number(has('competitor')));
  const items = Array.from({ length: own }, (_, item): Item => {
    const stocks = { single: [1], ample: [everyone, Infinity], limited: [1, 2, item === 0 ? 1 : Infinity] }[
      sizes.stock
    ];
    const [cost, min, max] = [sometimes('cost', 3), sometimes('min', 4), sometimes('max', sizes.value + 1)];
    const price = random.fraction() < 0.85 ? random.between(0, sizes.value) : undefined;
    return { name: `I${item}`, stock: stocks[random.between(0, stocks.length - 1)], cost, min, max, price };
  });
  if (has('competitor')) {
    items.splice(random.between(0, own), 0, {
      name: 'X',
      stock: Infinity,
      competitor: true,
      price: random.between(0, sizes.value),
    });
  }
  const ours = [...items.keys()].filter((item) => !items[item].competitor);
  const rules = Array.from({ length: has('rule') ? random.between(1, 2) : 0 }, () => {
    random.shuffle(ours);
    return {
      item: ours[0],
      relation: random.fraction() < 0.5 ? '>=' : '<=',
      other: ours[1],
      amount: random.between(-2, 2),
    } as const;
  });
  const step = has('step') || has('ending') ? random.between(2, 4) : undefined;
  const width = has('wide ranges') ? sizes.value : sizes.width;

  const base = Float64Array.from({ length: counts.length * items.length }, () =>
    has('values left out') && random.fraction() < 0.4
      ? 0
      : random.between(0, has('wide ranges') ? sizes.value >> 1 : sizes.value),
  );
  const isLeftOut = (pair: number) => has('values left out') && base[pair] === 0;
  const raised = () => base.map((value, pair) => (isLeftOut(pair) ? 0 : value + random.between(0, width)));
  const tables = has('scenarios') ? [raised(), raised(), raised()] : [base, base.slice()];
  for (
    let left = has('scenarios') ? 0 : random.between(0, 2 * sizes.intervals), room = sizes.intervals;
    left > 0;
    left--
  ) {
    const pair = random.between(0, base.length - 1);
    const cost = counts[Math.floor(pair / items.length)] * (has('wide ranges') ? 1.5 : 1);
    if (cost <= room && !isLeftOut(pair))
      [tables[1][pair], room] = [base[pair] + random.between(1, width), room - cost];
  }
  return {
    decimals: 0,
    items,
    buyers: counts.map((count, buyer) => ({
      name: `B${buyer}`,
      count,
      demand: has('demand') ? random.between(1, 3) : 1,
    })),
    low: base.map((_, pair) => Math.min(...tables.map((values) => values[pair]))),
    high: base.map((_, pair) => Math.max(...tables.map((values) => values[pair]))),
    scenarios: has('scenarios') ? tables.map((values, at) => ({ name: `S${at}`, values })) : [],
    ...(step && { step, ending: has('ending') ? random.between(1, step - 1) : 0 }),
    ...(rules.length > 0 && { rules }),
  };
}

export const runs = (share: number) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! * share) });
