import type { Position } from 'vscode-languageserver';
import { at } from '../core/language/diagnostics';
import { itemUses, namesUsedIn } from '../core/language/item-uses';
import { NameIndex } from '../core/language/names';
import { entriesOf } from '../core/language/parse-body';
import type { Span } from '../core/language/span';
import { declarationOf, type Entry, type Name, type Tree } from '../core/language/tree';
import { type Source, touches } from './source';

/** A competitor counts as an item. */
export type SymbolKind = 'item' | 'buyer' | 'scenario';

/** A place where something declared is named. */
export interface Mention {
  readonly kind: SymbolKind;
  /** Its place among the declarations of its kind. */
  readonly index: number;
  readonly name: Name;
  readonly declared: Name;
}

export function declaredNames(tree: Tree, kind: SymbolKind): readonly Name[] {
  if (kind === 'scenario') return declarationOf(tree, 'scenarios')?.names ?? [];
  return (kind === 'item' ? tree.items : tree.buyers).map(({ name }) => name);
}

export function indexOfNames(tree: Tree, kind: SymbolKind): NameIndex {
  return new NameIndex(declaredNames(tree, kind).map(({ text }) => text));
}

export function entryAt(tree: Tree, offset: number): Entry | undefined {
  const buyer = tree.buyers.find(({ body }) => touches(body, at(offset)));
  return buyer && entriesOf(tree, buyer).find((entry) => touches(entry, at(offset)));
}

export function mentionAt(source: Source, position: Position): Mention | undefined {
  return mentionsIn(source.tree, at(source.offset(position))).at(0);
}

/** The mentions that touch a span, in the order of the text. */
export function mentionsIn(tree: Tree, span: Span): Mention[] {
  const mentions: Mention[] = [];
  for (const kind of ['item', 'buyer', 'scenario'] as const) {
    declaredNames(tree, kind).forEach((name, index) => {
      if (name.text !== '' && touches(name, span)) mentions.push({ kind, index, name, declared: name });
    });
  }
  const items = indexOfNames(tree, 'item');
  for (const declaration of tree.declarations.filter((each) => touches(each, span))) {
    for (const name of namesUsedIn(tree, declaration)) {
      const index = name.text !== '' && touches(name, span) ? items.indexOf(name.text) : undefined;
      if (index !== undefined) mentions.push({ kind: 'item', index, name, declared: tree.items[index].name });
    }
  }
  return mentions.sort((a, b) => a.name.start - b.name.start);
}

/** The names in entries and rules that stand for what is mentioned. Only items have any. */
export function usesOf(tree: Tree, { kind, index }: Mention): Name[] {
  if (kind !== 'item') return [];
  const items = indexOfNames(tree, 'item');
  return itemUses(tree, (name) => items.indexOf(name) === index);
}
