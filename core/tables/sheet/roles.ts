import { ALL_ATTRIBUTES, type Attribute, type AttributeKeyword } from '../../market/attributes';

interface RoleText {
  /** Its caption in the preview. */
  readonly label: string;
  /** Completes "the columns that hold ...". */
  readonly holds: string;
}

/** Whose value a row gives, and for what. At most one column has each. */
const KEYS = {
  buyer: { label: 'Buyer', holds: "the buyers' names" },
  item: { label: 'Item', holds: "the items' names" },
  scenario: { label: 'Scenario', holds: "the scenarios' names" },
  currency: { label: 'Currency', holds: "each row's currency" },
};

/** What values are read from. */
const MEASURES = {
  value: { label: 'Value', holds: 'values, ranges or bands' },
  low: { label: 'Low end', holds: 'the low ends of ranges' },
  high: { label: 'High end', holds: 'the high ends of ranges' },
  asked: { label: 'Price asked', holds: 'the prices asked in a ladder' },
  answer: { label: 'Yes or no', holds: "a ladder's answers" },
  'too-cheap': { label: 'Too cheap', holds: 'prices called too cheap' },
  cheap: { label: 'Cheap', holds: 'prices called cheap' },
  expensive: { label: 'Expensive', holds: 'prices called expensive' },
  'too-expensive': { label: 'Too expensive', holds: 'prices called too expensive' },
};

/** Van Westendorp's four questions, in the order that their answers should have. */
export const METER = ['too-cheap', 'cheap', 'expensive', 'too-expensive'] as const;

export type Measure = keyof typeof MEASURES;

/** What a column or a row holds. */
export type Role = keyof typeof KEYS | Measure | AttributeKeyword | 'ignored';

export const ROLES = {
  ...KEYS,
  ...MEASURES,
  ...Object.fromEntries(
    ALL_ATTRIBUTES.map(({ keyword, heading, owner, noun }) => [
      keyword,
      { label: heading, holds: `${noun.includes("'") ? '' : 'the '}${noun} of each ${owner}` },
    ]),
  ),
  ignored: { label: 'Ignored', holds: 'nothing for the market' },
} as Readonly<Record<Role, RoleText>>;

export const ALL_ROLES = Object.keys(ROLES) as readonly Role[];

export function isKey(role: Role | undefined): role is keyof typeof KEYS {
  return role !== undefined && role in KEYS;
}

export function isMeasure(role: Role | undefined): role is Measure {
  return role !== undefined && role in MEASURES;
}

export function attributeOf(role: string | undefined): Attribute | undefined {
  return ALL_ATTRIBUTES.find(({ keyword }) => keyword === role);
}

/** Whom a line with this role describes, if it is an attribute. */
export function ownerOf(role: string | undefined): Attribute['owner'] | undefined {
  return attributeOf(role)?.owner;
}

/** Stands for the stock of an item that is someone else's, as it does in the grid. */
export const COMPETITOR = 'competitor';
