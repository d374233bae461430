import type { Location, Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { type Analysis, analyze } from '../core/language/analyze';
import type { Edit, Span } from '../core/language/span';
import type { Tree } from '../core/language/tree';

/** One version of a document, with its analysis. It is what every feature works on. */
export class Source {
  readonly version: number;
  readonly analysis: Analysis;
  readonly tree: Tree;

  constructor(readonly document: TextDocument) {
    this.version = document.version;
    this.analysis = analyze(document.getText());
    this.tree = this.analysis.tree;
  }

  offset(position: Position): number {
    return this.document.offsetAt(position);
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  location(span: Span): Location {
    return { uri: this.document.uri, range: this.range(span) };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.range(edit), newText: edit.text }));
  }
}

const sources = new WeakMap<TextDocument, Source>();

/** Analyses each version at most once, and only when something asks for it. */
export function sourceOf(document: TextDocument): Source {
  if (sources.get(document)?.version !== document.version) sources.delete(document);
  const source = sources.get(document) ?? new Source(document);
  sources.set(document, source);
  return source;
}

/** Whether two spans overlap or meet. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}
