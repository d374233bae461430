import * as vscode from 'vscode';
import type { Edit } from '../../core/language/span';
import { InputError } from '../../core/market/input-error';
import { withoutLinks } from '../notifications';
import { isReadOnly } from '../read-only';
import { rangeOf } from './show-span';

/** Changes a document in one undo step. If it cannot, the user is told `failure` and why. */
export async function applyToDocument(
  document: vscode.TextDocument,
  failure: string,
  editsFor: (text: string) => Promise<readonly Edit[]>,
): Promise<boolean> {
  try {
    // The editor would apply the edit even so, and then never save it.
    if (await isReadOnly(document)) throw new InputError('The document is read-only.');
    const { version } = document;
    const edit = new vscode.WorkspaceEdit();
    for (const each of await editsFor(document.getText()))
      edit.replace(document.uri, rangeOf(document, each), each.text);
    if (document.version !== version || !(await vscode.workspace.applyEdit(edit)))
      throw new InputError('The document changed meanwhile.');
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    void vscode.window.showErrorMessage(withoutLinks(`${failure} ${error.message}`));
    return false;
  }
}
