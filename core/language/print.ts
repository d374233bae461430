import { amountText } from '../market/amount';
import { type Attribute, type Owner, statedText } from '../market/attributes';
import type { Buyer, Item, Market, Rule } from '../market/market';
import { type Setting, SETTINGS, settingText } from '../market/settings';
import { attributesFor } from './keywords';
import { quoteName, quoteText } from './names';

/** A buyer whose line would be longer than this gets a line for each entry. */
const LINE_WIDTH = 100;

/** The canonical text of a market. Values of 0 are left out. */
export function printMarket(market: Market): string {
  const { scenarios, decimals } = market;
  const itemNames = market.items.map(({ name }) => quoteName(name));
  const settings: string[] = [];
  for (const setting of SETTINGS) {
    const text = settingText(market, setting);
    if (!text) continue;
    const clause = settingClause(setting, text);
    if (setting.follows) settings[settings.length - 1] += ` ${clause}`;
    else settings.push(clause);
  }
  if (scenarios.length > 0)
    settings.push(`scenarios ${scenarios.map(({ name }) => quoteName(name)).join(', ')}`);

  const header = (kind: Owner | 'competitor', fields: Item | Buyer): string =>
    `${kind} ${quoteName(fields.name)}` +
    attributesFor(kind)
      .map((each) => clauseText(each, statedText(fields, each, decimals)))
      .join('');
  const items = market.items.map((item) => header(item.competitor ? 'competitor' : 'item', item));
  const rules = (market.rules ?? []).map((rule) => `rule ${ruleText(market, rule)}`);

  const buyers = market.buyers.map((fields, buyer) => {
    const start = header('buyer', fields);
    const entries: string[] = [];
    for (let item = 0, pair = buyer * itemNames.length; item < itemNames.length; item++, pair++) {
      if (market.high[pair] > 0) entries.push(`${itemNames[item]}: ${valueText(market, pair)}`);
    }
    if (entries.length === 0) return `${start} {}`;
    const line = `${start} { ${entries.join(', ')} }`;
    return line.length <= LINE_WIDTH ? line : `${start} {\n  ${entries.join('\n  ')}\n}`;
  });

  const sections = [settings, items, rules, buyers].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

/** A rule without its keyword: `Pro >= Basic + 10`. */
export function ruleText({ items, decimals }: Market, { item, relation, other, amount }: Rule): string {
  const margin = amount === 0 ? '' : ` ${amount < 0 ? '-' : '+'} ${amountText(Math.abs(amount), decimals)}`;
  return `${quoteName(items[item].name)} ${relation} ${quoteName(items[other].name)}${margin}`;
}

export function settingClause(setting: Setting, text: string): string {
  return setting.kind.form === 'flag' ? setting.keyword : `${setting.keyword} ${settingValue(setting, text)}`;
}

/** What follows a setting's keyword. */
export function settingValue({ kind }: Setting, text: string): string {
  if (kind.form === 'amount') return text;
  return kind.form === 'text' ? quoteText(text) : quoteName(text);
}

/** The clause with the space before it, or nothing where it would only state the default. */
export function clauseText(attribute: Attribute, value = ''): string {
  return value === '' || Number(value) === attribute.default
    ? ''
    : ` ${attribute.keyword} ${clauseValue(attribute, value)}`;
}

/** What follows an attribute's keyword, given the text of its cell. */
export function clauseValue({ kind }: Attribute, text: string): string {
  return kind || text === '' ? text : quoteName(text);
}

/** The value at `buyer * items.length + item`, as it is written: `5`, `5..7` or `5 | 7`. */
export function valueText({ low, high, scenarios, decimals }: Market, pair: number): string {
  if (low[pair] === high[pair]) return amountText(low[pair], decimals);
  if (scenarios.length > 0)
    return scenarios.map(({ values }) => amountText(values[pair], decimals)).join(' | ');
  return `${amountText(low[pair], decimals)}..${amountText(high[pair], decimals)}`;
}
