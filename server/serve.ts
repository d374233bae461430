import { nextTurn } from '#threads';
import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Abilities } from './abilities';
import { codeLenses } from './code-lens';
import { completion } from './completion';
import { definition } from './definition';
import { DiagnosticsPublisher } from './diagnostics';
import { foldingRanges } from './folding';
import { formatting } from './formatting';
import { hover } from './hover';
import { outline } from './outline';
import { quickFixes } from './quick-fixes';
import { references } from './references';
import { prepareRename, rename } from './rename';
import { LEGEND, semanticTokens } from './semantic-tokens';
import { type Source, sourceOf } from './source';

const capabilitiesFor = (editor: Abilities): ServerCapabilities => ({
  textDocumentSync: TextDocumentSyncKind.Incremental,
  codeActionProvider: editor.takesEditsAsActions && { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ['"'] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: editor.preparesRenames ? { prepareProvider: true } : true,
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
});

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  let editor = new Abilities();
  const publisher = new DiagnosticsPublisher(
    (params) =>
      void connection.sendDiagnostics({ ...params, diagnostics: editor.diagnostics(params.diagnostics) }),
  );
  documents.onDidChangeContent(({ document }) => publisher.changed(document));
  documents.onDidClose(({ document }) => publisher.closed(document));

  /** Runs a feature on the document that a request names, unless the request is stale by then. */
  const answer =
    <Params extends { textDocument: TextDocumentIdentifier }, Answer>(
      feature: (source: Source, params: Params) => Answer,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Answer | null> => {
      const document = documents.get(params.textDocument.uri);
      if (!document) return null;
      const { version } = document;
      // Lets a cancellation that is already on its way arrive.
      await nextTurn();
      if (token.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
      if (document.version !== version)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed.');
      return feature(sourceOf(document), params);
    };

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    editor = new Abilities(capabilities);
    // Only an editor that can run the command gets the lens.
    const { solveCommand } = (initializationOptions ?? {}) as { solveCommand?: unknown };
    const canSolve = typeof solveCommand === 'string';
    if (canSolve) connection.onCodeLens(answer((source) => codeLenses(source, solveCommand)));
    return {
      capabilities: { ...capabilitiesFor(editor), ...(canSolve && { codeLensProvider: {} }) },
      serverInfo: { name: 'Robust Pricing' },
    };
  });
  connection.onCodeAction(
    answer((source, { range, context }) =>
      editor.takesEditsAsActions ? quickFixes(source, range, context.only) : [],
    ),
  );
  connection.onCompletion(
    answer((source, { position }) => editor.completions(completion(source, position, editor.takesSnippets))),
  );
  connection.onDefinition(answer((source, { position }) => definition(source, position)));
  connection.onDocumentFormatting(answer(formatting));
  connection.onDocumentSymbol(answer((source) => editor.symbols(source.document.uri, outline(source))));
  connection.onFoldingRanges(answer((source) => editor.foldingRanges(foldingRanges(source))));
  connection.onHover(answer((source, { position }) => hover(source, position, editor.hoverMarkup)));
  connection.onPrepareRename(answer((source, { position }) => prepareRename(source, position)));
  connection.onReferences(answer((source, { position, context }) => references(source, position, context)));
  connection.onRenameRequest(answer((source, { position, newName }) => rename(source, position, newName)));
  const tokens = connection.languages.semanticTokens;
  const noTokens = { data: [] };
  tokens.on(
    async (params, token) => (await answer((source) => semanticTokens(source))(params, token)) ?? noTokens,
  );
  tokens.onRange(
    async (params, token) =>
      (await answer((source) => semanticTokens(source, params.range))(params, token)) ?? noTokens,
  );

  documents.listen(connection);
  connection.listen();
}
