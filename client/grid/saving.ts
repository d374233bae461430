import * as vscode from 'vscode';
import { pause } from '../pause';

/** The editor waits 1.5 s for a save participant, and stops asking one that has often been late. */
const PATIENCE_MILLISECONDS = 1000;

/** Makes a save include whatever `flush` still has to write, however long that takes. */
export function flushBeforeSaving(
  document: vscode.TextDocument,
  flush: () => Promise<void>,
): vscode.Disposable {
  let savingAgain = false;
  const saveAgain = async (): Promise<void> => {
    savingAgain = true;
    try {
      await document.save();
    } finally {
      savingAgain = false;
    }
  };
  const holdSave = async (): Promise<void> => {
    const flushed = flush();
    const inTime = await Promise.race([flushed.then(() => true), pause(PATIENCE_MILLISECONDS)]);
    if (!inTime) void flushed.then(() => (document.isClosed ? undefined : saveAgain()));
  };
  return vscode.workspace.onWillSaveTextDocument((event) => {
    // An automatic save must not cut short what is being typed.
    const asked = event.reason === vscode.TextDocumentSaveReason.Manual && !savingAgain;
    if (asked && event.document === document) event.waitUntil(holdSave());
  });
}
