import { amountText, type Ticks } from '../market/amount';
import { NUMBER_KINDS } from '../market/attributes';
import type { Market, Rule } from '../market/market';
import { differenceConstraints, priceRange } from '../market/price-rules';
import { type Conflict, findConflict } from '../market/rule-conflicts';
import { cite, count, listText, shorten } from '../wording';
import { Diagnostics, MOST_LISTED } from './diagnostics';
import { NameIndex } from './names';
import { numberOf } from './numbers';
import { joinedMinus } from './parse-rule';
import { declarationOf, type Name, type RuleDeclaration, type Tree, writtenRule } from './tree';
import { UnknownItems } from './unknown-items';

const MOST_NAMED = 6;

/** The rules that have no error, by their declarations. */
export function readRules(
  tree: Tree,
  unknown: UnknownItems,
  diagnostics: Diagnostics,
): Map<RuleDeclaration, Rule> {
  const index = new NameIndex(tree.items.map(({ name }) => name.text));
  const itemOf = (name: Name, mayHideMinus: boolean): number | undefined => {
    if (!name.sound) return undefined;
    const item = index.indexOf(name.text);
    if (item === undefined) {
      const written = tree.text.slice(name.start, name.end);
      const stem = mayHideMinus ? /^(.+)-\d[\d_]*$/.exec(written)?.[1] : undefined;
      if (stem && index.indexOf(stem) !== undefined) diagnostics.add(name, joinedMinus(written, name));
      else unknown.add(name);
    } else if (tree.items[item].kind === 'competitor') {
      const message = `${cite(name.text)} is a competitor, whose price you do not set. To keep above or below it, give your item a min or a max.`;
      diagnostics.add(name, { code: 'invalid-rule', message });
      return undefined;
    }
    return item;
  };

  const rules = new Map<RuleDeclaration, Rule>();
  for (const declaration of tree.rules) {
    const { relation, margin } = declaration;
    const [item, other] = [itemOf(declaration.item, false), itemOf(declaration.other, !margin)];
    const size = margin ? numberOf(NUMBER_KINDS.amount, margin.value, tree.decimals, diagnostics) : 0;
    if (item === undefined || other === undefined || size === undefined || !Number.isSafeInteger(size))
      continue;
    if (item === other) {
      const message = `This rule compares ${cite(declaration.item.text)} with itself. Name another item.`;
      diagnostics.add(declaration.other, { code: 'invalid-rule', message });
    } else rules.set(declaration, { item, relation, other, amount: margin?.sign === '-' ? 0 - size : size });
  }
  return rules;
}

/** Reports rules that cannot all hold. `declared[k]` declares `market.rules[k]`. */
export function checkRules(
  tree: Tree,
  declared: readonly RuleDeclaration[],
  market: Market,
  diagnostics: Diagnostics,
): void {
  const last = declared.at(-1) ?? declarationOf(tree, 'step');
  if (last && !arePricesExact(market)) {
    const message =
      'With the step and the rules, a price could pass the limit of 2^53 of the smallest unit in the file, ' +
      'beyond which sums are not exact. Use larger units or fewer decimal places.';
    diagnostics.add(last, { code: 'limit', message });
    return;
  }
  const conflict = findConflict(market);
  if (!conflict) return;
  const rules = conflict.rules.map((rule) => declared[rule]);
  const named = rules.slice(0, MOST_NAMED).map((rule) => shorten(writtenRule(tree, rule)));
  if (rules.length > MOST_NAMED) named.push(`${count(rules.length - MOST_NAMED)} more`);
  diagnostics.add(rules[rules.length - 1], {
    code: 'contradictory-rules',
    message: explain(market, conflict, listText(named, 'and')),
    related: rules
      .slice(0, -1)
      .slice(0, MOST_LISTED.error)
      .map(({ start, end }) => ({ start, end, message: 'This rule is part of it' })),
  });
}

/** No price that a solver needs lies further above the greatest value, cost or min than all the rules add up to. */
function arePricesExact({ items, high, rules = [], step = 1 }: Market): boolean {
  const highest = items.reduce(
    (most, { cost = 0, min = 0 }) => Math.max(most, cost, min),
    high.reduce((a, b) => Math.max(a, b), 0),
  );
  return Number.isSafeInteger(
    rules.reduce((sum, { amount }) => sum + Math.abs(amount) + step, highest + step),
  );
}

function explain(market: Market, { rules, lifted }: Conflict, named: string): string {
  const amount = (ticks: Ticks = 0): string => amountText(ticks, market.decimals);
  if (!lifted) {
    const alone = { ...market, step: 1, rules: market.rules?.filter((_, rule) => rules.includes(rule)) };
    const holdsOffStep = differenceConstraints(alone).reduce((sum, { gap }) => sum + gap, 0) <= 0;
    const where = holdsOffStep ? ` for prices in steps of ${amount(market.step)}` : '';
    return `The rules ${named} contradict each other${where}. Change or remove one.`;
  }
  const [from, item] = [market.items[lifted.from], market.items[lifted.item]];
  return (
    `The ${rules.length > 1 ? 'rules' : 'rule'} ${named} cannot hold: the price of ${cite(from.name)} is at least ` +
    `${amount(priceRange(market, lifted.from).least)}, so that of ${cite(item.name)} must be at least ` +
    `${amount(lifted.least)}, but its max is ${amount(item.max)}.`
  );
}
