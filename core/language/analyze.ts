import { type Attribute, makeBuyer, makeItem } from '../market/attributes';
import { LIMITS } from '../market/limits';
import { type Market, modelObstacle, MODELS } from '../market/market';
import { settingFrom, type Settings, SETTINGS } from '../market/settings';
import { cite, count, listText } from '../wording';
import { byPosition, type Diagnostic, Diagnostics, replacing } from './diagnostics';
import { foldName, NameIndex, nearestName } from './names';
import { numberOf } from './numbers';
import { parse } from './parse';
import { type Clauses, declarationOf, type Name, type Tree } from './tree';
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
  const scenarioNames = declarationOf(tree, 'scenarios')?.names ?? [];
  if (!checkSize(tree, scenarioNames.length, diagnostics)) return undefined;
  checkDistinct('an item', tree.items.map(nameOf), diagnostics);
  checkDistinct('a buyer', tree.buyers.map(nameOf), diagnostics);
  checkDistinct('a scenario', scenarioNames, diagnostics);

  const { decimals } = tree;
  const givenIn = (clauses: Clauses) => (attribute: Attribute) =>
    numberOf(attribute.kind, clauses[attribute.keyword]?.value, decimals, diagnostics);
  const market = {
    ...readSettings(tree),
    decimals,
    items: tree.items.map((item) => makeItem(item.name.text, givenIn(item))),
    buyers: tree.buyers.map((buyer) => makeBuyer(buyer.name.text, givenIn(buyer))),
    ...readValuations(tree, diagnostics),
  };
  checkModel(tree, market, diagnostics);
  checkRevenue(tree, market, diagnostics);
  return market;
}

function nameOf({ name }: { name: Name }): Name {
  return name;
}

function readSettings(tree: Tree): Settings {
  return SETTINGS.reduce<Settings>((settings, setting) => {
    const name = declarationOf(tree, setting.keyword)?.name;
    if (!name?.text) return settings;
    const isChoice = setting.kind.form === 'choice';
    if (isChoice && !name.sound) return settings;
    return { ...settings, ...settingFrom(setting, isChoice ? foldName(name.text) : name.text) };
  }, {});
}

function checkSize({ items, buyers }: Tree, scenarios: number, diagnostics: Diagnostics): boolean {
  const perBuyer = items.length * Math.max(1, scenarios);
  if (buyers.length * perBuyer <= LIMITS.values) return true;
  const factors = [count(buyers.length, 'buyer'), count(items.length, 'item')];
  if (scenarios > 0) factors.push(count(scenarios, 'scenario'));
  const message =
    `This market has ${count(buyers.length * perBuyer)} values (${factors.join(' x ')}), ` +
    `and the limit is ${count(LIMITS.values)}. Split it into smaller markets.`;
  diagnostics.add(buyers[Math.floor(LIMITS.values / perBuyer)].name, { code: 'limit', message });
  return false;
}

function checkDistinct(what: string, names: readonly Name[], diagnostics: Diagnostics): void {
  const index = new NameIndex(names.map(({ text }) => text));
  for (const name of names) {
    const first = names[index.indexOf(name.text) ?? 0];
    if (first === name || !name.sound) continue;
    const note = first.text === name.text ? '' : ' (letter case and Unicode form do not count)';
    diagnostics.add(name, {
      code: 'duplicate-name',
      message: `There is already ${what} named ${cite(first.text)}${note}. Rename or remove one of them.`,
      related: [{ start: first.start, end: first.end, message: 'The first one' }],
    });
  }
}

function checkModel(tree: Tree, market: Market, diagnostics: Diagnostics): void {
  const name = declarationOf(tree, 'model')?.name;
  if (!name?.sound) return;
  const { model } = market;
  const usable = MODELS.filter((each) => !modelObstacle(market, each));
  const nearest = model ? undefined : nearestName(name.text, usable);
  const fixes = (nearest ? [nearest] : usable).map((each) => replacing(name, each));
  const message = model
    ? modelObstacle(market, model)
    : `${cite(name.text)} is not a model. Write ${listText(MODELS, 'or')}.`;
  if (message)
    diagnostics.add(name, { code: model ? 'inapplicable-model' : 'unknown-model', message, fixes });
}

/** Selling every copy that could find a buyer, at its item's highest value, must still be an exact sum. */
function checkRevenue(tree: Tree, { items, buyers, high }: Market, diagnostics: Diagnostics): void {
  const highest = new Float64Array(items.length);
  for (let row = 0; row < high.length; row += items.length) {
    for (let item = 0; item < items.length; item++) highest[item] = Math.max(highest[item], high[row + item]);
  }
  let revenue = 0;
  const tipping = items.findIndex(({ stock }, item) => {
    revenue += highest[item] * Math.min(stock, buyers.length);
    return revenue > LIMITS.revenueTicks;
  });
  if (tipping < 0) return;
  const message =
    'With this item, the possible revenue passes the limit of 2^53 of the smallest unit in the file, ' +
    'beyond which sums are not exact. Use larger units or fewer decimal places.';
  diagnostics.add(tree.items[tipping].name, { code: 'limit', message });
}
