import * as vscode from 'vscode';
import type { Span } from '../../core/language/span';
import { tabsOf } from './active-document';

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

/** Selects part of a document's text, in the column where the document already is. */
export async function showSpan(document: vscode.TextDocument, span: Span): Promise<void> {
  const tabs = tabsOf(document.uri);
  const tab = tabs.find(({ input }) => input instanceof vscode.TabInputText) ?? tabs.at(0);
  await vscode.window.showTextDocument(document, {
    viewColumn: tab?.group.viewColumn ?? vscode.ViewColumn.One,
    selection: rangeOf(document, span),
    preview: false,
  });
}
