import type { Declaration } from '../core/language/tree';
import { ALL_ATTRIBUTES } from '../core/market/attributes';
import { MODELS } from '../core/market/market';
import { type Setting, SETTINGS } from '../core/market/settings';
import { MODEL_WORDS } from '../core/report/models';

const LISTS: Record<Exclude<Declaration['kind'], Setting['keyword']>, string> = {
  scenarios:
    'Names the cases that may occur, in place of intervals. A value then lists an amount for each: 340 | 310.',
  item: 'Something for sale.',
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

/** What a word that a setting may take means. */
export function choiceMeaning(word: string): string | undefined {
  const model = MODELS.find((each) => each === word);
  return model && MODEL_WORDS[model].description;
}
