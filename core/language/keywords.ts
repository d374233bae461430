import { ALL_ATTRIBUTES, type Attribute, ATTRIBUTE, ATTRIBUTES, type Owner } from '../market/attributes';
import { type Setting, SETTING, SETTINGS } from '../market/settings';
import type { Declaration } from './tree';

/** In the order in which a printed market has them. */
export const DECLARATION_KEYWORDS: readonly Declaration['kind'][] = [
  ...SETTINGS.flatMap(({ keyword }) => (keyword === 'ending' ? [] : keyword)),
  'scenarios',
  'item',
  'competitor',
  'rule',
  'buyer',
];

export const ATTRIBUTE_KEYWORDS = ALL_ATTRIBUTES.map(({ keyword }) => keyword);

/** Each may still serve as a name. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...DECLARATION_KEYWORDS,
  ...ATTRIBUTE_KEYWORDS,
  SETTING.ending.keyword,
]);

/** The setting that a keyword declares, if any. */
export function settingOf(keyword: string): Setting | undefined {
  return SETTINGS.find((setting) => setting.keyword === keyword);
}

/** Whether a file has at most one declaration of a kind. */
export function isDeclaredOnce(kind: Declaration['kind']): boolean {
  return kind === 'scenarios' || settingOf(kind) !== undefined;
}

/** The attributes that a declaration may have. */
export function attributesFor(kind: Owner | 'competitor'): readonly Attribute[] {
  return kind === 'competitor' ? [ATTRIBUTE.price] : ATTRIBUTES[kind];
}
