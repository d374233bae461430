import type { Owner } from '../../market/attributes';
import { foldName, tidyName } from '../names';
import type { Edit } from '../span';
import { declarationOf, type ItemDeclaration, type Tree } from '../tree';
import { belongsTo, COMPETITOR, type Write } from './action';
import { addDeclarations, attributesText, type NewAttributes, setAttributes } from './declarations';
import { EntryWriter } from './entries';
import { Roster } from './roster';
import { indentAt, replacement } from './text-layout';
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
  const usual: NewAttributes = wantsUnlimited(tree) ? { stock: 'unlimited' } : {};
  const itemLine = (item: number): string => {
    const { kind, stated } = splitKind({ ...usual, ...attributes.item[item] }, 'item');
    return `${kind} ${items.spelling(item)}${attributesText('item', stated)}`;
  };
  const buyerLines = (buyer: number): string =>
    `buyer ${buyers.spelling(buyer)}${attributesText('buyer', attributes.buyer[buyer])} ` +
    writer.newBody(values[buyer], indent);

  return [
    ...tree.items.flatMap((declaration, item) => itemEdits(text, declaration, attributes.item[item])),
    ...tree.buyers.flatMap((declaration, buyer) => [
      ...(attributes.buyer[buyer] ? setAttributes(text, 'buyer', declaration, attributes.buyer[buyer]) : []),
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

/** Whether a new item should have unlimited stock, like the others or as the goal needs. */
function wantsUnlimited(tree: Tree): boolean {
  const own = tree.items.filter(({ kind }) => kind === 'item');
  const seeksRegret = foldName(declarationOf(tree, 'goal')?.name.text ?? '') === 'regret';
  return seeksRegret || (own.length > 0 && own.every(({ stock }) => stock?.value.word !== undefined));
}

function itemEdits(text: string, declaration: ItemDeclaration, written: NewAttributes | undefined): Edit[] {
  if (!written) return [];
  const { kind, stated } = splitKind(written, declaration.kind);
  const edits = setAttributes(text, 'item', declaration, stated);
  return kind === declaration.kind ? edits : [replacement(declaration.keyword, kind), ...edits];
}

/** The stock cell also says whether an item is a competitor. */
function splitKind(
  written: NewAttributes,
  before: ItemDeclaration['kind'],
): { kind: ItemDeclaration['kind']; stated: NewAttributes } {
  if (written.stock === COMPETITOR) return { kind: 'competitor', stated: { ...written, stock: '' } };
  return { kind: written.stock === undefined ? before : 'item', stated: written };
}
