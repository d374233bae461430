import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  type FoldingRange,
  MarkupKind,
  type DocumentSymbol,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import { MARKDOWN, type Markup, PLAIN_TEXT } from './markup';

/** What an editor has said that it can take. Each method cuts a full answer down to that. */
export class Abilities {
  private readonly stated: NonNullable<ClientCapabilities['textDocument']>;

  constructor(capabilities?: ClientCapabilities) {
    this.stated = capabilities?.textDocument ?? {};
  }

  /** An editor lists its formats in order of preference. */
  get hoverMarkup(): Markup {
    return this.stated.hover?.contentFormat?.[0] === MarkupKind.Markdown ? MARKDOWN : PLAIN_TEXT;
  }

  get takesSnippets(): boolean {
    return this.stated.completion?.completionItem?.snippetSupport ?? false;
  }

  get takesEditsAsActions(): boolean {
    return this.stated.codeAction?.codeActionLiteralSupport !== undefined;
  }

  get preparesRenames(): boolean {
    return this.stated.rename?.prepareSupport ?? false;
  }

  /** An editor that lists no kinds knows only those of the protocol's first version. */
  completions(items: CompletionItem[]): CompletionItem[] {
    if (this.stated.completion?.completionItemKind?.valueSet) return items;
    return items.map((item) =>
      (item.kind ?? 0) > CompletionItemKind.Reference ? { ...item, kind: CompletionItemKind.Value } : item,
    );
  }

  symbols(uri: string, outline: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const { symbolKind, hierarchicalDocumentSymbolSupport } = this.stated.documentSymbol ?? {};
    const known = outline.map((symbol) =>
      !symbolKind?.valueSet && symbol.kind > SymbolKind.Array
        ? { ...symbol, kind: SymbolKind.Property }
        : symbol,
    );
    if (hierarchicalDocumentSymbolSupport) return known;
    const flat = (symbols: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
      symbols.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, containerName },
        ...flat(children, name),
      ]);
    return flat(known);
  }

  foldingRanges(ranges: FoldingRange[]): FoldingRange[] {
    return ranges.slice(0, this.stated.foldingRange?.rangeLimit);
  }

  diagnostics(all: Diagnostic[]): Diagnostic[] {
    if (this.stated.publishDiagnostics?.relatedInformation) return all;
    return all.map((diagnostic) => ({ ...diagnostic, relatedInformation: undefined }));
  }
}
