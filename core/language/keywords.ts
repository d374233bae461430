import { ALL_ATTRIBUTES } from '../market/attributes';
import { type Setting, SETTINGS } from '../market/settings';
import type { Declaration } from './tree';

/** In the order in which a printed market has them. */
export const DECLARATION_KEYWORDS: readonly Declaration['kind'][] = [
  ...SETTINGS.map(({ keyword }) => keyword),
  'scenarios',
  'item',
  'buyer',
];

export const ATTRIBUTE_KEYWORDS = ALL_ATTRIBUTES.map(({ keyword }) => keyword);

/** Each may still serve as a name. */
export const KEYWORDS: ReadonlySet<string> = new Set([...DECLARATION_KEYWORDS, ...ATTRIBUTE_KEYWORDS]);

/** The setting that a keyword declares, if any. */
export function settingOf(keyword: string): Setting | undefined {
  return SETTINGS.find((setting) => setting.keyword === keyword);
}

/** Whether a file has at most one declaration of a kind. */
export function isDeclaredOnce(kind: Declaration['kind']): boolean {
  return kind === 'scenarios' || settingOf(kind) !== undefined;
}
