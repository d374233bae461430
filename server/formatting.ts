import type { TextEdit } from 'vscode-languageserver';
import { formatText } from '../core/language/format';
import type { Source } from './source';

export function formatting(source: Source): TextEdit[] {
  const { text } = source.tree;
  const formatted = formatText(text);
  return formatted === text ? [] : source.textEdits([{ start: 0, end: text.length, text: formatted }]);
}
