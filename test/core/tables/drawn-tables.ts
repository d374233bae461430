import type { Random } from '../../../core/market/random';
import type { KindName } from '../../../core/tables/sheet/import-options';
import { columnLetters } from '../../../core/tables/sheet/sheet';

/** A row's person, from 0, and what else it is about. */
interface Row {
  person: number;
  item?: number;
  price?: number;
}

interface Column {
  heading: string;
  role?: string;
  cell: (row: Row, position: number) => string | number;
}

interface Drawn {
  kind: KindName;
  rows: Row[];
  columns: Column[];
  /** For each buyer, the range of each item. */
  ranges: number[][][];
  yes?: string[];
  /** It comes last. */
  total?: Column;
}

export const TOP = 900;
const ITEMS = ['Lamp', 'Desk', 'Chair', 'Shelf'];
const UNKNOWN = [
  'Kasu',
  'Tormi',
  'Velho',
  'Ondra',
  'Pirke',
  'Sulm',
  'Jarvo',
  'Nekt',
  'Ruhi',
  'Dovu',
  'Elmet',
  'Fisk',
];

const times = <T>(length: number, make: (at: number) => T) => Array.from({ length }, (_, at) => make(at));

/** Draws the parts of a table. In half of the tables, no heading is a word that the import knows. */
class Drawer {
  readonly people: number;
  readonly isKnown: boolean;
  readonly sign: string;
  private readonly words = [...UNKNOWN];

  constructor(readonly random: Random) {
    this.people = random.between(12, 40);
    this.isKnown = random.between(0, 1) === 0;
    this.sign = this.pick(['', '', '$']);
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.random.between(0, choices.length - 1)];
  }

  unknown() {
    return (
      this.words.splice(this.random.between(0, this.words.length - 1), 1)[0] ??
      `Var ${this.random.between(100, 999)}x`
    );
  }

  heading(...known: string[]) {
    return this.isKnown ? this.pick(known) : this.unknown();
  }

  names(): Column {
    const heading = this.heading('Buyer', 'Respondent', 'Customer ID', 'Name', 'id');
    const start = this.pick(['P', 'P', '']);
    return { heading, role: 'buyer', cell: ({ person }) => `${start}${101 + person}` };
  }

  rows(): Row[] {
    return times(this.people, (person) => ({ person }));
  }

  /** How a yes and a no are written. */
  answers() {
    const [yes, no] = this.pick([
      ['Yes', 'No'],
      ['1', '0'],
      ['y', 'n'],
      ['1', '2'],
      ['kyllä', 'ei'],
    ]);
    return { say: (isYes: boolean) => (isYes ? yes : no), yes: ['2', 'ei'].includes(no) ? [yes] : undefined };
  }
}

/** The range that answers at `prices` leave for a value. */
const between = (value: number, prices: number[]) => [
  Math.max(0, ...prices.filter((price) => price <= value)),
  Math.min(TOP, ...prices.filter((price) => price > value)),
];

function ladder(draw: Drawer) {
  const step = draw.pick([5, 10, 25]);
  const prices = times(draw.random.between(3, 6), (at) => step * (at + 2));
  const values = times(draw.people, (person) =>
    person < 2 ? step * (2 + person) : draw.random.between(step, step * (prices.length + 3)),
  );
  return { prices, values, ranges: values.map((value) => [between(value, prices)]), ...draw.answers() };
}

export const LAYOUTS: Record<string, (draw: Drawer) => Drawn> = {
  'buyers by items': (draw) => {
    const width = draw.pick([0, 0, 15]);
    const items = times(draw.random.between(2, 4), (item) => draw.heading(ITEMS[item]));
    const isAsked = draw.isKnown && draw.pick([true, false]);
    const ranges = times(draw.people, () =>
      items.map(() => draw.random.between(11, 400)).map((low) => [low, low + width]),
    );
    const columns = items.map((name, item) => ({
      heading: isAsked ? `What would you pay? [${name}]` : name,
      role: 'value',
      cell: ({ person }: Row) => [...new Set(ranges[person][item])].map((end) => draw.sign + end).join('-'),
    }));
    const sum = ({ person }: Row) => ranges[person].reduce((all, [low]) => all + low, 0);
    const total =
      width === 0 && draw.pick([true, false, false])
        ? { heading: draw.heading('Total'), cell: sum }
        : undefined;
    return { kind: 'buyers-by-items', rows: draw.rows(), columns: [draw.names(), ...columns], total, ranges };
  },

  'a list': (draw) => {
    const [items, areLots] = [draw.random.between(2, 4), draw.pick([true, false])];
    const ranges = times(draw.people, () =>
      times(items, () => draw.random.between(11, 400)).map((value) => [value, value]),
    );
    const columns: Column[] = [
      draw.names(),
      {
        heading: draw.heading(areLots ? 'Lot No.' : 'Product'),
        role: 'item',
        cell: ({ item }) => (areLots ? item! + 1 : ITEMS[item!]),
      },
      {
        heading: draw.heading('Value', 'Bid', 'Offer', 'Max bid', 'WTP', 'Betrag'),
        role: 'value',
        cell: ({ person, item }) => draw.sign + ranges[person][item!][0],
      },
    ];
    return {
      kind: 'list',
      rows: draw.rows().flatMap((row) => times(items, (item) => ({ ...row, item }))),
      columns,
      ranges,
    };
  },

  'a ladder': (draw) => {
    const { prices, values, ranges, say, yes } = ladder(draw);
    const stem = draw.heading('Would you buy at', 'Price', '');
    const columns = prices.map((price) => ({
      heading: `${stem} ${draw.sign}${price}`.trim(),
      role: 'answer',
      cell: ({ person }: Row) => say(values[person] >= price),
    }));
    return { kind: 'ladder', rows: draw.rows(), columns: [draw.names(), ...columns], ranges, yes };
  },

  'a ladder with a row for each price': (draw) => {
    const { prices, values, ranges, say, yes } = ladder(draw);
    const columns: Column[] = [
      draw.names(),
      {
        heading: draw.heading('Price', 'Price shown'),
        role: 'asked',
        cell: ({ price }) => draw.sign + price,
      },
      {
        heading: draw.heading('Purchase', 'Would buy'),
        role: 'answer',
        cell: ({ person, price }) => say(values[person] >= price!),
      },
    ];
    return {
      kind: 'ladder',
      rows: draw.rows().flatMap((row) => prices.map((price) => ({ ...row, price }))),
      columns,
      ranges,
      yes,
    };
  },

  'a first bid with a follow-up': (draw) => {
    const firsts = times(draw.people, (person) => [20, 40, 80][person % 3]);
    const values = firsts.map((first, person) =>
      person < 4 ? first * [0.2, 0.7, 1.5, 3][person] : draw.random.between(1, 3 * first),
    );
    const form = draw.pick(['in turns', 'bids first', 'joined', 'branches']);
    const { say, yes } =
      form === 'joined' ? { say: (isYes: boolean) => (isYes ? 'y' : 'n'), yes: undefined } : draw.answers();
    const isUp = (person: number) => values[person] >= firsts[person];
    const second = (person: number) => firsts[person] * (isUp(person) ? 2 : 0.5);
    const reply = (person: number) => say(values[person] >= second(person));
    const asked = (heading: string, price: (person: number) => number | false): Column => ({
      heading: draw.heading(heading),
      role: 'asked',
      cell: ({ person }) => (price(person) ? draw.sign + price(person) : ''),
    });
    const answer = (heading: string, text: (person: number) => string): Column => ({
      heading: draw.heading(heading),
      role: 'answer',
      cell: ({ person }) => text(person),
    });
    const [bid, said] = [
      asked('bid1', (person) => firsts[person]),
      () => answer('answer1', (person) => say(isUp(person))),
    ];
    const columns = {
      'in turns': () => [bid, said(), asked('bid2', second), answer('answer2', reply)],
      'bids first': () => [bid, asked('bid2', second), said(), answer('answer2', reply)],
      joined: () => [
        bid,
        asked('bidh', (person) => 2 * firsts[person]),
        asked('bidl', (person) => firsts[person] / 2),
        answer('answers', (person) => say(isUp(person)) + reply(person)),
      ],
      branches: () => [
        bid,
        said(),
        ...[true, false].flatMap((way) => [
          asked(way ? 'Higher price' : 'Lower price', (person) => isUp(person) === way && second(person)),
          answer(way ? 'Buy at higher' : 'Buy at lower', (person) =>
            isUp(person) === way ? reply(person) : '',
          ),
        ]),
      ],
    }[form]!();
    const ranges = values.map((value, person) => [between(value, [firsts[person], second(person)])]);
    return { kind: 'follow-up', rows: draw.rows(), columns: [draw.names(), ...columns], ranges, yes };
  },

  "Van Westendorp's questions": (draw) => {
    const products = ITEMS.slice(0, draw.pick([1, 1, 2]));
    const answers = times(draw.people, () =>
      products.map(() => {
        let amount = draw.random.between(11, 80);
        return times(4, () => (amount += draw.random.between(3, 25)));
      }),
    );
    const columns = products.flatMap((product, item) =>
      ['too-cheap', 'cheap', 'expensive', 'too-expensive'].map((role, step) => ({
        heading: draw.heading(`${product} ${role.replace('-', ' ')}`),
        role,
        cell: ({ person }: Row) => draw.sign + answers[person][item][step],
      })),
    );
    const ranges = answers.map((own) => own.map(([, cheap, , top]) => [cheap, top]));
    return { kind: 'van-westendorp', rows: draw.rows(), columns: [draw.names(), ...columns], ranges };
  },

  'a demand table': (draw) => {
    const prices = times(draw.random.between(4, 9), (at) => 5 * (at + 2));
    let people = 400;
    const counts = prices.map(() => (people -= draw.random.between(1, 40)));
    const columns: Column[] = [
      { heading: draw.heading('Price'), role: 'asked', cell: ({ person }) => draw.sign + prices[person] },
      {
        heading: draw.heading('Would buy', 'Respondents', 'Demand', 'Units'),
        role: 'count',
        cell: ({ person }) => counts[person],
      },
    ];
    return {
      kind: 'demand',
      rows: prices.map((_, person) => ({ person })),
      columns,
      ranges: prices.map((price) => [between(price, prices)]),
    };
  },
};

/**
 * Columns that hold no values, each with headings that say so. Those that `showInData` may get a heading that says
 * nothing. An age under such a heading is just another price, so no reader could tell.
 */
const DISTRACTIONS: {
  headings: string[];
  showInData?: boolean;
  isAnswer?: boolean;
  cell: (random: Random, position: number) => string | number;
}[] = [
  { headings: ['Age', 'Your age', 'age_years'], cell: (random) => random.between(18, 77) },
  { headings: ['Household income', 'Salary'], cell: (random) => 500 * random.between(40, 240) },
  { headings: ['Duration (in seconds)', 'Score'], cell: (random) => random.between(30, 430) },
  {
    headings: ['Zip code', 'PLZ'],
    showInData: true,
    cell: (random) => 10 * random.between(1000, 9000) + random.between(1, 4),
  },
  { headings: ['Year of birth'], showInData: true, cell: (random) => random.between(1950, 2004) },
  { headings: ['Rating', 'Children'], showInData: true, cell: (random) => random.between(1, 5) },
  {
    headings: ['Gender', 'Consent'],
    showInData: true,
    isAnswer: true,
    cell: (random) => random.between(0, 1),
  },
  {
    headings: ['Do you own a car?', 'Student'],
    showInData: true,
    isAnswer: true,
    cell: (random) => ['Yes', 'No'][random.between(0, 1)],
  },
  {
    headings: ['Region', 'City'],
    showInData: true,
    cell: (random) => ['North', 'South', 'East'][random.between(0, 2)],
  },
  { headings: ['Date'], showInData: true, cell: (random) => `2025-03-${random.between(10, 27)}` },
  {
    headings: ['Timestamp'],
    showInData: true,
    cell: (random) => `3/${random.between(1, 28)}/2025 10:${random.between(10, 59)}:00`,
  },
  { headings: ['No.', 'Row'], showInData: true, cell: (_, position) => position + 1 },
];

/** A table of a layout, with up to four distracting columns anywhere after the first. */
export function drawTable(layout: string, random: Random) {
  const draw = new Drawer(random);
  const { rows, columns, total, ...meaning } = LAYOUTS[layout](draw);
  for (const { headings, showInData, isAnswer, cell } of new Set(
    times(random.between(0, 4), () => draw.pick(DISTRACTIONS)),
  )) {
    const own = times(draw.people, (person) => cell(random, person));
    // Nothing in its data tells a follow-up's second answer from another yes or no before it.
    const first = isAnswer && meaning.kind === 'follow-up' ? columns.length : 1;
    columns.splice(random.between(first, columns.length), 0, {
      heading: showInData && draw.pick([true, !draw.isKnown, false]) ? draw.unknown() : draw.pick(headings),
      cell: ({ person }, position) => (headings[0] === 'No.' ? position + 1 : own[person]),
    });
  }
  if (total) columns.push(total);
  const roles: Record<string, string[]> = {};
  columns.forEach(({ role }, index) => role && (roles[role] ??= []).push(columnLetters(index)));
  const lines = [
    columns.map(({ heading }) => heading),
    ...rows.map((row, position) => columns.map(({ cell }) => cell(row, position))),
  ];
  return { file: lines.join('\n'), roles, ...meaning };
}
