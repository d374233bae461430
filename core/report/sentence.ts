import { count } from '../wording';

/** A buyer's or an item's name, which a page can link to its declaration. It is the user's text. */
export interface Name {
  readonly kind: 'buyer' | 'item';
  readonly name: string;
}

/** Plain text in which names stand apart. */
export type Sentence = readonly (string | Name)[];

type Phrase = string | Name | Sentence;

const NAMES_LISTED = 3;

/** Builds a sentence from a template: say`${buyer} pays ${amount}.` */
export function say(texts: TemplateStringsArray, ...phrases: Phrase[]): Sentence {
  const parts: (string | Name)[] = [];
  for (const part of texts.flatMap((text, index) => [text, phrases[index] ?? ''].flat())) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.name)).join('');
}

/** `A`, `A and B`, `A, B and C`; a long list ends in `and 7 more`. */
export function listOf<Entry>(
  entries: readonly Entry[],
  phrase: (entry: Entry) => Phrase,
  conjunction: 'and' | 'or' = 'and',
): Sentence {
  const listed = entries.length > NAMES_LISTED + 1 ? NAMES_LISTED : entries.length;
  const phrases = entries.slice(0, listed).map(phrase);
  if (listed < entries.length) phrases.push(`${count(entries.length - listed)} more`);
  return phrases.reduce<Sentence>(
    (list, next, index) =>
      say`${list}${index === 0 ? '' : index < phrases.length - 1 ? ', ' : ` ${conjunction} `}${next}`,
    [],
  );
}
