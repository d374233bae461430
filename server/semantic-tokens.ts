import {
  type Range,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import type { Source } from './source';
import { mentionsIn, type SymbolKind } from './symbols';

const TOKEN_TYPES: Record<SymbolKind, string> = {
  item: 'enumMember',
  buyer: 'class',
  scenario: 'typeParameter',
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TOKEN_TYPES),
  tokenModifiers: ['declaration'],
};

/** How much text one answer covers. Beyond it, the editor's own colours remain. */
const MOST_CHARACTERS = 500_000;

/** Colours the names that are declared, so that a misspelt one stands out. */
export function semanticTokens(source: Source, range?: Range): SemanticTokens {
  const { start, end } = range ? source.span(range) : { start: 0, end: Infinity };
  const builder = new SemanticTokensBuilder();
  for (const { kind, name, declared } of mentionsIn(source.tree, {
    start,
    end: Math.min(end, start + MOST_CHARACTERS),
  })) {
    const { line, character } = source.document.positionAt(name.start);
    const type = LEGEND.tokenTypes.indexOf(TOKEN_TYPES[kind]);
    builder.push(line, character, name.end - name.start, type, Number(name === declared));
  }
  return builder.build();
}
