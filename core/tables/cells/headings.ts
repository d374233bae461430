import { ALL_ATTRIBUTES, type Attribute, ATTRIBUTE, type AttributeKeyword } from '../../market/attributes';
import { CURRENCY } from './currency';

/** The words by which a heading says what its row or column holds. */
const WORDS = {
  buyer:
    'buyers?|customers?|clients?|bidders?|consumers?|tenants?|segments?|respondents?|participants?|' +
    'person|people|kunden?|käufer|acheteurs?|clientes?|comprador',
  item: 'items?|products?|goods?|lots?|skus?|articles?|property|properties|artikel|produkte?|produits?|productos?',
  value:
    'values?|valuations?|bids?|amounts?|estimates?|ranges?|intervals?|wtp|willingness to pay|wert|valeur|valor',
  low: 'low|lower|lowest|lo|min|minimum|lower bound|from',
  high: 'high|higher|highest|hi|upper|max|maximum|upper bound|to',
  scenario: 'scenarios?|szenario|scénario|escenario',
  ...(Object.fromEntries(ALL_ATTRIBUTES.map(({ keyword, headings }) => [keyword, headings])) as Record<
    AttributeKeyword,
    string
  >),
  total:
    '(?:grand |sub ?)?totals?(?: .*)?|.* totals?|sum|sum of .*|average|avg|mean|median|std ?dev|count|' +
    'summe|gesamt|gesamtergebnis|somme|totaal|totale|合計|合计',
  aside:
    'notes?|comments?|remarks?|descriptions?|sources?|e ?mail|phone|address|date|' +
    'id|.* id|#|no|nr|index|rank|budget|(?:unit )?costs?|reserve|(?:reserve|floor|cost) prices?|' +
    'quantity|qty|capacity|inventory|in stock|available|bemerkung(?:en)?|kommentar',
};
export type Meaning = keyof typeof WORDS;
export type End = 'low' | 'high';

const AMOUNT = `(?:${WORDS.value}|price)`;
const PATTERNS = Object.entries({
  ...WORDS,
  buyer: `(?:${WORDS.buyer})(?: names?)?`,
  item: `(?:${WORDS.item})(?: names?)?`,
  low: `(?:${AMOUNT} )?(?:${WORDS.low})(?: ${AMOUNT})?`,
  high: `(?:${AMOUNT} )?(?:${WORDS.high})(?: ${AMOUNT})?`,
}).map(([meaning, words]) => ({ meaning: meaning as Meaning, pattern: new RegExp(`^(?:${words})$`, 'u') }));

const ANY_PATTERN = new RegExp(PATTERNS.map(({ pattern }) => pattern.source).join('|'), 'u');

const SEGMENT = new RegExp(`^(?:${ATTRIBUTE.segment.headings})$`, 'u');

const LONGEST_HEADING = 200;
const END = `${WORDS.low}|${WORDS.high}`;
const CURRENCY_IN_BRACKETS = new RegExp(String.raw`(?<=\S) ?[([](?:in )?(${CURRENCY})[)\]]$`, 'u');
const CURRENCY_AT_END = new RegExp(`(?:(?: in)? |_)(${CURRENCY})$`, 'u');
const CURRENCY_IN_QUESTION = new RegExp(String.raw`[([](?:in )?(${CURRENCY})[)\]]| in (${CURRENCY})`, 'u');
const END_LAST = new RegExp(
  String.raw`^(?<name>.+?)[ _:,./([–-]{1,3}(?<end>${END})(?:[ _]${AMOUNT})?\.?[)\]]?$`,
  'iu',
);
const END_JOINED = /^(?<name>.*\p{Ll})(?<end>Low|High|Min|Max)$/u;
const END_FIRST = new RegExp(`^(?<end>${END})[ _:.–-]{1,3}(?<name>.+)$`, 'iu');

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_HEADING || heading.startsWith("'")) return undefined;
  const words = spacedWords(heading);
  return ANY_PATTERN.test(words) ? PATTERNS.find(({ pattern }) => pattern.test(words))?.meaning : undefined;
}

/** The attribute that a heading names, where the rows have their names already: "Segment" may also head those. */
export function attributeHeaded(heading: string): Attribute | undefined {
  const meaning = meaningOf(heading);
  const isSegment = meaning === 'buyer' && SEGMENT.test(spacedWords(heading));
  return isSegment ? ATTRIBUTE.segment : ALL_ATTRIBUTES.find(({ keyword }) => keyword === meaning);
}

function spacedWords(heading: string): string {
  return withoutCurrency(heading.trim())
    .text.replace(CURRENCY_AT_END, '')
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=Name|Value|Price|I[dD])/gu, ' ')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/[\s_.:*-]+/g, ' ')
    .trim();
}

/** A heading in lower case, with single spaces for its punctuation and between the words of `camelCase`. */
export function plainWords(heading: string): string {
  return spacedWords(heading.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?=#)/gu, ' '))
    .replace(/[^\p{L}\p{N}'#]+/gu, ' ')
    .trim();
}

/** What the corner of a table says its rows are. `Buyer \ Item` names the rows first. */
export function cornerMeaning(heading: string): 'buyer' | 'item' | undefined {
  const meaning = meaningOf(heading.split(/[\\/]/, 1)[0]);
  return meaning === 'buyer' || meaning === 'item' ? meaning : undefined;
}

/** Takes the currency from `Loft (EUR)`. */
export function withoutCurrency(heading: string): { text: string; currency?: string } {
  const match = CURRENCY_IN_BRACKETS.exec(heading);
  return match ? { text: heading.slice(0, match.index), currency: match[1] } : { text: heading };
}

/** The currency of `Loft (EUR)`, of `bid_usd`, or of a question such as `What would you pay, in €?`. */
export function headingCurrency(heading: string): string | undefined {
  const ofQuestion = heading.includes('?') ? CURRENCY_IN_QUESTION.exec(heading) : null;
  const ofWord = meaningOf(heading) ? CURRENCY_AT_END.exec(heading)?.[1] : undefined;
  return withoutCurrency(heading).currency ?? ofQuestion?.slice(1).find(Boolean) ?? ofWord;
}

/** Takes `Loft low`, `Loft (max)` or `Min Loft` apart. */
export function intervalEnd(
  heading: string,
): { name: string; end: End; word: string; isLast: boolean } | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  const last = END_LAST.exec(heading) ?? END_JOINED.exec(heading);
  const parts = (last ?? END_FIRST.exec(heading))?.groups;
  if (!parts) return undefined;
  const end = meaningOf(parts.end) === 'low' ? 'low' : 'high';
  return { name: parts.name, end, word: parts.end.toLowerCase(), isLast: last !== null };
}

/** Whether text on a row of its own is more likely a remark than a name. */
export function looksLikeRemark(text: string): boolean {
  return /^(?:[#*`]|\/\/|[^:]{1,40}:(?: |$))/.test(text);
}
