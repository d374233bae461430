import { entriesOf } from './parse-body';
import type { Declaration, Name, Tree } from './tree';

/** The names in rules and entries that pass a test, in the order of the text. */
export function itemUses(tree: Tree, isWanted: (name: string) => boolean): Name[] {
  const wanted = (names: Name[]): Name[] => names.filter(({ text }) => isWanted(text));
  return tree.declarations.flatMap((declaration) => wanted(namesUsedIn(tree, declaration)));
}

/** The names by which a declaration refers to items. */
export function namesUsedIn(tree: Tree, declaration: Declaration): Name[] {
  if (declaration.kind === 'rule') return [declaration.item, declaration.other];
  return declaration.kind === 'buyer' ? entriesOf(tree, declaration).map(({ name }) => name) : [];
}
