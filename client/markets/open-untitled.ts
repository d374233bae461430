import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';
import { isOutOfReach, OUT_OF_REACH } from './size-limit';

/** Shows `content` as a new, unsaved market. Throws an InputError if the editor cannot hold it. */
export async function openUntitledMarket(content: string): Promise<vscode.TextDocument> {
  if (isOutOfReach(content.length)) throw new InputError(OUT_OF_REACH);
  const document = await vscode.workspace.openTextDocument({ language: 'pricing', content });
  await vscode.window.showTextDocument(document);
  return document;
}
