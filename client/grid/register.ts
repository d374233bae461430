import * as vscode from 'vscode';
import type { Services } from '../services';
import { activeMarketDocument, columnBeside, columnOf } from '../solving/active-document';
import { GridEditor } from './grid-editor';

const VIEW_TYPE = 'robustPricing.grid';

/** The valuation grid, and the commands that lead to it and back to the text. */
export function registerGrid(services: Services): void {
  const editors = new Set<GridEditor>();
  const provider: vscode.CustomTextEditorProvider = {
    resolveCustomTextEditor(document, panel) {
      const editor = new GridEditor(services, document, panel);
      editors.add(editor);
      panel.onDidDispose(() => editors.delete(editor));
    },
  };
  const opener = (viewType: string, columnFor: typeof columnOf) => async (uri?: vscode.Uri) => {
    const document = await activeMarketDocument(uri);
    if (document)
      await vscode.commands.executeCommand(
        'vscode.openWith',
        document.uri,
        viewType,
        columnFor(document.uri),
      );
  };
  const deleter = (list: 'buyer' | 'item') => () =>
    [...editors].find(({ panel }) => panel.active)?.post({ kind: 'delete-selected', list });

  const { registerCommand } = vscode.commands;
  services.context.subscriptions.push(
    // A hidden grid keeps its scroll position, its selection and any draft.
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, provider, {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    registerCommand('robustPricing.openGrid', opener(VIEW_TYPE, columnOf)),
    registerCommand('robustPricing.openGridToSide', opener(VIEW_TYPE, columnBeside)),
    registerCommand('robustPricing.openText', opener('default', columnOf)),
    registerCommand('robustPricing.deleteBuyers', deleter('buyer')),
    registerCommand('robustPricing.deleteItems', deleter('item')),
  );
}
