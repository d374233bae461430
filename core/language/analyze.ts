import { type Attribute, makeBuyer, makeCompetitor, makeItem, NUMBER_KINDS } from '../market/attributes';
import type { Market } from '../market/market';
import { type Excess, excessRevenue, excessSize } from '../market/size';
import { cite } from '../wording';
import { byPosition, type Diagnostic, Diagnostics } from './diagnostics';
import { firstSpellings, foldName } from './names';
import { numberOf } from './numbers';
import { parse } from './parse';
import { checkPrices } from './price-ranges';
import { checkRules, readRules } from './rules';
import { checkChoices, readSettings } from './settings';
import { type Clauses, declarationOf, type Name, type Tree } from './tree';
import { UnknownItems } from './unknown-items';
import { readValuations } from './valuations';

export interface Analysis {
  /** `tree.items[k]` declares `market.items[k]`, and likewise for buyers. */
  readonly tree: Tree;
  /** Undefined if there are errors. */
  readonly market?: Market;
  /** What could be read in spite of errors, for display only. Undefined past a limit on size. */
  readonly draft?: Market;
  /** The errors, in the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads a market from its text. Never fails: there is either a market or at least one error. */
export function analyze(text: string): Analysis {
  const tree = parse(text);
  const found = new Diagnostics();
  const draft = tree.complete ? readMarket(tree, found) : undefined;
  const diagnostics = [...tree.diagnostics, ...found.list()].sort(byPosition);
  return { tree, market: diagnostics.length === 0 ? draft : undefined, draft, diagnostics };
}

function readMarket(tree: Tree, diagnostics: Diagnostics): Market | undefined {
  const { decimals } = tree;
  const firstSpelling = firstSpellings();
  const givenIn =
    (clauses: Clauses) =>
    ({ keyword, kind }: Attribute) => {
      const value = clauses[keyword]?.value;
      return kind ? numberOf(kind, value, decimals, diagnostics) : value?.name && firstSpelling(value.name);
    };
  const items = tree.items.map((item) =>
    item.kind === 'item'
      ? makeItem(item.name.text, givenIn(item))
      : makeCompetitor(
          item.name.text,
          numberOf(NUMBER_KINDS.amount, item.price?.value, decimals, diagnostics),
        ),
  );
  const buyers = tree.buyers.map((buyer) => makeBuyer(buyer.name.text, givenIn(buyer)));
  const fits = (excess: Excess | undefined): boolean => {
    if (excess)
      diagnostics.add(tree[excess.list][excess.index].name, { code: 'limit', message: excess.message });
    return !excess;
  };
  const scenarioNames = declarationOf(tree, 'scenarios')?.names ?? [];
  if (!fits(excessSize({ items, buyers }, scenarioNames.length))) return undefined;
  checkDistinct(
    items.some(({ competitor }) => competitor) ? 'an item or a competitor' : 'an item',
    tree.items.map(nameOf),
    diagnostics,
  );
  checkDistinct('a buyer', tree.buyers.map(nameOf), diagnostics);
  checkDistinct('a scenario', scenarioNames, diagnostics);

  const unknown = new UnknownItems(tree);
  const rules = readRules(tree, unknown, diagnostics);
  const market = {
    ...readSettings(tree, diagnostics),
    ...(rules.size > 0 && { rules: [...rules.values()] }),
    decimals,
    items,
    buyers,
    ...readValuations(tree, unknown, diagnostics),
  };
  unknown.report(diagnostics);
  checkChoices(tree, market, diagnostics);
  checkPrices(tree, market, diagnostics);
  checkRules(tree, [...rules.keys()], market, diagnostics);
  fits(excessRevenue(market));
  return market;
}

function nameOf({ name }: { name: Name }): Name {
  return name;
}

function checkDistinct(what: string, names: readonly Name[], diagnostics: Diagnostics): void {
  const seen = new Map<string, Name>();
  for (const name of names) {
    const key = foldName(name.text);
    const first = seen.get(key);
    if (!first) seen.set(key, name);
    if (!first || !name.sound) continue;
    const note = first.text === name.text ? '' : ' (letter case and Unicode form do not count)';
    diagnostics.add(name, {
      code: 'duplicate-name',
      message: `There is already ${what} named ${cite(first.text)}${note}. Rename or remove one of them.`,
      related: [{ start: first.start, end: first.end, message: 'The first one' }],
    });
  }
}
