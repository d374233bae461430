import type { Location, Position } from 'vscode-languageserver';
import type { Source } from './source';
import { mentionAt } from './symbols';

export function definition(source: Source, position: Position): Location | null {
  const mention = mentionAt(source, position);
  return mention ? source.location(mention.declared) : null;
}
