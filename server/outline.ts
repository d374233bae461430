import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import { entriesOf } from '../core/language/parse-body';
import type { Span } from '../core/language/span';
import { type Clauses, clausesOf, type Name } from '../core/language/tree';
import type { Source } from './source';

/** In a longer text, the outline lists the buyers without their entries. */
const LONGEST_WITH_ENTRIES = 100_000;

export function outline(source: Source): DocumentSymbol[] {
  const { tree } = source;
  const textOf = ({ start, end }: Span): string => tree.text.slice(start, end);
  const attributesOf = (clauses: Clauses): string =>
    clausesOf(clauses)
      .map(({ clause }) => textOf(clause))
      .join(', ');
  /** None for a blank name, which editors refuse. */
  const symbol = (kind: SymbolKind, name: Name, whole: Span, detail: string): DocumentSymbol[] =>
    name.text.trim() === ''
      ? []
      : [{ kind, name: name.text, detail, range: source.range(whole), selectionRange: source.range(name) }];

  return tree.declarations.flatMap((declaration) => {
    switch (declaration.kind) {
      case 'scenarios':
        return declaration.names.flatMap((name) => symbol(SymbolKind.Event, name, name, 'scenario'));
      case 'item':
        return symbol(SymbolKind.Constant, declaration.name, declaration, attributesOf(declaration));
      case 'buyer': {
        const entries = tree.text.length > LONGEST_WITH_ENTRIES ? [] : entriesOf(tree, declaration);
        const children = entries.flatMap((entry) =>
          symbol(SymbolKind.Field, entry.name, entry, textOf(entry.value)),
        );
        const buyer = symbol(SymbolKind.Class, declaration.name, declaration, attributesOf(declaration));
        return buyer.map((each) => ({ ...each, children }));
      }
      default:
        return symbol(SymbolKind.Property, declaration.name, declaration, declaration.kind);
    }
  });
}
