import {
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { quoteName, unquote } from '../core/language/names';
import { Scanner } from '../core/language/scanner';
import { cite } from '../core/wording';
import type { Source } from './source';
import { declaredNames, indexOfNames, type Mention, mentionAt, usesOf } from './symbols';

export function prepareRename(source: Source, position: Position): { range: Range; placeholder: string } {
  const { name, declared } = renamableAt(source, position);
  return { range: source.range(name), placeholder: declared.text };
}

/** The new name may be typed with or without quotes; it gets them wherever it needs them. */
export function rename(source: Source, position: Position, typed: string): WorkspaceEdit {
  const { tree, document } = source;
  const mention = renamableAt(source, position);
  const token = new Scanner(typed.trim());
  const name = token.is('quoted') && token.end === token.text.length ? unquote(token.text) : token.text;
  if (name.trim() === '') refuse('A name cannot be blank.');
  const namesake = indexOfNames(tree, mention.kind).indexOf(name) ?? mention.index;
  if (namesake !== mention.index) {
    refuse(
      `Another ${mention.kind} is already named ${cite(declaredNames(tree, mention.kind)[namesake].text)}.`,
    );
  }
  const text = quoteName(name);
  const edits = [mention.declared, ...usesOf(tree, mention)].map(({ start, end }) => ({ start, end, text }));
  return { changes: { [document.uri]: source.textEdits(edits) } };
}

function renamableAt(source: Source, position: Position): Mention {
  if (!source.tree.complete) refuse('Nothing can be renamed while the market is past a limit.');
  return mentionAt(source, position) ?? refuse('Only a declared item, buyer or scenario can be renamed.');
}

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}
