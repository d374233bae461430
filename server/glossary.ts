import type { Declaration } from '../core/language/tree';
import { ALL_ATTRIBUTES } from '../core/market/attributes';
import { MODELS } from '../core/market/market';
import { type Setting, SETTINGS } from '../core/market/settings';
import { MODEL_WORDS } from '../core/report/models';

const LISTS: Record<Exclude<Declaration['kind'], Setting['keyword']>, string> = {
  scenarios:
    'Names the cases that may occur, in place of intervals. A value then lists an amount for each: 340 | 310.',
  item: 'Something for sale.',
  competitor:
    "Someone else's product. It is always on offer at its price, buyers value it like an item, and it earns you nothing.",
  rule: 'Ties the prices of two items, whenever both are on offer: Pro >= Basic + 10.',
  buyer: 'Someone who may buy, and what each item is worth to them. An item left out is worth 0.',
};

/** What completion and hover say of each keyword. */
export const GLOSSARY: Readonly<Record<string, string>> = {
  ...LISTS,
  ...Object.fromEntries(SETTINGS.map(({ keyword, help }) => [keyword, help])),
  ...Object.fromEntries(
    ALL_ATTRIBUTES.map(({ keyword, help, default: usual }) => [
      keyword,
      usual === undefined ? help : `${help} The default is ${usual}.`,
    ]),
  ),
};

const WORDS = new Map([
  ['guarantee', 'Seeks the prices that earn the most in the worst case.'],
  [
    'regret',
    'Seeks the prices that fall least short, in the worst case, of what hindsight would earn. It needs stock that cannot run out.',
  ],
  ['unlimited', 'The item never sells out. The default model is then open.'],
  ['>=', 'At least'],
  ['<=', 'At most'],
]);

/** What a word that follows a keyword means. */
export function wordMeaning(word: string): string | undefined {
  const model = MODELS.find((each) => each === word);
  return model ? MODEL_WORDS[model].description : WORDS.get(word);
}
