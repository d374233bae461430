import { amountText } from '../market/amount';
import type { Market } from '../market/market';
import { quoteName, quoteText } from './names';

/** A buyer whose line would be longer than this gets a line for each entry. */
const LINE_WIDTH = 100;

/** The canonical text of a market. Values of 0 are left out. */
export function printMarket(market: Market): string {
  const { title, currency, model, scenarios, decimals } = market;
  const itemNames = market.items.map(({ name }) => quoteName(name));
  const settings = [
    title && `market ${quoteText(title)}`,
    currency && `currency ${quoteName(currency)}`,
    model && `model ${model}`,
    scenarios.length > 0 && `scenarios ${scenarios.map(({ name }) => quoteName(name)).join(', ')}`,
  ].filter((line) => typeof line === 'string' && line !== '');

  const items = market.items.map(({ stock, price }, item) => {
    const stockText = stock > 1 ? ` stock ${stock}` : '';
    return `item ${itemNames[item]}${stockText}${price === undefined ? '' : ` price ${amountText(price, decimals)}`}`;
  });

  const buyers = market.buyers.map(({ name, demand }, buyer) => {
    const header = `buyer ${quoteName(name)}${demand > 1 ? ` demand ${demand}` : ''}`;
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

/** The value at `buyer * items.length + item`, as it is written: `5`, `5..7` or `5 | 7`. */
export function valueText({ low, high, scenarios, decimals }: Market, pair: number): string {
  if (low[pair] === high[pair]) return amountText(low[pair], decimals);
  if (scenarios.length > 0)
    return scenarios.map(({ values }) => amountText(values[pair], decimals)).join(' | ');
  return `${amountText(low[pair], decimals)}..${amountText(high[pair], decimals)}`;
}
