import type { Location, Position, ReferenceContext } from 'vscode-languageserver';
import type { Source } from './source';
import { mentionAt, usesOf } from './symbols';

export function references(source: Source, position: Position, context: ReferenceContext): Location[] {
  const mention = mentionAt(source, position);
  if (!mention) return [];
  const names = [...(context.includeDeclaration ? [mention.declared] : []), ...usesOf(source.tree, mention)];
  return names.map((name) => source.location(name));
}
