import type { Action } from '../../../../core/language/edits/action';
import type { Market } from '../../../../core/market/market';
import type { SettingField } from '../../../../core/market/settings';

interface PlainItem {
  name: string;
  stock?: string;
  price?: string;
}

/** A market as plain lists, changed directly: what the edits to its text must agree with. */
export interface PlainMarket {
  settings: Partial<Record<SettingField, string>>;
  scenarios: string[];
  items: PlainItem[];
  /** A value is one amount, the two ends of an interval, or one amount for each scenario. */
  buyers: { name: string; demand?: string; values: Map<PlainItem, string[]> }[];
}

/** The market after an action, or undefined if the action must be refused. */
export function perform(before: PlainMarket, action: Action) {
  const market = structuredClone(before);
  const { settings, scenarios, items, buyers } = market;
  const named = <T extends { name: string }>(list: T[], name: string) =>
    list.find((each) => each.name === name)!;
  const values = () => buyers.flatMap((buyer) => [...buyer.values.values()]);

  if (action.kind === 'write') {
    items.push(...(action.newItems ?? []).map((name) => ({ name })));
    buyers.push(...(action.newBuyers ?? []).map((name) => ({ name, values: new Map() })));
    for (const cell of action.cells) {
      if (cell.field === 'demand') named(buyers, cell.buyer).demand = cell.text;
      else if (cell.field !== 'value') named(items, cell.item)[cell.field] = cell.text;
      else if (cell.text === '') named(buyers, cell.buyer).values.delete(named(items, cell.item));
      else named(buyers, cell.buyer).values.set(named(items, cell.item), cell.text.split(/\.\.| \| /));
    }
  } else if (action.kind === 'rename') {
    if (action.list === 'scenario') scenarios[scenarios.indexOf(action.name)] = action.to;
    else named(action.list === 'item' ? items : buyers, action.name).name = action.to;
  } else if (action.kind === 'remove') {
    const stays = ({ name }: { name: string }) => !action.names.includes(name);
    if (action.list === 'buyer') market.buyers = buyers.filter(stays);
    else market.items = items.filter(stays);
  } else if (action.kind === 'set') {
    settings[action.setting] = action.text;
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
  return isValid(market) ? market : undefined;
}

function isValid({ settings, scenarios, items, buyers }: PlainMarket) {
  const distinct = (names: string[]) =>
    new Set(names.map((name) => name.toLowerCase())).size === names.length;
  const needsAnotherModel = scenarios.length > 0 || items.some(({ stock }) => Number(stock) > 1);
  return (
    [scenarios, items.map(({ name }) => name), buyers.map(({ name }) => name)].every(distinct) &&
    !(settings.model === 'indexed' && needsAnotherModel)
  );
}

export function factsOfPlain({ settings, scenarios, items, buyers }: PlainMarket) {
  const spread = (amounts = ['0']) =>
    Array.from({ length: scenarios.length || 2 }, (_, index) => Number(amounts[index] ?? amounts[0]));
  return {
    settings: [settings.title, settings.currency, settings.model].map((text) => text || undefined),
    scenarios,
    items: items.map(({ name, stock, price }) => [
      name,
      Number(stock || 1),
      price ? Number(price) : undefined,
    ]),
    buyers: buyers.map(({ name, demand }) => [name, Number(demand || 1)]),
    values: buyers.flatMap(({ values }) => items.map((item) => spread(values.get(item)))),
  };
}

export function factsOf({ title, currency, model, scenarios, items, buyers, low, high, decimals }: Market) {
  const units = (ticks?: number) => (ticks === undefined ? undefined : ticks / 10 ** decimals);
  const tables = scenarios.length > 0 ? scenarios.map(({ values }) => values) : [low, high];
  return {
    settings: [title, currency, model],
    scenarios: scenarios.map(({ name }) => name),
    items: items.map(({ name, stock, price }) => [name, stock, units(price)]),
    buyers: buyers.map(({ name, demand }) => [name, demand]),
    values: Array.from(low, (_, pair) => tables.map((table) => units(table[pair]))),
  };
}
