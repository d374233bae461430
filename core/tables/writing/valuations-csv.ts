import { ruleText, valueText } from '../../language/print';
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
import { Columns } from '../columns/columns';
import { AS_WRITTEN } from '../mapping/settings';
import { findTable } from '../mapping/table';
import { mapTable } from '../reading/map-table';
import { isCrowded } from '../sheet/crowd';
import { Notes } from '../sheet/notes';
import { COMPETITOR, ownerOf } from '../sheet/roles';
import { TableError } from '../sheet/table-error';
import { csvText } from './csv';

/** A table of buyers by items, from which `importTable` gets the same market back. */
export function valuationsCsv(market: Market): string {
  const { buyers, items, decimals } = market;
  const [columns, lines] = [attributesShown(market, 'buyer'), attributesShown(market, 'item')];
  const cell = (owner: Buyer | Item, attribute: Attribute): string => {
    if (attribute === ATTRIBUTE.stock && 'competitor' in owner) return COMPETITOR;
    const value = attributeValue(owner, attribute);
    if (typeof value !== 'number') return nameCell(value ?? '');
    return unambiguous(attribute.kind?.text(value, decimals) ?? '');
  };
  const values = (buyer: number): string[] =>
    items.map((_, item) => {
      const pair = buyer * items.length + item;
      return market.high[pair] > 0 ? unambiguous(valueText(market, pair)) : '';
    });
  const table = [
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
  ];
  const under = (settings: string[][]): string[][] =>
    settings.length > 0 ? [...settings, [], ...table] : table;
  const rows = under(settingRows(market));
  return csvText(
    isReadAsMeant(rows, market, columns, lines.length)
      ? rows
      : under([...settingRows(market), [...AS_WRITTEN]]),
  );
}

/** An import doubts an item called "Age", or a buyer whose values happen to be the sums of the others'. */
function isReadAsMeant(
  cells: string[][],
  { items }: Market,
  buyerAttributes: readonly Attribute[],
  itemAttributes: number,
): boolean {
  const rows = cells
    .map((row, index) => ({ number: index + 1, cells: row }))
    .filter((row) => row.cells.length > 0);
  const notes = new Notes();
  try {
    const table = findTable({ rows, merges: [], tables: [] }, {}, notes);
    const { mapping, isSample } = mapTable(new Columns(table, {}), notes);
    const [names, ...others] = mapping.columns;
    const rowRoles = Object.values(mapping.rows).map((line) => line?.role);
    return (
      mapping.layout === 'buyers in rows' &&
      mapping.headingRows.length === 1 &&
      !isSample &&
      names.role === 'buyer' &&
      buyerAttributes.every(({ keyword }, column) => others[column].role === keyword) &&
      others
        .slice(buyerAttributes.length)
        .every(({ role, name }, item) => role === 'value' && name === nameCell(items[item].name)) &&
      rowRoles.length === itemAttributes &&
      rowRoles.every(ownerOf)
    );
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

/** The attributes that any buyer, or any item, states. */
function attributesShown(market: Market, owner: Owner): Attribute[] {
  const { buyers, items, decimals } = market;
  const [owners, others] = owner === 'buyer' ? [buyers, items] : [items, buyers];
  const stated = ATTRIBUTES[owner].filter(
    (attribute) =>
      // Without a stock, an import in the editor would suggest that a crowded market has no limit.
      (attribute === ATTRIBUTE.stock && isCrowded(market)) ||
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
    return text === undefined
      ? []
      : [[setting.heading, setting.kind.form === 'amount' ? unambiguous(text) : nameCell(text)]];
  });
  for (const rule of market.rules ?? []) rows.push(['Rule', nameCell(ruleText(market, rule))]);
  const scenarios = market.scenarios.map(({ name }) => nameCell(name));
  return scenarios.length > 0 ? [...rows, ['Scenarios', ...scenarios]] : rows;
}
