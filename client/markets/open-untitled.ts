import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';
import { openedDocument } from '../solving/active-document';
import { isOutOfReach, OUT_OF_REACH } from './size-limit';

/**
 * Shows `content` as a new, unsaved market, which Save will put at `place` with the ending .pricing, or near it if that
 * is taken. Throws an InputError if the editor cannot hold it.
 */
export async function openUntitledMarket(content: string, place?: vscode.Uri): Promise<void> {
  if (isOutOfReach(content.length)) throw new InputError(OUT_OF_REACH);
  const uri = place && (await freeName(place));
  if (!uri) {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'pricing', content }),
    );
    return;
  }
  const edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(0, 0), content);
  const document = await vscode.workspace.openTextDocument(uri);
  await vscode.workspace.applyEdit(edit);
  await vscode.window.showTextDocument(document);
}

/** Only in the workspace: the editor saves an untitled document to the workspace's file system, whatever its origin. */
async function freeName(place: vscode.Uri): Promise<vscode.Uri | undefined> {
  if (!vscode.workspace.getWorkspaceFolder(place)) return undefined;
  for (let number = 1; ; number++) {
    const file = place.with({
      path: `${place.path.replace(/\.\w+$/, '')}${number > 1 ? `-${number}` : ''}.pricing`,
    });
    const untitled = file.with({ scheme: 'untitled' });
    const exists = await vscode.workspace.fs.stat(file).then(Boolean, () => false);
    if (!exists && !openedDocument(untitled)) return untitled;
  }
}

/** The place for a new file of this name, if there is a workspace. */
export function inWorkspace(name: string): vscode.Uri | undefined {
  const folder = vscode.workspace.workspaceFolders?.[0];
  return folder && vscode.Uri.joinPath(folder.uri, name);
}
