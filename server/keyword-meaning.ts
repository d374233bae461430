import { at } from '../core/language/diagnostics';
import { settingOf } from '../core/language/keywords';
import { foldName } from '../core/language/names';
import type { Span } from '../core/language/span';
import {
  clausesOf,
  type Declaration,
  hasClauses,
  type RuleDeclaration,
  type Tree,
} from '../core/language/tree';
import { formatAmount } from '../core/market/amount';
import { GLOSSARY, wordMeaning } from './glossary';
import { touches } from './source';

type Gloss = [subject: Span, meaning: string | undefined];

/** What the keyword, or the rule, at an offset means. */
export function keywordMeaning(tree: Tree, offset: number): { span: Span; meaning: string } | undefined {
  const declaration = tree.declarations.find((each) => touches(each, at(offset)));
  const [span, meaning] =
    (declaration ? glossesOf(declaration) : []).find(([word]) => touches(word, at(offset))) ?? [];
  return span && meaning ? { span, meaning } : undefined;
}

function glossesOf(declaration: Declaration): Gloss[] {
  const own: Gloss = [declaration.keyword, GLOSSARY[declaration.kind]];
  if (hasClauses(declaration)) {
    return [
      own,
      ...clausesOf(declaration).flatMap(({ attribute, clause: { keyword, value } }): Gloss[] => [
        [
          keyword,
          declaration.kind === 'competitor'
            ? 'The price at which it is always on offer.'
            : GLOSSARY[attribute.keyword],
        ],
        [value, value.word && wordMeaning(value.word)],
      ]),
    ];
  }
  switch (declaration.kind) {
    case 'sample':
    case 'scenarios':
      return [own];
    case 'step':
      return declaration.ending ? [own, [declaration.ending.keyword, GLOSSARY.ending]] : [own];
    case 'rule':
      return [own, [declaration, ruleSentence(declaration)]];
    default: {
      const isChoice = settingOf(declaration.kind)?.kind.form === 'choice';
      return [own, [declaration.name, isChoice ? wordMeaning(foldName(declaration.name.text)) : undefined]];
    }
  }
}

function ruleSentence({ item, relation, other, margin }: RuleDeclaration): string {
  const amount = margin?.value.amounts.at(0);
  const offset = amount
    ? ` ${margin?.sign === '+' ? 'plus' : 'minus'} ${formatAmount(amount.digits, amount.decimals)}`
    : '';
  const bound = relation === '>=' ? 'at least' : 'at most';
  return `Whenever both are on offer, the price of ${item.text} is ${bound} that of ${other.text}${offset}.`;
}
