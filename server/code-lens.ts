import type { CodeLens } from 'vscode-languageserver';
import type { Source } from './source';

/** One lens above the first declaration. It stays while there are errors, so that the text does not jump. */
export function codeLenses(source: Source, solveCommand: string): CodeLens[] {
  return source.tree.declarations.slice(0, 1).map(({ keyword }) => ({
    range: source.range(keyword),
    command: { title: 'Solve', command: solveCommand, arguments: [source.document.uri] },
  }));
}
