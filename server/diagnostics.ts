import * as lsp from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../core/language/diagnostics';
import { warningsFor } from '../core/warnings/warnings';
import { type Source, sourceOf } from './source';

/** The server answers nothing else while it looks for unsellable items. */
const WARNING_SECONDS = 0.5;
/** A longer text costs more to read, so it waits for a longer pause in the typing. */
const CHARACTERS_PER_MILLISECOND = 50_000;
const LONGEST_PAUSE = 200;

/** Publishes a document's errors after each change, or else its warnings. A newer change drops the work. */
export class DiagnosticsPublisher {
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  private readonly showingErrors = new Set<string>();

  constructor(private readonly send: (params: lsp.PublishDiagnosticsParams) => void) {}

  changed(document: TextDocument): void {
    const pause = Math.min(LONGEST_PAUSE, document.getText().length / CHARACTERS_PER_MILLISECOND);
    this.after(pause, document, () => {
      const source = sourceOf(document);
      const errors = source.analysis.diagnostics;
      // Earlier warnings stay until the new ones replace them, so that they do not flicker.
      if (errors.length > 0 || this.showingErrors.has(document.uri)) this.publish(source, errors);
      if (errors.length > 0) return;
      // Changes made during the reading get their chance to arrive.
      this.after(pause / 4, document, () =>
        this.publish(source, warningsFor(source.analysis, WARNING_SECONDS)),
      );
    });
  }

  closed({ uri }: TextDocument): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
    this.showingErrors.delete(uri);
    this.send({ uri, diagnostics: [] });
  }

  private after(pause: number, document: TextDocument, work: () => void): void {
    clearTimeout(this.timers.get(document.uri));
    this.timers.set(document.uri, setTimeout(work, pause));
  }

  private publish(source: Source, diagnostics: readonly Diagnostic[]): void {
    const { uri } = source.document;
    if (source.analysis.market) this.showingErrors.delete(uri);
    else this.showingErrors.add(uri);
    this.send({
      uri,
      version: source.version,
      diagnostics: diagnostics.map((each) => toProtocol(source, each)),
    });
  }
}

export function toProtocol(source: Source, diagnostic: Diagnostic): lsp.Diagnostic {
  const { code, message, severity, related } = diagnostic;
  return {
    range: source.range(diagnostic),
    severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    source: 'pricing',
    code,
    message,
    relatedInformation: related?.map((each) => ({ location: source.location(each), message: each.message })),
  };
}
