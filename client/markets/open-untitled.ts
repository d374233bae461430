import * as vscode from 'vscode';

/** Shows `content` as a new, unsaved market. */
export async function openUntitledMarket(content: string): Promise<void> {
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: 'pricing', content }),
  );
}
