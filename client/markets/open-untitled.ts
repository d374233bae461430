import * as vscode from 'vscode';

/** Shows `content` as a new, unsaved market. */
export async function openUntitledMarket(content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: 'pricing', content });
  await vscode.window.showTextDocument(document);
  return document;
}
