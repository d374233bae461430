import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import { toProtocol } from './diagnostics';
import { type Source, touches } from './source';

/** The fixes of the errors in a range, unless `only` other kinds of action are asked for. */
export function quickFixes(source: Source, range: Range, only?: readonly CodeActionKind[]): CodeAction[] {
  if (only?.every((kind) => kind !== CodeActionKind.QuickFix && kind !== CodeActionKind.Empty)) return [];
  const span = source.span(range);
  return source.analysis.diagnostics
    .filter((diagnostic) => touches(diagnostic, span))
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toProtocol(source, diagnostic)],
        edit: { changes: { [source.document.uri]: source.textEdits(edits) } },
      })),
    );
}
