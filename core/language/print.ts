import { amountText } from '../market/amount';
import { type Attribute, ATTRIBUTES, type Owner, statedText } from '../market/attributes';
import type { Buyer, Item, Market } from '../market/market';
import { type Setting, SETTINGS, settingText } from '../market/settings';
import { quoteName, quoteText } from './names';

/** A buyer whose line would be longer than this gets a line for each entry. */
const LINE_WIDTH = 100;

/** The canonical text of a market. Values of 0 are left out. */
export function printMarket(market: Market): string {
  const { scenarios, decimals } = market;
  const itemNames = market.items.map(({ name }) => quoteName(name));
  const settings = SETTINGS.flatMap((setting) => {
    const text = settingText(market, setting);
    return text ? `${setting.keyword} ${settingValue(setting, text)}` : [];
  });
  if (scenarios.length > 0)
    settings.push(`scenarios ${scenarios.map(({ name }) => quoteName(name)).join(', ')}`);

  const clauses = (owner: Owner, fields: Item | Buyer): string =>
    ATTRIBUTES[owner].map((each) => clauseText(each, statedText(fields, each, decimals))).join('');
  const items = market.items.map((fields, item) => `item ${itemNames[item]}${clauses('item', fields)}`);

  const buyers = market.buyers.map((fields, buyer) => {
    const header = `buyer ${quoteName(fields.name)}${clauses('buyer', fields)}`;
    const entries: string[] = [];
    for (let item = 0, pair = buyer * itemNames.length; item < itemNames.length; item++, pair++) {
      if (market.high[pair] > 0) entries.push(`${itemNames[item]}: ${valueText(market, pair)}`);
    }
    if (entries.length === 0) return `${header} {}`;
    const line = `${header} { ${entries.join(', ')} }`;
    return line.length <= LINE_WIDTH ? line : `${header} {\n  ${entries.join('\n  ')}\n}`;
  });

  const sections = [settings, items, buyers].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

/** What follows a setting's keyword. */
export function settingValue({ kind }: Setting, text: string): string {
  return kind.form === 'text' ? quoteText(text) : quoteName(text);
}

/** The clause with the space before it, or nothing where it would only state the default. */
export function clauseText(attribute: Attribute, value = ''): string {
  return value === '' || Number(value) === attribute.default ? '' : ` ${attribute.keyword} ${value}`;
}

/** The value at `buyer * items.length + item`, as it is written: `5`, `5..7` or `5 | 7`. */
export function valueText({ low, high, scenarios, decimals }: Market, pair: number): string {
  if (low[pair] === high[pair]) return amountText(low[pair], decimals);
  if (scenarios.length > 0)
    return scenarios.map(({ values }) => amountText(values[pair], decimals)).join(' | ');
  return `${amountText(low[pair], decimals)}..${amountText(high[pair], decimals)}`;
}
