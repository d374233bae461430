import { count } from '../wording';
import { amountText, type Ticks } from './amount';
import { LIMITS } from './limits';
import type { Buyer, Item } from './market';

interface Owners {
  readonly item: Item;
  readonly buyer: Buyer;
}
export type Owner = keyof Owners;

/** An attribute's keyword is also its field in an `Item` or a `Buyer`. */
export type AttributeKeyword<Of extends Owner = Owner> = Of extends Owner
  ? Exclude<keyof Owners[Of], 'name' | 'competitor'>
  : never;

/** A sort of number that an attribute or a setting holds. */
export interface NumberKind {
  /** Money is held in ticks, and its decimal places count towards the tick. */
  readonly isMoney: boolean;
  /** Completes "It must be ...". */
  readonly wanted: string;
  /** Whether it takes the number `digits` / 10^`decimals`, given with the fewest decimals. */
  readonly accepts: (digits: number, decimals: number) => boolean;
  /** Words, in lower case, that it takes in place of a number. */
  readonly words?: Readonly<Record<string, number>>;
  /** As it is written in a file or a cell. `decimals` is the market's. */
  readonly text: (value: number, decimals: number) => string;
}

export const NUMBER_KINDS = {
  count: {
    isMoney: false,
    wanted: 'a whole number, at least 1',
    accepts: wholeUpTo(Number.MAX_SAFE_INTEGER),
    text: (value) => String(value),
  },
  stock: {
    isMoney: false,
    wanted: 'a whole number, at least 1, or "unlimited"',
    accepts: wholeUpTo(Number.MAX_SAFE_INTEGER),
    words: { unlimited: Infinity },
    text: (value) => (value === Infinity ? 'unlimited' : String(value)),
  },
  people: {
    isMoney: false,
    wanted: `a whole number from 1 to ${count(LIMITS.count)}`,
    accepts: wholeUpTo(LIMITS.count),
    text: (value) => String(value),
  },
  amount: { isMoney: true, wanted: 'one amount', accepts: () => true, text: amountText },
  step: { isMoney: true, wanted: 'one amount above 0', accepts: (digits) => digits > 0, text: amountText },
} as const satisfies Record<string, NumberKind>;

function wholeUpTo(most: number): NumberKind['accepts'] {
  return (digits, decimals) => decimals === 0 && digits >= 1 && digits <= most;
}

/** The number that a word such as `unlimited`, in lower case, stands for. */
export function wordValue({ words = {} }: NumberKind, word: string): number | undefined {
  return Object.hasOwn(words, word) ? words[word] : undefined;
}

/** How an attribute or a setting is presented. */
export interface Presentation {
  /** Its caption in the grid. */
  readonly label: string;
  /** Whether the grid shows it even if the file does not state it. */
  readonly isBasic?: true;
  readonly help: string;
  /** A value to show in a message, as it is written in a file. */
  readonly example: string;
  /** Its heading in an exported spreadsheet. */
  readonly heading: string;
  /** A pattern for the headings, in lower case, that an import takes for it. */
  readonly headings: string;
}

interface Row<Of extends Owner> extends Presentation {
  readonly owner: Of;
  /** Absent if it holds a name, and no number. */
  readonly kind?: NumberKind;
  /** What leaving it out means. Without one, the field is then absent. */
  readonly default?: number;
  /** Its name in a sentence. */
  readonly noun: string;
}

export type Attribute<Of extends Owner = Owner> = Of extends Owner
  ? Row<Of> & { readonly keyword: AttributeKeyword<Of> }
  : never;

/** In the order in which they are written. The compiler asks for a row for each field of `Item` and `Buyer`. */
const ROWS: { [Of in Owner]: Record<AttributeKeyword<Of>, Omit<Row<Of>, 'owner'>> } = {
  item: {
    stock: {
      kind: NUMBER_KINDS.stock,
      default: 1,
      noun: 'stock',
      label: 'Stock',
      isBasic: true,
      help: 'How many copies are for sale, all at one price: a number, or "unlimited".',
      example: '2',
      heading: 'Stock',
      headings: 'stock|supply|copies',
    },
    cost: {
      kind: NUMBER_KINDS.amount,
      noun: 'cost',
      label: 'Cost',
      help: 'What you pay for each unit sold. Results are then in profit, and no solved price is below it.',
      example: '4',
      heading: 'Cost',
      headings: '(?:unit |variable |marginal )?costs?|cost prices?|kosten',
    },
    min: {
      kind: NUMBER_KINDS.amount,
      noun: 'lowest price',
      label: 'Price floor',
      help: 'The lowest price that may be chosen.',
      example: '10',
      heading: 'Price floor',
      headings: 'price floor|floor price|reserve(?: prices?)?',
    },
    max: {
      kind: NUMBER_KINDS.amount,
      noun: 'highest price',
      label: 'Price cap',
      help: 'The highest price that may be chosen. Under the open model, the item is then always on offer.',
      example: '40',
      heading: 'Price cap',
      headings: 'price (?:cap|ceiling)|ceiling price',
    },
    price: {
      kind: NUMBER_KINDS.amount,
      noun: "today's price",
      label: 'Price',
      isBasic: true,
      help: "Today's price, to compare with or to evaluate.",
      example: '275',
      heading: "Today's price",
      headings: "prices?|(?:today'?s|current|list|asking) prices?|preis|prix|precio",
    },
  },
  buyer: {
    count: {
      kind: NUMBER_KINDS.people,
      default: 1,
      noun: 'count',
      label: 'Count',
      help: 'How many separate people have these values.',
      example: '1200',
      heading: 'Count',
      headings: 'count',
    },
    demand: {
      kind: NUMBER_KINDS.count,
      default: 1,
      noun: 'demand',
      label: 'Demand',
      help: 'How many different items the buyer takes at most.',
      example: '2',
      heading: 'Demand',
      headings: 'demand',
    },
    segment: {
      noun: 'segment',
      label: 'Segment',
      help: 'A label for the buyer. The report shows what each segment buys and pays.',
      example: 'Students',
      heading: 'Segment',
      headings: 'segments?',
    },
  },
};

function listed<Of extends Owner>(owner: Of): readonly Attribute<Of>[] {
  return Object.entries<object>(ROWS[owner]).map(
    ([keyword, row]) => ({ ...row, keyword, owner }) as Attribute<Of>,
  );
}

/** Everything that reads, writes or explains an attribute loops over these. */
export const ATTRIBUTES = { item: listed('item'), buyer: listed('buyer') } as const;
export const ALL_ATTRIBUTES: readonly Attribute[] = [...ATTRIBUTES.item, ...ATTRIBUTES.buyer];
export const ATTRIBUTE = Object.fromEntries(ALL_ATTRIBUTES.map((each) => [each.keyword, each])) as Readonly<
  Record<AttributeKeyword, Attribute>
>;

/** A number, in ticks if it is money, or a name. */
export type AttributeValue = number | string;
export type Fields = Partial<Record<AttributeKeyword, AttributeValue>>;
/** What is given for an attribute, if anything. */
type Given<Of extends Owner> = (attribute: Attribute<Of>) => AttributeValue | undefined;

/** The attribute of an item or a buyer, or else its default. */
export function attributeValue(owner: Fields, attribute: Attribute): AttributeValue | undefined {
  return owner[attribute.keyword] ?? attribute.default;
}

/** The attribute as a cell holds it, or undefined where it is absent or has its default. */
export function statedText(owner: Fields, attribute: Attribute, decimals: number): string | undefined {
  const value = owner[attribute.keyword];
  if (value === attribute.default) return undefined;
  return typeof value === 'number' ? attribute.kind?.text(value, decimals) : value;
}

export function makeItem(name: string, given: Given<'item'>): Item {
  return withGiven({ name, stock: 1 }, ATTRIBUTES.item, given);
}

export function makeCompetitor(name: string, price: Ticks | undefined): Item {
  return { name, stock: Infinity, ...(price !== undefined && { price }), competitor: true };
}

export function makeBuyer(name: string, given: Given<'buyer'>): Buyer {
  return withGiven({ name, demand: 1 }, ATTRIBUTES.buyer, given);
}

function withGiven<Made extends Fields, Each extends Attribute>(
  made: Made,
  attributes: readonly Each[],
  given: (attribute: Each) => AttributeValue | undefined,
): Made {
  const fields: Fields = made;
  for (const attribute of attributes) {
    const value = given(attribute);
    if (value !== undefined && value !== attribute.default) fields[attribute.keyword] = value;
  }
  return made;
}
