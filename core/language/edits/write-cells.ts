import type { Owner } from '../../market/attributes';
import { tidyName } from '../names';
import type { Edit } from '../span';
import { type BuyerDeclaration, declarationOf, type ItemDeclaration, type Tree } from '../tree';
import { belongsTo, type Write } from './action';
import { addDeclarations, attributesText, type NewAttributes, setAttributes } from './declarations';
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
  const attributes: Record<Owner, (NewAttributes | undefined)[]> = { item: [], buyer: [] };
  for (const cell of cells) {
    const written = cellText(cell.field, cell.text, scenarios);
    if (cell.field === 'value') values[buyers.find(cell.buyer)].set(items.find(cell.item), written);
    else if (belongsTo('buyer', cell))
      (attributes.buyer[buyers.find(cell.buyer)] ??= {})[cell.field] = written;
    else (attributes.item[items.find(cell.item)] ??= {})[cell.field] = written;
  }

  const writer = new EntryWriter(tree, items);
  const indent = indentAt(text, tree.buyers.at(-1)?.start ?? 0);
  const itemLine = (item: number): string =>
    `item ${items.spelling(item)}${attributesText('item', attributes.item[item])}`;
  const buyerLines = (buyer: number): string =>
    `buyer ${buyers.spelling(buyer)}${attributesText('buyer', attributes.buyer[buyer])} ` +
    writer.newBody(values[buyer], indent);
  const attributeEdits = (
    owner: Owner,
    declaration: ItemDeclaration | BuyerDeclaration,
    index: number,
  ): Edit[] => {
    const written = attributes[owner][index];
    return written ? setAttributes(text, owner, declaration, written) : [];
  };

  return [
    ...tree.items.flatMap((declaration, item) => attributeEdits('item', declaration, item)),
    ...tree.buyers.flatMap((declaration, buyer) => [
      ...attributeEdits('buyer', declaration, buyer),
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
