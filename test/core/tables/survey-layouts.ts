import type { Random } from '../../../core/market/random';
import type { ImportOptions } from '../../../core/tables/sheet/import-options';

/** A number stays one in a workbook. In a text, `{2.5}` is an amount, to be written as the locale does. */
export type Cell = string | number;

export interface Survey {
  rows: Cell[][];
  /** The market that the rows mean. */
  text: string;
  options?: ImportOptions;
}

const BUYERS = ['Zoë', 'Søren Holm', 'Roe, Jane', "O'Neil", 'Åsa; Oslo', 'Ben'];
const ITEMS = ['Café', 'Pro plan', 'Größe L'];

const cents = (amount: number) => Math.round(100 * amount) / 100;
const buyersOf = (random: Random) => BUYERS.slice(0, random.between(2, BUYERS.length));
const itemsOf = (random: Random, least = 1) => ITEMS.slice(0, random.between(least, ITEMS.length));
const amountOf = (random: Random) => random.between(500, 4000) / 100;

function rising(random: Random, length: number) {
  let amount = amountOf(random);
  return Array.from({ length }, () => (amount = cents(amount + random.between(1, 20) / 4)));
}

function marketText(items: string[], buyers: string[], valueOf: (buyer: number, item: number) => Cell) {
  const entries = (buyer: number) => items.map((item, at) => `"${item}": ${valueOf(buyer, at)}`).join(', ');
  return [
    ...items.map((item) => `item "${item}"`),
    ...buyers.map((name, at) => `buyer "${name}" { ${entries(at)} }`),
  ].join('\n');
}

/** Each buyer says yes to the first few of four prices. */
function ladder(random: Random) {
  const [buyers, prices] = [buyersOf(random), rising(random, 4)];
  const yeses = buyers.map((_, buyer) => (buyer === 0 ? 2 : random.between(0, 4)));
  const ends = [0, ...prices, 90];
  const answer = (buyer: number, step: number) => (step < yeses[buyer] ? 'Yes' : 'No');
  const text = marketText(['Café'], buyers, (buyer) => `${ends[yeses[buyer]]}..${ends[yeses[buyer] + 1]}`);
  return { buyers, prices, answer, text, options: { openTop: '90' } };
}

/** The layouts of surveys, bids and product lines, each drawn at random. */
export const LAYOUTS: Record<string, (random: Random) => Survey> = {
  'a price ladder': (random) => {
    const { buyers, prices, answer, ...meaning } = ladder(random);
    const rows = buyers.map((name, buyer) => [name, ...prices.map((_, step) => answer(buyer, step))]);
    return { rows: [['Name', ...prices.map((price) => `Café {${price}} €`)], ...rows], ...meaning };
  },

  'a ladder with a row for each answer': (random) => {
    const { buyers, prices, answer, ...meaning } = ladder(random);
    const rows = buyers.flatMap((name, buyer) =>
      prices.map((price, step) => [name, 'Café', price, answer(buyer, step)]),
    );
    return { rows: [['Respondent', 'Product', 'Price', 'Purchase'], ...rows], ...meaning };
  },

  "Van Westendorp's questions": (random) => {
    const buyers = buyersOf(random);
    const answers = buyers.map(() => rising(random, 4));
    return {
      rows: [
        ['Name', 'Too cheap', 'Cheap', 'Expensive', 'Too expensive'],
        ...buyers.map((name, at) => [name, ...answers[at]]),
      ],
      text: marketText(['Product'], buyers, (buyer) => `${answers[buyer][1]}..${answers[buyer][3]}`),
    };
  },

  "bands under a survey tool's headings": (random) => {
    const [buyers, items, [low, high]] = [buyersOf(random), itemsOf(random, 2), rising(random, 2)];
    const bands = [
      [`Less than {${low}} €`, `0..${low}`],
      [`{${low}} € – {${high}} €`, `${low}..${high}`],
      [`More than {${high}} €`, `${high}..90`],
    ];
    const chosen = buyers.map(() => items.map(() => bands[random.between(0, 2)]));
    const ids = ['ResponseId', ...items.map((_, at) => `Q1_${at + 1}`)];
    const headings = [
      ids,
      ['Response ID', ...items.map((item) => `What would you pay, at most? - ${item}`)],
      ids.map((id) => `{"ImportId":"${id}"}`),
    ];
    return {
      rows: [...headings, ...buyers.map((name, at) => [name, ...chosen[at].map(([band]) => band)])],
      text: marketText(items, buyers, (buyer, item) => chosen[buyer][item][1]),
      options: { openTop: '90' },
    };
  },

  'repeated bids in a pivot table': (random) => {
    const [buyers, items] = [buyersOf(random), itemsOf(random)];
    const bids = buyers.map(() => items.map(() => rising(random, random.between(1, 3))));
    const rows = buyers.flatMap((name, buyer) =>
      items.flatMap((item, at) => bids[buyer][at].map((bid, nth) => [at + nth === 0 ? name : '', item, bid])),
    );
    return {
      rows: [['Bidder', 'Item', 'Bid'], ...rows],
      text: marketText(
        items,
        buyers,
        (buyer, item) => `${bids[buyer][item][0]}..${bids[buyer][item].at(-1)}`,
      ),
      options: { repeats: 'range', fillDown: ['A'] },
    };
  },

  'segments of a product line': (random) => {
    const buyers = buyersOf(random);
    const values = buyers.map(() => ITEMS.map(() => rising(random, 2)));
    const counts = buyers.map(() => random.between(2, 900));
    const [cost, floor, cap, rival] = rising(random, 4);
    const rows = [
      ['Step', 0.25],
      ['Rule', 'Pro plan >= Café + 2'],
      ['Segment', 'Count', ...ITEMS],
      ['Stock', '', 'unlimited', 40, 'competitor'],
      ['Cost', '', cost, '', ''],
      ['Price floor', '', '', floor, ''],
      ['Price cap', '', cap, '', ''],
      ['Price', '', '', '', rival],
      ...buyers.map((name, at) => [
        name,
        counts[at],
        ...values[at].map(([low, high]) => `{${low}}..{${high}}`),
      ]),
    ];
    const [, , , ...plain] = marketText(ITEMS, buyers, (buyer, item) => values[buyer][item].join('..')).split(
      '\n',
    );
    const text = `step 0.25 rule "Pro plan" >= Café + 2
      item Café stock unlimited cost ${cost} max ${cap}
      item "Pro plan" stock 40 min ${floor}
      competitor "Größe L" price ${rival}
      ${plain.map((line, at) => line.replace('{', `count ${counts[at]} {`)).join('\n')}`;
    return { rows, text };
  },
};
