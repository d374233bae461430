import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import { entriesOf } from '../core/language/parse-body';
import type { Span } from '../core/language/span';
import { type Clauses, clausesOf, writtenRule } from '../core/language/tree';
import type { Source } from './source';

/** In a longer text, the outline lists the buyers without their entries. */
const LONGEST_WITH_ENTRIES = 100_000;
/** A longer list helps nobody, and slows the editor at every change. */
const MOST_BUYERS = 5000;

export function outline(source: Source): DocumentSymbol[] {
  const { tree } = source;
  const firstUnlisted = tree.buyers.at(MOST_BUYERS)?.start ?? Infinity;
  const textOf = ({ start, end }: Span): string => tree.text.slice(start, end);
  const attributesOf = (clauses: Clauses): string =>
    clausesOf(clauses)
      .map(({ clause }) => textOf(clause))
      .join(', ');
  /** None for a blank name, which editors refuse. */
  const symbol = (
    kind: SymbolKind,
    name: Span & { text: string },
    whole: Span,
    detail: string,
  ): DocumentSymbol[] =>
    name.text.trim() === ''
      ? []
      : [{ kind, name: name.text, detail, range: source.range(whole), selectionRange: source.range(name) }];

  return tree.declarations.flatMap((declaration) => {
    switch (declaration.kind) {
      case 'scenarios':
        return declaration.names.flatMap((name) => symbol(SymbolKind.Event, name, name, 'scenario'));
      case 'sample':
        return symbol(SymbolKind.Property, { ...declaration.keyword, text: 'sample' }, declaration, '');
      case 'step':
        return symbol(
          SymbolKind.Property,
          { ...declaration.value, text: textOf({ start: declaration.value.start, end: declaration.end }) },
          declaration,
          'step',
        );
      case 'rule':
        return symbol(
          SymbolKind.Operator,
          { start: declaration.item.start, end: declaration.end, text: writtenRule(tree, declaration) },
          declaration,
          'rule',
        );
      case 'competitor':
        return symbol(
          SymbolKind.Constant,
          declaration.name,
          declaration,
          ['competitor', attributesOf(declaration)].filter(Boolean).join(', '),
        );
      case 'item':
        return symbol(SymbolKind.Constant, declaration.name, declaration, attributesOf(declaration));
      case 'buyer': {
        if (declaration.start >= firstUnlisted) return [];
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
