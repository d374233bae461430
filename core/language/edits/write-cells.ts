import { tidyName } from '../names';
import { declarationOf, type Edit, type Tree } from '../tree';
import type { Write } from './action';
import { addDeclarations, attributeText, setAttribute } from './declarations';
import { EntryWriter } from './entries';
import { Roster } from './roster';
import { indentAt } from './text-layout';
import { cellText } from './typed-text';

/** Sets and clears cells, and declares the new buyers and items. */
export function writeCells(tree: Tree, { newBuyers = [], newItems = [], cells }: Write): Edit[] {
  const { text } = tree;
  const buyers = new Roster(tree, 'buyer', newBuyers.map(tidyName));
  const items = new Roster(tree, 'item', newItems.map(tidyName));
  const scenarios = declarationOf(tree, 'scenarios')?.names.length ?? 0;

  const values = buyers.names.map(() => new Map<number, string>());
  const demands = new Map<number, string>();
  const attributes = { stock: new Map<number, string>(), price: new Map<number, string>() };
  for (const cell of cells) {
    const written = cellText(cell.field, cell.text, scenarios);
    if (cell.field === 'value') values[buyers.find(cell.buyer)].set(items.find(cell.item), written);
    else if (cell.field === 'demand') demands.set(buyers.find(cell.buyer), written);
    else attributes[cell.field].set(items.find(cell.item), written);
  }

  const writer = new EntryWriter(tree, items);
  const indent = indentAt(text, tree.buyers.at(-1)?.start ?? 0);
  const itemLine = (item: number): string =>
    `item ${items.spelling(item)}` +
    attributeText('stock', attributes.stock.get(item)) +
    attributeText('price', attributes.price.get(item));
  const buyerLines = (buyer: number): string =>
    `buyer ${buyers.spelling(buyer)}${attributeText('demand', demands.get(buyer))} ` +
    writer.newBody(values[buyer], indent);

  return [
    ...tree.items.flatMap(({ name, stock, price, end }, item) => [
      ...setAttribute(text, 'stock', stock, name.end, attributes.stock.get(item)),
      ...setAttribute(text, 'price', price, end, attributes.price.get(item)),
    ]),
    ...tree.buyers.flatMap((declaration, buyer) => [
      ...setAttribute(text, 'demand', declaration.demand, declaration.name.end, demands.get(buyer)),
      ...(values[buyer].size > 0 ? writer.edits(declaration, values[buyer]) : []),
    ]),
    ...addDeclarations(
      tree,
      'item',
      newItems.map((_, index) => itemLine(tree.items.length + index)),
    ),
    ...addDeclarations(
      tree,
      'buyer',
      newBuyers.map((_, index) => buyerLines(tree.buyers.length + index)),
    ),
  ];
}
