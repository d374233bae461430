import type { Action } from '../../../../core/language/edits/action';
import type { Market } from '../../../../core/market/market';
import type { SettingField } from '../../../../core/market/settings';

interface PlainItem {
  name: string;
  /** Or `competitor`. */
  stock?: string;
  cost?: string;
  min?: string;
  max?: string;
  price?: string;
}

interface PlainRule {
  item: PlainItem;
  relation: string;
  other: PlainItem;
  amount: number;
}

/** A market as plain lists, changed directly: what the edits to its text must agree with. */
export interface PlainMarket {
  settings: Partial<Record<SettingField, string>>;
  scenarios: string[];
  items: PlainItem[];
  rules: PlainRule[];
  /** A value is one amount, the two ends of an interval, or one amount for each scenario. */
  buyers: { name: string; demand?: string; count?: string; values: Map<PlainItem, string[]> }[];
}

/** A rule by indexes. Without `to` it is removed, and an index past the last adds one. */
export interface RuleChange {
  kind: 'rule';
  index: number;
  to?: { item: number; relation: string; other: number; amount: number };
}

export type PlainAction = Exclude<Action, { kind: 'set-rule' }> | RuleChange;

const isCompetitor = ({ stock }: PlainItem) => stock === 'competitor';
const stockOf = ({ stock }: PlainItem) => (/^[a-z]/.test(stock ?? '') ? Infinity : Number(stock || 1));
const optional = (text?: string) => (text ? Number(text) : undefined);

/** The market after an action, or undefined if the action must be refused. */
export function perform(before: PlainMarket, action: PlainAction) {
  const market = structuredClone(before);
  const { settings, scenarios, items, buyers } = market;
  const named = <T extends { name: string }>(list: T[], name: string) =>
    list.find((each) => each.name === name)!;
  const values = () => buyers.flatMap((buyer) => [...buyer.values.values()]);

  if (action.kind === 'write') {
    const own = items.filter((item) => !isCompetitor(item));
    const isEndless =
      settings.goal === 'regret' || (own.length > 0 && own.every(({ stock }) => stock === 'unlimited'));
    items.push(...(action.newItems ?? []).map((name) => ({ name, stock: isEndless ? 'unlimited' : '' })));
    buyers.push(...(action.newBuyers ?? []).map((name) => ({ name, values: new Map() })));
    for (const cell of action.cells) {
      if (!('item' in cell)) named(buyers, cell.buyer)[cell.field] = cell.text;
      else if (cell.field !== 'value') named(items, cell.item)[cell.field] = cell.text;
      else if (cell.text === '') named(buyers, cell.buyer).values.delete(named(items, cell.item));
      else named(buyers, cell.buyer).values.set(named(items, cell.item), cell.text.split(/\.\.| \| /));
    }
  } else if (action.kind === 'rule') {
    const { index, to } = action;
    market.rules.splice(index, 1, ...(to ? [{ ...to, item: items[to.item], other: items[to.other] }] : []));
  } else if (action.kind === 'rename') {
    if (action.list === 'scenario') scenarios[scenarios.indexOf(action.name)] = action.to;
    else named(action.list === 'item' ? items : buyers, action.name).name = action.to;
  } else if (action.kind === 'remove') {
    const stays = ({ name }: { name: string }) => !action.names.includes(name);
    if (action.list === 'buyer') market.buyers = buyers.filter(stays);
    else market.items = items.filter(stays);
  } else if (action.kind === 'set') {
    settings[action.setting] = action.text;
    if (action.setting === 'step' && action.text === '') settings.ending = '';
  } else if (action.kind === 'add-scenario') {
    const lists = values().filter((amounts) => amounts.length > 1);
    if (scenarios.length === 0 && lists.length > 0) return undefined;
    for (const amounts of lists) amounts.push(amounts.at(-1)!);
    scenarios.push(action.name);
  } else {
    const index = scenarios.indexOf(action.name);
    for (const amounts of values()) if (amounts.length > 1) amounts.splice(index, 1);
    scenarios.splice(index, 1);
  }
  for (const buyer of market.buyers) {
    buyer.values = new Map([...buyer.values].filter(([item]) => market.items.includes(item)));
  }
  market.rules = market.rules.filter(
    ({ item, other }) => market.items.includes(item) && market.items.includes(other),
  );
  return isValid(market) ? market : undefined;
}

/** Every max must be far above every cost and min, since this does not compare them. */
function isValid(market: PlainMarket) {
  const { settings, scenarios, items, rules, buyers } = market;
  const { model, goal, step, ending } = settings;
  const distinct = (names: string[]) =>
    new Set(names.map((name) => name.toLowerCase())).size === names.length;
  const people = buyers.reduce((sum, { count }) => sum + Number(count || 1), 0);
  const needsOpen = goal === 'regret' || items.some(isCompetitor);
  const isPlain =
    scenarios.length + rules.length === 0 && !step && items.every((item) => stockOf(item) === 1 && !item.max);
  return (
    [scenarios, items.map(({ name }) => name), buyers.map(({ name }) => name)].every(distinct) &&
    (!model || model === 'open' || (!needsOpen && (model === 'fixed' || isPlain))) &&
    (goal !== 'regret' || items.every((item) => stockOf(item) >= people)) &&
    (!ending || Number(ending) < Number(step)) &&
    items.filter(isCompetitor).every(({ cost, min, max, price }) => price && !cost && !min && !max) &&
    rules.every(({ item, other }) => item !== other && !isCompetitor(item) && !isCompetitor(other)) &&
    !items.some((item) => mustExceedItself(market, [item], 0))
  );
}

/** Follows every path of rules from an item up, and counts the steps that each asks for. */
function mustExceedItself(market: PlainMarket, path: PlainItem[], steps: number): boolean {
  return market.rules.some(({ item, relation, other, amount }) => {
    const [higher, lower, gap] = relation === '>=' ? [item, other, amount] : [other, item, -amount];
    const total = steps + Math.ceil(gap / Number(market.settings.step || 1));
    if (lower !== path.at(-1)) return false;
    return path.includes(higher)
      ? higher === path[0] && total > 0
      : mustExceedItself(market, [...path, higher], total);
  });
}

export function factsOfPlain({ settings, scenarios, items, rules, buyers }: PlainMarket) {
  const { title, currency, model, goal, step, ending } = settings;
  const spread = (amounts = ['0']) =>
    Array.from({ length: scenarios.length || 2 }, (_, index) => Number(amounts[index] ?? amounts[0]));
  return {
    settings: [
      ...[title, currency, model, goal].map((text) => text || undefined),
      ...[step, ending].map(optional),
    ],
    scenarios,
    items: items.map((item) => [
      item.name,
      stockOf(item),
      ...[item.price, item.cost, item.min, item.max].map(optional),
      isCompetitor(item),
    ]),
    rules: rules.map(
      ({ item, relation, other, amount }) => `${item.name} ${relation} ${other.name} ${amount}`,
    ),
    buyers: buyers.map(({ name, demand, count }) => [name, Number(demand || 1), Number(count || 1)]),
    values: buyers.flatMap(({ values }) => items.map((item) => spread(values.get(item)))),
  };
}

export function factsOf(market: Market) {
  const {
    title,
    currency,
    model,
    goal,
    step,
    ending,
    scenarios,
    items,
    rules = [],
    buyers,
    low,
    high,
  } = market;
  const units = (ticks?: number) => (ticks === undefined ? undefined : ticks / 10 ** market.decimals);
  const tables = scenarios.length > 0 ? scenarios.map(({ values }) => values) : [low, high];
  return {
    settings: [title, currency, model, goal, units(step), units(ending)],
    scenarios: scenarios.map(({ name }) => name),
    items: items.map(({ name, stock, price, cost, min, max, competitor = false }) => [
      name,
      stock,
      ...[price, cost, min, max].map(units),
      competitor,
    ]),
    rules: rules.map(
      ({ item, relation, other, amount }) =>
        `${items[item].name} ${relation} ${items[other].name} ${units(amount)}`,
    ),
    buyers: buyers.map(({ name, demand, count = 1 }) => [name, demand, count]),
    values: Array.from(low, (_, pair) => tables.map((table) => units(table[pair]))),
  };
}
