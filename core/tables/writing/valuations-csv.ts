import { valueText } from '../../language/print';
import {
  ATTRIBUTE,
  ATTRIBUTES,
  attributeValue,
  statedText,
  type Attribute,
  type Owner,
} from '../../market/attributes';
import type { Buyer, Item, Market } from '../../market/market';
import { SETTINGS, settingText } from '../../market/settings';
import { nameCell } from '../cells/name-cells';
import { csvText } from './csv';

/** A table of buyers by items, from which `importTable` gets the same market back. */
export function valuationsCsv(market: Market): string {
  const { buyers, items, decimals } = market;
  const [columns, lines] = [attributesShown(market, 'buyer'), attributesShown(market, 'item')];
  const cell = (owner: Buyer | Item, attribute: Attribute): string => {
    const value = attributeValue(owner, attribute);
    return value === undefined ? '' : unambiguous(attribute.kind.text(value, decimals));
  };
  const values = (buyer: number): string[] =>
    items.map((_, item) => {
      const pair = buyer * items.length + item;
      return market.high[pair] > 0 ? unambiguous(valueText(market, pair)) : '';
    });
  const settings = settingRows(market);
  return csvText([
    ...(settings.length > 0 ? [...settings, []] : []),
    ['Buyer', ...columns.map(({ heading }) => heading), ...items.map(({ name }) => nameCell(name))],
    ...lines.map((line) => [
      line.heading,
      ...columns.map(() => ''),
      ...items.map((item) => cell(item, line)),
    ]),
    ...buyers.map((buyer, index) => [
      nameCell(buyer.name),
      ...columns.map((column) => cell(buyer, column)),
      ...values(index),
    ]),
  ]);
}

/** The attributes that any buyer, or any item, states. */
function attributesShown({ buyers, items, decimals }: Market, owner: Owner): Attribute[] {
  const [owners, others] = owner === 'buyer' ? [buyers, items] : [items, buyers];
  const stated = ATTRIBUTES[owner].filter((attribute) =>
    owners.some((each) => statedText(each, attribute, decimals) !== undefined),
  );
  // A table needs two rows and two columns, even if the market has no buyers or no items.
  return stated.length > 0 || others.length > 0
    ? stated
    : [owner === 'buyer' ? ATTRIBUTE.demand : ATTRIBUTE.stock];
}

/** `1.234` might be read as a thousand and more; `1.2340` cannot. */
function unambiguous(amounts: string): string {
  return amounts.replace(/\d\.\d{3}(?!\d)/g, '$&0');
}

function settingRows(market: Market): string[][] {
  const rows = SETTINGS.flatMap((setting) => {
    const text = settingText(market, setting);
    return text === undefined ? [] : [[setting.heading, nameCell(text)]];
  });
  const scenarios = market.scenarios.map(({ name }) => nameCell(name));
  return scenarios.length > 0 ? [...rows, ['Scenarios', ...scenarios]] : rows;
}
