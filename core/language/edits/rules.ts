import { ATTRIBUTE, NUMBER_KINDS } from '../../market/attributes';
import { InputError } from '../../market/input-error';
import { cite, shorten } from '../../wording';
import { LONGEST_EXPLAINED } from '../limits';
import { NameIndex, nearestName, quoteName, tidyName, unquote } from '../names';
import { RULE_FORM } from '../parse-rule';
import type { Edit } from '../span';
import { type Tree, writtenRule } from '../tree';
import { addDeclarations, removeDeclarations } from './declarations';
import { replacement } from './text-layout';
import { numberText, wholeValue } from './typed-text';

const QUOTED = '"(?:[^"]|"")*"';
const SIDES = new RegExp(`^(${QUOTED}|.+?) ?(>=|<=|≥|≤) ?(.+)$`, 'u');
const MARGIN = /^(.+)([-+−–])([^-+−–]*)$/u;

/** Adds, changes or removes a rule. `written` is the rule as it stands in the text, or empty for a new one. */
export function setRule(tree: Tree, written: string, typed: string): Edit[] {
  const rule = tree.rules.find((each) => writtenRule(tree, each) === written);
  if (written !== '' && !rule)
    throw new InputError(`The rule ${shorten(written)} is no longer in the market.`);
  const text = typedRule(
    typed,
    tree.items.map(({ name }) => name.text),
  );
  if (!rule) return addDeclarations(tree, 'rule', text === '' ? [] : [`rule ${text}`]);
  if (text === '') return removeDeclarations(tree.text, [rule]);
  // In `rule"A">=B`, only the quote parts the name from the keyword.
  const gap = rule.item.start === rule.keyword.end ? ' ' : '';
  return [replacement({ start: rule.item.start, end: rule.end }, gap + text)];
}

/**
 * What to write in the file for a typed rule, in which names need no quotes; nothing for a blank. Throws an
 * InputError with the cause for any other text.
 */
export function typedRule(typed: string, items: readonly string[]): string {
  const text = typed.trim();
  if (text === '') return '';
  const sides = text.length <= LONGEST_EXPLAINED ? SIDES.exec(text) : null;
  if (!sides) throw new InputError(`${RULE_FORM} It takes >= or <=.`);
  const index = new NameIndex(items);
  const nameIn = (part: string): string =>
    /^["“„].*["“”]$/.test(part.trim()) ? unquote(part.trim()) : tidyName(part);
  const spelling = (part: string): string => {
    const name = nameIn(part);
    const item = index.indexOf(name);
    if (item !== undefined) return quoteName(items[item]);
    const nearest = nearestName(name, items);
    throw new InputError(
      `There is no item named ${cite(name)}. ${nearest ? `Did you mean ${cite(nearest)}?` : RULE_FORM}`,
    );
  };

  const [, left, mark, right] = sides;
  const start = `${spelling(left)} ${mark === '>=' || mark === '≥' ? '>=' : '<='}`;
  if (index.indexOf(nameIn(right)) === undefined && wholeValue(right.trim())) {
    const { label } = ATTRIBUTE[start.endsWith('<=') ? 'max' : 'min'];
    throw new InputError(`A rule compares two items. To bound one price, fill in the item's "${label}".`);
  }
  const margin = index.indexOf(nameIn(right)) === undefined ? MARGIN.exec(right) : null;
  if (!margin) return `${start} ${spelling(right)}`;
  const [, other, sign, size] = margin;
  const name = spelling(other);
  const amount = numberText('difference', NUMBER_KINDS.amount, size);
  if (amount === '') throw new InputError(`An amount must follow the "${sign}".`);
  return `${start} ${name} ${sign === '+' ? '+' : '-'} ${amount}`;
}
